package parse

import (
	"slices"
	"strconv"
	"strings"

	"wurzel/core/internal/expr"
)

// A statement is the whole input as typed: equations or a list of coefficients, perhaps with a modulus.
type statement struct {
	equations []equation
	list      []*node
	modulus   *node
	// congruence is the place of a sign ≡, if there is one.
	congruence span
}

func readStatement(s *source) statement {
	// A comma between digits separates entries of a list, unless semicolons do.
	opening := strings.TrimPrefix(strings.TrimLeft(string(s.runes[:min(len(s.runes), 40)]), " \t\r\n$\ufeff\u200b\u00a0"), `\left`)
	if strings.HasPrefix(opening, "[") || strings.HasPrefix(opening, "［") {
		trial := &source{runes: s.runes}
		if st, ok := readList(trial, scan(trial, !slices.Contains(s.runes, ';'))); ok {
			*s = *trial
			return st
		}
	}
	p := parser{source: s, tokens: withoutOuterBrackets(joinLines(scan(s, false)))}
	if len(p.tokens) == 0 {
		s.refuse(s.whole(), "There is no equation. Type one, such as x^3 - 6x - 6 = 0.")
	}
	var st statement
	for p.kind() != endToken {
		st.equations = append(st.equations, p.equation(&st))
		p.modulus(&st)
		if p.kind() != endToken && !isSeparator(p.kind()) {
			p.refuseStray()
		}
		for isSeparator(p.kind()) {
			p.at++
		}
	}
	st.check(s)
	return st
}

func isSeparator(kind rune) bool { return kind == ';' || kind == ',' || kind == lineToken }

// joinLines drops the line breaks that cannot end an equation: those inside brackets, after a sign, or before one.
// A line that starts with + or − goes on from the last, unless that has its equals sign and this one has another.
func joinLines(tokens []token) []token {
	kept, depth, related := tokens[:0], 0, false
	for i, t := range tokens {
		switch t.kind {
		case '(':
			depth++
		case ')':
			depth--
		case '=', '≡':
			related = true
		case ';':
			related = false
		case lineToken:
			if len(kept) == 0 || depth > 0 && kept[0].text != `\{` || strings.ContainsRune("+-*/^=≡;,(\n", kept[len(kept)-1].kind) || continues(tokens[i+1:], related) {
				continue
			}
			related = false
		}
		kept = append(kept, t)
	}
	return kept
}

func continues(rest []token, related bool) bool {
	if len(rest) == 0 {
		return true
	}
	switch rest[0].kind {
	case lineToken, '*', '/', '=', '≡', ')', modToken:
		return true
	case '(':
		return len(rest) > 1 && rest[1].kind == modToken
	case '+':
		return !related || !relatesOnItsLine(rest)
	case '-': // "x + y" over "-x + y" is a system, so one of the lines must have the only equals sign
		return !related && relatesOnItsLine(rest)
	}
	return false
}

func relatesOnItsLine(tokens []token) bool {
	end := slices.IndexFunc(tokens, func(t token) bool { return t.kind == lineToken || t.kind == '=' || t.kind == '≡' })
	return end >= 0 && tokens[end].kind != lineToken
}

// closerIndex returns the index of the bracket that closes the first token, or -1.
func closerIndex(tokens []token) int {
	depth := 0
	for i, t := range tokens {
		switch {
		case t.kind == '(':
			depth++
		case i == 0:
			return -1
		case t.kind == ')':
			if depth--; depth == 0 {
				return i
			}
		}
	}
	return -1
}

// withoutOuterBrackets unwraps {x + y = 1, x - y = 0} and {\displaystyle x = 1}.
func withoutOuterBrackets(tokens []token) []token {
	if last := len(tokens) - 1; last > 1 && closerIndex(tokens) == last && tokens[last].text == closerOf(tokens[0].text) {
		return tokens[1:last]
	}
	return tokens
}

func (p *parser) equation(st *statement) equation {
	named := p.skipFunctionName()
	e := equation{left: p.sum()}
	e.span = e.left.span
	if p.kind() == '=' || p.kind() == '≡' {
		if sign := p.next(); sign.kind == '≡' {
			st.congruence = sign.span
		}
		e.right = p.sum()
		e.end = e.right.end
	} else if named.end > 0 {
		p.note("{} is read as a name for the expression, whose zeros are sought.", expr.Words(p.quote(named)))
	}
	return e
}

// skipFunctionName passes over "f(x) =" and returns the place of f(x), if f occurs nowhere else and x does.
func (p *parser) skipFunctionName() span {
	name, n := p.peek(0), 2
	if name.kind != letterToken || p.peek(1).text != "(" {
		return span{}
	}
	for p.peek(n).kind == letterToken && p.peek(n+1).kind == ',' {
		n += 2
	}
	if p.peek(n).kind != letterToken || p.peek(n+1).text != ")" || p.peek(n+2).kind != '=' {
		return span{}
	}
	occurs := func(letter token) bool {
		return slices.ContainsFunc(p.tokens[p.at+n+3:], func(t token) bool { return t.kind == letterToken && t.text == letter.text })
	}
	if name.text == "x" || name.text == p.peek(n).text || occurs(name) || !occurs(p.peek(2)) && !strings.ContainsAny(name.text, "fghpFGP") {
		return span{}
	}
	at := name.to(p.peek(n + 1).span)
	if !occurs(p.peek(2)) {
		p.refuse(at, "Wurzel does not know the function %s. Write out its formula in place of %s.", name.text, p.quote(at))
	}
	p.at += n + 3
	return at
}

// modulus reads "(mod n)" or "mod n" if it comes next.
func (p *parser) modulus(st *statement) {
	if p.kind() == ',' && (p.peek(1).kind == modToken || p.peek(2).kind == modToken && p.peek(1).kind == '(') {
		p.at++
	}
	open := p.peek(0)
	if open.kind == '(' && p.peek(1).kind == modToken {
		p.at++
	} else if open.kind != modToken {
		return
	}
	p.at++
	modulus := p.sum()
	if open.kind == '(' {
		p.expectCloser(open)
		p.at++
	}
	if p.kind() == '=' || p.kind() == '≡' {
		p.refuse(open.to(modulus.span), "The modulus comes last, as in x^2 = 2 (mod 7).")
	}
	if st.modulus != nil && p.text(st.modulus.span) != p.text(modulus.span) {
		p.refuse(modulus.span, "Here is a second modulus. Solve the congruences one at a time.")
	}
	st.modulus = modulus
}

// check turns bare numbers between commas into a list, and refuses more than two equations.
func (st *statement) check(s *source) {
	if len(st.equations) > 2 && !slices.ContainsFunc(st.equations, func(e equation) bool { return e.right != nil || e.left.firstLetter() != nil }) {
		for _, e := range st.equations {
			st.list = append(st.list, e.left)
		}
		st.equations = nil
	}
	if len(st.equations) > 2 {
		s.refuse(st.equations[2].span, "Here are %d equations, and Wurzel solves one, or a system of two. To answer many one by one, put them in a file, one a line.", len(st.equations))
	}
}

// readList reads [1, 0, -6], [1; 0,5; 2] or [1 0 -6]. It reports false for other input that starts with a bracket.
func readList(s *source, tokens []token) (st statement, ok bool) {
	tokens = slices.DeleteFunc(markSpaceAfterLines(tokens), func(t token) bool { return t.kind == lineToken })
	end := closerIndex(tokens)
	if end < 0 || slices.ContainsFunc(tokens[:end], func(t token) bool { return t.kind == '=' || t.kind == letterToken && t.text == "x" }) {
		return st, false
	}
	rest := parser{source: s, tokens: tokens, at: end + 1}
	if kind := rest.kind(); (kind == '=' || kind == '≡') && rest.peek(1).text == "0" {
		rest.at += 2
	}
	if rest.modulus(&st); rest.kind() != endToken {
		return st, false
	}
	if end == 1 {
		s.refuse(tokens[0].to(tokens[1].span), "The list is empty. Give the coefficients from the highest power down, as in [1, 0, -2].")
	}
	entries := tokens[1:end]
	if !slices.ContainsFunc(entries, func(t token) bool { return isSeparator(t.kind) }) {
		entries = separatedBySpace(entries)
	}
	refuseMixedCommas(s, entries)
	p := parser{source: s, tokens: entries}
	for p.kind() != endToken {
		if isSeparator(p.kind()) {
			s.refuse(p.peek(0).span, "A coefficient is missing here. Write 0 for a power that does not occur.")
		}
		st.list = append(st.list, p.sum())
		if p.kind() != endToken && !isSeparator(p.kind()) {
			p.refuseStray()
		}
		p.at++
	}
	rest.at = end
	rest.expectCloser(tokens[0])
	return st, len(st.list) > 1 || st.list[0].firstLetter() == nil
}

func markSpaceAfterLines(tokens []token) []token {
	for i := 1; i < len(tokens); i++ {
		tokens[i].spaced = tokens[i].spaced || tokens[i-1].kind == lineToken
	}
	return tokens
}

// separatedBySpace puts commas into 1 0 -6 as MATLAB would: a sign with space before it and none after starts an entry.
func separatedBySpace(tokens []token) []token {
	var separated []token
	depth := 0
	for i, t := range tokens {
		starts := strings.ContainsRune("n½xi√f(", t.kind) || (t.kind == '-' || t.kind == '+') && i+1 < len(tokens) && !tokens[i+1].spaced
		if i > 0 && depth == 0 && t.spaced && starts && strings.ContainsRune("n½xi)", tokens[i-1].kind) {
			separated = append(separated, token{kind: ',', spaced: true, span: span{t.start, t.start}})
		}
		depth += map[bool]int{true: 1}[t.kind == '('] - map[bool]int{true: 1}[t.kind == ')']
		separated = append(separated, t)
	}
	return separated
}

// refuseMixedCommas refuses [1, 2,5, 3], where the comma without a space may be a decimal one.
func refuseMixedCommas(s *source, tokens []token) {
	var tight span
	spaced := false
	for i := 1; i+1 < len(tokens); i++ {
		before, after := tokens[i-1], tokens[i+1]
		switch {
		case tokens[i].kind != ',':
		case after.spaced:
			spaced = true
		case tight.end == 0 && before.kind == numberToken && after.kind == numberToken && after.start == before.end+1 && !strings.Contains(before.text+after.text, "."):
			tight = before.to(after.span)
		}
	}
	if spaced && tight.end > 0 {
		text := s.text(tight)
		s.refuseWith(tight, []string{strings.Replace(text, ",", ", ", 1), strings.Replace(text, ",", ".", 1)},
			"“%s” could be one coefficient or two. Put a space after every comma, or separate the coefficients with semicolons.", s.quote(tight))
	}
}

// polynomialOfList turns the list into the equation that it stands for.
func (st *statement) polynomialOfList(s *source, unknown string, ascending bool) {
	degree, whole := len(st.list)-1, st.list[0].to(st.list[len(st.list)-1].span)
	if degree > MaxDegree {
		s.refuse(whole, "The list gives a polynomial of degree %d, and the limit is %d.", degree, MaxDegree)
	}
	if ascending {
		slices.Reverse(st.list)
		s.note("The list is read from the constant term up to the highest power.")
	} else {
		s.note("The list is read from the highest power down to the constant term.")
	}
	letter := &node{kind: letterNode, text: unknown, span: whole}
	var terms []*node
	for i, coefficient := range st.list {
		if coefficient.kind != numberNode || coefficient.text != "0" {
			terms = append(terms, listTerm(coefficient, letter, degree-i))
		}
	}
	if terms == nil {
		terms = st.list[:1]
	}
	st.equations = []equation{{left: wrap(sumNode, whole, terms...), span: whole}}
}

func listTerm(coefficient, letter *node, exponent int) *node {
	at, power := coefficient.span, letter
	if exponent > 1 {
		power = wrap(powerNode, at, letter, number(strconv.Itoa(exponent), at))
	}
	switch {
	case exponent == 0:
		return coefficient
	case coefficient.kind == negationNode:
		return wrap(negationNode, at, listTerm(coefficient.args[0], letter, exponent))
	case coefficient.kind == numberNode && coefficient.text == "1":
		return power
	}
	return wrap(productNode, at, coefficient, power)
}
