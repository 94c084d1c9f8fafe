//go:build js && wasm

// Package roboto stands in for go-chart's default font. The plots give their
// own, and their text is set by the browser.
package roboto

// Roboto is empty, so that a chart with no font fails to render.
var Roboto []byte
