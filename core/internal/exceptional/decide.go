package exceptional

import (
	"context"

	"wurzel/core/internal/field"
	"wurzel/core/internal/poly"
	"wurzel/core/internal/puiseux"
)

// A Proof is the way in which a candidate was decided.
type Proof uint8

// The proofs.
const (
	Undecided Proof = iota
	// OddOrder: the discriminant is the square of a product of differences of roots, up to an even power of the
	// leading coefficient. Without fractional exponents its order would be even.
	OddOrder
	// Smooth: F = F_x = F_a = 0 has no solution, so where roots meet the curve is smooth and has a vertical tangent.
	Smooth
	// OnePair: only two roots meet. The order of their difference is half that of the discriminant, and so whole.
	OnePair
	// Expansion: the roots were expanded until they parted, or until an exponent was fractional.
	Expansion
)

// largestExpanded is the degree up to which an expansion is as quick as the tests modulo a prime.
const largestExpanded = 2

// Decide settles a candidate. Its Order is that in the discriminant of the squarefree equation with these columns,
// and it has the kind Pole if it divides the last of them.
func (f *Factor) Decide(ctx context.Context, e *field.Embedding, columns []field.Poly) {
	switch {
	case f.Order%2 == 1:
		f.Kinds, f.Proof = f.Kinds|Branch, OddOrder
		return
	case !f.Irreducible:
		return
	case e.Field() == field.Q && f.Kinds&Pole == 0 && f.Poly.Degree() > largestExpanded:
		if f.decideModuloPrime(ctx, columns); f.Proof != Undecided {
			return
		}
	}
	k, alpha := e.Field().Extend(ctx, f.Poly)
	fibre := make(field.Poly, len(columns))
	for i, column := range columns {
		fibre[i] = column.Eval(alpha)
	}
	switch {
	case puiseux.Ramifies(ctx, columns, puiseux.Point{Value: alpha, Embedding: e.Extensions(ctx, k)[0]}):
		f.Kinds |= Branch
	case f.Kinds&Pole == 0 || !field.NewPoly(fibre...).IsSquarefree(ctx):
		f.Kinds |= Crossing
	}
	f.Proof = Expansion
}

// decideModuloPrime settles the two common kinds of candidate of even order without a number field.
//
// A root of f modulo p gives a ring map from Z[α, 1/lead f] onto the integers modulo p. If it keeps the leading
// coefficient of F(x, α) from 0, a gcd with that polynomial can only gain degree under it. So the degrees found
// modulo p are upper bounds, and the vanishing discriminant supplies the lower one.
func (f *Factor) decideModuloPrime(ctx context.Context, columns []field.Poly) {
	minimal, _ := f.Poly.Z()
	integral := puiseux.Join(columns, 0, 1).Primitive().Coefficients(0)
	for p, tries := poly.FirstLargePrime, 0; tries < 2; p = p.Next() {
		reduced := p.Reduce(ctx, minimal)
		if reduced.Degree() < minimal.Degree() {
			continue
		}
		x := poly.P{0, 1}
		linear := p.GCD(ctx, p.Sub(p.PowMod(ctx, x, p.Int(), p.Monic(reduced)), x), reduced)
		if linear.Degree() < 1 {
			continue
		}
		tries++
		alpha := (uint32(p) - p.Monic(p.EqualDegree(ctx, poly.DegreePart{Product: p.Monic(linear), Degree: 1})[0])[0]) % uint32(p)
		fibre, slope := make(poly.P, len(columns)), make(poly.P, len(columns))
		for i, column := range integral {
			rational, _ := column.Poly(1).Q()
			z, _ := rational.Clear()
			image := p.Reduce(ctx, z)
			fibre[i], slope[i] = p.Eval(image, alpha), p.Eval(p.Derivative(image), alpha)
		}
		if fibre[len(fibre)-1] == 0 {
			continue
		}
		for len(slope) > 0 && slope[len(slope)-1] == 0 {
			slope = slope[:len(slope)-1]
		}
		switch repeated := p.GCD(ctx, fibre, p.Derivative(fibre)); {
		case p.GCD(ctx, repeated, slope).Degree() == 0:
			f.Kinds, f.Proof = f.Kinds|Branch, Smooth
			return
		case repeated.Degree() == 1:
			f.Kinds, f.Proof = f.Kinds|Crossing, OnePair
			return
		}
	}
}
