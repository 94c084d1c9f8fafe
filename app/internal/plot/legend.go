package plot

import "wurzel/core/report"

// A legend lists the named shapes in rows below the axes.
type legend struct {
	entries []legendEntry
	height  int
}

type legendEntry struct {
	shape *report.Shape
	x, y  int
}

const (
	legendRow    = 20
	legendSample = 30
	legendIndent = 10
	mostEntries  = 16
)

func layOutLegend(figure *report.Figure, frame, width int) legend {
	var key legend
	named := map[string]bool{"": true}
	x := width
	for i := range figure.Shapes {
		shape := &figure.Shapes[i]
		if named[shape.Legend] || !visibleIn(shape, frame) || len(key.entries) == mostEntries {
			continue
		}
		named[shape.Legend] = true
		size := legendSample + textWidth(shape.Legend)
		if x+size > width {
			x, key.height = legendIndent, key.height+legendRow
		}
		key.entries = append(key.entries, legendEntry{shape, x, key.height - legendRow/2})
		x += size + 16
	}
	return key
}

func (key legend) draw(c *canvas, top int) {
	for _, entry := range key.entries {
		shape, x, y := entry.shape, entry.x, top+entry.y
		c.write(`<g `, colorAttributes(shape.Color), `>`)
		switch shape.Kind {
		case report.Dots, report.Trail:
			c.marker(shape.Marker, point(x+16, y), markerRadius(shape))
			c.flush(markerAttributes(shape.Marker))
		case report.Area, report.Disc, report.Outside:
			c.marker(report.Square, point(x+16, y), 6)
			c.flush(areaAttributes + ` stroke="currentColor"`)
		default:
			c.MoveTo(x, y)
			c.LineTo(x+22, y)
			c.flush(lineAttributes(shape))
		}
		c.write(`</g>`)
		c.Text(shape.Legend, x+legendSample-2, y+fontSize/3)
	}
}
