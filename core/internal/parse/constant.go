package parse

import (
	"context"
	"errors"

	"wurzel/core/internal/field"
	"wurzel/core/internal/work"
	"wurzel/core/report"
)

// Constant reads the value of an option as one exact number, such as -3/2, 2^255-19, 1+i or sqrt(2).
// What it needs is adjoined to over, so the number's embedding is over itself or an extension of it.
// A refusal points at the option.
func Constant(ctx context.Context, option, text string, over *field.Embedding) field.Number {
	var value field.Number
	err := work.Run(func() {
		s := newSource(text)
		p := parser{source: s, tokens: scan(s, false)}
		if len(p.tokens) == 0 {
			work.Refuse("It is empty.")
		}
		tree := p.sum()
		if p.kind() != endToken || tree.firstLetter() != nil {
			work.Refuse("“%s” is not one. Write a number such as 2, -3/2, 0.5 or sqrt(2).", s.quote(s.whole()))
		}
		expand(ctx, s, [3]string{}, over, func(e *expander) {
			value.Elem = e.constant(tree)
			value.Embedding = e.embedding
		})
	})
	if refusal, ok := errors.AsType[*report.Refusal](err); ok {
		err = &report.Refusal{Message: "The option “" + option + "” takes a number. " + refusal.Message, Option: option}
	}
	if err != nil {
		work.Stop(err)
	}
	return value
}
