package heger

import (
	"context"
	"math/big"
	"slices"

	"wurzel/core/internal/expr"
	"wurzel/core/internal/nets"
	"wurzel/core/internal/notation"
	"wurzel/core/internal/parse"
	"wurzel/core/internal/puiseux"
	"wurzel/core/internal/seriesfmt"
	"wurzel/core/internal/work"
	"wurzel/core/report"
)

// An equation is written in full up to so many terms, and with all its monomials up to so many of those.
const shownTermsOfEquation, shownMonomials = 24, 28

// pairsPerMeeting is the most solutions repeated under a meeting.
const pairsPerMeeting = 2

func (s *systemStudy) equationName(n int) expr.F { return expr.Indexed(s.function(), n+1) }

// exponentNames are ξ and η.
func (s *systemStudy) exponentNames() [2]expr.F {
	return [2]expr.F{s.xi(), expr.Sym(s.Letter("η", "ω", "ψ", "υ"))}
}

// coefficientNames are h and k.
func (s *systemStudy) coefficientNames() [2]string {
	return [2]string{s.Letter("h", "p", "m", "κ"), s.Letter("k", "q", "n", "λ")}
}

func (s *systemStudy) coefficientPair() expr.F {
	return expr.Fenced("()", expr.Sym(s.coefficientNames()[0]), expr.Sym(s.coefficientNames()[1]))
}

// userPoint turns powers of t into those of the variable of the series.
func (s *systemStudy) userPoint(p nets.Point) nets.Point {
	return nets.Point{s.userExponent(p[0]), s.userExponent(p[1])}
}

func (s *systemStudy) pointText(p nets.Point) string {
	p = s.userPoint(p)
	return "(" + plain(p[0]) + ", " + plain(p[1]) + ")"
}

func (s *systemStudy) outward(span nets.Span) nets.Point {
	d := span.Outward()
	return nets.Point{big.NewRat(int64(d[0]), 1), big.NewRat(int64(d[1]), 1)}
}

// spanText describes a segment, a ray or a line.
func (s *systemStudy) spanText(span nets.Span) string {
	switch ends := span.Ends(); len(ends) {
	case 2:
		return "segment from " + s.pointText(ends[0]) + " to " + s.pointText(ends[1])
	case 1:
		return "ray from " + s.pointText(ends[0]) + " in the direction " + s.pointText(s.outward(span))
	}
	return "line through " + s.pointText(span.Inner()) + " in the direction " + s.pointText(s.outward(span))
}

func (s *systemStudy) meetingText(m *nets.Meeting) string {
	if m.Overlap != nil {
		return s.spanText(*m.Overlap)
	}
	return s.pointText(m.Point)
}

// keysOf returns the keys of the meetings at which all the given monomials of the n-th net are dominant.
func (s *systemStudy) keysOf(n int, monomials ...int) []string {
	var keys []string
	for _, m := range s.solved.Meetings {
		if !slices.ContainsFunc(monomials, func(i int) bool { return !slices.Contains(m.Terms[n], i) }) {
			keys = append(keys, s.meetingKey(m))
		}
	}
	return keys
}

func (s *systemStudy) powers(m nets.Monomial) expr.F {
	return expr.Mul(expr.PowInt(expr.Sym(s.Names[parse.X]), m.Degrees[0]), expr.PowInt(expr.Sym(s.Names[parse.Y]), m.Degrees[1]))
}

// dominantTerm writes a monomial with the first term of its coefficient.
func (s *systemStudy) dominantTerm(printer *seriesfmt.Printer, m nets.Monomial) expr.F {
	return notation.Times(printer.Coefficient(m.Column[0]), expr.Mul(printer.PowerOf(m.Column[0].Power), s.powers(m)))
}

// markedEquation writes the n-th equation, with each term that is dominant at a meeting linked to it.
func (s *systemStudy) markedEquation(printer *seriesfmt.Printer, n int) expr.F {
	monomials, total := s.solved.Nets[n].Monomials, 0
	for _, m := range monomials {
		total += len(m.Column)
	}
	var sum []expr.F
	for i, m := range monomials {
		switch keys := s.keysOf(n, i); {
		case keys == nil && len(monomials) > shownMonomials:
			if len(sum) == 0 || sum[len(sum)-1].Kind != report.Ellipsis {
				sum = append(sum, expr.Ellipsis)
			}
		case len(m.Column) == 1:
			sum = append(sum, marked(s.dominantTerm(printer, m), keys))
		default:
			rest := expr.Ellipsis
			if total <= shownTermsOfEquation {
				rest = printer.Sum(m.Column[1:])
			}
			coefficient := expr.Sum(marked(printer.Term(m.Column[0]), keys), rest)
			if m.Degrees != [2]int{} {
				coefficient = expr.Mul(expr.Paren(coefficient), s.powers(m))
			}
			sum = append(sum, coefficient)
		}
	}
	return expr.Eq(s.equationName(n), expr.Sum(sum...))
}

// starting writes x = h·a^ξ and y = k·a^η.
func (s *systemStudy) starting(exponents [2]expr.F) (starts [2]expr.F) {
	for v, name := range s.coefficientNames() {
		starts[v] = expr.Eq(expr.Sym(s.Names[v]), expr.Sum(expr.Mul(expr.Sym(name), expr.Pow(s.Variable(), exponents[v])), expr.Ellipsis))
	}
	return starts
}

// construction draws the nets and tells each of their meetings.
func (s *systemStudy) construction(ctx context.Context) []report.Block {
	if s.solved == nil {
		return nil
	}
	printer, exponents := s.Printer(ctx, s.Sheet()), s.exponentNames()
	starts := s.starting(exponents)
	blocks := []report.Block{
		expr.Heading("The construction"),
		expr.Para("If {} and {}, the {} terms of each equation must cancel, so at least two of them tie. "+
			"The points {} at which that happens form the equation’s net, and a solution starts where the two nets meet.",
			starts[0], starts[1], s.dominant(), expr.Fenced("()", exponents[:]...)),
		expr.Display(s.markedEquation(printer, 0)), expr.Display(s.markedEquation(printer, 1)),
	}
	blocks = append(blocks, printer.Where()...)
	for n, net := range s.solved.Nets {
		if len(net.Edges) == 0 {
			blocks = append(blocks, expr.Para("{} is a single term, so its net is empty, and it vanishes only where an unknown does.", s.equationName(n)))
		}
	}
	blocks = append(blocks, expr.Beside(report.Block{Figure: s.netsFigure(ctx)}, report.Block{Figure: s.polygonsFigure(ctx)}))
	choice, quota := &report.Choice{Label: "Where the nets meet"}, toldClasses
	for _, m := range s.solved.Meetings {
		choice.Cases = append(choice.Cases, report.Case{Key: s.meetingKey(m), Label: expr.Say("{}", expr.Words(s.meetingText(m))), Blocks: s.meeting(ctx, m, &quota)})
	}
	// The first case is the one that a page shows, so those without a solution go last.
	slices.SortStableFunc(choice.Cases, func(c, d report.Case) int { return s.barren(c) - s.barren(d) })
	if choice.Cases == nil {
		blocks = append(blocks, expr.Para("The nets do not meet, so no solution has both coordinates different from 0."))
	} else {
		blocks = append(blocks, report.Block{Choice: choice})
	}
	if offNets := slices.DeleteFunc(slices.Clone(s.pairs), func(p *pair) bool { return p.Meeting != nil }); len(offNets) > 0 {
		blocks = append(blocks, expr.Para("No point of the nets shows {}, where a coordinate is identically 0; the working finds such solutions separately.", solutionsNamed(offNets)))
	}
	return blocks
}

func (s *systemStudy) barren(c report.Case) int {
	if slices.ContainsFunc(s.pairs, func(p *pair) bool { return s.meetingKey(p.Meeting) == c.Key }) {
		return 0
	}
	return 1
}

func (s *systemStudy) initialSystem(w *notation.Writer, m *nets.Meeting) [2]expr.F {
	names := s.coefficientNames()
	return [2]expr.F{expr.Eq(w.Multi(m.Initial[0], names[:]...), expr.Zero), expr.Eq(w.Multi(m.Initial[1], names[:]...), expr.Zero)}
}

// meeting tells one common point or overlap: its initial system, the solutions that start there, and how they go on.
func (s *systemStudy) meeting(ctx context.Context, m *nets.Meeting, quota *int) []report.Block {
	opening := expr.Para("All along this overlap the same terms are the {}. They cancel if {} solves the initial system", s.dominant(), s.coefficientPair())
	if m.Overlap == nil {
		p := s.userPoint(m.Point)
		starts := s.starting([2]expr.F{expr.Rat(p[0]), expr.Rat(p[1])})
		height := func(n int) expr.F {
			return expr.Rat(s.userExponent(s.solved.Nets[n].Monomials[m.Terms[n][0]].Height(m.Point)))
		}
		opening = expr.Para("For {} and {} the {} terms have the order {} in {} and {} in {}. They cancel if {} solves the initial system",
			starts[0], starts[1], s.dominant(), height(0), s.equationName(0), height(1), s.equationName(1), s.coefficientPair())
	}
	w, pairs := s.Writer(ctx, s.Embedding).Abridged(), s.pairsOf(m.Solutions...)
	initial := s.initialSystem(w, m)
	blocks := slices.Concat([]report.Block{opening, expr.Display(initial[0]), expr.Display(initial[1])}, w.Where(), s.outcome(ctx, m, pairs))
	if shown := leadingPairs(pairs, pairsPerMeeting); len(shown) < len(pairs) {
		blocks, pairs = append(blocks, expr.Para("This gives {}, among them:", solutionsNamed(pairs))), shown
	} else if len(pairs) > 0 {
		blocks = append(blocks, expr.Para("This gives {}:", solutionsNamed(pairs)))
	}
	for _, p := range pairs {
		blocks = append(blocks, s.display(p)...)
	}
	var cases []report.Case
	for _, solution := range m.Solutions {
		if solution.Route == nets.ByNets && (*quota > 0 || cases == nil) {
			*quota--
			work.Optional(ctx, constructionEffort/4, func(ctx context.Context) { cases = append(cases, s.ruleCase(ctx, s.pairsOf(solution))) })
		}
	}
	if len(cases) == 1 {
		return append(blocks, cases[0].Blocks...)
	} else if cases != nil {
		blocks = append(blocks, report.Block{Choice: &report.Choice{Label: "Follow the solution", Cases: cases}})
	}
	return blocks
}

// outcome says what the initial system decides.
func (s *systemStudy) outcome(ctx context.Context, m *nets.Meeting, pairs []*pair) []report.Block {
	var blocks []report.Block
	var simple, other []expr.F
	for _, p := range pairs {
		list := &other
		if p.Route == nets.ByNets {
			list = &simple
		}
		if len(*list) > listedRoots+1 {
			continue
		}
		if f := s.firstCoefficients(ctx, p); !slices.ContainsFunc(*list, func(g expr.F) bool { return g.String() == f.String() }) {
			*list = append(*list, f)
		}
	}
	switch {
	case len(simple) == 1:
		blocks = append(blocks, expr.Para("It has one simple solution without a 0, {}.", simple[0]))
	case simple != nil:
		blocks = append(blocks, report.Block{Text: slices.Concat(expr.Say("Its simple solutions without a 0 are "), listed(simple), expr.Say(". Each starts one solution."))})
	case !m.Endless && !m.Repeated:
		blocks = append(blocks, expr.Para("It has no solution without a 0, so nothing starts here."))
	}
	const remedy = "The resultant decides, in the working"
	switch {
	case m.Endless && other == nil:
		blocks = append(blocks, expr.Para("It has a whole curve of solutions, which fixes no first terms. The count in the working shows that none of them starts a solution."))
	case m.Endless && m.Overlap != nil:
		blocks = append(blocks, report.Block{Text: slices.Concat(expr.Say("It has a whole curve of solutions, and the overlap gives only one relation between the exponents. "+
			remedy+": the exponents are "), s.startsOnOverlap(pairs), expr.Say("."))})
	case m.Endless:
		blocks = append(blocks, report.Block{Text: slices.Concat(expr.Say("It has a whole curve of solutions, which fixes no first terms. "+remedy+": they are "), listed(other), expr.Say("."))})
	case m.Repeated:
		blocks = append(blocks, report.Block{Text: slices.Concat(expr.Say("At "), listed(other),
			expr.Say(" its Jacobian determinant is 0, so several solutions share their first terms, and no linear rule gives the next. "+remedy+"."))})
	}
	return blocks
}

func (s *systemStudy) startsOnOverlap(pairs []*pair) report.Text {
	var points []string
	for _, p := range pairs {
		if point := s.pointText(p.firstExponents()); !slices.Contains(points, point) {
			points = append(points, point)
		}
	}
	return expr.Say("{}", expr.Words(seriesfmt.Enumerate(points)))
}

// listed joins a few formulas as in "a, b and c".
func listed(values []expr.F) (text report.Text) {
	for i, value := range values {
		switch {
		case i == 0:
			text = expr.Say("{}", value)
		case i == listedRoots+1:
			return append(text, expr.Say(" and more")...)
		case i+1 == len(values):
			text = append(text, expr.Say(" and {}", value)...)
		default:
			text = append(text, expr.Say(", {}", value)...)
		}
	}
	return text
}

// firstCoefficients writes (h, k) = … for a solution without a coordinate 0.
func (s *systemStudy) firstCoefficients(ctx context.Context, p *pair) expr.F {
	printer, first := s.Printer(ctx, p.xy[0].sheet), [2]puiseux.Term{p.xy[0].Terms[0], p.xy[1].Terms[0]}
	if f := expr.Fenced("()", printer.Coefficient(first[0]), printer.Coefficient(first[1])); !printer.NamesRoots() && !printer.HasRounded() {
		return expr.Eq(s.coefficientPair(), f)
	}
	digits := min(s.Digits, workingDigits)
	return expr.Approx(s.coefficientPair(), expr.Fenced("()", printer.Decimal(first[0], digits), printer.Decimal(first[1], digits)))
}
