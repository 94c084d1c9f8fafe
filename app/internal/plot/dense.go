package plot

import (
	"math"
	"slices"

	"wurzel/core/report"
)

// denseDots writes one path for each colour, in which a dot is a stroke of no length with round caps.
func (p painter) denseDots(labels *labeller) {
	paths := map[int]*canvas{}
	var colors []int
	bounds := p.bounds(0)
	for i := range p.figure.Shapes {
		shape := &p.figure.Shapes[i]
		if shape.Kind != report.Dots || !visibleIn(shape, p.view.Frame) {
			continue
		}
		path := paths[shape.Color]
		if path == nil {
			path = &canvas{}
			paths[shape.Color], colors = path, append(colors, shape.Color)
		}
		for _, point := range shape.Points {
			if at := p.pixel(point); bounds.holds(at) {
				path.command('M', at)
				path.path = append(path.path, "h0"...)
				if shape.Label != "" {
					labels.beside(shape, at)
				}
			}
		}
	}
	// The rarer colours come last, or the crowd would hide them.
	slices.SortStableFunc(colors, func(a, b int) int { return len(paths[b].path) - len(paths[a].path) })
	for _, color := range colors {
		p.path = paths[color].path
		p.flush(colorAttributes(color) + ` stroke="currentColor" stroke-width="3.5" stroke-linecap="round"`)
	}
}

// reach is how near, in pixels, the pointer must come to a dot.
const reach = 10

// Nearest returns the dot under a pixel, or nil.
func (d Drawing) Nearest(x, y float64) *report.Shape {
	var nearest *report.Shape
	best := float64(reach)
	for i := range d.figure.Shapes {
		shape := &d.figure.Shapes[i]
		if shape.Kind != report.Dots {
			continue
		}
		for _, point := range shape.Points {
			if at := d.pixel(point); math.Abs(at.X-x) < best && math.Hypot(at.X-x, at.Y-y) < best {
				nearest, best = shape, math.Hypot(at.X-x, at.Y-y)
			}
		}
	}
	return nearest
}

// Highlight returns rings about the dots that carry one of the keys, for the SVG's group of class overlay.
func (d Drawing) Highlight(keys []string) string {
	var c canvas
	for i := range d.figure.Shapes {
		shape := &d.figure.Shapes[i]
		if shape.Kind != report.Dots || !slices.ContainsFunc(shape.Keys, func(key string) bool { return slices.Contains(keys, key) }) {
			continue
		}
		for _, point := range shape.Points {
			if at := d.pixel(point); d.bounds(0).holds(at) {
				c.marker(report.Ring, at, 6)
			}
		}
	}
	c.flush(markerAttributes(report.Ring))
	return c.out.String()
}
