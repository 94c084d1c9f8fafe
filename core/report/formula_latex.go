package report

import (
	"cmp"
	"strings"
)

// LaTeX writes the formula for math mode, without dollar signs. It needs amsmath and amssymb.
func (f Formula) LaTeX() string {
	var w latexWriter
	w.formula(f)
	return strings.TrimSpace(w.String())
}

type latexWriter struct {
	strings.Builder
	// room is about how many characters fit on a line of the document or in the cell at hand. It is 0 for a
	// formula on its own, which is written without a thought for breaks.
	room int
	// boxed is set within a part that cannot break.
	boxed bool
}

func (w *latexWriter) breakable() bool { return w.room > 0 && !w.boxed }

func (w *latexWriter) group(before string, f Formula) {
	w.WriteString(before + "{")
	w.formula(f)
	w.WriteString("}")
}

func (w *latexWriter) joined(parts []Formula, separator string) {
	for i, part := range parts {
		if i > 0 {
			w.WriteString(separator)
		}
		w.formula(part)
	}
}

func (w *latexWriter) formula(f Formula) {
	switch f.Kind {
	case Words:
		if f.Text != "" {
			w.WriteString(`\text{` + latexProse(f.Text) + `}`)
		}
	case Numeral:
		w.numeral(f)
	case Symbol:
		w.symbol(f)
	case Imaginary:
		w.WriteString(`\mathrm{i}`)
	case Infinity:
		w.WriteString(`\infty `)
	case Ellipsis:
		w.WriteString(`\cdots `)
	case Sum:
		for i, term := range f.Args {
			sign, magnitude := term.signed()
			if i > 0 {
				w.WriteString(" " + latexMath(sign) + " ")
			} else if sign != "+" {
				w.WriteString(latexMath(sign))
			}
			w.formula(magnitude)
		}
	case Negation, PlusMinus:
		w.formula(Formula{Kind: Sum, Args: []Formula{f}})
	case Product:
		for i := range f.Args {
			factor := f.factor(i)
			if w.needsSlash(factor.unmarked()) {
				factor = factor.bracketed(bindsAsPower)
			}
			if i > 0 && factor.needsDot() {
				w.WriteString(` \cdot `)
			} else if i > 0 && w.breakable() && factor.Kind == List {
				w.WriteString(`\allowbreak `)
			}
			w.formula(factor)
		}
	case Quotient:
		w.quotient(f)
	case Power:
		w.power(f)
	case Root:
		w.root(f)
	case Call:
		w.formula(f.arg(0))
		w.formula(f.arguments())
	case Relation:
		w.joined(f.Args, " "+latexMath(f.Text)+" ")
	case List:
		separator := ", "
		if w.breakable() {
			separator = `,\allowbreak\ `
		}
		w.fenced(f, func() { w.joined(f.Args, separator) })
	case Matrix:
		w.fenced(f, func() { w.matrix(f) })
	case Phrase:
		w.joined(f.Args, `\;\allowbreak `)
	case Iterated:
		w.group(latexMath(f.Text)+"_", f.arg(0))
		w.group("^", f.arg(1))
		w.formula(f.arg(2).bracketed(bindsAsProduct))
	case Marked:
		w.formula(f.arg(0))
	}
}

// tooWide goes by the plain text, which is mostly longer than the formula.
func (w *latexWriter) tooWide(f Formula) bool {
	return w.breakable() && len(f.String()) > w.room+w.room/8
}

// unbroken writes a part that TeX cannot break. If it may be wider than its line, TeX measures it and shrinks it to fit.
func (w *latexWriter) unbroken(f Formula, write func()) {
	if !w.breakable() || len(f.String()) <= w.room/2 {
		write()
		return
	}
	w.boxed = true
	w.WriteString(`\fit{`)
	write()
	w.WriteString("}")
	w.boxed = false
}

// needsSlash reports whether f is a fraction that must break, which a stacked one cannot.
func (w *latexWriter) needsSlash(f Formula) bool {
	return f.Kind == Quotient && (w.tooWide(f.arg(0)) || w.tooWide(f.arg(1)))
}

func (w *latexWriter) quotient(f Formula) {
	if w.needsSlash(f) {
		w.formula(f.arg(0).bracketed(bindsAsProduct))
		w.WriteString(`/\allowbreak `)
		w.formula(f.arg(1).bracketed(bindsAsPower))
		return
	}
	w.unbroken(f, func() {
		w.group(`\frac`, f.arg(0))
		w.group("", f.arg(1))
	})
}

func (w *latexWriter) root(f Formula) {
	sign := `\sqrt`
	if f.Text != "" {
		sign += "[" + latexMath(f.Text) + "]"
	}
	if w.tooWide(f.arg(0)) { // a bar cannot break, so brackets take its place
		w.WriteString(sign + `{\mathstrut}(`)
		w.formula(f.arg(0))
		w.WriteString(")")
		return
	}
	w.unbroken(f, func() { w.group(sign, f.arg(0)) })
}

func (w *latexWriter) power(f Formula) {
	base := f.arg(0).bracketed(bindsAsAtom)
	if _, primes := base.unmarked().primed(); primes > 0 {
		w.group("", base)
	} else {
		w.formula(base)
	}
	if sign, p, q, ok := f.arg(1).slashed(); ok {
		w.WriteString("^{" + latexMath(sign+p+"/"+q) + "}")
	} else {
		w.group("^", f.arg(1))
	}
}

func (w *latexWriter) numeral(f Formula) {
	mantissa, exponent := f.scientific()
	if longest := min(30, w.room-2); w.breakable() && len(mantissa)+2*len(exponent) > longest {
		for digits, piece := []rune(mantissa), max(longest/3, 1); len(digits) > piece; mantissa = string(digits) {
			w.WriteString(latexMath(string(digits[:piece])) + "\\allowbreak\n") // TeX's input buffer is finite too
			digits = digits[piece:]
		}
	}
	w.WriteString(latexMath(mantissa))
	if exponent != "" {
		w.WriteString(`\times 10^{` + latexMath(exponent) + `}`)
	}
}

func (w *latexWriter) symbol(f Formula) {
	name, primes := f.primed()
	if len([]rune(name)) > 1 {
		w.WriteString(`\operatorname{` + latexMath(name) + `}`)
	} else {
		w.WriteString(latexMath(name))
	}
	w.WriteString(strings.Repeat("'", primes))
	if len(f.Args) > 0 {
		w.group("_", f.Args[0])
	}
}

func (w *latexWriter) fenced(f Formula, inside func()) {
	left, right := f.fences()
	left, right = latexMath(left), latexMath(right)
	write := func() {
		w.WriteString(left)
		inside()
		w.WriteString(right)
	}
	// \left and \right forbid line breaks between them.
	switch {
	case left != "" && f.tall() && (f.Kind == Matrix || !w.tooWide(f)):
		left, right = `\left`+left, `\right`+cmp.Or(right, ".")
		w.unbroken(f, write)
	case f.Kind == Matrix:
		w.unbroken(f, write)
	default:
		write()
	}
}

func (w *latexWriter) matrix(f Formula) {
	align, columns := "c", 1
	if len(f.Text) < 2 {
		align = "l"
	}
	for _, row := range f.Args {
		columns = max(columns, len(row.Args))
	}
	w.WriteString(`\begin{array}{` + strings.Repeat(align, columns) + `}`)
	for i, row := range f.Args {
		if i > 0 {
			w.WriteString(` \\ {}`)
		}
		w.joined(row.Args, " & ")
	}
	w.WriteString(`\end{array}`)
}
