package heger

import (
	"context"
	"math"
	"slices"

	"wurzel/core/internal/ball"
	"wurzel/core/internal/field"
	"wurzel/core/internal/puiseux"
)

// An enclosure says that the remainder of a real series lies strictly between 0 and twice the first omitted term.
//
// That is so for small t > 0. While the series converges, the root is real and continuous, so it can leave the strip
// only at a zero of F(X) or of F(X + 2·next), and these are polynomials in t^(1/q), up to a power.
type enclosure struct {
	// bound is a decimal: the claim holds for a > bound about infinity, and for 0 < t < bound elsewhere. It may be "inf".
	bound string
}

const (
	mostEnclosures = 8
	// sharpTerms is the length up to which a polynomial is solved for its first positive zero.
	sharpTerms = 24
)

func (s *study) findEnclosures(ctx context.Context) {
	wanted := slices.DeleteFunc(slices.Clone(s.roots), func(r *root) bool { return r.Finite || !r.sheet.IsReal() })
	if len(wanted) == 0 {
		return
	}
	if s.analysis == nil {
		s.add(boundsPart)
		return
	}
	s.try(ctx, boundsPart, remainderEffort, func(ctx context.Context) {
		var sides [2]puiseux.Series
		for i, r := range wanted[:min(len(wanted), mostEnclosures)] {
			if i == 0 || r.Branch != wanted[i-1].Branch {
				sides = [2]puiseux.Series{residualAt(ctx, s.expansion, r, field.Elem{}), residualAt(ctx, s.expansion, r, field.Int(2))}
			}
			r.enclosure = s.enclose(ctx, r.sheet, sides)
		}
	})
}

// residualAt returns F(X + share·next).
func residualAt(ctx context.Context, x *puiseux.Expansion, r *root, share field.Elem) puiseux.Series {
	side := r.Terms.Add(puiseux.Series{r.Next}.Times(puiseux.Term{Coef: share}))
	columns := make([]puiseux.Series, len(x.Columns))
	for i, column := range x.Columns {
		columns[i] = r.FromLocal(column)
	}
	return puiseux.Substitute(ctx, columns, side, puiseux.Unlimited)
}

func (s *study) enclose(ctx context.Context, sheet puiseux.Sheet, sides [2]puiseux.Series) *enclosure {
	reach := ball.NewMag(math.Inf(1), 0) // in t
	if s.region.Limit >= 0 {
		if reach = s.region.Radius.AbsLower(); s.Infinite {
			reach = s.region.Radius.Inv().AbsLower()
		}
	}
	for _, side := range sides {
		if free := zeroFree(ctx, sheet, side); free.Less(reach) {
			reach = free
		}
	}
	switch {
	case reach.IsInf() && s.Infinite:
		return &enclosure{"0"}
	case reach.IsInf():
		return &enclosure{"inf"}
	case s.Infinite:
		return &enclosure{roundedBound(ball.Pow2(0).Quo(reach), true)}
	}
	return &enclosure{roundedBound(reach, false)}
}

// roundedBound prints m to three digits, on the safe side.
func roundedBound(m ball.Mag, up bool) string {
	margin := 1 - 0.0051 // more than the rounding of a third digit can undo
	if up {
		margin = 1 + 0.0051
	}
	text, _, _ := ball.New(m.Mul(ball.NewMag(margin, 0)).Float(), nil, ball.Mag{}, 64).Decimal(3)
	return text
}

// zeroFree returns a lower bound on the positive t at which p is 0 on a real sheet. It is infinite if there is none.
func zeroFree(ctx context.Context, sheet puiseux.Sheet, p puiseux.Series) ball.Mag {
	if len(p) > sharpTerms || p[len(p)-1].Power-p.Order() > 4*sharpTerms {
		return outweighed(ctx, sheet, p)
	}
	if t, found := firstZero(ctx, sheet, p, 32); found {
		return t.AbsLower()
	}
	return ball.NewMag(math.Inf(1), 0)
}

// firstZero returns the least t > 0 at which p is 0 on a real sheet.
func firstZero(ctx context.Context, sheet puiseux.Sheet, p puiseux.Series, bits uint) (t ball.Complex, found bool) {
	w := sheet.Values(ctx, puiseux.Series{{Power: 1, Coef: field.One}}, bits)[0]
	for _, z := range sheet.Embedding.Roots(ctx, p.Poly().SquarefreePart(ctx), bits+16) {
		if candidate := z.Quo(w); z.IsReal() && candidate.SignRe() > 0 {
			if candidate = candidate.Pow(sheet.Ramification); !found || candidate.AbsLower().Less(t.AbsLower()) {
				t, found = candidate, true
			}
		}
	}
	return t, found
}

// outweighed returns a t up to which the first term of p outweighs all terms of the other sign together (Cauchy).
func outweighed(ctx context.Context, sheet puiseux.Sheet, p puiseux.Series) ball.Mag {
	values := sheet.Values(ctx, p, 32)
	first, opposed := values[0].AbsLower(), make([]ball.Mag, p[len(p)-1].Power-p.Order()+1)
	low := math.Inf(1) // log₂ t^(1/q)
	for i, z := range values {
		if k := p[i].Power - p.Order(); z.SignRe() != values[0].SignRe() {
			opposed[k] = z.AbsUpper()
			low = min(low, (first.Log2()-opposed[k].Log2())/float64(k))
		}
	}
	if math.IsInf(low, 1) {
		return ball.NewMag(low, 0)
	}
	// At 2^low one term draws level with the first; at a third of that all together stay below a half of it.
	root := ball.NewMag(math.Exp2(low-math.Floor(low)), int(math.Floor(low)))
	for {
		root = root.MulDown(ball.NewMag(0.98, 0))
		var sum ball.Mag
		for _, c := range slices.Backward(opposed) {
			sum = sum.Mul(root).Add(c)
		}
		if sum.Less(first) {
			break
		}
	}
	t := root
	for range sheet.Ramification - 1 {
		t = t.MulDown(root)
	}
	return t
}
