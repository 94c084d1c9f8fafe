package heger

import (
	"context"
	"math"
	"slices"
	"strconv"
	"strings"

	"wurzel/core/internal/expr"
	"wurzel/core/internal/nets"
	"wurzel/core/internal/notation"
	"wurzel/core/internal/parse"
	"wurzel/core/internal/seriesfmt"
	"wurzel/core/report"
)

// netStyles tell the two nets apart without colour, too.
var netStyles = [2]report.Shape{{Color: 0, Marker: report.Ring}, {Color: 1, Marker: report.Square, Dashed: true}}

const (
	overlapColor = 2
	// labelledPoints is the most common points whose labels fit in a picture.
	labelledPoints = 8
)

func (s *systemStudy) position(p nets.Point) report.Point {
	p = s.userPoint(p)
	return report.Point{X: float(p[0]), Y: float(p[1])}
}

func (s *systemStudy) netName(n int) string { return subscripted(s.function(), n+1) }

func superscripted(name string, n int) string {
	switch n {
	case 0:
		return ""
	case 1:
		return name
	}
	return name + strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, strconv.Itoa(n))
}

// termText writes the dominant term of a monomial as plain text. A coefficient that is not short is rounded.
func (s *systemStudy) termText(ctx context.Context, m nets.Monomial) string {
	term := m.Column[0]
	letters := superscripted(s.VariableName(), max(term.Power, -term.Power)) +
		superscripted(s.Names[parse.X], m.Degrees[0]) + superscripted(s.Names[parse.Y], m.Degrees[1])
	var coefficient string
	if r, ok := term.Coef.Rat(); ok && r.Num().BitLen()+r.Denom().BitLen() < 20 {
		coefficient = plain(r)
	} else {
		re, im, _ := s.Embedding.Number(term.Coef).Ball(ctx, 32).Decimal(3)
		coefficient = notation.Plain(re, im)
	}
	switch {
	case letters == "":
	case coefficient == "1" || coefficient == "−1":
		coefficient = strings.TrimSuffix(coefficient, "1")
	case strings.ContainsAny(coefficient, "/ie×"):
		coefficient = "(" + coefficient + ")"
	}
	return coefficient + letters
}

// spanShape draws a segment, a ray or a line in a style.
func (s *systemStudy) spanShape(span nets.Span, style report.Shape) report.Shape {
	ends, step := span.Ends(), s.position(s.outward(span))
	if style.Kind = []report.ShapeKind{report.Straight, report.Ray, report.Line}[len(ends)]; len(ends) == 2 {
		style.Points = report.Path{s.position(ends[0]), s.position(ends[1])}
		return style
	}
	from := s.position(append(ends, span.Inner())[0])
	style.Points = report.Path{from, {X: from.X + step.X, Y: from.Y + step.Y}}
	return style
}

// netsFigure draws both nets in the plane of the first exponents.
func (s *systemStudy) netsFigure(ctx context.Context) *report.Figure {
	exponents := s.exponentNames()
	figure := &report.Figure{Title: "The two nets", EqualScales: true, Description: s.netsDescription(),
		X: report.Axis{Label: exponents[0].Text + ", the first exponent of " + s.Names[parse.X]},
		Y: report.Axis{Label: exponents[1].Text + ", that of " + s.Names[parse.Y]}}
	var overlaps, edges, marks []report.Shape
	var seen report.Path
	for n, net := range s.solved.Nets {
		vertices := netStyles[n]
		for _, edge := range net.Edges {
			shape := s.spanShape(edge.Span, netStyles[n])
			shape.Legend = "net of " + s.netName(n)
			shape.Tip = s.netName(n) + ": " + s.termText(ctx, net.Monomials[edge.Between[0]]) + " and " + s.termText(ctx, net.Monomials[edge.Between[1]]) + " tie"
			edges, seen = append(edges, shape), append(seen, shape.Points[0])
			for _, end := range edge.Ends() {
				if p := s.position(end); !slices.Contains(vertices.Points, p) {
					vertices.Points, seen = append(vertices.Points, p), append(seen, p)
				}
			}
		}
		if vertices.Points != nil {
			vertices.Dashed, marks = false, append(marks, vertices)
		}
	}
	for _, m := range s.solved.Meetings {
		shape := report.Shape{Bold: true, Keys: []string{s.meetingKey(m)}, Tip: s.meetingText(m) + ": " + solutionsNamed(s.pairsOf(m.Solutions...)).Text}
		if m.Overlap != nil {
			shape.Color, shape.Legend = overlapColor, "overlap"
			overlaps = append(overlaps, s.spanShape(*m.Overlap, shape))
			continue
		}
		shape.Points, shape.Color, shape.Marker, shape.Legend = report.Path{s.position(m.Point)}, report.Ink, report.Diamond, "common point"
		if len(s.solved.Meetings) <= labelledPoints {
			shape.Label = s.pointText(m.Point)
		}
		marks, seen = append(marks, shape), append(seen, shape.Points[0])
	}
	for _, p := range s.pairs {
		if p.Meeting == nil || p.Meeting.Overlap == nil {
			continue
		}
		if start := p.firstExponents(); !slices.Contains(seen, s.position(start)) {
			marks = append(marks, report.Shape{Points: report.Path{s.position(start)}, Color: report.Ink, Marker: report.Triangle, Bold: true,
				Keys: []string{s.meetingKey(p.Meeting)}, Label: s.pointText(start), Legend: "found by the resultant"})
			seen = append(seen, s.position(start))
		}
	}
	figure.Window = squareAbout(seen)
	figure.Shapes = slices.Concat(overlaps, edges, s.captions(ctx, figure.Window, edges, marks), marks)
	return figure
}

func (s *systemStudy) netsDescription() string {
	var points, overlaps []string
	for _, m := range s.solved.Meetings[:min(len(s.solved.Meetings), 2*labelledPoints)] {
		if m.Overlap == nil {
			points = append(points, s.meetingText(m))
		} else {
			overlaps = append(overlaps, "the "+s.meetingText(m))
		}
	}
	text := "The net of " + s.netName(0) + " is solid, and that of " + s.netName(1) + " dashed."
	if points != nil {
		text += " They meet at " + seriesfmt.Enumerate(points) + "."
	}
	if overlaps != nil {
		text += " They overlap in " + seriesfmt.Enumerate(overlaps) + "."
	}
	if len(s.solved.Meetings) > 2*labelledPoints {
		text += " They meet in more places."
	}
	return text
}

// squareAbout returns a window with the points in its middle, and room for the regions round them.
func squareAbout(points report.Path) report.Path {
	if points == nil {
		points = report.Path{{}}
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = report.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, report.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	reach := max(high.X-low.X, high.Y-low.Y)
	if reach == 0 {
		reach = 1
	}
	reach = min(1.2*reach, 0.7*reach+1)
	x, y := (low.X+high.X)/2, (low.Y+high.Y)/2
	return report.Path{{X: x - reach, Y: y - reach}, {X: x + reach, Y: y + reach}}
}

// captions label each region of each net with its dominant term, at the point of a grid that has the most room.
// A region too thin for the grid goes without; the tips of its edges name its term.
func (s *systemStudy) captions(ctx context.Context, window report.Path, edges, marks []report.Shape) (captions []report.Shape) {
	const cells = 36
	// A caption is wide and low, so distances across count for less.
	const squeeze = 0.45
	type spot struct {
		report.Point
		regions [2]int
		room    float64
	}
	size := window[1].X - window[0].X
	apart := func(p, q report.Point) float64 { return math.Hypot(squeeze*(p.X-q.X), p.Y-q.Y) }
	spots := make([]spot, 0, cells*cells)
	for i := range cells * cells {
		p := report.Point{X: window[0].X + size*(float64(i%cells)+0.5)/cells, Y: window[0].Y + size*(float64(i/cells)+0.5)/cells}
		room := min(squeeze*min(p.X-window[0].X, window[1].X-p.X), p.Y-window[0].Y, window[1].Y-p.Y)
		for _, edge := range edges {
			room = min(room, distanceTo(edge, p, squeeze))
		}
		for _, mark := range marks {
			room = min(room, 0.6*apart(p, mark.Points[0]))
		}
		spots = append(spots, spot{p, [2]int{s.regionAt(0, p), s.regionAt(1, p)}, room})
	}
	for n, net := range s.solved.Nets {
		for i, m := range net.Monomials {
			best := spot{room: 0.01 * size}
			for _, candidate := range spots {
				if candidate.regions[n] == i && candidate.room > best.room {
					best = candidate
				}
			}
			if best.room == 0.01*size {
				continue
			}
			captions = append(captions, report.Shape{Kind: report.Caption, Points: report.Path{best.Point}, Color: netStyles[n].Color,
				Label: s.netName(n) + ": " + s.termText(ctx, m)})
			for k := range spots {
				spots[k].room = min(spots[k].room, 0.5*apart(spots[k].Point, best.Point))
			}
		}
	}
	return captions
}

// regionAt returns the monomial of the n-th net that is dominant at a point of the picture.
func (s *systemStudy) regionAt(n int, p report.Point) (region int) {
	if s.Infinite {
		p = report.Point{X: -p.X, Y: -p.Y}
	}
	least := math.Inf(1)
	for i, m := range s.solved.Nets[n].Monomials {
		if height := float64(m.Column.Order()) + float64(m.Degrees[0])*p.X + float64(m.Degrees[1])*p.Y; height < least {
			region, least = i, height
		}
	}
	return region
}

// distanceTo measures from p to a segment, a ray or a line, with the first coordinate scaled.
func distanceTo(shape report.Shape, p report.Point, scale float64) float64 {
	from, to := shape.Points[0], shape.Points[1]
	dx, dy, px, py := scale*(to.X-from.X), to.Y-from.Y, scale*(p.X-from.X), p.Y-from.Y
	along := (px*dx + py*dy) / (dx*dx + dy*dy)
	if shape.Kind != report.Straight {
		along = max(along, 0)
	}
	if shape.Kind == report.Line {
		along = min(along, 1)
	}
	return math.Hypot(px-along*dx, py-along*dy)
}

// subdivisionFigure draws the Newton polygon of the n-th equation, cut up by the sides that belong to the edges of its net.
func (s *systemStudy) subdivisionFigure(ctx context.Context, n int) *report.Figure {
	net := s.solved.Nets[n]
	figure := &report.Figure{Title: "Newton polygon of " + s.netName(n), EqualScales: true,
		X: report.Axis{Label: "exponent of " + s.Names[parse.X], Scale: report.Integers},
		Y: report.Axis{Label: "exponent of " + s.Names[parse.Y], Scale: report.Integers},
		Description: "A point for each of the " + expr.Count(len(net.Monomials), "monomial").Text + ", and " + expr.Count(len(net.Edges), "side").Text +
			", each at right angles to an edge of the net. The bold sides join terms of an initial system."}
	at := func(i int) report.Point {
		return report.Point{X: float64(net.Monomials[i].Degrees[0]), Y: float64(net.Monomials[i].Degrees[1])}
	}
	for _, edge := range net.Edges {
		side := netStyles[n]
		side.Kind, side.Points, side.Keys = report.Line, report.Path{at(edge.Between[0]), at(edge.Between[1])}, s.keysOf(n, edge.Between[:]...)
		side.Bold, side.Tip = side.Keys != nil, "belongs to the "+s.spanText(edge.Span)
		figure.Shapes = append(figure.Shapes, side)
	}
	for i, m := range net.Monomials {
		dot := report.Shape{Points: report.Path{at(i)}, Color: netStyles[n].Color, Marker: netStyles[n].Marker, Keys: s.keysOf(n, i), Tip: s.termText(ctx, m)}
		if len(net.Monomials) <= 2*labelledEdges {
			dot.Label = dot.Tip
		}
		figure.Shapes = append(figure.Shapes, dot)
	}
	return figure
}
