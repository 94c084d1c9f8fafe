package report

import "strings"

// A Formula is an expression tree. Brackets follow from the tree; the renderers add them.
type Formula struct {
	Kind Kind      `json:"k,omitempty"`
	Text string    `json:"t,omitempty"`
	Args []Formula `json:"a,omitempty"`
}

// A Kind says how a formula's Text and Args are read.
type Kind uint8

// The kinds of formula.
const (
	Words     Kind = iota // Text is prose
	Numeral               // Text is an unsigned decimal, such as 12, 0.5 or 1.5e-80
	Symbol                // Text is a name, perhaps with primes; Args holds an optional subscript
	Imaginary             // the unit i
	Infinity              // ∞
	Ellipsis              // omitted terms
	Sum                   // of Args; a negated term is written as a subtraction
	Negation              // of Args[0]
	PlusMinus             // Text is ± or ∓, before Args[0]
	Product               // of Args
	Quotient              // Args[0] over Args[1]
	Power                 // Args[0] to the Args[1]
	Root                  // the principal root of Args[0]; Text is the index, empty for 2; with an Args[1], a negative number has its real root
	Call                  // Args[0] applied to the other Args
	Relation              // Text, such as = or ≤, between Args
	List                  // Args with commas between; Text is empty or two fences, such as (] or ||
	Matrix                // Args are rows, each with its cells as Args; Text is as for List, or { alone
	Phrase                // Args side by side, with space between
	Iterated              // Text is ∑ or ∏; Args are the lower limit, the upper limit and the term
	Marked                // Args[0], linked to the keys in Text, which spaces separate
)

// arg tolerates a malformed tree, which then renders with a gap.
func (f Formula) arg(i int) Formula {
	if i < len(f.Args) {
		return f.Args[i]
	}
	return Formula{}
}

func (f Formula) unmarked() Formula {
	for f.Kind == Marked {
		f = f.arg(0)
	}
	return f
}

// The binding strengths, from loose to tight.
const (
	bindsAsRelation = iota
	bindsAsSum
	bindsAsSign
	bindsAsProduct
	bindsAsPower
	bindsAsAtom
)

func (f Formula) binding() int {
	switch f = f.unmarked(); f.Kind {
	case Relation, Phrase:
		return bindsAsRelation
	case List:
		if f.Text == "" {
			return bindsAsRelation
		}
	case Sum:
		return bindsAsSum
	case Negation, PlusMinus, Iterated:
		return bindsAsSign
	case Product, Quotient:
		if f.arg(0).binding() == bindsAsSign { // it starts with a sign
			return bindsAsSign
		}
		return bindsAsProduct
	case Power, Root:
		return bindsAsPower
	case Numeral:
		if strings.Contains(f.Text, "e") {
			return bindsAsProduct // typeset as a product with a power of ten
		}
	}
	return bindsAsAtom
}

// bracketed returns f in round brackets if it binds more loosely than least.
func (f Formula) bracketed(least int) Formula {
	if f.binding() >= least {
		return f
	}
	return Formula{Kind: List, Text: "()", Args: []Formula{f}}
}

// signed splits a term of a sum into its sign and its bracketed magnitude, which keeps any mark.
func (f Formula) signed() (sign string, magnitude Formula) {
	switch f.Kind {
	case Marked:
		sign, magnitude = f.arg(0).signed()
		return sign, Formula{Kind: Marked, Text: f.Text, Args: []Formula{magnitude}}
	case Negation:
		return "−", f.arg(0).bracketed(bindsAsProduct)
	case PlusMinus:
		return f.Text, f.arg(0).bracketed(bindsAsProduct)
	}
	if f.binding() == bindsAsSign && f.Kind != Iterated {
		return "+", f.bracketed(bindsAsProduct)
	}
	return "+", f.bracketed(bindsAsSign)
}

// factor returns the i-th factor of a product, bracketed as needed.
func (f Formula) factor(i int) Formula {
	if kind := f.Args[i].unmarked().Kind; i == 0 && kind == Negation || i == len(f.Args)-1 && kind == Iterated {
		return f.Args[i]
	}
	return f.Args[i].bracketed(bindsAsProduct)
}

// needsDot reports whether a factor written straight after another could be misread, as in 2·3, 2·½ or 2·∛5.
func (f Formula) needsDot() bool {
	switch f = f.unmarked(); f.Kind {
	case Numeral, Quotient:
		return true
	case Root:
		return f.Text != ""
	case Power:
		return f.arg(0).bracketed(bindsAsAtom).needsDot()
	case Product:
		return f.arg(0).needsDot()
	}
	return false
}

// fences returns the brackets of a List or Matrix; either may be empty.
func (f Formula) fences() (left, right string) {
	if f.Text == "" {
		return "", ""
	}
	return f.Text[:1], f.Text[1:]
}

// tall reports whether brackets around f must grow.
func (f Formula) tall() bool {
	switch f.Kind {
	case Quotient, Matrix, Iterated, Root:
		return true
	case Power, Symbol:
		return f.Kind == Power && f.arg(0).tall()
	}
	for _, arg := range f.Args {
		if arg.tall() {
			return true
		}
	}
	return false
}

// slashed returns a simple fractional exponent as the pieces of p/q, which is more legible than a tiny stacked fraction.
func (f Formula) slashed() (sign, numerator, denominator string, ok bool) {
	if f.Kind == Negation {
		sign, f = "−", f.arg(0)
	}
	ok = f.Kind == Quotient && f.arg(0).Kind == Numeral && f.arg(1).Kind == Numeral
	return sign, f.arg(0).Text, f.arg(1).Text, ok
}

// scientific splits a numeral such as 1.5e-80; the exponent is empty if there is none.
func (f Formula) scientific() (mantissa, exponent string) {
	mantissa, exponent, _ = strings.Cut(f.Text, "e")
	return mantissa, strings.TrimPrefix(exponent, "+")
}

// primed splits a symbol's name from its primes.
func (f Formula) primed() (name string, primes int) {
	name = strings.TrimRight(f.Text, "′'")
	return name, len([]rune(f.Text[len(name):]))
}

// omits reports whether f stands for omitted terms: an ellipsis or O(...).
func (f Formula) omits() bool {
	return f.Kind == Ellipsis || f.Kind == Call && f.arg(0).Text == "O"
}
