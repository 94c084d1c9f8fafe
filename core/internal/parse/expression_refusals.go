package parse

func (p *parser) refuseMissingOperand() {
	t := p.peek(0)
	if p.at == 0 {
		if t.kind == ')' {
			p.refuseStray()
		}
		p.refuse(t.span, "Something is missing before “%s”. Start with a number, a letter or a bracket.", p.quote(t.span))
	}
	before := p.tokens[p.at-1]
	switch {
	case before.kind == '(' && t.kind == ')':
		p.refuse(before.to(t.span), "These brackets are empty. Put something between them, or remove them.")
	case before.kind == '(' && t.kind == endToken:
		p.expectCloser(before)
	case before.kind == '^':
		p.refuse(before.span, "The exponent is missing. Write it after the ^, as in x^2.")
	case t.kind == '*' || t.kind == '/' || t.kind == '^' || before.kind == ';' || before.kind == ',':
		p.refuse(t.span, "Something is missing before “%s”. Add a number or a letter, or remove the sign.", p.quote(t.span))
	}
	p.refuse(before.span, "Something is missing after “%s”. Add a number or a letter, or remove it.", p.quote(before.span))
}

// refuseStray handles a token that follows a complete expression.
func (p *parser) refuseStray() {
	switch t := p.peek(0); t.kind {
	case ')':
		p.refuseWith(t.span, []string{""}, "This bracket closes nothing. Remove it, or add the one that opens.")
	case '=', '≡':
		p.refuse(t.span, "An equation has one equals sign, and this is a second. Separate two equations with a semicolon.")
	default:
		p.refuse(t.span, "“%s” cannot stand here. Remove it.", p.quote(t.span))
	}
}

// refuseWord refuses if the place lies in a run of three letters or more, which is then taken for a word.
func (s *source) refuseWord(at span) {
	for at.start > 0 && isLetter(s.runes[at.start-1]) {
		at.start--
	}
	for at.end = at.start; at.end < len(s.runes) && isLetter(s.runes[at.end]); {
		at.end++
	}
	if at.end-at.start >= 3 && (at.start == 0 || s.runes[at.start-1] != '\\') && greekLetters[s.text(at)] == "" {
		s.refuseWith(at, []string{""}, "“%s” looks like a word. Type the equation alone, with single letters for the unknowns, as in x^2 - 2 = 0.", s.quote(at))
	}
}

// refuseLooseNumber handles x2 and 2 3, where a sign was probably lost.
func (p *parser) refuseLooseNumber(before, number token) {
	at, left, right := before.to(number.span), p.text(before.span), p.text(number.span)
	switch {
	case before.start == before.end: // the end of a superscript
		p.refuseWith(number.span, []string{"*" + right, "+" + right}, "A sign is missing before %s. Write * to multiply or + to add.", p.quote(number.span))
	case before.kind == numberToken || before.kind == vulgarToken:
		p.refuseWith(at, []string{left + "*" + right, left + " + " + right},
			"A sign is missing between %s and %s. Write * to multiply, one number without spaces, or a list of coefficients as [1, 0, -2].",
			p.quote(before.span), p.quote(number.span))
	}
	p.refuseWord(before.span)
	p.refuseWith(at, []string{left + "^" + right, left + "*" + right}, "A sign is missing before %s. Write %s^%[1]s for a power or %[2]s*%[1]s for a product.",
		p.quote(number.span), p.quote(before.span))
}

func (p *parser) expectCloser(open token) {
	closer := closers[open.text]
	switch t := p.peek(0); {
	case t.kind == ',':
		p.refuseWord(span{max(open.start-1, 0), open.start})
		p.refuse(t.span, "A comma cannot stand here. Write a decimal without a space, as in 75,9, and a list of coefficients as [1, 0, -2].")
	case t.kind != ')':
		p.refuse(open.span, "This bracket is never closed. Add %s where it should end.", closer)
	case t.text != closer:
		p.refuseWith(t.span, []string{closer}, "The bracket %s is closed by %s. Close it with %s.", open.text, t.text, closer)
	}
}
