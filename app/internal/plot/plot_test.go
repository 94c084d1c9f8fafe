package plot

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"wurzel/core/report"
)

// inspect checks that the SVG is well formed with tame coordinates, and returns its texts.
func inspect(t *testing.T, svg string) (texts []string) {
	t.Helper()
	decoder := xml.NewDecoder(strings.NewReader(svg))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts
		}
		if err != nil {
			t.Fatalf("%v in %s", err, svg)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, string(token))
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "desc", "g", "path", "text"}, token.Name.Local) {
				t.Fatalf("unexpected element %s", token.Name.Local)
			}
			for _, attribute := range token.Attr {
				if attribute.Name.Local == "d" {
					checkPath(t, attribute.Value)
				}
			}
		}
	}
}

func checkPath(t *testing.T, path string) {
	t.Helper()
	for _, field := range strings.FieldsFunc(path, func(r rune) bool { return strings.ContainsRune("MLZah ", r) }) {
		if value, err := strconv.ParseFloat(field, 64); err != nil || !(math.Abs(value) < 10*flatRadius) {
			t.Fatalf("wild coordinate %q in %s", field, path)
		}
	}
}

func dots(points ...report.Point) *report.Figure {
	figure := &report.Figure{EqualScales: true}
	for i, p := range points {
		figure.Shapes = append(figure.Shapes, report.Shape{Points: report.Path{p}, Keys: []string{"r" + strconv.Itoa(i)}})
	}
	return figure
}

func TestEqualScalesAndEveryDotInView(t *testing.T) {
	for _, points := range []report.Path{
		{{X: 0, Y: 0}}, {{X: 5, Y: 0}}, {{X: -1, Y: 0}, {X: 100, Y: 0}}, {{X: 0, Y: -3}, {X: 0, Y: 3}},
		{{X: 1e-200, Y: 0}, {X: -1e-200, Y: 0}}, {{X: 1, Y: 1e-40}, {X: 1, Y: -1e-40}}, {{X: 1e250, Y: 1}, {X: 1, Y: 1}},
	} {
		for _, width := range []int{320, 640} {
			d := Draw(dots(points...), View{Width: width})
			inspect(t, d.SVG)
			w := d.Window
			if ratio := (w.Right - w.Left) / float64(d.box.Width()) / ((w.Top - w.Bottom) / float64(d.box.Height())); math.Abs(ratio-1) > 1e-3 {
				t.Errorf("%v: the scales differ by a factor %v", points, ratio)
			}
			if got := strings.Count(d.SVG, "data-shape"); got != len(points) {
				t.Errorf("%v: %d dots drawn", points, got)
			}
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, c := range []struct {
		low, high float64
		scale     report.Scale
		want      string
	}{
		{-0.13, 0.41, "", "−0.1 0 0.1 0.2 0.3 0.4"},
		{0.9999993, 1.0000012, "", "0.9999995 1 1.0000005 1.000001"},
		{0, 2.5e-80, "", "0 5×10⁻⁸¹ 1×10⁻⁸⁰ 1.5×10⁻⁸⁰ 2×10⁻⁸⁰"},
		{-0.3, 2.2, report.Integers, "0 1 2"},
		{-21, 1, report.PowersOfTen, "10⁻²⁰ 10⁻¹⁵ 10⁻¹⁰ 10⁻⁵ 10⁰"},
	} {
		var labels []string
		for _, tick := range ticks(c.low, c.high*(1-1e-12), 6, c.scale) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != c.want {
			t.Errorf("ticks of [%v, %v] are %s, want %s", c.low, c.high, got, c.want)
		}
	}
}

func TestLabelsStayText(t *testing.T) {
	const hostile = `<b a="1">&`
	figure := &report.Figure{Title: hostile, Description: hostile, X: report.Axis{Label: hostile}, Y: report.Axis{Label: hostile},
		Shapes: []report.Shape{{Points: report.Path{{}}, Label: hostile, Tip: hostile, Legend: hostile, Keys: []string{hostile}}}}
	texts := inspect(t, Draw(figure, View{Width: 500, Pickable: func(*report.Shape) bool { return true }}).SVG)
	if got := len(slices.DeleteFunc(texts, func(text string) bool { return text != hostile })); got != 5 {
		t.Errorf("the text appears %d times, want description, two axes, label and legend", got)
	}
}

func TestWildFiguresDrawTamely(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	values := []float64{0, 1, -1, 2.5, 1e-300, 1e20, -1e299, math.MaxFloat64, math.NaN(), math.Inf(1)}
	kinds := []report.ShapeKind{report.Dots, report.Line, report.Ray, report.Straight, report.Area, report.Disc, report.Outside, report.Caption, report.Trail}
	for range 500 {
		figure := &report.Figure{EqualScales: rng.IntN(2) == 0}
		for range 4 {
			shape := report.Shape{Kind: kinds[rng.IntN(len(kinds))], Label: "a"}
			for range rng.IntN(5) {
				shape.Points = append(shape.Points, report.Point{X: values[rng.IntN(len(values))], Y: values[rng.IntN(len(values))]})
			}
			figure.Shapes = append(figure.Shapes, shape)
		}
		d := Draw(figure, View{Width: 400, Frame: rng.IntN(6)})
		for range 4 {
			inspect(t, d.SVG)
			d = Draw(figure, View{Width: 400, Window: d.Zoomed(math.Pow(10, float64(rng.IntN(20)-8)), 100, 100)})
		}
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	figure := dots(report.Point{X: 1, Y: 2}, report.Point{X: -3, Y: 0})
	d := Draw(figure, View{Width: 500})
	at := d.pixel(report.Point{X: 1, Y: 2})
	d = Draw(figure, View{Width: 500, Window: d.Zoomed(4, at.X, at.Y)})
	d = Draw(figure, View{Width: 500, Window: d.Panned(-30, 20)})
	if now := d.pixel(report.Point{X: 1, Y: 2}); math.Hypot(now.X-at.X+30, now.Y-at.Y-20) > 1e-6 {
		t.Errorf("the dot went from %v to %v", at, now)
	}
}

func circle(n int) *report.Figure {
	points := make(report.Path, n)
	for i := range points {
		points[i].Y, points[i].X = math.Sincos(2 * math.Pi * float64(i) / float64(n))
	}
	return dots(points...)
}

func TestDenseDotsCanBeFoundAndLit(t *testing.T) {
	figure := circle(1000)
	d := Draw(figure, View{Width: 500})
	inspect(t, d.SVG)
	at := d.pixel(figure.Shapes[250].Points[0])
	if !d.Dense || strings.Count(d.SVG, "h0") != 1000 || d.Nearest(at.X, at.Y) != &figure.Shapes[250] {
		t.Error("the dots are not all in one path, or the one under the pointer is not found")
	}
	if strings.Count(d.Highlight([]string{"r250", "r7"}), "M") != 2 {
		t.Error("two keys should light two dots")
	}
}

func BenchmarkTenThousandDots(b *testing.B) {
	figure := circle(10_000)
	for b.Loop() {
		Draw(figure, View{Width: 600})
	}
}
