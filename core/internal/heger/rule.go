package heger

import (
	"context"

	"wurzel/core/internal/puiseux"
)

// A following term is found by the paper's rule: the factor M times the leading term of F(X).
type following struct {
	// sum is X, and residual the start of F(X). If that is empty, X is a root and there is no term.
	sum, residual puiseux.Series
	term          puiseux.Term
}

// ruleFactor returns M = −1/Σ i·H·x^(i−1), over the terms H·x^i of an edge, where x is the class's new term.
func ruleFactor(terms []puiseux.Monomial, class *puiseux.Class) puiseux.Term {
	x := class.Prefix[len(class.Prefix)-1]
	var derivative puiseux.Series
	for _, m := range terms {
		power := puiseux.Term{Power: x.Power * (m.Degree - 1), Coef: x.Coef.Pow(max(m.Degree-1, 0)).MulInt(m.Degree)}
		derivative = derivative.Add(class.Refine(puiseux.Series{m.Term}).Times(power))
	}
	return puiseux.Term{Power: -derivative[0].Power, Coef: derivative[0].Coef.Inv().Neg()}
}

// columnsIn returns the coefficients of the powers of x in a chart.
func columnsIn(x *puiseux.Expansion, chart puiseux.Chart) []puiseux.Series {
	columns := make([]puiseux.Series, len(x.Columns))
	for i, column := range x.Columns {
		columns[i] = chart.FromLocal(column)
	}
	return columns
}

// follow applies the rule up to count times, by plain substitution in the equation, from the point where the root
// became simple. It shares no step with the computation of the series, and panics if the two differ.
func follow(ctx context.Context, x *puiseux.Expansion, r *root, factor puiseux.Term, count int) []following {
	known := r.Terms
	if !r.Finite {
		known = known.Add(puiseux.Series{r.Next})
	}
	columns, sum := columnsIn(x, r.Chart), r.Terms[:r.Separating]
	var steps []following
	for len(steps) < count && len(sum) < len(known) && (len(sum) < len(r.Terms) || steps == nil) {
		want := known[len(sum)]
		residual := puiseux.Substitute(ctx, columns, sum, want.Power-factor.Power+r.Ramification+1)
		term := residual[:1].Times(factor)
		if term[0].Power != want.Power || !term[0].Coef.Equal(want.Coef) {
			panic("heger: the rule for the following term disagrees with the series")
		}
		steps, sum = append(steps, following{sum, residual, want}), sum.Add(term)
	}
	if r.Finite && len(sum) == len(known) {
		if len(puiseux.Substitute(ctx, columns, sum, puiseux.Unlimited)) > 0 {
			panic("heger: a series that ends is no root")
		}
		steps = append(steps, following{sum: sum})
	}
	return steps
}

