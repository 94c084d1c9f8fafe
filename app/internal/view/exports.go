package view

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"wurzel/app/internal/markup"
	"wurzel/core/report"
)

func (v *sheetView) exports() app.UI {
	download := func(label, extension, mime string, write func(report.Report) string) app.UI {
		return button(label).ID("download-" + extension).OnClick(func(app.Context, app.Event) {
			r := v.Sheet.report
			host().Call("download", "wurzel-"+r.Task+"."+extension, mime, write(*r))
		})
	}
	return app.Div().ID("exports").Role("group").Aria("label", "Save").Body(
		download("Working as LaTeX", "tex", "application/x-tex", report.Report.LaTeX),
		download("Results as CSV", "csv", "text/csv", report.Report.CSV),
		download("Report as JSON", "json", "application/json", func(r report.Report) string { return string(r.JSON()) }),
		button("Print").ID("print").OnClick(func(app.Context, app.Event) { app.Window().Call("print") }),
		app.Span().Class("hint").Text("Click any formula to copy it."),
	)
}

// preparePrinting fills the handout, which the print style shows in place of the page.
// It writes to the DOM directly, because the browser prints as soon as the handler returns.
func (p *Page) preparePrinting() {
	window := app.Window().Get("self")
	p.events.add(window, "beforeprint", func(app.Value) {
		if p.sheet == nil || p.outdated {
			return
		}
		shown := *p.sheet.report
		shown.Answer, shown.Steps = shownAnswer(shown.Answer, p.state), p.sheet.shownSteps(p.state)
		byID("handout").Set("innerHTML", markup.Handout(&shown))
	})
	p.events.add(window, "afterprint", func(app.Value) { byID("handout").Set("innerHTML", "") })
}
