package heger

import (
	"context"
	"math/big"
	"slices"
	"strconv"

	"wurzel/core/internal/expr"
	"wurzel/core/internal/field"
	"wurzel/core/internal/notation"
	"wurzel/core/internal/parse"
	"wurzel/core/internal/puiseux"
	"wurzel/core/internal/seriesfmt"
	"wurzel/core/internal/work"
	"wurzel/core/report"
)

// How much of the tree of polygons is told.
const (
	toldClasses, toldPolygons = 12, 10
	toldTerms                 = 5
	// seriesPerCorner is the most series repeated under a corner.
	seriesPerCorner = 4
)

// A stage is one polygon, seen on one sheet.
type stage struct {
	*study
	polygon *puiseux.Polygon
	sheet   puiseux.Sheet
	depth   int
	// key starts the keys of the edges.
	key string
	// columns[i] holds the leading terms of the coefficient of the i-th power, and more[i] says that there are others.
	columns []puiseux.Series
	more    []bool
	// onEdge[k] holds the terms on the k-th edge.
	onEdge [][]puiseux.Monomial
	quota  *quota
}

// A quota is what is left to tell.
type quota struct{ classes, polygons int }

const topKey = "edge"

func (s *study) keyOf(r *root) string {
	for k, edge := range s.expansion.Polygon.Edges {
		if slices.Contains(branchesOf(edge), r.Branch) {
			return topKey + strconv.Itoa(k+1)
		}
	}
	return "zero"
}

func branchesOf(edge *puiseux.Edge) []*puiseux.Branch {
	var branches []*puiseux.Branch
	for _, class := range edge.Classes {
		branches = append(branches, class.Branches()...)
	}
	return branches
}

// construction draws the first polygon and tells each corner, with as much below it as the budget allows.
func (s *study) construction(ctx context.Context) []report.Block {
	if len(s.expansion.Polygon.Edges) == 0 {
		return nil
	}
	top := s.newStage(ctx, s.expansion.Polygon, s.Sheet(), 0, topKey, &quota{toldClasses, toldPolygons})
	return slices.Concat([]report.Block{expr.Heading("The construction"), top.introduction()}, top.blocks(ctx))
}

func (s *study) newStage(ctx context.Context, p *puiseux.Polygon, sheet puiseux.Sheet, depth int, key string, q *quota) *stage {
	st := &stage{study: s, polygon: p, sheet: sheet, depth: depth, key: key, quota: q}
	last, count := p.Degree(), 1+400/(p.Degree()+1)
	if depth > 0 {
		last, count = min(last, p.Roots+2), 1+16/(p.Roots+3)
	}
	for i := range last + 1 {
		column, more := p.Column(ctx, i, count)
		st.columns, st.more = append(st.columns, column), append(st.more, more)
	}
	for _, edge := range p.Edges {
		st.onEdge = append(st.onEdge, edge.Terms(ctx))
	}
	return st
}

func (st *stage) edgeKey(k int) string { return st.key + strconv.Itoa(k+1) }

// keysAt returns the keys of the edges through the leading term of a column.
func (st *stage) keysAt(i int) []string {
	var keys []string
	for k, terms := range st.onEdge {
		if slices.ContainsFunc(terms, func(m puiseux.Monomial) bool { return m.Degree == i }) {
			keys = append(keys, st.edgeKey(k))
		}
	}
	return keys
}

// variable is the unknown of the stage's equation: x, or what is left of x after some terms.
func (st *stage) variable() expr.F {
	if st.depth == 0 {
		return st.unknown()
	}
	return expr.Indexed(st.Letter("u", "v", "w", "z"), st.depth)
}

func (s *study) coefficient() expr.F { return expr.Sym(s.Letter("h", "k", "κ", "μ")) }

func (s *study) xi() expr.F { return expr.Sym(s.Letter("ξ", "ν", "θ", "χ")) }

func (s *study) function() string { return s.Letter("F", "G", "P", "Q") }

// dominant is the word for the terms that matter most.
func (s *study) dominant() expr.F {
	if s.Infinite {
		return expr.Words("highest")
	}
	return expr.Words("lowest")
}

// userExponent turns a power of t into one of the variable of the series.
func (s *study) userExponent(exponent *big.Rat) *big.Rat {
	if s.Infinite {
		return new(big.Rat).Neg(exponent)
	}
	return exponent
}

func (st *stage) introduction() report.Block {
	e, i, v := expr.Sym(st.Letter("e", "ε", "n", "p")), expr.Sym(st.Letter("j", "l", "m", "ι")), st.Variable()
	return expr.Para("If {} starts with {}, a term with {} has the order {}. The {} terms must cancel, so at least two of them tie. "+
		"That happens on an edge of the polygon of the points {}, which is a corner of the envelope of the lines {}.",
		st.unknown(), expr.Mul(st.coefficient(), expr.Pow(v, st.xi())), expr.Mul(expr.Pow(v, e), expr.Pow(st.unknown(), i)),
		expr.Sum(e, expr.Mul(i, st.xi())), st.dominant(), expr.Fenced("()", i, e), expr.Eq(expr.Sym("η"), expr.Sum(e, expr.Mul(i, st.xi()))))
}

// blocks gives the equation, its two pictures and a case for each corner.
func (st *stage) blocks(ctx context.Context) []report.Block {
	printer := st.Printer(ctx, st.sheet)
	blocks := append([]report.Block{expr.Display(st.equation(printer))}, printer.Where()...)
	if exact := st.polygon.Exact; exact != nil && st.depth == 0 {
		blocks = append(blocks, expr.Para("Every term has the factor {}, which gives the root {}. It has no corner.", st.variable(), expr.Eq(st.rootsOf(exact)[0].name, expr.Zero)))
	} else if exact != nil {
		blocks = append(blocks, expr.Checked("Every term has the factor {}, so {} is a root: one series ends here.", st.variable(), expr.Eq(st.variable(), expr.Zero)))
	}
	choice := &report.Choice{Label: "Corner"}
	for k, edge := range st.polygon.Edges {
		label := report.Text{expr.Eq(st.xi(), expr.Rat(st.userExponent(edge.Exponent)))}
		choice.Cases = append(choice.Cases, report.Case{Key: st.edgeKey(k), Label: label, Blocks: st.corner(ctx, k)})
	}
	return append(blocks, expr.Beside(report.Block{Figure: st.polygonFigure()}, report.Block{Figure: st.linesFigure()}), report.Block{Choice: choice})
}

// equation writes the equation by powers of its unknown, each coefficient led by the term that can lie on an edge.
func (st *stage) equation(printer *seriesfmt.Printer) expr.F {
	total := 0
	for _, column := range st.columns {
		total += len(column)
	}
	room := total
	if total > 30 || st.depth > 0 {
		room = max(1, min(2, 20/len(st.columns)))
	}
	var sum []expr.F
	if len(st.columns) <= st.polygon.Degree() {
		sum = append(sum, expr.Ellipsis)
	}
	for i, column := range slices.Backward(st.columns) {
		power := expr.PowInt(st.variable(), i)
		switch {
		case len(column) == 0:
		case len(column) == 1 && !st.more[i]:
			sum = append(sum, marked(monomial(printer, puiseux.Monomial{Degree: i, Term: column[0]}, st.variable()), st.keysAt(i)))
		default:
			inside := []expr.F{marked(printer.Term(column[0]), st.keysAt(i)), printer.Sum(column[1:min(len(column), room)])}
			if st.more[i] || len(column) > room {
				inside = append(inside, expr.Ellipsis)
			}
			if i > 0 {
				inside = []expr.F{expr.Mul(expr.Paren(expr.Sum(inside...)), power)}
			}
			sum = append(sum, inside...)
		}
	}
	return expr.Eq(expr.Call(st.function(), st.unknown()), expr.Sum(sum...), expr.Zero)
}

func monomial(printer *seriesfmt.Printer, m puiseux.Monomial, variable expr.F) expr.F {
	return notation.Times(printer.Coefficient(m.Term), expr.Mul(printer.PowerOf(m.Power), expr.PowInt(variable, m.Degree)))
}

// marked links a term to keys, and leaves its sign outside.
func marked(f expr.F, keys []string) expr.F {
	switch f.Kind {
	case report.Negation:
		return expr.Neg(expr.Mark(f.Args[0], keys...))
	case report.Sum:
		f = expr.Paren(f)
	}
	return expr.Mark(f, keys...)
}

// initialEquation writes Φ(h) = 0 for the k-th edge.
func (st *stage) initialEquation(printer *seriesfmt.Printer, k int) expr.F {
	var sum []expr.F
	for _, m := range slices.Backward(st.onEdge[k]) {
		sum = append(sum, notation.Times(printer.Coefficient(m.Term), expr.PowInt(st.coefficient(), m.Degree)))
	}
	return expr.Eq(expr.Sum(sum...), expr.Zero)
}

// corner tells the k-th edge: its terms, its initial equation with the roots, their series, and how these go on.
func (st *stage) corner(ctx context.Context, k int) []report.Block {
	edge, printer := st.polygon.Edges[k], st.Printer(ctx, st.sheet)
	start := expr.Eq(st.variable(), expr.Mul(st.coefficient(), st.Power(st.userExponent(edge.Exponent))))
	first := st.onEdge[k][0]
	height := new(big.Rat).Mul(edge.Exponent, big.NewRat(int64(first.Degree), 1))
	height = st.userExponent(height.Add(height, big.NewRat(int64(first.Power), int64(st.sheet.Ramification))))
	blocks := []report.Block{
		expr.Para("For {} the {} of this edge are the {}, of order {}. They cancel if {} solves the initial equation",
			start, expr.Count(len(st.onEdge[k]), "term"), st.dominant(), expr.Rat(height), st.coefficient()),
		expr.Display(st.initialEquation(printer, k)),
	}
	blocks = append(blocks, printer.Where()...)
	var values []expr.F
	var cases []report.Case
	for n, class := range edge.Classes {
		sheets := realFirst(class.Sheets(ctx, st.sheet))
		for _, sheet := range sheets {
			if len(values) <= 2*listedRoots {
				values = append(values, st.initialRoot(ctx, class, sheet))
			}
		}
		if st.quota.classes > 0 || n == 0 {
			st.quota.classes--
			cases = append(cases, st.classCase(ctx, k, class, sheets, st.edgeKey(k)+"."+strconv.Itoa(n+1)))
		}
	}
	blocks = append(blocks, initialRoots(values))
	if st.depth == 0 && len(st.polygon.Edges) > 1 {
		blocks = append(blocks, st.cornerSeries(edge)...)
	}
	if len(cases) == 1 {
		blocks = append(blocks, cases[0].Blocks...)
	} else {
		blocks = append(blocks, report.Block{Choice: &report.Choice{Label: "Follow the root", Cases: cases}})
	}
	if len(cases) < len(edge.Classes) {
		blocks = append(blocks, expr.Note("The other roots of this initial equation are followed in the same way; that working is left out."))
	}
	return blocks
}

// initialRoot writes h = … for one root of an initial equation, with its multiplicity.
func (st *stage) initialRoot(ctx context.Context, class *puiseux.Class, sheet puiseux.Sheet) expr.F {
	f := st.valueOf(ctx, class, sheet)
	if class.Multiplicity > 1 {
		return expr.Phrase(f, expr.Words("(multiplicity "+strconv.Itoa(class.Multiplicity)+")"))
	}
	return f
}

func (st *stage) valueOf(ctx context.Context, class *puiseux.Class, sheet puiseux.Sheet) expr.F {
	printer, term := st.Printer(ctx, sheet), class.Prefix[len(class.Prefix)-1]
	if f := printer.Coefficient(term); !printer.NamesRoots() && !printer.HasRounded() {
		return expr.Eq(st.coefficient(), f)
	}
	return expr.Approx(st.coefficient(), printer.Decimal(term, min(st.Digits, 6)))
}

func initialRoots(values []expr.F) report.Block {
	if len(values) == 1 {
		return expr.Para("Its nonzero root is {}.", values[0])
	}
	text := expr.Say("Its nonzero roots are {}", values[0])
	for i, value := range values[1:] {
		switch {
		case i+1 == 2*listedRoots:
			text = append(text, expr.Say(" and more")...)
		case i+2 == len(values):
			text = append(text, expr.Say(" and {}", value)...)
		default:
			text = append(text, expr.Say(", {}", value)...)
		}
	}
	return report.Block{Text: append(text, expr.Say(".")...)}
}

func (st *stage) cornerSeries(edge *puiseux.Edge) []report.Block {
	roots := st.rootsOf(branchesOf(edge)...)
	blocks := []report.Block{expr.Para("This corner gives {}:", names(roots))}
	if len(roots) > seriesPerCorner {
		blocks = []report.Block{expr.Para("This corner gives {}. The first of them are:", names(roots))}
	}
	for _, r := range roots[:min(len(roots), seriesPerCorner)] {
		blocks = append(blocks, st.display(r))
	}
	return blocks
}

// classCase follows one root of an initial equation, which stands for its conjugates.
func (st *stage) classCase(ctx context.Context, k int, class *puiseux.Class, sheets []puiseux.Sheet, key string) report.Case {
	value := st.valueOf(ctx, class, sheets[0])
	c := report.Case{Key: key, Label: report.Text{value}}
	effort := int64(constructionEffort)
	if class.Branch != nil {
		effort /= toldClasses
	}
	told := work.Optional(ctx, effort, func(ctx context.Context) {
		if class.Branch != nil {
			c.Blocks = st.followingTerms(ctx, k, class, sheets[0], value, key)
		} else if st.quota.polygons > 0 {
			st.quota.polygons--
			c.Blocks = st.nested(ctx, class, sheets[0], value, key)
		}
	})
	if !told || c.Blocks == nil {
		c.Blocks = []report.Block{expr.Note("The working for the terms after {} is too long, and is left out.", value)}
	} else if len(sheets) > 1 {
		c.Blocks = slices.Insert(c.Blocks, 0, expr.Para("Conjugate roots go the same way, so following {} settles {} of {}.", value, expr.Count(len(sheets), "value"), st.coefficient()))
	}
	return c
}

// nested substitutes a repeated initial root and tells the next polygon.
func (st *stage) nested(ctx context.Context, class *puiseux.Class, sheet puiseux.Sheet, value expr.F, key string) []report.Block {
	next := st.newStage(ctx, class.Nested, sheet, st.depth+1, key+".", st.quota)
	printer, side := st.Printer(ctx, sheet), ">"
	if st.Infinite {
		side = "<"
	}
	last := expr.Rat(st.Exponent(class.Chart, class.Prefix[len(class.Prefix)-1].Power))
	blocks := []report.Block{expr.Para("The root {} is repeated, so {} share this term, and a new polygon must part them. Put {}, and look for corners with {}:",
		value, expr.Count(class.Multiplicity, "root"), expr.Eq(st.unknown(), expr.Sum(printer.Sum(class.Prefix), next.variable())), expr.Rel(side, st.xi(), last))}
	return slices.Concat(blocks, printer.Where(), next.blocks(ctx))
}

// followingTerms steps through the paper's rule for a simple initial root.
func (st *stage) followingTerms(ctx context.Context, k int, class *puiseux.Class, sheet puiseux.Sheet, value expr.F, key string) []report.Block {
	roots := st.rootsOf(class.Branch)
	r := roots[slices.IndexFunc(roots, func(r *root) bool { return r.sheet.Embedding == sheet.Embedding && r.sheet.Turn == sheet.Turn })]
	factor, printer := ruleFactor(st.onEdge[k], class), st.Printer(ctx, sheet)
	m, sum := expr.Sym(st.Letter("M", "N", "K", "L")), st.sumName()
	substituted := expr.Call(st.function(), sum)
	steps := follow(ctx, st.polygon, class, r, factor, toldTerms)
	if len(steps[0].residual) == 0 {
		return append([]report.Block{expr.Checked("The root {} is simple, and {} makes the equation exactly 0: the series ends.", value, expr.Eq(r.name, printer.Sum(r.Terms)))}, printer.Where()...)
	}
	derivative := puiseux.Term{Power: -factor.Power, Coef: field.Int(-1).Div(factor.Coef)}
	blocks := []report.Block{
		expr.Para("The root {} is simple, so one factor gives all following terms of {}. Differentiate the terms of the edge by {} and put in the term just found: "+
			"that gives {}, and the factor is minus its reciprocal, {}.", value, r.name, st.variable(), printer.Term(derivative), expr.Eq(m, printer.Term(factor))),
	}
	choice := &report.Choice{Label: "Following terms", Sequence: true}
	for _, step := range steps {
		n := strconv.Itoa(len(step.sum) + 1)
		c := report.Case{Key: key + ".term" + n, Label: expr.Say("Term " + n),
			Blocks: []report.Block{expr.Para("Substitute the terms so far, {}, in the equation:", expr.Eq(sum, printer.Sum(step.sum)))}}
		if len(step.residual) == 0 {
			c.Label = expr.Say("End")
			c.Blocks = append(c.Blocks, expr.Display(expr.Eq(substituted, expr.Zero)), expr.Checked("Nothing is left, so {} is a root, and the series ends.", sum))
		} else {
			lead := printer.Term(step.residual[0])
			c.Blocks = append(c.Blocks,
				expr.Display(expr.Eq(substituted, expr.Sum(marked(lead, []string{c.Key}), printer.Sum(step.residual[1:min(2, len(step.residual))]), expr.Ellipsis))),
				expr.Para("The next term is {} times the {} term of this:", m, st.dominant()),
				expr.Display(expr.Eq(expr.Mul(expr.Paren(printer.Term(factor)), expr.Paren(lead)), printer.Term(step.term))))
		}
		choice.Cases = append(choice.Cases, c)
	}
	return slices.Concat(blocks, []report.Block{{Choice: choice}}, printer.Where())
}

// parameterName is the user's letter for the parameter.
func (s *study) parameterName() string { return s.Names[parse.A] }
