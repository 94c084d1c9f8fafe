package parse

import (
	"strings"
	"unicode"
)

// functions are the names that are refused as such, rather than read as products of letters. Longer ones come first.
var functions = strings.Fields("arcsin arccos arctan asin acos atan sinh cosh tanh floor ceil conj sin cos tan cot sec csc exp log abs sgn ln lg")

// word reads the next name in a run of letters: most often a single letter.
func (sc *scanner) word() {
	start := sc.at
	if isLetter(sc.peek(1)) && sc.name() {
		return
	}
	sc.at++
	sc.letter(string(sc.folded[start]), start)
}

// name reads a known word if one starts here.
func (sc *scanner) name() bool {
	const longestName = 10
	start, end := sc.at, sc.at
	for end < len(sc.folded) && end-start <= longestName && isLetter(sc.folded[end]) {
		end++
	}
	run := string(sc.folded[start:end])
	alone := start == 0 || !isLetter(sc.folded[start-1])
	// The names of two letters, such as xi, are more likely to be products.
	if letter, ok := greekLetters[run]; ok && alone && len(run) > 2 {
		sc.at = end
		sc.letter(letter, start)
		return true
	}
	for _, known := range [...]token{{kind: rootToken, text: "sqrt2"}, {kind: rootToken, text: "cbrt3"}, {kind: modToken, text: "modulo0"}, {kind: modToken, text: "mod0"}} {
		if last := len(known.text) - 1; strings.HasPrefix(strings.ToLower(run), known.text[:last]) {
			sc.at += last
			sc.emit(known.kind, known.text[last:], start)
			return true
		}
	}
	switch run = strings.ToLower(run); {
	case alone && run == "and":
		sc.at = end
		sc.emit(';', "", start)
		return true
	case strings.HasPrefix(run, "pi") && len(run) <= 3:
		sc.refusePi(span{start, start + 2})
	}
	for _, name := range functions {
		if strings.HasPrefix(run, name) && len(run) <= len(name)+2 {
			sc.refuseFunction(name, span{start, start + len(name)})
		}
	}
	return false
}

// letter emits a letter that has just been read, with any subscript.
func (sc *scanner) letter(name string, start int) {
	switch name {
	case "i", "I":
		sc.emit(imaginaryToken, "", start)
		return
	case "π":
		sc.refusePi(span{start, sc.at})
	case "µ": // the micro sign
		name = "μ"
	case "ϕ":
		name = "φ"
	}
	if subscript := sc.subscript(start); subscript != "" {
		name += "_" + subscript
	}
	sc.emit(letterToken, name, start)
}

func (sc *scanner) subscript(letterStart int) string {
	const longest = 8
	subscript := ""
	if sc.take("_") {
		braced, start := sc.take("{"), sc.at
		switch {
		case braced:
			sc.skip(func(r rune) bool { return isDigit(r) || isLetter(r) })
		case isLetter(sc.peek(0)):
			sc.at++
		default:
			sc.skip(isDigit)
		}
		if subscript = string(sc.folded[start:sc.at]); subscript == "" || braced && !sc.take("}") {
			sc.refuse(span{letterStart, sc.at}, "A subscript is a whole number or a letter, as in x_1 or x_{12}.")
		}
	} else if lowered(subscripts, sc.peek(0)) != 0 {
		subscript = sc.scriptDigits(subscripts)
	}
	if len(subscript) > longest {
		sc.refuse(span{letterStart, sc.at}, "This subscript is longer than %d characters. Use a shorter name.", longest)
	}
	return subscript
}

func (sc *scanner) refusePi(at span) {
	sc.refuseWith(at, []string{"(3.141592653589793)"}, "π is not an algebraic number, so it cannot be used exactly. Write as many of its decimals as you need.")
}

func (sc *scanner) refuseFunction(name string, at span) {
	if name == "abs" {
		sc.refuseCharacter('|', at)
	}
	sc.refuse(at, "The function %s does not belong in a polynomial equation. Use + - * / ^ and sqrt; if the unknown occurs only as %s(x), write a letter for that and solve for it.", name, name)
}

// command reads a LaTeX command.
func (sc *scanner) command() {
	start := sc.at
	sc.at++
	sc.skip(func(r rune) bool { return r < unicode.MaxASCII && unicode.IsLetter(r) })
	if sc.at == start+1 && sc.at < len(sc.folded) {
		sc.at++
	}
	name := string(sc.folded[start+1 : sc.at])
	switch name {
	case "(", ")", "[", "]", "displaystyle", "textstyle", "nonumber", "notag":
	case ",", ";", ":", "!", " ", "\n", "quad", "qquad":
		sc.spaced = true
	case "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr", "Biggl", "Biggr":
		if sc.take(".") && name == "right" {
			sc.dropSystemBrace()
		}
	case "begin", "end", "label", "tag":
		if sc.argument() == "array" && name == "begin" {
			sc.argument()
		}
	case "text", "textrm", "mbox", "mathrm", "mathit", "mathbf", "boldsymbol", "operatorname":
		sc.unwrap()
	case "\\":
		sc.emit(lineToken, "", start)
	case "{", "lbrace":
		sc.emit('(', `\{`, start)
	case "}", "rbrace":
		sc.emit(')', `\}`, start)
	case "frac", "dfrac", "tfrac", "cfrac":
		sc.emit(fractionToken, "", start)
	case "sqrt":
		sc.emit(rootToken, "", start)
	case "mod", "bmod", "pmod":
		sc.emit(modToken, "", start)
	default:
		sc.symbolCommand(name, start)
	}
}

var latexSigns = map[string]rune{
	"cdot": '*', "times": '*', "ast": '*', "div": '/', "equiv": '≡', "land": ';', "wedge": ';', "lbrack": '[', "rbrack": ']',
	"le": '≤', "leq": '≤', "ge": '≥', "geq": '≥', "lt": '<', "gt": '>', "ne": '≠', "neq": '≠', "approx": '≈', "pm": '±', "mp": '∓',
	"infty": '∞', "dots": '…', "ldots": '…', "cdots": '…', "vert": '|', "lvert": '|', "|": '|', "%": '%',
}

func (sc *scanner) symbolCommand(name string, start int) {
	at := span{start, sc.at}
	if sign, ok := latexSigns[name]; ok {
		sc.sign(sign, start)
		return
	}
	if letter, ok := greekLetters[name]; ok {
		sc.letter(letter, start)
		return
	}
	if name == "pi" {
		sc.refusePi(at)
	}
	for _, function := range functions {
		if name == function {
			sc.refuseFunction(name, at)
		}
	}
	sc.refuse(at, `The LaTeX command “%s” is not read. Those that are include \frac, \sqrt, \cdot, \left, \right and the Greek letters.`, sc.quote(at))
}

// argument consumes a short group in braces and returns what it holds.
func (sc *scanner) argument() string {
	const longest = 60
	sc.skip(func(r rune) bool { return r == ' ' })
	for n := 1; sc.peek(0) == '{' && n < longest; n++ {
		if sc.peek(n) == '}' {
			sc.at += n + 1
			return string(sc.folded[sc.at-n : sc.at-1])
		}
	}
	return ""
}

// unwrap blanks the braces of the next group, so that \text{mod } reads as mod.
func (sc *scanner) unwrap() {
	start := sc.at
	if inside := sc.argument(); inside != "" && !strings.Contains(inside, "{") {
		sc.folded[sc.at-len([]rune(inside))-2], sc.folded[sc.at-1] = invisible, invisible
	}
	sc.at = start
}

// dropSystemBrace removes the \left\{ that an invisible \right. closes.
func (sc *scanner) dropSystemBrace() {
	if len(sc.tokens) > 0 && sc.tokens[0].text == `\{` {
		sc.tokens = sc.tokens[1:]
	}
}
