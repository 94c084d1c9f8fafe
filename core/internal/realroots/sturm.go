package realroots

import (
	"context"
	"math/big"

	"wurzel/core/internal/poly"
	"wurzel/core/internal/work"
)

// A Chain is a Sturm chain: f, f′, and then the negated remainder of the last two members.
// Each is scaled by a positive number to coprime integer coefficients, which changes no sign.
type Chain []poly.Z

// Sturm returns the chain of a squarefree f ≠ 0. It ends in a constant.
func Sturm(ctx context.Context, f poly.Z) Chain {
	chain := Chain{reduced(ctx, f)}
	for next := f.Derivative(); !next.IsZero(); {
		before, last := chain[len(chain)-1], reduced(ctx, next)
		chain = append(chain, last)
		// Division by a positive lead keeps the remainder's sign, however many degrees were skipped.
		if last.Lead().Sign() < 0 {
			last = last.Neg()
		}
		_, remainder := before.PseudoQuoRem(ctx, last)
		next = remainder.Neg()
	}
	return chain
}

func reduced(ctx context.Context, f poly.Z) poly.Z {
	words := int64(f.Bits()/64 + 1)
	work.Spend(ctx, (int64(f.Terms())+10)*words*words)
	return f.DivScalar(f.Content())
}

// SignsAt returns the signs of the members at x.
func (c Chain) SignsAt(ctx context.Context, x *big.Rat) []int {
	signs := make([]int, len(c))
	for i, member := range c {
		signs[i] = signAt(ctx, member, x)
	}
	return signs
}

// SignsAtEnds returns the signs of the members at both ends of an interval.
func (c Chain) SignsAtEnds(ctx context.Context, within Interval) (lo, hi []int) {
	at := func(end *big.Rat, side int) []int {
		if end != nil {
			return c.SignsAt(ctx, end)
		}
		signs := make([]int, len(c))
		for i, member := range c {
			if signs[i] = member.Lead().Sign(); member.Degree()%2 == 1 {
				signs[i] *= side
			}
		}
		return signs
	}
	return at(within.Lo, -1), at(within.Hi, 1)
}

// Count returns the number of roots in the open interval.
func (c Chain) Count(ctx context.Context, within Interval) int {
	lo, hi := c.SignsAtEnds(ctx, within)
	count := SignChanges(lo) - SignChanges(hi)
	if hi[0] == 0 { // the change is lost on arriving at a root
		count--
	}
	return count
}
