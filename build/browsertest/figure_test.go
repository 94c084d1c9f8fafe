package browsertest

import (
	"testing"

	"github.com/go-rod/rod/lib/input"
	"github.com/go-rod/rod/lib/proto"
)

// centre scrolls an element into view and returns its middle.
func (p *tab) centre(selector string) proto.Point {
	p.t.Helper()
	p.element(selector)
	middle := p.eval(`selector => { const e = document.querySelector(selector); e.scrollIntoView({block: "nearest"});
		const box = e.getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2] }`, selector).Arr()
	return proto.Point{X: middle[0].Num(), Y: middle[1].Num()}
}

func TestHoverLinksPlotAndTable(t *testing.T) {
	p := solve(t, "roots", "(x - 1)^3 (x^2 + 1)")
	p.waitText(".plot .label", "3")
	p.check(p.Mouse.MoveTo(p.centre(`.plot g[data-shape="2"]`)))
	p.element("#answer tbody tr:nth-child(3).lit")
	p.waitText(".tip", "1")
	p.check(p.Mouse.MoveTo(p.centre("#answer tbody tr:nth-child(1)")))
	p.element(`.plot g[data-shape="0"].lit`)
	if lit := p.count("#answer tr.lit"); lit != 1 {
		t.Errorf("%d rows are lit", lit)
	}
}

func TestZoomAndPan(t *testing.T) {
	p := solve(t, "roots", "(x + 4)(x^2 - 0.01)(x - 4)")
	const left, right = `.plot g[data-shape="1"]`, `.plot g[data-shape="2"]`
	p.centre(".plot")
	gap := p.centre(right).X - p.centre(left).X
	p.click(`[aria-label="Zoom in"]`)
	p.until(`() => document.querySelectorAll(".plot g[data-shape]").length === 2`)
	if ratio := (p.centre(right).X - p.centre(left).X) / gap; ratio < 1.9 || ratio > 2.1 {
		t.Errorf("zooming magnified by %v, want 2", ratio)
	}

	before := p.centre(left)
	p.check(p.Mouse.MoveTo(before.Add(proto.Point{Y: 40})))
	p.check(p.Mouse.Down(proto.InputMouseButtonLeft, 1))
	p.check(p.Mouse.MoveLinear(before.Add(proto.Point{X: 60, Y: 40}), 3))
	p.check(p.Mouse.Up(proto.InputMouseButtonLeft, 1))
	p.press(".plot", input.ArrowRight)
	if moved := p.centre(left).X - before.X; moved < 19 || moved > 21 {
		t.Errorf("a drag of 60 pixels and a key of 40 back moved the dot by %v", moved)
	}
	p.press(".plot", input.Digit0)
	p.until(`() => document.querySelectorAll(".plot g[data-shape]").length === 4`)
}

func TestWidelySpreadRootsHaveALogarithmicView(t *testing.T) {
	p := solve(t, "roots", "(x - 1e-400)(x + 1)(x - 1e400)")
	p.eval(`() => [...document.querySelectorAll("button.view")].find(b => /log/i.test(b.textContent))?.click()`)
	p.waitText(".plot .tick", "10⁻⁴⁰⁰")
	if dots := p.count(".plot g[data-shape]"); dots != 3 {
		t.Errorf("%d dots", dots)
	}
}

func TestALongTableIsPagedAndFollowsThePlot(t *testing.T) {
	p := solve(t, "roots", "x^700 - 2")
	p.waitText(".pager", "Rows 1 to 100 of 700")
	p.check(p.Mouse.MoveTo(p.centre("#answer tbody tr")))
	p.element(".plot .overlay path")

	p.eval(`() => document.querySelector('[aria-label="Last rows"]').click()`)
	p.waitText(".pager", "Rows 601 to 700 of 700")
	// Other rows have another width, which moves the plot, so the leftmost dot is found and clicked in one turn.
	p.eval(`() => { const crowd = document.querySelector(".plot path.series-1"), box = crowd.getBoundingClientRect();
		crowd.dispatchEvent(new MouseEvent("click", { bubbles: true, clientX: box.left, clientY: box.top + box.height / 2 })) }`)
	p.waitText(".pager", "Rows 1 to 100")
	p.element("#answer tr.lit")
}
