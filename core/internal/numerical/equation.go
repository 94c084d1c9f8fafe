// Package numerical holds what the classical methods for numerical equations
// share: the reading of an equation with rational coefficients, its limits, and
// the short decimals of the working and the figures.
package numerical

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"wurzel/core/internal/expr"
	"wurzel/core/internal/field"
	"wurzel/core/internal/integer"
	"wurzel/core/internal/parse"
	"wurzel/core/internal/poly"
	"wurzel/core/internal/task"
	"wurzel/core/internal/work"
	"wurzel/core/report"
)

// An Equation is F = 0, with F as the user wrote it unless a common factor made it irrational.
type Equation struct {
	F poly.Q
	// X is the user's letter for the unknown.
	X string
}

// Read returns the equation of a problem, or the reason why the named method cannot take it.
func Read(problem *parse.Problem, method string) (e Equation, objection string) {
	p := problem.Equations[0].Poly(parse.X)
	f, rational := p.Q()
	if !rational {
		f, rational = p.Monic().Q()
	}
	if !rational {
		return e, method + " works with exact signs and digits, so it needs real, rational coefficients. Here one is complex or irrational."
	}
	return Equation{f, problem.Names[parse.X]}, ""
}

// Rational reads an option as a rational number, and refuses anything else.
func Rational(ctx context.Context, option task.Option, text string) *big.Rat {
	value, rational := parse.Constant(ctx, option.Name, text, field.Rationals).Elem.Rat()
	if !rational {
		option.Refuse("The option “%s” takes a rational number, such as 2, -3/2 or 1.4142, since the method works with exact signs. “%.30s” is not one.", option.Name, text)
	}
	return value
}

// Digits is the number of digits in the longer of the numerator and the denominator, or one more.
func Digits(x *big.Rat) int {
	return int(float64(max(x.Num().BitLen(), x.Denom().BitLen()))*math.Log10(2)) + 1
}

// Oversize returns the objection to coefficients that need more than so many digits as coprime integers, or "".
func (e Equation) Oversize(ctx context.Context, method string, digits int) string {
	const effort = 2e8 // clearing very many long denominators is slow itself
	fits := false
	work.Try(ctx, effort, func(ctx context.Context) {
		for _, c := range e.F {
			words := int64((c.Num().BitLen()+c.Denom().BitLen())/64 + 1)
			work.Spend(ctx, int64(len(e.F))*words*words)
		}
		bound := integer.Pow(big.NewInt(10), digits)
		fits = !slices.ContainsFunc(e.F.Primitive(), func(c *big.Int) bool { return c.CmpAbs(bound) >= 0 })
	})
	if fits {
		return ""
	}
	return fmt.Sprintf("In degree %d, %s takes coefficients of up to %d digits, once their denominators are cleared. Round them, or choose another task.",
		e.F.Degree(), method, digits)
}

// Letter returns the first of two letters unless it names the unknown.
func (e Equation) Letter(first, second string) string {
	if first == e.X {
		return second
	}
	return first
}

// Plain says what holds for an equation of degree below 1, to which no method applies.
func (e Equation) Plain() report.Block {
	if e.F.IsZero() {
		return expr.Para("The equation holds for every number, so there are no separate roots to work on.")
	}
	return expr.Para("The equation says {}, which holds for no number: it has no root.", expr.Eq(Fraction(e.F[0]), expr.Zero))
}

// maxEffort ends the rare input that is within the limits of size and still takes very long.
const maxEffort = 3e10

// Bounded runs a method within a generous budget of effort, and refuses beyond it.
func Bounded(ctx context.Context, method string, solve func(context.Context) task.Answer) (answer task.Answer) {
	if !work.Try(ctx, maxEffort, func(ctx context.Context) { answer = solve(ctx) }) {
		work.Stop(&report.Refusal{
			Message: method + " needs more work on this equation than is allowed. Ask for fewer digits, or for the certified roots.",
			Offers:  []report.Action{OfferRoots()},
		})
	}
	return answer
}

// OfferRoots leads to the task that takes every polynomial.
func OfferRoots() report.Action { return task.Offer("Find all roots", "task", "roots") }
