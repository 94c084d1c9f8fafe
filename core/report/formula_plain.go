package report

import "strings"

// String writes the formula on one line. An expression comes out in the syntax that PARI/GP and SymPy share.
func (f Formula) String() string {
	var b strings.Builder
	f.plain(&b)
	return b.String()
}

// String writes the prose with its formulas on one line.
func (t Text) String() string {
	var b strings.Builder
	for _, part := range t {
		part.plain(&b)
	}
	return b.String()
}

func plainJoined(b *strings.Builder, parts []Formula, separator string) {
	for i, part := range parts {
		if i > 0 {
			b.WriteString(separator)
		}
		part.plain(b)
	}
}

func (f Formula) plain(b *strings.Builder) {
	switch f.Kind {
	case Words, Numeral:
		b.WriteString(f.Text)
	case Symbol:
		f.plainSymbol(b)
	case Imaginary:
		b.WriteString("I")
	case Infinity:
		b.WriteString("oo")
	case Ellipsis:
		b.WriteString("...")
	case Sum:
		for i, term := range f.Args {
			sign, magnitude := term.signed()
			if sign = strings.Replace(sign, "−", "-", 1); i > 0 {
				b.WriteString(" " + sign + " ")
			} else if sign != "+" {
				b.WriteString(sign)
			}
			magnitude.plain(b)
		}
	case Negation, PlusMinus:
		Formula{Kind: Sum, Args: []Formula{f}}.plain(b)
	case Product:
		for i := range f.Args {
			if i > 0 {
				b.WriteByte('*')
			}
			f.factor(i).plain(b)
		}
	case Quotient:
		f.arg(0).bracketed(bindsAsSign).plain(b)
		b.WriteByte('/')
		f.arg(1).bracketed(bindsAsPower).plain(b)
	case Power:
		f.arg(0).bracketed(bindsAsAtom).plain(b)
		b.WriteByte('^')
		f.arg(1).bracketed(bindsAsAtom).plain(b)
	case Root:
		switch {
		case f.Text == "":
			b.WriteString("sqrt(" + f.arg(0).String() + ")")
		case len(f.Args) > 1: // a power would be the principal root
			b.WriteString("real_root(" + f.arg(0).String() + ", " + f.Text + ")")
		default:
			b.WriteString(f.arg(0).bracketed(bindsAsAtom).String() + "^(1/" + f.Text + ")")
		}
	case Call:
		f.arg(0).plain(b)
		f.arguments().plain(b)
	case Relation:
		plainJoined(b, f.Args, " "+f.Text+" ")
	case List:
		left, right := f.fences()
		b.WriteString(left)
		plainJoined(b, f.Args, ", ")
		b.WriteString(right)
	case Matrix:
		f.plainMatrix(b)
	case Phrase:
		plainJoined(b, f.Args, " ")
	case Iterated:
		b.WriteString(map[string]string{"∑": "sum(", "∏": "prod("}[f.Text] + f.arg(0).String())
		if upper := f.arg(1).String(); upper != "" {
			b.WriteString(", " + upper)
		}
		b.WriteString(", " + f.arg(2).String() + ")")
	case Marked:
		f.arg(0).plain(b)
	}
}

// arguments returns the bracketed arguments of a Call.
func (f Formula) arguments() Formula {
	return Formula{Kind: List, Text: "()", Args: f.Args[min(1, len(f.Args)):]}
}

func (f Formula) plainSymbol(b *strings.Builder) {
	name, primes := f.primed()
	for _, r := range name {
		if spelled, ok := greek[r]; ok {
			b.WriteString(spelled)
		} else {
			b.WriteRune(r)
		}
	}
	if len(f.Args) > 0 {
		if f.Args[0].Kind != Numeral {
			b.WriteByte('_')
		}
		f.Args[0].bracketed(bindsAsAtom).plain(b)
	}
	b.WriteString(strings.Repeat("'", primes))
}

func (f Formula) plainMatrix(b *strings.Builder) {
	left, right := "[", "]"
	switch f.Text {
	case "||":
		left, right = "det([", "])"
	case "{", "":
		left, right = "", ""
	}
	b.WriteString(left)
	for i, row := range f.Args {
		if i > 0 {
			b.WriteString("; ")
		}
		plainJoined(b, row.Args, ", ")
	}
	b.WriteString(right)
}
