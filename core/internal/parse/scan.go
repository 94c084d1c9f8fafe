package parse

import (
	"strings"
	"unicode"
)

// A token's kind is one of + - * / ^ = ≡ ; , ( ) or one of these.
const (
	endToken       = 0
	numberToken    = 'n' // text is a decimal with a point, perhaps with an exponent
	vulgarToken    = '½' // text is p/q
	letterToken    = 'x' // text is the name, perhaps with "_" and a subscript
	imaginaryToken = 'i'
	rootToken      = '√' // text is the index, or empty where LaTeX may give one in square brackets
	fractionToken  = 'f' // \frac
	modToken       = 'm'
	lineToken      = '\n'
)

// A token is a word of the input. For a bracket, text says which one it is.
type token struct {
	kind rune
	// spaced says that white space comes before it.
	spaced bool
	text   string
	span
}

type scanner struct {
	*source
	folded []rune
	at     int
	spaced bool
	tokens []token
	// commasSeparate says that no comma is a decimal comma.
	commasSeparate bool
	numerals       numeralEvidence
}

func scan(s *source, commasSeparate bool) []token {
	sc := scanner{source: s, folded: make([]rune, len(s.runes)), commasSeparate: commasSeparate}
	for i, r := range s.runes {
		sc.folded[i] = fold(r)
	}
	sc.tokens = make([]token, 0, min(len(s.runes)/2+4, 1<<16))
	for sc.at < len(sc.folded) {
		if len(sc.tokens) > maxTokens {
			s.refuse(span{sc.at, sc.at + 1}, "The input has more than %d numbers, letters and signs, which is the limit. A list of coefficients is shorter.", maxTokens)
		}
		sc.next()
	}
	sc.settleNumerals()
	return sc.tokens
}

// peek returns the folded character so far ahead, or 0 past the end.
func (sc *scanner) peek(ahead int) rune {
	if i := sc.at + ahead; i < len(sc.folded) {
		return sc.folded[i]
	}
	return 0
}

func (sc *scanner) skip(while func(rune) bool) {
	for sc.at < len(sc.folded) && while(sc.folded[sc.at]) {
		sc.at++
	}
}

// take consumes ASCII text if it comes next.
func (sc *scanner) take(text string) bool {
	for i, r := range text {
		if sc.peek(i) != r {
			return false
		}
	}
	sc.at += len(text)
	return true
}

// emit adds a token that runs from start to the present position.
func (sc *scanner) emit(kind rune, text string, start int) {
	sc.tokens = append(sc.tokens, token{kind, sc.spaced, text, span{start, sc.at}})
	sc.spaced = false
}

func (sc *scanner) next() {
	start, r := sc.at, sc.peek(0)
	switch {
	case isDigit(r) || r == '.' && isDigit(sc.peek(1)):
		sc.numeral()
	case isLetter(r):
		sc.word()
	case r == '\\':
		sc.command()
	case sc.take("**"):
		sc.emit('^', "", start)
	case sc.take("=="), sc.take(":="):
		sc.emit('=', "", start)
	case r == '!' && sc.peek(1) == '=':
		sc.refuseInequality(span{start, start + 2})
	case lowered(superscripts, r) != 0:
		sc.superscript()
	default:
		sc.at++
		sc.sign(r, start)
	}
}

func (sc *scanner) sign(r rune, start int) {
	switch r {
	case invisible, '$':
	case ' ', '\t', '\v', '\f', '&', '~':
		sc.spaced = true
	case '+', '-', '*', '/', '^', '=', '≡', ';', ',', lineToken:
		sc.emit(r, "", start)
	case '(', '[', '{':
		sc.emit('(', string(r), start)
	case ')', ']', '}':
		sc.emit(')', string(r), start)
	case '√', '∛', '∜':
		sc.emit(rootToken, string('2'+r-'√'), start)
	default:
		if fraction, ok := vulgarFractions[r]; ok {
			sc.emit(vulgarToken, fraction, start)
		} else if r != '.' && r != '?' || strings.Trim(string(sc.folded[sc.at:min(sc.at+20, len(sc.folded))]), " \n$\\]") != "" {
			sc.refuseCharacter(r, span{start, sc.at})
		} // otherwise it ends the sentence from which the equation was copied
	}
}

// superscript turns a run of raised characters into a bracketed exponent.
func (sc *scanner) superscript() {
	sc.emit('^', "", sc.at)
	sc.emit('(', "{", sc.at)
	for {
		start, r := sc.at, lowered(superscripts, sc.peek(0))
		switch {
		case r == 0:
			sc.emit(')', "}", start)
			return
		case isDigit(r):
			sc.emit(numberToken, sc.scriptDigits(superscripts), start)
		case unicode.IsLetter(r):
			sc.at++
			sc.emit(letterToken, string(r), start)
		default:
			sc.at++
			sc.sign(r, start)
		}
	}
}

func (sc *scanner) scriptDigits(scripts string) string {
	var digits []rune
	for ; isDigit(lowered(scripts, sc.peek(0))) || sc.peek(0) == invisible; sc.at++ {
		if sc.peek(0) != invisible {
			digits = append(digits, lowered(scripts, sc.peek(0)))
		}
	}
	return string(digits)
}

func (sc *scanner) refuseInequality(at span) {
	sc.refuseWith(at, []string{"="}, "This is an inequality, and Wurzel solves equations. Write = instead: the real roots are where the two sides can change order.")
}

func (sc *scanner) refuseCharacter(r rune, at span) {
	switch r {
	case '<', '>', '≤', '≥', '≠', '⩽', '⩾', '≦', '≧':
		sc.take("=")
		sc.refuseInequality(span{at.start, sc.at})
	case '≈':
		sc.refuseWith(at, []string{"="}, "Wurzel solves exact equations. Write = instead of ≈.")
	case '|', '∣':
		sc.refuse(at, "An absolute value is not a polynomial. Solve the two cases separately, with + and with − in its place.")
	case '±', '∓':
		sc.refuseWith(at, []string{"+", "-"}, "%c stands for two equations. Solve them one at a time.", r)
	case '!':
		sc.refuse(at, "Factorials are not read. Write the number out, such as 120 for 5!.")
	case '%':
		sc.refuse(at, "The sign %% is not read. Write 0.05 for 5%%, and end a congruence with (mod 7).")
	case ':':
		sc.refuseWith(at, []string{"/"}, "A colon is not read. Write / to divide, and leave out any label before the equation.")
	case '\'', '"', '“', '”', '`':
		sc.refuseWith(at, []string{""}, "Primes and quotation marks are not read. Write the equation alone, with any derivative worked out.")
	case '.', '…', '⋯':
		if r == '.' && sc.peek(0) != '.' {
			sc.refuse(at, "This point belongs to no number. Write * to multiply, and a decimal as 0.5.")
		}
		sc.refuse(at, "Wurzel cannot guess what the dots stand for. Write out every term, and a repeating decimal as a fraction.")
	case '∞':
		sc.refuse(at, "Infinity is not a number that an equation can hold. Use finite coefficients.")
	case '_':
		sc.refuse(at, "A subscript belongs straight after a letter, as in x_1.")
	case unicode.ReplacementChar:
		sc.refuse(at, "A character was lost here, probably through a wrong text encoding. Type it again.")
	}
	if !unicode.IsGraphic(r) || unicode.IsMark(r) {
		sc.refuseWith(at, []string{""}, "The character U+%04X has no meaning in an equation. Remove it.", r)
	}
	sc.refuseWith(at, []string{""}, "The character “%c” has no meaning in an equation. Use numbers, letters, + - * / ^ and brackets.", r)
}
