package main

import (
	"errors"
	"fmt"
	"strings"
	"unicode"

	"wurzel/core/report"
)

// complain explains an error on standard error and returns its exit status. where is empty or ends in ": ".
func (c console) complain(where, input string, err error) int {
	refusal, ok := errors.AsType[*report.Refusal](err)
	if !ok { // the core's only other errors are those of the context
		fmt.Fprintln(c.err, "wurzel: cancelled")
		return exitCancelled
	}
	fmt.Fprintf(c.err, "wurzel: %s%s\n", where, printable(refusal.Message))
	if refusal.Place != nil && strings.TrimSpace(input) != "" {
		line, carets := pointAt([]rune(input), *refusal.Place)
		fmt.Fprintf(c.err, "    %s\n    %s\n", line, carets)
	}
	for _, offer := range refusal.Offers {
		fmt.Fprintf(c.err, "  -> %s\n", printable(offer.String()))
	}
	return exitRefused
}

// printable blanks what a terminal would act on, since the text may come from someone else's file.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text)
}

// pointAt returns the line of the input that holds a place, cut to fit a terminal, and carets to stand under it.
func pointAt(input []rune, place report.Place) (line, carets string) {
	const before, after = 40, 36
	start := min(place.Start, len(input))
	from, to := start, start
	for from > 0 && input[from-1] != '\n' && start-from < before {
		from--
	}
	for to < len(input) && input[to] != '\n' && to-start < after {
		to++
	}
	head, tail := string(input[from:start]), string(input[start:to])
	if from > 0 && input[from-1] != '\n' {
		head = "…" + head
	}
	if to < len(input) && input[to] != '\n' {
		tail += "…"
	}
	marked := string(input[start:max(start, min(place.End, to))])
	return printable(head + tail), strings.Repeat(" ", columns(head)) + strings.Repeat("^", max(columns(marked), 1))
}

// columns is the width of text on a terminal.
func columns(text string) int {
	width := 0
	for _, r := range text {
		switch {
		case unicode.Is(unicode.Mn, r):
		case r >= '\u2e80' && r <= '\ud7a3' || r >= '！' && r <= '｠' || r >= '🌀' && r <= '🫶':
			width += 2
		default:
			width++
		}
	}
	return width
}
