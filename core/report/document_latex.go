package report

import (
	"strconv"
	"strings"
)

// Formulas are set inline in a centred paragraph, since only there does TeX break them by itself.
const latexPreamble = `\documentclass[a4paper]{article}
\usepackage{amsmath,amssymb,array,longtable}
\usepackage[margin=2cm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.7ex}
\setlength{\lineskiplimit}{2pt}
\setlength{\lineskip}{3pt}
\setlength{\extrarowheight}{2pt}
\newcommand{\formula}[1]{\begin{center}$\displaystyle #1$\end{center}}
\raggedright
\begin{document}
`

// LaTeX writes the whole report as a document for pdflatex. Figures appear as their descriptions.
func (r Report) LaTeX() string {
	w := latexWriter{breakable: true}
	w.WriteString(latexPreamble + `\section*{` + latexProse(r.Title) + "}\n" + `\emph{` + latexProse(r.Method) + "}\n\n")
	w.blocks([]Block{{Formula: &r.Reading}})
	w.blocks(r.preamble())
	w.blocks(r.Answer)
	if len(r.Steps) > 0 {
		w.WriteString("\\section*{Working}\n")
	}
	for i, step := range r.Steps {
		w.WriteString(`\subsection*{` + strconv.Itoa(i+1) + ". " + latexProse(step.Title) + "}\n")
		w.blocks([]Block{{Text: step.Why}})
		w.blocks(step.Blocks)
	}
	w.WriteString("\\end{document}\n")
	return w.String()
}

func (w *latexWriter) text(text Text) {
	for _, part := range text {
		if part.Kind == Words {
			w.WriteString(latexProse(part.Text))
			continue
		}
		w.WriteString(`\(`)
		w.formula(part)
		w.WriteString(`\)`)
	}
}

func (w *latexWriter) styled(style string, text Text) {
	w.WriteString("{" + style)
	w.text(text)
	w.WriteString("\\par}\n\n")
}

func (w *latexWriter) blocks(blocks []Block) {
	for _, block := range blocks {
		switch {
		case block.Text != nil:
			w.styled(map[Tone]string{Heading: `\bfseries `, Warning: `\bfseries `, Note: `\small `, Check: `$\checkmark$ `}[block.Tone], block.Text)
		case block.Formula != nil:
			w.group(`\formula`, *block.Formula)
			w.WriteString("\n\n")
		case block.Table != nil:
			w.table(block.Table)
		case block.Figure != nil:
			w.styled(`\small\itshape `, Text{{Text: block.Figure.Title + ". " + block.Figure.Description}})
		case block.Choice != nil:
			for _, c := range block.Choice.Cases {
				w.styled(`\medskip\bfseries `, append(Text{{Text: block.Choice.Label + ": "}}, c.Label...))
				w.blocks(c.Blocks)
			}
		}
		for _, column := range block.Columns {
			w.blocks(column)
		}
	}
}

func (w *latexWriter) table(table *Table) {
	if table.Width() == 0 {
		return
	}
	if table.Caption != "" {
		w.styled(`\small\itshape `, Text{{Text: table.Caption}})
	}
	w.WriteString(`{\small\begin{longtable}{` + latexColumns(table) + "}\n")
	if table.Head != nil {
		w.row(Row{Cells: table.Head})
		w.WriteString("\\hline\\endhead\n")
	}
	for _, row := range table.Rows {
		w.row(row)
	}
	w.WriteString("\\end{longtable}}\n\n")
}

func (w *latexWriter) row(row Row) {
	if row.Rule {
		w.WriteString("\\hline\n")
	}
	w.WriteString("{}") // a row that starts with * would extend the line break before it
	for j, cell := range row.Cells {
		if j > 0 {
			w.WriteString(" & ")
		}
		w.text(cell)
	}
	if row.Struck {
		w.WriteString(` \emph{(struck out)}`)
	}
	w.WriteString(" \\\\\n")
}

// latexColumns gives the columns their natural widths if they fit the page; otherwise the wide ones share it and wrap.
func latexColumns(table *Table) string {
	const gap, narrow = 3, 14
	widths := make([]int, table.Width())
	for _, row := range append([]Row{{Cells: table.Head}}, table.Rows...) {
		for j, cell := range row.Cells {
			widths[j] = max(widths[j], min(len(cell.String()), 60))
		}
	}
	room, wide := lineRunes-gap*len(widths), 0
	for _, width := range widths {
		if width > narrow {
			wide += width
		} else {
			room -= width
		}
	}
	var columns strings.Builder
	for j, width := range widths {
		if width <= narrow || wide <= room && width < 60 {
			columns.WriteByte(table.Alignment(j))
			continue
		}
		share := float64(max(room, 30)*width) / float64(wide*lineRunes)
		columns.WriteString(`>{\raggedright\arraybackslash}p{` + strconv.FormatFloat(share, 'f', 3, 64) + `\linewidth}`)
	}
	return columns.String()
}
