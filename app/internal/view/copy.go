package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"wurzel/app/internal/markup"
	"wurzel/core/report"
)

// A copyMenu pops up at a formula and copies it. It is the first child of the element that listens for it.
type copyMenu struct{ formula *report.Formula }

func (m *copyMenu) render(page *Page) app.UI {
	copyAs := func(label, format string, write func(report.Formula) string) app.UI {
		return button(label).DataSet("copy", format).OnClick(func(ctx app.Context, _ app.Event) {
			page.copyText(write(*m.formula))
			ctx.JSSrc().Get("parentElement").Call("hidePopover")
		})
	}
	return app.Div().Class("copy-menu").Attr("popover", "auto").Role("group").Aria("label", "Copy the formula").Body(
		copyAs("Copy as LaTeX", "latex", report.Formula.LaTeX),
		copyAs("Copy for PARI or SymPy", "text", report.Formula.Code),
	)
}

// menuWidth and menuHeight keep the menu inside the window.
const menuWidth, menuHeight = 220, 90

// offer opens the menu after a click on a formula, or Enter on one that has the focus.
func (m *copyMenu) offer(ctx app.Context, event app.Event, html *markup.Writer) {
	element, number, ok := closest(event.Value, "data-formula")
	menu := ctx.JSSrc().Get("firstElementChild")
	if !ok || !menu.Get("showPopover").Truthy() {
		return
	}
	var x, y float64
	if event.Get("type").String() == "click" {
		selecting := !app.Window().Call("getSelection").Get("isCollapsed").Bool()
		if selecting || !event.Get("target").Call("closest", "math").Truthy() {
			return
		}
		x, y = event.Get("clientX").Float(), event.Get("clientY").Float()
	} else {
		if event.Get("key").String() != "Enter" || !element.Equal(event.Get("target")) {
			return
		}
		event.PreventDefault()
		box := element.Call("getBoundingClientRect")
		x, y = box.Get("left").Float()+box.Get("width").Float()/2, max(box.Get("top").Float(), 0)
	}
	if m.formula = html.Formulas.Find(number); m.formula == nil {
		return
	}
	width, height := app.Window().Size()
	place(menu, max(min(x, float64(width-menuWidth)), 0), max(min(y+12, float64(height-menuHeight)), 0))
	tolerate(func() { menu.Call("showPopover") })
	menu.Get("firstElementChild").Call("focus")
}
