package report

import (
	"math/rand"
	"strings"
	"testing"
)

func TestEveryTableFitsItsLine(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	for range 500 {
		var row Row
		for longest := 1 + random.Intn(100); len(row.Cells) == 0 || len(row.Cells) < 17 && random.Intn(8) > 0; {
			row.Cells = append(row.Cells, Text{{Kind: Numeral, Text: strings.Repeat("7", 1+random.Intn(longest))}})
		}
		style, rooms := layOut(&Table{Rows: []Row{row}})
		total := 0
		for j, room := range rooms {
			if room == 0 {
				room = len(row.Cells[j][0].Text)
			}
			total += room + style.gap
		}
		if total > style.line+len(rooms)/2 { // a column has room for at least one digit
			t.Fatalf("%v takes %d of %d digits: %v", row.Cells, total, style.line, rooms)
		}
	}
}

func TestLongRadicandsCanBreak(t *testing.T) {
	root := Formula{Kind: Root, Text: "3", Args: []Formula{{Kind: Numeral, Text: strings.Repeat("7", 200)}}}
	if got := (Report{Reading: root}).LaTeX(); !strings.Contains(got, `\sqrt[3]{\mathstrut}(777`) {
		t.Errorf("in a document: %s", got)
	}
	if got := root.LaTeX(); got != `\sqrt[3]{`+root.Args[0].Text+"}" {
		t.Errorf("on its own: %s", got)
	}
}

func TestSlashedFactorKeepsItsMeaning(t *testing.T) {
	third := Formula{Kind: Quotient, Args: []Formula{{Kind: Numeral, Text: strings.Repeat("7", 200)}, {Kind: Numeral, Text: "3"}}}
	product := Formula{Kind: Product, Args: []Formula{third, {Kind: Symbol, Text: "x"}}}
	if got := (Report{Reading: product}).LaTeX(); !strings.Contains(got, "3)x") {
		t.Errorf("x went below the bar: %s", got)
	}
}
