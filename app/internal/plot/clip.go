package plot

import (
	"math"

	"wurzel/core/report"
)

// A rect is a box of pixels. Browsers misdraw or stall on paths that run far
// outside the picture, so shapes are cut to one before they are written.
type rect struct{ left, top, right, bottom float64 }

func (p projection) bounds(margin float64) rect {
	return rect{float64(p.box.Left) - margin, float64(p.box.Top) - margin, float64(p.box.Right) + margin, float64(p.box.Bottom) + margin}
}

func (r rect) holds(p report.Point) bool {
	return p.X >= r.left && p.X <= r.right && p.Y >= r.top && p.Y <= r.bottom
}

func (r rect) meets(other rect) bool {
	return r.left < other.right && other.left < r.right && r.top < other.bottom && other.top < r.bottom
}

func (r rect) corners() report.Path {
	return report.Path{{X: r.left, Y: r.top}, {X: r.right, Y: r.top}, {X: r.right, Y: r.bottom}, {X: r.left, Y: r.bottom}}
}

// depths tells how far inside each of the four sides a point lies.
func (r rect) depths(p report.Point) [4]float64 {
	return [4]float64{p.X - r.left, r.right - p.X, p.Y - r.top, r.bottom - p.Y}
}

func between(a, b report.Point, t float64) report.Point {
	return report.Point{X: a.X + t*(b.X-a.X), Y: a.Y + t*(b.Y-a.Y)}
}

// cutLine returns the visible part of a + t(b − a) for t from low to high (Liang and Barsky).
func (r rect) cutLine(a, b report.Point, low, high float64) (from, to report.Point, ok bool) {
	if !a.Finite() || !b.Finite() {
		return a, b, false
	}
	rates := [4]float64{b.X - a.X, a.X - b.X, b.Y - a.Y, a.Y - b.Y}
	for side, depth := range r.depths(a) {
		switch rate := rates[side]; {
		case rate > 0:
			low = max(low, -depth/rate)
		case rate < 0:
			high = min(high, -depth/rate)
		case depth < 0:
			return a, b, false
		}
	}
	return between(a, b, low), between(a, b, high), low <= high && !math.IsInf(high-low, 0)
}

// cutSegment measures from the nearer end, since from a very far one rounding would swallow the visible part.
func (r rect) cutSegment(a, b report.Point) (from, to report.Point, ok bool) {
	if r.holds(a) && r.holds(b) {
		return a, b, true
	}
	if math.Abs(a.X)+math.Abs(a.Y) > math.Abs(b.X)+math.Abs(b.Y) {
		to, from, ok = r.cutLine(b, a, 0, 1)
		return from, to, ok
	}
	return r.cutLine(a, b, 0, 1)
}

// cutPolygon keeps the part of a polygon where depth, a linear function, is not negative (Sutherland and Hodgman).
func cutPolygon(polygon report.Path, depth func(report.Point) float64) report.Path {
	var kept report.Path
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		da, db := depth(a), depth(b)
		if da >= 0 {
			kept = append(kept, a)
		}
		if da >= 0 && db < 0 {
			kept = append(kept, between(a, b, da/(da-db)))
		} else if da < 0 && db >= 0 {
			kept = append(kept, between(b, a, db/(db-da)))
		}
	}
	return kept
}

func (r rect) cutPolygon(polygon report.Path) report.Path {
	for side := range 4 {
		polygon = cutPolygon(polygon, func(p report.Point) float64 { return r.depths(p)[side] })
	}
	return polygon
}
