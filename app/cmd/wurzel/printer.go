package main

import (
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"wurzel/core/report"
)

const (
	latexBegin = "\\begin{document}\n"
	latexEnd   = "\\end{document}\n"
)

// A printer writes answers as they come, so that together they make one document of its format.
type printer struct {
	out     io.Writer
	format  string
	several bool

	started bool
	err     error
	// Several answers as CSV wait in one table, since a later one may add a column.
	table [][]string
}

func (p *printer) write(text string) {
	if p.err == nil {
		_, p.err = io.WriteString(p.out, text)
	}
}

// print writes the answer to the equation on a line of the file.
func (p *printer) print(answer report.Report, line int) {
	switch p.format {
	case "json":
		p.write(string(answer.JSON()))
	case "csv":
		if p.several {
			p.tabulate(answer, line)
		} else {
			p.write(answer.CSV())
		}
	case "latex":
		document := strings.TrimSuffix(answer.LaTeX(), latexEnd)
		if p.started {
			_, document, _ = strings.Cut(document, latexBegin)
			p.write("\\clearpage\n")
		}
		p.write(document)
	default:
		if p.started {
			p.write("\n")
		}
		if p.several {
			p.write(fmt.Sprintf("==== Line %d ====\n\n", line))
		}
		p.write(answer.PlainText())
	}
	p.started = true
}

// tabulate adds the rows of an answer to the table, whose first column is the line of the file.
func (p *printer) tabulate(answer report.Report, line int) {
	records, err := csv.NewReader(strings.NewReader(answer.CSV())).ReadAll()
	if err != nil {
		panic(err)
	}
	if p.table == nil {
		p.table = [][]string{{"line"}}
	}
	for _, column := range records[0] {
		if !slices.Contains(p.table[0], column) {
			p.table[0] = append(p.table[0], column)
		}
	}
	for _, record := range records[1:] {
		row := make([]string, len(p.table[0]))
		row[0] = strconv.Itoa(line)
		for j, cell := range record {
			row[slices.Index(p.table[0], records[0][j])] = cell
		}
		p.table = append(p.table, row)
	}
}

// finish ends the document and returns the first error in writing.
func (p *printer) finish() error {
	if p.started && p.format == "latex" {
		p.write(latexEnd)
	}
	if p.table != nil {
		for i, row := range p.table {
			p.table[i] = append(row, make([]string, len(p.table[0])-len(row))...)
		}
		return csv.NewWriter(p.out).WriteAll(p.table)
	}
	return p.err
}
