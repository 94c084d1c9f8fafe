package report

import (
	"bytes"
	"encoding/json"
	"strings"
)

// jsonVersion changes only if a field's meaning does; new fields leave it as it is.
const jsonVersion = 1

type jsonStep struct {
	Title string `json:"title"`
	Why   string `json:"why"`
	Text  string `json:"text"`
}

// JSON writes the report for programs, on one line: version, task, input, result, steps, and notes and partial where they apply.
func (r Report) JSON() []byte {
	steps := make([]jsonStep, len(r.Steps))
	for i, step := range r.Steps {
		var w textWriter
		w.blocks("", step.Blocks)
		steps[i] = jsonStep{step.Title, step.Why.String(), strings.Trim(w.String(), "\n")}
	}
	var notes []string
	for _, note := range r.Notes {
		notes = append(notes, note.String())
	}
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(struct {
		Version int             `json:"version"`
		Task    string          `json:"task"`
		Input   string          `json:"input"`
		Notes   []string        `json:"notes,omitempty"`
		Partial string          `json:"partial,omitempty"`
		Result  json.RawMessage `json:"result"`
		Steps   []jsonStep      `json:"steps"`
	}{jsonVersion, r.Task, r.Input, notes, r.Partial, r.Result, steps})
	if err != nil {
		panic("report: Result is not JSON: " + err.Error())
	}
	return out.Bytes()
}
