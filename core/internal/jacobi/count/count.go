package count

import (
	"context"
	"math/big"
	"slices"

	"wurzel/core/internal/allroots"
	"wurzel/core/internal/ball"
	"wurzel/core/internal/integer"
	"wurzel/core/internal/poly"
	"wurzel/core/internal/realroots"
	"wurzel/core/internal/work"
)

// chainEffort is the budget of one Sturm chain, whose numbers grow with every member.
const chainEffort = 6e8

// A census is all that the rules of signs say about one polynomial on one interval.
type census struct {
	f      poly.Q
	within realroots.Interval
	// whole is a positive multiple of f, and simple has its roots once each, with a positive lead.
	whole, simple poly.Z
	factors       []poly.Factor
	// atLo and atHi are the multiplicities of the ends as roots.
	atLo, atHi int
	// parts is the interval, or both halves of the real line.
	parts []part
	// chain is nil if it grew too large, and so is mappedChain, which is that of Jacobi's transform of simple.
	chain, mappedChain realroots.Chain
	trials             []realroots.Trial
	roots              []root
}

// A part is an interval with a finite end, and its bounds on the roots.
type part struct {
	realroots.Interval
	// transformed has a positive root for each root of f in the interval.
	transformed poly.Q
	realroots.BudanTest
}

type root struct {
	realroots.Root
	multiplicity int
	// exact is nil unless the root is rational.
	exact     *big.Rat
	certified *allroots.Root
}

// takeCensus needs a degree of at least 1. It panics if two of its counts disagree.
func takeCensus(ctx context.Context, f poly.Q, within realroots.Interval) *census {
	whole, den := f.Clear()
	c := &census{f: f, within: within, whole: whole, factors: whole.Squarefree(ctx), simple: whole.SquarefreePart(ctx)}
	c.atLo, c.atHi = c.multiplicity(within.Lo), c.multiplicity(within.Hi)
	intervals := []realroots.Interval{within}
	if c.isWholeLine() {
		intervals = []realroots.Interval{{Hi: new(big.Rat)}, {Lo: new(big.Rat)}}
	}
	for _, v := range intervals {
		g, scale := realroots.Transform(ctx, whole, v)
		scale = integer.Pow(scale, f.Degree())
		c.parts = append(c.parts, part{v, g.Over(scale.Mul(scale, den)), realroots.Budan(ctx, whole, v)})
	}
	work.Progress(ctx, "Building Sturm’s chain", 0, 0)
	if work.Try(ctx, chainEffort, func(ctx context.Context) { c.chain = realroots.Sturm(ctx, c.simple) }) && !c.isWholeLine() {
		work.Try(ctx, chainEffort/10, func(ctx context.Context) {
			g, _ := realroots.Transform(ctx, c.simple, within)
			g, _ = g.StripX()
			c.mappedChain = realroots.Sturm(ctx, g)
		})
	}
	c.isolate(ctx)
	if c.chain != nil && c.chain.Count(ctx, within) != len(c.roots) ||
		c.mappedChain != nil && c.mappedChain.Count(ctx, positive) != len(c.roots) {
		panic("count: Sturm and Descartes disagree on " + f.String())
	}
	return c
}

var positive = realroots.Interval{Lo: new(big.Rat)}

func (c *census) isWholeLine() bool { return c.within.Lo == nil && c.within.Hi == nil }

// multiplicity is 0 for a number that is no root, and for an infinite end.
func (c *census) multiplicity(x *big.Rat) int {
	for _, factor := range c.factors {
		if x != nil && factor.Poly.SignAt(x) == 0 {
			return factor.Multiplicity
		}
	}
	return 0
}

func (c *census) withMultiplicity() int {
	total := 0
	for _, r := range c.roots {
		total += r.multiplicity
	}
	return total
}

func (c *census) isolate(ctx context.Context) {
	work.Progress(ctx, "Isolating the roots", 0, 0)
	var isolated []realroots.Root
	if isolated, c.trials = realroots.Subdivide(ctx, c.simple, c.within); isolated == nil {
		return
	}
	size := new(big.Rat)
	for i, r := range isolated {
		isolated[i] = r.Tighten(ctx)
		if far := new(big.Rat).Abs(isolated[i].Mid()); !isolated[i].Contains(new(big.Rat)) && far.Cmp(size) > 0 {
			size = far
		}
	}
	if size.Sign() == 0 {
		size.SetInt64(1)
	}
	// A picture of all the roots should show each in a short interval.
	size.Mul(size, big.NewRat(1, 4))
	rational := c.simple.RationalRoots(ctx)
	for i, r := range isolated {
		for r.Width().Cmp(size) > 0 {
			r = r.Bisect(ctx)
		}
		// A few more cuts usually open a space between neighbours, which only a cluster would resist.
		const moreCuts = 3
		for range moreCuts {
			if i+1 < len(isolated) && r.Hi.Cmp(isolated[i+1].Lo) == 0 {
				r, isolated[i+1] = r.Bisect(ctx), isolated[i+1].Bisect(ctx)
			}
		}
		found := root{Root: r, multiplicity: r.Among(c.factors).Multiplicity}
		if i := slices.IndexFunc(rational, r.Contains); i >= 0 {
			found.exact = rational[i]
		}
		c.roots = append(c.roots, found)
	}
}

// certify finds all roots by another method, and panics unless the real ones in the interval are those that were counted.
func (c *census) certify(ctx context.Context) []*allroots.Root {
	const firstBits = 64
	all := allroots.FindQ(ctx, c.f, firstBits)
	var reals []*allroots.Root
	for _, r := range all {
		if r.Real {
			reals = append(reals, r)
		}
	}
	// The real roots ascend, so those in the interval lie between those that are up to one end and from the other on.
	below := func(end *big.Rat, isRoot bool) int {
		if isRoot {
			return allroots.Locate(ctx, reals, func(bits uint) ball.Complex { return ball.FromRat(end, bits) })
		}
		index, _ := slices.BinarySearchFunc(reals, end, func(r *allroots.Root, end *big.Rat) int {
			for bits := uint(firstBits); ; bits *= 2 {
				if sign := r.Refine(ctx, bits).Sub(ball.FromRat(end, bits)).SignRe(); sign != 0 {
					return sign
				}
			}
		})
		return index
	}
	first, last := 0, len(reals)
	if c.within.Lo != nil {
		first = below(c.within.Lo, c.atLo > 0) + min(c.atLo, 1)
	}
	if c.within.Hi != nil {
		last = below(c.within.Hi, c.atHi > 0)
	}
	agree := last-first == len(c.roots)
	for i := 0; agree && i < len(c.roots); i++ {
		r := &c.roots[i]
		r.certified = reals[first+i]
		agree = below(r.Lo, false) == first+i && below(r.Hi, false) == first+i+1 && r.certified.Multiplicity == r.multiplicity
	}
	if !agree {
		panic("count: the certified roots disagree with the count for " + c.f.String())
	}
	return all
}
