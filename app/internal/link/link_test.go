package link

import (
	"maps"
	"testing"
)

// These links have been handed out, so they must always open like this.
func TestLinksOpen(t *testing.T) {
	for fragment, want := range map[string]State{
		"#task=series&eq=x%5E2-a&at=0&embed=1": {Task: "series", Equation: "x^2-a", "at": "0", Embed: "1"},
		"eq=x^2+1=0&digits=":                   {Equation: "x^2+1=0"},
		"eq=100%&amp;task=roots&&=":            {Equation: "100%", Task: "roots"},
		"eq=x%E2%88%921%zz%ff%2":               {Equation: "x−1%zz\uFFFD%2"},
	} {
		if got := Parse(fragment); !maps.Equal(got, want) {
			t.Errorf("%s opens as %v, want %v", fragment, got, want)
		}
	}
}

func TestFragmentRoundTrip(t *testing.T) {
	state := State{Equation: "x + 1 = 0 & 50%\n#≡", Task: "count", "to": "1/2", "from": "-1", Theme: "dark"}
	const want = "task=count&eq=x%20%2B%201%20%3D%200%20%26%2050%25%0A%23%E2%89%A1&from=-1&to=1%2F2&theme=dark"
	if got := state.Fragment(); got != want || !maps.Equal(Parse(got), state) {
		t.Errorf("got %s", got)
	}
	if got := state.Options(); !maps.Equal(got, map[string]string{"from": "-1", "to": "1/2"}) {
		t.Errorf("options are %v", got)
	}
}

func TestShows(t *testing.T) {
	if s := (State{Show: "Answer, steps"}); !s.Shows("answer") || s.Shows("input") {
		t.Error("a list should show just its parts")
	}
	if !(State{Show: "nonsense"}).Shows("input") {
		t.Error("a list of no known part should show all")
	}
}

func TestSnippetsKeepTextAsText(t *testing.T) {
	state := State{Equation: `"><script>`, "onclick": "alert(1)", `a"b`: "1", Locked: "1"}
	const want = `<script src="e.js"></script>` + "\n" + `<wurzel-solver equation="&#34;&gt;&lt;script&gt;" locked="1"></wurzel-solver>`
	if got := state.Element("e.js"); got != want {
		t.Errorf("got %s", got)
	}
}

func FuzzParse(f *testing.F) {
	f.Add("task=roots&eq=x%5E2%&amp;at=0")
	f.Fuzz(func(t *testing.T, fragment string) {
		state := Parse(fragment)
		if again := Parse(state.Fragment()); !maps.Equal(again, state) {
			t.Errorf("%q: %v became %v", fragment, state, again)
		}
	})
}
