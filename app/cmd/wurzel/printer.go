package main

import (
	"fmt"
	"io"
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

// finish ends the document and returns the first error in writing.
func (p *printer) finish() error {
	if p.started && p.format == "latex" {
		p.write(latexEnd)
	}
	return p.err
}
