package recent

import (
	"slices"
	"strconv"
	"testing"

	"wurzel/app/internal/link"
)

// Users hold lists in this form, so it must always open whole.
const storedVersion1 = `{"version":1,"links":["task=series\u0026eq=x%5E2-a\u0026at=0","task=roots\u0026eq=x-1"]}`

func TestVersion1Opens(t *testing.T) {
	list := Decode(storedVersion1)
	if !slices.Equal(list.Links, []string{"task=series&eq=x%5E2-a&at=0", "task=roots&eq=x-1"}) {
		t.Fatalf("got %v", list.Links)
	}
	if stored, ok := list.Encode(); !ok || stored != storedVersion1 {
		t.Errorf("stored again as %s", stored)
	}
}

func TestNewestFirstOncePerEquation(t *testing.T) {
	list := Decode(storedVersion1).With(link.State{link.Task: "count", link.Equation: "x-1", link.Theme: "dark"})
	if !slices.Equal(list.Links, []string{"task=count&eq=x-1", "task=series&eq=x%5E2-a&at=0"}) {
		t.Errorf("got %v", list.Links)
	}
	for i := range 100 {
		list = list.With(link.State{link.Equation: strconv.Itoa(i)})
	}
	if len(list.Links) != mostEntries || list.Links[0] != "eq=99" {
		t.Errorf("got %v", list.Links)
	}
}

func TestDamagedIsReplacedButLaterIsLeftAlone(t *testing.T) {
	for stored, writable := range map[string]bool{"": true, "{": true, `{"version":1,"links":3}`: true, `{"version":2,"links":[{}]}`: false} {
		if _, ok := Decode(stored).With(link.State{link.Equation: "x"}).Encode(); ok != writable {
			t.Errorf("%s: writable = %v", stored, ok)
		}
	}
}
