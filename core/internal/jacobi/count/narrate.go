package count

import (
	"context"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"wurzel/core/internal/allroots"
	"wurzel/core/internal/expr"
	"wurzel/core/internal/numerical"
	"wurzel/core/internal/poly"
	"wurzel/core/internal/realroots"
	"wurzel/core/report"
)

// A narrator turns a census into an answer and its working.
type narrator struct {
	ctx context.Context
	numerical.Equation
	*census
	// all holds the certified roots, real or not.
	all []*allroots.Root
}

func (n *narrator) x() expr.F { return expr.Sym(n.X) }

func (n *narrator) y() expr.F { return expr.Sym(n.Letter("y", "z")) }

func endsOf(v realroots.Interval) (lo, hi expr.F) {
	lo, hi = expr.Neg(expr.Infinity), expr.Infinity
	if v.Lo != nil {
		lo = numerical.Exact(v.Lo)
	}
	if v.Hi != nil {
		hi = numerical.Exact(v.Hi)
	}
	return lo, hi
}

func written(v realroots.Interval) expr.F {
	lo, hi := endsOf(v)
	return expr.Fenced("()", lo, hi)
}

func sign(s int) expr.F { return expr.Words([...]string{"−", "0", "+"}[s+1]) }

// signRow writes a sequence of signs, without its middle if it is long.
func signRow(signs []int) expr.F {
	const kept = 20
	var words []string
	for _, s := range signs {
		words = append(words, sign(s).Text)
	}
	if len(words) > 2*kept+1 {
		words = slices.Replace(words, kept, len(words)-kept, "…")
	}
	return expr.Words(strings.Join(words, " "))
}

// abridged drops the middle of a long table.
func abridged(table *report.Table, count int, row func(i int) report.Row) report.Block {
	const most, kept = 30, 10
	for i := 0; i < count; i++ {
		if count > most && i == kept {
			table.Rows, i = append(table.Rows, numerical.Row(expr.Ellipsis)), count-kept
			table.Caption += " " + strconv.Itoa(count-2*kept) + " rows are left out."
		}
		table.Rows = append(table.Rows, row(i))
	}
	table.Caption = strings.TrimSpace(table.Caption)
	return report.Block{Table: table}
}

func (n *narrator) answer(intervals []resultInterval) []report.Block {
	roots, place := expr.Count(len(n.roots), "real root"), report.Text{}
	if len(n.roots) == 0 {
		roots = expr.Words("no real root")
	}
	if !n.isWholeLine() {
		place = expr.Say(" in the open interval {}", written(n.within))
	}
	closing := expr.Say(".")
	if total := n.withMultiplicity(); total > len(n.roots) {
		roots, closing = expr.Count(len(n.roots), "distinct real root"), expr.Say(", or {} counted with multiplicity.", expr.Int(total))
	}
	blocks := []report.Block{{Text: slices.Concat(expr.Say("The equation has {}", roots), place, closing)}}
	for _, end := range n.ends() {
		if end.multiplicity == 1 {
			blocks = append(blocks, expr.Para("The end {} is a root too, and is not counted.", numerical.Exact(end.value)))
		} else if end.multiplicity > 1 {
			blocks = append(blocks, expr.Para("The end {} is a root too, of multiplicity {}, and is not counted.", numerical.Exact(end.value), expr.Int(end.multiplicity)))
		}
	}
	if len(n.roots) > 0 {
		table := &report.Table{Head: numerical.Head(expr.Words("Isolating interval"), expr.Words("Root"), expr.Words("Multiplicity")), Align: "lrr"}
		for i, r := range n.roots {
			value := expr.Decimal(intervals[i].Root.Re)
			if r.exact != nil {
				value = numerical.Exact(r.exact)
			}
			row := numerical.Row(written(r.Interval), value, expr.Int(r.multiplicity))
			row.Keys = []string{allroots.Key(i)}
			table.Rows = append(table.Rows, row)
		}
		return append(blocks, expr.Beside(report.Block{Table: table}, report.Block{Figure: n.figure()}))
	}
	return append(blocks, report.Block{Figure: n.figure()})
}

func (n *narrator) steps() []report.Step {
	var steps []report.Step
	if !n.isWholeLine() {
		steps = append(steps, n.endsStep())
	}
	steps = append(steps, n.descartes(), n.budan(), n.sturm())
	if len(n.trials) > 0 && (len(n.roots) > 0 || n.chain == nil) {
		steps = append(steps, n.isolation())
	}
	return append(steps, n.check())
}

func (n *narrator) definition() report.Block {
	return expr.Display(expr.Eq(expr.Call("f", n.x()), numerical.Poly(n.ctx, n.f, n.X)))
}

func (n *narrator) endsStep() report.Step {
	blocks := []report.Block{n.definition()}
	for _, end := range n.ends() {
		value := expr.Eq(expr.Call("f", numerical.Exact(end.value)), numerical.Exact(n.f.Eval(end.value)))
		if end.multiplicity > 0 {
			blocks = append(blocks, expr.Para("{}: this end is a root, of multiplicity {}.", value, expr.Int(end.multiplicity)))
		} else {
			blocks = append(blocks, expr.Para("{}: this end is no root.", value))
		}
	}
	return report.Step{Title: "Test the ends", Why: expr.Say("The interval is open, so a root at an end is found by substitution and kept out of the count."), Blocks: blocks}
}

// substitution returns y in terms of x, and g(y) in terms of f.
func (n *narrator) substitution(v realroots.Interval) (mapping, transform expr.F) {
	a, b := endsOf(v)
	x, y := n.x(), n.y()
	switch {
	case v.Hi == nil:
		return expr.Minus(x, a), expr.Call("f", expr.Sum(a, y))
	case v.Lo == nil:
		return expr.Minus(b, x), expr.Call("f", expr.Minus(b, y))
	}
	top, bottom := b, expr.Sum(expr.One, y)
	if v.Lo.Sign() != 0 {
		top = expr.Sum(expr.Mul(a, y), b)
	}
	return expr.Quo(expr.Minus(b, x), expr.Minus(x, a)), expr.Mul(expr.PowInt(bottom, n.f.Degree()), expr.Call("f", expr.Quo(top, bottom)))
}

func signsOf(p poly.Q) []int {
	var signs []int
	for _, c := range slices.Backward(p) {
		signs = append(signs, c.Sign())
	}
	return signs
}

// possible lists the counts that Descartes' rule leaves open.
func possible(changes int) expr.F {
	switch changes {
	case 0:
		return expr.Words("no root")
	case 1:
		return expr.Words("exactly one root")
	case 2, 3:
		return expr.Words(strconv.Itoa(changes) + " roots or " + strconv.Itoa(changes-2) + ", counted with multiplicity")
	}
	return expr.Words(strconv.Itoa(changes) + " roots or an even number fewer, counted with multiplicity")
}

func (n *narrator) descartes() report.Step {
	step := report.Step{Title: "Apply Descartes’ rule of signs"}
	if n.isWholeLine() {
		step.Why = expr.Say("The changes of sign among the coefficients bound the positive roots, and those of {} the negative ones.", expr.Call("f", expr.Neg(n.x())))
		step.Blocks = append(step.Blocks, n.definition())
	} else {
		mapping, _ := n.substitution(n.within)
		step.Title = "Substitute, and apply Descartes’ rule of signs"
		step.Why = expr.Say("The substitution {} maps {} onto the positive numbers, where one sequence of signs bounds the roots.", expr.Eq(n.y(), mapping), written(n.within))
	}
	for _, p := range slices.Backward(n.parts) {
		_, transform := n.substitution(p.Interval)
		switch {
		case !n.isWholeLine():
			step.Blocks = append(step.Blocks, expr.Display(expr.Eq(expr.Call("g", n.y()), transform, numerical.Poly(n.ctx, p.transformed, n.y().Text))))
		case p.Lo == nil:
			step.Blocks = append(step.Blocks, expr.Display(expr.Eq(expr.Call("f", expr.Neg(n.x())), numerical.Poly(n.ctx, p.transformed, n.X))))
		}
		step.Blocks = append(step.Blocks, expr.Para("The signs {} show {}, zeros skipped. So {} holds {}.",
			signRow(signsOf(p.transformed)), expr.Count(p.Kept, "change"), written(p.Interval), possible(p.Kept)))
	}
	step.Blocks = append(step.Blocks, n.rootsOutsideTheRule()...)
	return step
}

func (n *narrator) rootsOutsideTheRule() []report.Block {
	var notes []report.Block
	g := n.parts[0].transformed
	_, order := g.StripX()
	switch {
	case order > 0 && n.isWholeLine():
		notes = append(notes, expr.Note("Between the two halves lies the root 0, of multiplicity {}.", expr.Int(order)))
	case order > 0:
		notes = append(notes, expr.Note("The root at an end appears as the factor {} of {}, which changes no sign.", expr.PowInt(n.y(), order), expr.Sym("g")))
	}
	if g.Degree() < n.f.Degree() {
		notes = append(notes, expr.Note("The root at the lower end has gone to infinity, so the degree of {} is only {}.", expr.Sym("g"), expr.Int(g.Degree())))
	}
	return notes
}

// derivativeSigns returns the signs of f, f′, f″, … at a point, or at the infinity on the given side.
func (n *narrator) derivativeSigns(x *big.Rat, side int) []int {
	if x != nil {
		signs := realroots.Signs(realroots.ShiftedTo(n.ctx, n.whole, x))
		slices.Reverse(signs)
		return signs
	}
	signs := make([]int, len(n.whole))
	for i, s := len(signs)-1, n.whole.Lead().Sign(); i >= 0; i, s = i-1, s*side {
		signs[i] = s
	}
	return signs
}

func (n *narrator) budan() report.Step {
	derivatives := expr.List(expr.Sym("f"), expr.Sym("f′"), expr.Sym("f′′"), expr.Ellipsis)
	table := &report.Table{Head: []report.Text{{n.x()}, expr.Say("Signs of {}", derivatives), expr.Say("Changes")}, Align: "rlr"}
	var verdicts []report.Block
	for i, p := range n.parts {
		lo, hi := endsOf(p.Interval)
		if i == 0 {
			table.Rows = append(table.Rows, numerical.Row(lo, signRow(n.derivativeSigns(p.Lo, -1)), expr.Int(p.AtLo)))
		}
		table.Rows = append(table.Rows, numerical.Row(hi, signRow(n.derivativeSigns(p.Hi, 1)), expr.Int(p.AtHi)))
		verdict := expr.Say("From {} to {}, the changes lost are {}", lo, hi, expr.Eq(difference(p.AtLo, p.AtHi), expr.Int(p.Lost())))
		if p.AtUpperEnd > 0 {
			verdict = append(verdict, expr.Say(", {} of them to the root at {}", expr.Int(p.AtUpperEnd), hi)...)
		}
		if p.NonReal() > 0 {
			verdict = append(verdict, expr.Say(", but Descartes’ rule kept only {}. By Budan’s test, at least {} of the equation are not real.", expr.Int(p.Kept), expr.Count(p.NonReal(), "root"))...)
		} else {
			verdict = append(verdict, expr.Say(", and Descartes’ rule kept {}. The bounds agree, so Budan’s test reveals no complex roots here.", expr.Int(p.Kept))...)
		}
		verdicts = append(verdicts, report.Block{Text: verdict})
	}
	return report.Step{
		Title:  "Compare the bound of Budan and Fourier",
		Why:    expr.Say("The derivatives lose a change of sign at each root, and at times two more where there is none, so this bound is never the better one."),
		Blocks: append([]report.Block{{Table: table}}, verdicts...),
	}
}

// difference writes a − b, even if one of them is 0.
func difference(a, b int) expr.F {
	return expr.F{Kind: report.Sum, Args: []expr.F{expr.Int(a), {Kind: report.Negation, Args: []expr.F{expr.Int(b)}}}}
}

func (n *narrator) check() report.Step {
	reals := 0
	for _, r := range n.all {
		if r.Real {
			reals++
		}
	}
	found, distinct := expr.Count(reals, "real root"), expr.Count(len(n.all), "distinct complex one")
	outcome := expr.Checked("It finds {} among {}, and none in {}.", found, distinct, written(n.within))
	if len(n.roots) > 0 {
		outcome = expr.Checked("It finds {} among {}. Each isolating interval holds exactly one, with the same multiplicity, and no other lies in {}.",
			found, distinct, written(n.within))
	}
	return report.Step{
		Title:  "Check the count",
		Why:    expr.Say("An independent method encloses every complex root in a proved disc, and supplies the digits of the roots."),
		Blocks: []report.Block{outcome},
	}
}
