package report

import "strconv"

// A tableStyle is a size of type, with the digits that then fit on a line and in the gap between two columns.
type tableStyle struct {
	commands  string
	line, gap int
	// narrow is the width up to which a column is never wrapped.
	narrow int
}

// tableStyles go from the most readable to the one in which every table fits.
var tableStyles = []tableStyle{
	{`\small`, 106, 3, 14},
	{`\scriptsize\setlength{\tabcolsep}{3pt}`, 119, 2, 14},
	{`\scriptsize\setlength{\tabcolsep}{3pt}`, 119, 2, 0},
}

// longestNatural is the length from which a cell may need to wrap, whatever room the others leave.
const longestNatural = 60

// rooms gives each column its natural width, which is 0, if they all fit; otherwise the wide ones share the rest of the line.
// It reports whether that leaves each enough to be read.
func (s tableStyle) rooms(widths []int) (rooms []int, enough bool) {
	room, wide, count := s.line-s.gap*len(widths), 0, 0
	for _, width := range widths {
		if width > s.narrow {
			wide, count = wide+width, count+1
		} else {
			room -= width
		}
	}
	// Each starts with an equal part, so that a short column is not squeezed to nothing by a long one.
	least := min(s.narrow, max(room, 0)/max(count, 1))
	rooms = make([]int, len(widths))
	for j, width := range widths {
		if width > s.narrow && (wide > room || width == longestNatural) {
			rooms[j] = max(least+(room-least*count)*(width-least)/(wide-least*count), 1)
		}
	}
	return rooms, room >= s.narrow*count
}

func layOut(table *Table) (style tableStyle, rooms []int) {
	widths := make([]int, table.Width())
	for _, row := range append([]Row{{Cells: table.Head}}, table.Rows...) {
		for j, cell := range row.Cells {
			width := len(cell.String())
			if row.Struck && j == len(row.Cells)-1 {
				width += len(" (struck out)")
			}
			widths[j] = max(widths[j], min(width, longestNatural))
		}
	}
	for _, style = range tableStyles {
		var enough bool
		if rooms, enough = style.rooms(widths); enough {
			break
		}
	}
	return style, rooms
}

func (w *latexWriter) table(table *Table) {
	if table.Width() == 0 {
		return
	}
	if table.Caption != "" {
		w.styled(`\small\itshape `, Text{{Text: table.Caption}})
	}
	style, rooms := layOut(table)
	w.WriteString("{" + style.commands + `\begin{longtable}{`)
	for j, room := range rooms {
		if room == 0 {
			w.WriteByte(table.Alignment(j))
			continue
		}
		align := map[byte]string{'l': `\raggedright`, 'c': `\centering`, 'r': `\raggedleft`}[table.Alignment(j)]
		w.WriteString(">{" + align + `\arraybackslash}p{` + strconv.FormatFloat(float64(room)/float64(style.line), 'f', 3, 64) + `\linewidth}`)
	}
	w.WriteString("}\n")
	if table.Head != nil {
		w.row(Row{Cells: table.Head}, rooms)
		w.WriteString("\\hline\\endhead\n")
	}
	for _, row := range table.Rows {
		w.row(row, rooms)
	}
	w.WriteString("\\end{longtable}}\n\n")
}

func (w *latexWriter) row(row Row, rooms []int) {
	if row.Rule {
		w.WriteString("\\hline\n")
	}
	w.WriteString("{}") // a row that starts with * would extend the line break before it
	for j, cell := range row.Cells {
		if j > 0 {
			w.WriteString(" & ")
		}
		w.room = rooms[j]
		w.text(cell)
	}
	w.room = lineRunes
	if row.Struck {
		w.WriteString(` \emph{(struck out)}`)
	}
	w.WriteString(" \\\\\n")
}
