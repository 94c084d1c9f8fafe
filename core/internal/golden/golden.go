// Package golden gives tests the worked examples of the four papers, with
// values computed outside Wurzel. testdata/README.md describes the fields.
package golden

import (
	_ "embed"
	"encoding/json"
	"strings"
	"testing"
)

//go:embed testdata/papers.json
var papers []byte

// An Example is one entry; P and E are the shapes of its kind's parameters and expected values.
type Example[P, E any] struct {
	ID, Kind, Source, Input string
	Params                  P
	Expected                E
}

// A Number is a complex value rounded to 40 significant digits.
type Number struct{ Re, Im string }

// Load returns the examples of one kind, or of all kinds with a prefix if kind ends in "*".
// It fails the test if there are none.
func Load[P, E any](t testing.TB, kind string) []Example[P, E] {
	t.Helper()
	var entries []json.RawMessage
	decode(t, papers, &entries)
	prefix, wildcard := strings.CutSuffix(kind, "*")
	var examples []Example[P, E]
	for _, entry := range entries {
		var head struct{ Kind string }
		decode(t, entry, &head)
		if head.Kind == kind || wildcard && strings.HasPrefix(head.Kind, prefix) {
			var example Example[P, E]
			decode(t, entry, &example)
			examples = append(examples, example)
		}
	}
	if len(examples) == 0 {
		t.Fatalf("no golden examples of kind %q", kind)
	}
	return examples
}

func decode[T any](t testing.TB, data []byte, into *T) {
	t.Helper()
	if err := json.Unmarshal(data, into); err != nil {
		t.Fatalf("golden examples: %v", err)
	}
}
