package parse

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"wurzel/core/internal/field"
	"wurzel/core/internal/work"
)

type expander struct {
	*source
	ctx       context.Context
	names     [3]string
	embedding *field.Embedding
}

func expand(ctx context.Context, s *source, names [3]string, over *field.Embedding, f func(*expander)) {
	f(&expander{source: s, ctx: ctx, names: names, embedding: over})
}

func (e *expander) equations(p *Problem, equations []equation) {
	for _, q := range equations {
		m := e.value(q.left)
		if q.right != nil {
			m = m.Sub(e.value(q.right))
		}
		p.Equations = append(p.Equations, m)
	}
	p.Embedding = e.embedding
}

func (e *expander) constant(n *node) field.Elem { return e.value(n).Lead() }

func (e *expander) value(n *node) field.Multi {
	work.Spend(e.ctx, 100)
	switch n.kind {
	case numberNode:
		mantissa, exponent, _ := strings.Cut(n.text, "e")
		whole, decimals, _ := strings.Cut(mantissa, ".")
		shift, _ := strconv.Atoi(exponent)
		digits, _ := new(big.Int).SetString(whole+decimals, 10)
		return field.Constant(field.FromInt(digits).Mul(field.Int(10).Pow(shift - len(decimals))))
	case letterNode:
		return field.Variable(slices.Index(e.names[:], n.text))
	case imaginaryNode:
		e.embedding = field.GaussianPlane
		return field.Constant(field.I)
	case sumNode:
		var terms []field.Term
		for _, arg := range n.args {
			terms = append(terms, e.value(arg).Terms()...)
		}
		return field.NewMulti(terms...)
	case negationNode:
		return e.value(n.args[0]).Neg()
	case productNode:
		m := field.Constant(field.One)
		for _, arg := range n.args {
			m = m.Mul(e.value(arg))
		}
		return m
	case divisorNode:
		if d := e.value(n.args[0]); d.IsConstant() && !d.IsZero() {
			return field.Constant(d.Lead().Inv())
		}
	case powerNode:
		if r, ok := e.constant(n.args[1]).Rat(); ok && r.IsInt() && r.Num().BitLen() < 16 {
			if k, base := int(r.Num().Int64()), e.value(n.args[0]); k >= 0 {
				return base.Pow(e.ctx, k)
			} else if base.IsConstant() && !base.IsZero() {
				return field.Constant(base.Lead().Pow(k))
			}
		}
	case groupNode:
		return e.value(n.args[0])
	}
	e.refuse(n.span, "This is not a polynomial.")
	return field.Multi{}
}
