package heger

import (
	"context"
	"math/big"
	"slices"

	"wurzel/core/internal/expr"
	"wurzel/core/internal/field"
	"wurzel/core/internal/notation"
	"wurzel/core/internal/parse"
	"wurzel/core/internal/puiseux"
	"wurzel/core/internal/seriesfmt"
	"wurzel/core/internal/task"
	"wurzel/core/report"
)

// shownClosedForms is the most formulas shown of one class; the result has all.
const shownClosedForms = 4

// write sets the forms for the reader and for the result.
func (c *closedForms) write(ctx context.Context, job task.Job) {
	x := expr.Sym(job.Names[parse.X])
	for _, form := range c.forms {
		setting := seriesfmt.NewSetting(job, form.at)
		sheets := realFirst(form.Sheets(ctx, form.at.Embedding))
		c.count += len(sheets)
		for i, sheet := range sheets {
			printer := setting.Printer(ctx, sheet)
			value := form.over(ctx, job, form.sum(ctx, printer, form.numerator))
			if _, short := notation.Exact(ctx, form.at.Embedding.Number(form.at.Value)); short && !printer.NamesRoots() && !printer.HasRounded() {
				c.codes = append(c.codes, value.Code())
			} else if i == 0 && !short {
				c.blocks = append(c.blocks, report.Block{Text: slices.Concat(expr.Say("Expanded "), setting.Place(ctx), expr.Say(":"))})
			}
			switch {
			case i == shownClosedForms:
				c.blocks = append(c.blocks, expr.Para("There are {} of this form.", expr.Count(len(sheets)-i, "more root")))
				continue
			case i > shownClosedForms || form.Ramification == 2 && i%2 == 1:
				continue
			case form.Ramification == 2:
				value = form.withBothSigns(ctx, job, printer)
			}
			c.blocks = slices.Concat(c.blocks, []report.Block{expr.Display(expr.Eq(x, value))}, printer.Where())
		}
	}
}

// sum writes terms in powers of a − α itself.
func (form closedForm) sum(ctx context.Context, printer *seriesfmt.Printer, x puiseux.Series) expr.F {
	terms := make([]expr.F, len(x))
	for i, term := range x {
		exponent := form.at.Exponent(form.Chart, term.Power)
		power := expr.Pow(printer.Offset(ctx), expr.Rat(exponent))
		if exponent.Cmp(big.NewRat(1, 2)) == 0 {
			power = expr.Sqrt(printer.Offset(ctx))
		}
		terms[i] = notation.Times(printer.Coefficient(term), power)
	}
	return expr.Sum(terms...)
}

func (form closedForm) over(ctx context.Context, job task.Job, numerator expr.F) expr.F {
	return expr.Quo(numerator, product(ctx, job, form.denominator))
}

// withBothSigns writes the two roots of a cycle as one formula.
func (form closedForm) withBothSigns(ctx context.Context, job task.Job, printer *seriesfmt.Printer) expr.F {
	var parts [2]puiseux.Series
	for _, term := range form.numerator {
		parts[term.Power&1] = append(parts[term.Power&1], term)
	}
	if printer.Term(parts[1][0]).Kind == report.Negation {
		parts[1] = parts[1].Times(puiseux.Term{Coef: field.Int(-1)})
	}
	odd := form.sum(ctx, printer, parts[1])
	if parts[0] == nil {
		return expr.PlusMinus(form.over(ctx, job, odd))
	}
	return form.over(ctx, job, expr.Sum(form.sum(ctx, printer, parts[0]), expr.PlusMinus(odd)))
}

// product writes a product of powers of polynomials in the parameter.
func product(ctx context.Context, job task.Job, factors []field.Factor) expr.F {
	w := notation.NewWriter(ctx, job.Embedding, job.Names[:]...)
	powers := make([]expr.F, len(factors))
	for i, factor := range factors {
		powers[i] = expr.PowInt(w.Poly(factor.Poly, job.Names[parse.A]), factor.Multiplicity)
	}
	return expr.Mul(powers...)
}

// answer gives the forms, if there are any.
func (c *closedForms) answer() []report.Block {
	if c == nil || c.count == 0 {
		return nil
	}
	return slices.Concat([]report.Block{expr.Heading("In closed form")}, c.blocks)
}

// closedFormBlocks gives the closed forms unless they are just the series that end.
func (s *study) closedFormBlocks() []report.Block {
	ended := 0
	for _, r := range s.roots {
		if r.Finite && len(r.Terms) > 0 {
			ended++
		}
	}
	if s.closedForms == nil || s.closedForms.count <= ended {
		return nil
	}
	return s.closedForms.answer()
}

// step tells the search, if it was carried through or found something.
func (c *closedForms) step(ctx context.Context, job task.Job) []report.Step {
	if c == nil || !c.complete && c.count == 0 {
		return nil
	}
	x := expr.Sym(job.Names[parse.X])
	step := report.Step{Title: "Look for closed forms",
		Why: expr.Say("A series that ends is a formula for its root, so {} is expanded at infinity and at the branch points.", x)}
	if len(c.clearing) > 0 {
		y := expr.Sym(seriesfmt.NewSetting(job, puiseux.Point{}).Letter("y", "z", "w", "v"))
		step.Why = expr.Say("A pole keeps a series from ending, so the denominators are cleared, and {} is expanded at infinity and at the branch points.", y)
		if d := product(ctx, job, c.clearing); notation.Size(d) < 400 {
			step.Blocks = append(step.Blocks, expr.Display(expr.Eq(y, expr.Mul(d, x))))
		}
	}
	if c.count == 0 {
		step.Blocks = append(step.Blocks, expr.Para("No series ends. That proves nothing: a root may have a closed form of another kind."))
		return []report.Step{step}
	}
	step.Blocks = slices.Concat(step.Blocks, []report.Block{expr.Para("The series that end give {}.", expr.Count(c.count, "root"))}, c.blocks,
		[]report.Block{expr.Checked("Substituted in the equation, each leaves exactly 0.")})
	return []report.Step{step}
}
