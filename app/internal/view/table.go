package view

import (
	"slices"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"wurzel/app/internal/markup"
	"wurzel/core/report"
)

const (
	pageRows = 100
	// scrollingRows is the length from which a table scrolls in a box, so that what follows stays in reach.
	scrollingRows = 70
	// pageCharacters shortens the pages of a table whose numbers have thousands of digits.
	pageCharacters = 30_000
)

// tableView shows a table a page at a time.
type tableView struct {
	app.Compo
	Sheet *sheet
	Table *report.Table
	// Sought is a key whose row is to be in view.
	Sought string

	shown    *report.Table
	followed string
	page     int
	perPage  int
	asMatrix *report.Formula
}

func rowsPerPage(table *report.Table) int {
	longest := 1
	for _, row := range table.Rows[:min(len(table.Rows), 5)] {
		length := 0
		for _, cell := range row.Cells {
			length += len(cell.String())
		}
		longest = max(longest, length)
	}
	return min(max(pageCharacters/longest, 3), pageRows)
}

func (v *tableView) Render() app.UI {
	all := v.Table.Rows
	if v.shown != v.Table {
		v.shown, v.page, v.perPage, v.asMatrix = v.Table, 0, rowsPerPage(v.Table), &report.Formula{}
	}
	if v.followed != v.Sought {
		v.followed = v.Sought
		if index := slices.IndexFunc(all, func(row report.Row) bool { return slices.Contains(row.Keys, v.Sought) }); index >= 0 {
			v.page = index / v.perPage
		}
	}
	first := v.page * v.perPage
	rows := all[first:min(first+v.perPage, len(all))]
	*v.asMatrix = *markup.TableFormula(rows)
	class := "table"
	if len(all) > scrollingRows {
		class += " tall"
	}
	return app.Div().Class("paged").Body(
		app.Div().Class(class).TabIndex(0).Role("group").Aria("label", "Table; Enter copies it").
			DataSet("formula", v.Sheet.html.Formulas.Of(v.asMatrix)).Body(app.Raw(v.Sheet.html.Table(v.Table, rows))),
		when(len(all) > v.perPage, func() app.UI { return v.pager(first, len(rows)) }),
	)
}

func (v *tableView) pager(first, count int) app.UI {
	last := (len(v.Table.Rows) - 1) / v.perPage
	turn := func(label, name string, page int) app.UI {
		return button(label).Aria("label", name+" rows").Aria("disabled", page == v.page).
			OnClick(func(app.Context, app.Event) { v.page = page }, page)
	}
	return app.Div().Class("pager").Body(
		turn("«", "First", 0), turn("‹", "Previous", max(v.page-1, 0)),
		app.Span().Aria("live", "polite").Text("Rows "+strconv.Itoa(first+1)+" to "+strconv.Itoa(first+count)+" of "+strconv.Itoa(len(v.Table.Rows))),
		turn("›", "Next", min(v.page+1, last)), turn("»", "Last", last),
	)
}
