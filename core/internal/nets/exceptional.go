package nets

import (
	"context"
	"slices"

	"wurzel/core/internal/exceptional"
	"wurzel/core/internal/field"
	"wurzel/core/internal/puiseux"
	"wurzel/core/internal/work"
)

// A Survey holds the exceptional values of a system, as coprime factors.
//
// A projection u determines its solution, so u branches exactly where the solution does. Solutions that meet do so in
// every projection, so the candidates are among the common roots of two discriminants.
type Survey struct {
	// Poles and Zeros are the highest and the lowest nonzero coefficients of the squarefree eliminants.
	Poles, Zeros [2]field.Poly
	// Projections and their Discriminants are set if there are several distinct solutions.
	// The Order of a factor is that in the first discriminant.
	Projections   []Projection
	Discriminants []field.Poly
	Factors       []*exceptional.Factor
	// Dismissed are the factors of both discriminants at which solutions share their projections but do not meet.
	Dismissed []field.Poly
	// Curves are the factors at whose roots the equations have a whole curve in common.
	// The Jacobian determinant vanishes on it, which makes them candidates.
	Curves []field.Poly
}

// decideEffort is what one candidate may take to decide.
const decideEffort = 1e9

// Survey finds the exceptional values of a system that has solutions, over the field of e.
func (s *System) Survey(ctx context.Context, e *field.Embedding) *Survey {
	v := new(Survey)
	pieces := v.candidates(ctx, s)
	for n, eliminant := range s.Eliminants {
		columns := eliminant.Reduced
		v.Poles[n], v.Zeros[n] = columns[len(columns)-1], columns[slices.IndexFunc(columns, func(p field.Poly) bool { return !p.IsZero() })]
		pieces = exceptional.Include(ctx, pieces, v.Poles[n], exceptional.Pole)
		pieces = exceptional.Include(ctx, pieces, v.Zeros[n], exceptional.Zero)
	}
	v.Curves = s.curves(ctx, e.Field())
	for _, curve := range v.Curves {
		pieces = exceptional.Include(ctx, pieces, curve, exceptional.Crossing)
	}
	for _, piece := range pieces {
		v.Factors = append(v.Factors, piece.Split(ctx, e.Field(), piece.Order > 0 && piece.Order%2 == 0)...)
	}
	slices.SortStableFunc(v.Factors, func(f, g *exceptional.Factor) int { return len(f.Poly) - len(g.Poly) })
	for i, f := range v.Factors {
		if f.Order > 0 {
			work.Progress(ctx, "Deciding the branch candidates", i, len(v.Factors))
			work.Optional(ctx, decideEffort, func(ctx context.Context) { v.decide(ctx, s, e, f) })
		}
	}
	v.Factors = slices.DeleteFunc(v.Factors, func(f *exceptional.Factor) bool { return f.Kinds == 0 && f.Order == 0 })
	return v
}

// candidates returns the common part of two discriminants, split by its order in the first.
func (v *Survey) candidates(ctx context.Context, s *System) (pieces []*exceptional.Factor) {
	distinct := s.Distinct(ctx)
	if distinct < 2 {
		return nil
	}
	for n, eliminant := range s.Eliminants {
		if eliminant.Distinct() == distinct {
			v.Projections = append(v.Projections, Projection{OnY: n == y, Eliminant: eliminant})
		}
	}
	for c := 0; len(v.Projections) < 2; c = v.Projections[len(v.Projections)-1].C {
		v.Projections = append(v.Projections, s.Separate(ctx, nextShear(c)))
	}
	for i, p := range v.Projections {
		work.Progress(ctx, "Computing the discriminants", i, 2)
		v.Discriminants = append(v.Discriminants, puiseux.Join(p.Reduced, x, a).Discriminant(ctx, x).Poly(a))
	}
	for _, part := range v.Discriminants[0].Squarefree(ctx) {
		if common := part.Poly.GCD(ctx, v.Discriminants[1]); common.Degree() > 0 {
			pieces = append(pieces, &exceptional.Factor{Poly: common, Order: part.Multiplicity})
		}
	}
	return pieces
}

// decide changes f only once it knows the whole verdict.
func (v *Survey) decide(ctx context.Context, s *System, e *field.Embedding, f *exceptional.Factor) {
	verdict := *f
	verdict.Decide(ctx, e, v.Projections[0].Reduced)
	switch {
	case verdict.Kinds&exceptional.Branch != 0:
		verdict.Kinds &^= exceptional.Crossing
	case verdict.IsUndecided() || f.Kinds&exceptional.Crossing != 0:
	case verdict.Kinds&exceptional.Crossing != 0 && !s.meetsAt(ctx, e.Field(), f.Poly):
		if verdict.Kinds &^= exceptional.Crossing; f.Kinds&exceptional.Pole == 0 {
			verdict.Order, v.Dismissed = 0, append(v.Dismissed, f.Poly)
		}
	}
	*f = verdict
}

// meetsAt reports whether two solutions have the same finite limit at the roots of an irreducible polynomial.
// There the form keeps a factor u − x − c·y for each finite limit, and the other solutions leave factors without u.
func (s *System) meetsAt(ctx context.Context, k *field.Field, p field.Poly) bool {
	_, alpha := k.Extend(ctx, p)
	limits := s.support(ctx).generalForm(ctx).reduced.Eval(a, alpha)
	return limits.Degree(x) > 1 && limits.GCD(ctx, limits.Derivative(x)).Degree(x) > 0
}

// curves returns the irreducible polynomials at whose roots the equations gain a common factor.
// One of the two plain resultants vanishes there identically.
func (s *System) curves(ctx context.Context, k *field.Field) (curves []field.Poly) {
	contents := s.Eliminants[x].content.Mul(s.Eliminants[y].content)
	if contents.Degree() == 0 {
		return nil
	}
	for _, factor := range k.Factor(ctx, contents) {
		_, alpha := k.Extend(ctx, factor.Poly)
		if !s.Equations[0].Eval(a, alpha).GCD(ctx, s.Equations[1].Eval(a, alpha)).IsConstant() {
			curves = append(curves, factor.Poly.Primitive())
		}
	}
	return curves
}
