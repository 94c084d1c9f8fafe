package count

import (
	"wurzel/core/internal/allroots"
	"wurzel/core/internal/expr"
	"wurzel/core/internal/notation"
	"wurzel/core/internal/numerical"
	"wurzel/core/internal/realroots"
	"wurzel/core/report"
)

func (n *narrator) sturm() report.Step {
	step := report.Step{
		Title: "Count exactly with Sturm’s chain",
		Why:   expr.Say("In the chain of negated remainders, a change of sign is lost at each distinct root and nowhere else."),
	}
	if n.simple.Degree() < n.f.Degree() {
		step.Blocks = append(step.Blocks, expr.Para("Up to a constant, {} is {}, which gives the multiplicities. From here on each factor is taken once.",
			expr.Sym("f"), numerical.Factored(n.ctx, n.factors, n.X)))
	}
	if n.chain == nil {
		step.Blocks = append(step.Blocks, expr.Para("For this equation the numbers in the chain grow too large, so it is left out. Cutting the interval, as below, gives the exact count too."))
		return step
	}
	member := func(i int) expr.F { return expr.Indexed("f", i) }
	step.Blocks = append(step.Blocks, expr.Para("{} is the derivative of {}, and each further member is minus the remainder of the two before it. "+
		"Positive factors are dropped, since they change no sign.", member(1), member(0)))
	lo, hi := endsOf(n.within)
	table, atLo, atHi := n.signTable(n.chain, n.within, "f", n.X, expr.Say("At {}", lo), expr.Say("At {}", hi))
	step.Blocks = append(step.Blocks, table)
	if len(n.chain) < len(n.simple) {
		step.Blocks = append(step.Blocks, expr.Note("The chain skips degrees and has only {}. The theorem holds all the same.", expr.Count(len(n.chain), "member")))
	}
	lost := expr.Eq(difference(atLo, atHi), expr.Int(atLo-atHi))
	if n.atHi > 0 {
		step.Blocks = append(step.Blocks, expr.Para("The changes lost are {}. One is lost at the end {}, which leaves {} inside.", lost, hi, expr.Count(len(n.roots), "distinct root")))
	} else {
		step.Blocks = append(step.Blocks, expr.Para("The changes lost are {}, so the interval holds exactly {}.", lost, expr.Count(len(n.roots), "distinct root")))
	}
	if n.mappedChain != nil {
		table, constants, leads := n.signTable(n.mappedChain, positive, "g", n.y().Text, expr.Say("Constant"), expr.Say("Leading"))
		step.Blocks = append(step.Blocks,
			expr.Heading("Jacobi’s form"),
			expr.Para("For the chain of {}, without repeated factors or a factor {}, nothing need be evaluated: the constant terms and the leading coefficients give the signs.", expr.Sym("g"), n.y()),
			table, expr.Checked("Again the count is {}.", expr.Eq(difference(constants, leads), expr.Int(len(n.roots)))))
	}
	return step
}

// signTable lists the members of a chain with their signs at both ends, and returns the changes of sign there.
func (n *narrator) signTable(chain realroots.Chain, v realroots.Interval, name, unknown string, loHead, hiHead report.Text) (block report.Block, atLo, atHi int) {
	lo, hi := chain.SignsAtEnds(n.ctx, v)
	atLo, atHi = realroots.SignChanges(lo), realroots.SignChanges(hi)
	table := &report.Table{Head: []report.Text{expr.Say("Member"), loHead, hiHead}, Align: "lcc"}
	block = abridged(table, len(chain), func(i int) report.Row {
		return numerical.Row(expr.Eq(expr.Indexed(name, i), notation.ShortZ(chain[i], unknown)), sign(lo[i]), sign(hi[i]))
	})
	total := numerical.Row(expr.Words("Changes of sign"), expr.Int(atLo), expr.Int(atHi))
	total.Rule = true
	table.Rows = append(table.Rows, total)
	return block, atLo, atHi
}

func (n *narrator) isolation() report.Step {
	trials := &report.Table{Head: numerical.Head(expr.Words("Interval"), expr.Words("Changes"), expr.Words("So")), Align: "lrl"}
	blocks := []report.Block{abridged(trials, len(n.trials), func(i int) report.Row {
		t := n.trials[i]
		return numerical.Row(written(t.Interval), expr.Int(t.Variations), expr.Words([...]string{"no root", "one root", "cut it"}[min(t.Variations, 2)]))
	})}
	if first := n.trials[0]; n.within.Lo == nil || n.within.Hi == nil || first.Width().Cmp(n.within.Width()) < 0 {
		blocks = append([]report.Block{expr.Para("The sizes of the coefficients show that no root of the interval lies outside {}.", written(first.Interval))}, blocks...)
	}
	if len(n.roots) > 0 {
		narrowed := &report.Table{Head: numerical.Head(expr.Words("Interval"), expr.Words("Signs at its ends"))}
		blocks = append(blocks, expr.Para("With one root in an interval, the sign of {} alone narrows it further.", expr.Indexed("f", 0)),
			abridged(narrowed, len(n.roots), func(i int) report.Row {
				r := n.roots[i]
				row := numerical.Row(written(r.Interval), signRow([]int{n.simple.SignAt(r.Lo), n.simple.SignAt(r.Hi)}))
				row.Keys = []string{allroots.Key(i)}
				return row
			}))
	}
	return report.Step{
		Title:  "Isolate the roots",
		Why:    expr.Say("Jacobi’s substitution is repeated on ever smaller parts, until each shows one change of sign or none."),
		Blocks: blocks,
	}
}
