// Package recent is the stored list of the user's latest questions.
//
// The format is JSON: {"version": 1, "links": ["task=roots&eq=x%5E2-2", ...]}, newest first.
// Each entry is a link's fragment, so it opens wherever a link does.
package recent

import (
	"encoding/json"
	"slices"

	"wurzel/app/internal/link"
)

// StorageKey names the list in the browser's local storage.
const StorageKey = "wurzel.recent"

const (
	version     = 1
	mostEntries = 20
	// longestLink keeps the list far below the storage quota, which a course site's other pages share.
	longestLink = 10_000
)

// A List holds the questions.
type List struct {
	Version int      `json:"version"`
	Links   []string `json:"links"`
}

// Decode reads a stored list. Damaged or missing data gives an empty one.
func Decode(stored string) List {
	var list List
	if err := json.Unmarshal([]byte(stored), &list); err != nil && list.Version <= version || list.Version < 1 {
		return List{Version: version}
	}
	return list
}

// Encode returns the text to store. It declines a list from a later release, which it might not keep whole.
func (l List) Encode() (stored string, ok bool) {
	data, err := json.Marshal(l)
	return string(data), err == nil && l.Version == version
}

// With puts a question first, in place of any other about the same equation.
func (l List) With(state link.State) List {
	fragment := state.Question().Fragment()
	if state[link.Equation] == "" || len(fragment) > longestLink {
		return l
	}
	others := slices.DeleteFunc(slices.Clone(l.Links), func(other string) bool {
		return link.Parse(other)[link.Equation] == state[link.Equation]
	})
	l.Links = append([]string{fragment}, others[:min(len(others), mostEntries-1)]...)
	return l
}
