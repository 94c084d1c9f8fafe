// Package count counts the real roots in an open interval, by Jacobi's
// substitution and the rules of Descartes, Budan, Fourier and Sturm, and
// isolates them.
package count

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"wurzel/core/internal/allroots"
	"wurzel/core/internal/ball"
	"wurzel/core/internal/numerical"
	"wurzel/core/internal/parse"
	"wurzel/core/internal/realroots"
	"wurzel/core/internal/task"
	"wurzel/core/internal/work"
	"wurzel/core/report"
)

const (
	method = "Counting by signs"
	// MaxDegree holds for any polynomial, and MaxSparseDegree for one of at most MaxSparseTerms terms.
	MaxDegree, MaxSparseDegree, MaxSparseTerms = 200, 1000, 10
	// MaxSize bounds the degree times the digits of a coefficient, and MaxEndSize the degree times those of an end.
	MaxSize, MaxEndSize = 20_000, 10_000
)

var (
	fromOption = task.Option{Name: "from", Label: "From", Default: "-inf", Help: "The lower end of the open interval: a rational number, or -inf."}
	toOption   = task.Option{Name: "to", Label: "To", Default: "inf", Help: "The upper end of the open interval: a rational number, or inf."}
)

// Task counts real roots.
var Task = task.Task{
	Name: "count", Title: "Count real roots", Method: "Jacobi and Sturm",
	Summary:   "The exact number of real roots in an interval, from signs alone, with an interval for each.",
	Options:   []task.Option{fromOption, toOption},
	Objection: objection,
	Solve: func(ctx context.Context, job task.Job) task.Answer {
		e, _ := numerical.Read(job.Problem, method)
		within := interval(ctx, job.Options, e.F.Degree())
		return numerical.Bounded(ctx, method, func(ctx context.Context) task.Answer { return answer(ctx, e, within, job.Digits) })
	},
}

func objection(ctx context.Context, problem *parse.Problem) string {
	e, reason := numerical.Read(problem, method)
	switch n := e.F.Degree(); {
	case reason != "" || n < 1:
		return reason
	case n > MaxSparseDegree || n > MaxDegree && len(problem.Equations[0].Terms()) > MaxSparseTerms:
		return fmt.Sprintf("%s goes up to degree %d, or %d with at most %d terms, but the degree is %d. The list of all roots also says which are real.",
			method, MaxDegree, MaxSparseDegree, MaxSparseTerms, n)
	default:
		return e.Oversize(ctx, method, MaxSize/n)
	}
}

func interval(ctx context.Context, options task.Options, degree int) realroots.Interval {
	from, to := options.Text(fromOption), options.Text(toOption)
	lo, loSide := end(ctx, fromOption, from, degree)
	hi, hiSide := end(ctx, toOption, to, degree)
	if loSide > 0 || hiSide < 0 || lo != nil && hi != nil && lo.Cmp(hi) >= 0 {
		refusal := &report.Refusal{
			Message: fmt.Sprintf("The interval from %.30s to %.30s is empty: “from” must be less than “to”.", from, to),
			Option:  fromOption.Name,
		}
		if loSide != hiSide || lo != nil && lo.Cmp(hi) > 0 {
			refusal.Offers = []report.Action{{Label: "Swap the ends", Set: map[string]string{fromOption.Name: to, toOption.Name: from}}}
		}
		work.Stop(refusal)
	}
	return realroots.Interval{Lo: lo, Hi: hi}
}

// end returns a finite end, or the sign of an infinite one.
func end(ctx context.Context, option task.Option, text string, degree int) (value *big.Rat, side int) {
	word := strings.NewReplacer("−", "-", " ", "").Replace(strings.ToLower(text))
	word, negative := strings.CutPrefix(strings.TrimPrefix(word, "+"), "-")
	switch {
	case !slices.Contains([]string{"inf", "infinity", "oo", "∞", `\infty`}, word):
	case negative:
		return nil, -1
	default:
		return nil, 1
	}
	value = numerical.Rational(ctx, option, text)
	if most := MaxEndSize / max(degree, 1); numerical.Digits(value) > most {
		option.Refuse("In degree %d, an end may have up to %d digits above and below its fraction bar. Round “%s”, or use inf or -inf.", degree, most, option.Name)
	}
	return value, 0
}

type result struct {
	// Distinct and WithMultiplicity are null for an identity.
	Distinct         *int             `json:"distinct"`
	WithMultiplicity *int             `json:"with_multiplicity"`
	AtEnds           []resultEnd      `json:"at_ends"`
	Intervals        []resultInterval `json:"intervals"`
	// Identity says that every number is a root.
	Identity bool `json:"identity,omitempty"`
}

type resultEnd struct {
	// End is "from" or "to".
	End string `json:"end"`
	report.Number
	Multiplicity int `json:"multiplicity"`
}

// A resultInterval has exact ends, which are no roots.
type resultInterval struct {
	From         string        `json:"from"`
	To           string        `json:"to"`
	Multiplicity int           `json:"multiplicity"`
	Root         report.Number `json:"root"`
}

func answer(ctx context.Context, e numerical.Equation, within realroots.Interval, digits int) task.Answer {
	r := result{AtEnds: []resultEnd{}, Intervals: []resultInterval{}, Identity: e.F.IsZero()}
	if e.F.Degree() < 1 {
		if !e.F.IsZero() {
			r.Distinct, r.WithMultiplicity = new(0), new(0)
		}
		return task.Answer{Result: task.Encode(r), Blocks: []report.Block{e.Plain()}}
	}
	c := takeCensus(ctx, e.F, within)
	allroots.CheckOutputSize(len(c.roots), digits)
	n := narrator{ctx: ctx, Equation: e, census: c, all: c.certify(ctx)}
	r.Distinct, r.WithMultiplicity = new(len(c.roots)), new(c.withMultiplicity())
	for _, end := range c.ends() {
		if end.multiplicity > 0 {
			r.AtEnds = append(r.AtEnds, resultEnd{end.option, numerical.Number(ball.Complex{}, end.value, digits), end.multiplicity})
		}
	}
	for _, root := range c.roots {
		value := numerical.Number(root.certified.Refine(ctx, ball.BitsFor(digits)), root.exact, digits)
		r.Intervals = append(r.Intervals, resultInterval{root.Lo.RatString(), root.Hi.RatString(), root.multiplicity, value})
	}
	return task.Answer{Result: task.Encode(r), Blocks: n.answer(r.Intervals), Steps: n.steps()}
}

// A finiteEnd is an end of the interval, with its multiplicity as a root.
type finiteEnd struct {
	option       string
	value        *big.Rat
	multiplicity int
}

func (c *census) ends() []finiteEnd {
	ends := []finiteEnd{{fromOption.Name, c.within.Lo, c.atLo}, {toOption.Name, c.within.Hi, c.atHi}}
	return slices.DeleteFunc(ends, func(e finiteEnd) bool { return e.value == nil })
}
