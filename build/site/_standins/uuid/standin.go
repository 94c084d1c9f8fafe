//go:build js && wasm

// Package uuid stands in for the one function that go-app calls, to name its store of states.
package uuid

import (
	"fmt"
	"math/rand"
)

// NewString returns a name that is unique, but no secret.
func NewString() string { return fmt.Sprintf("%016x%016x", rand.Uint64(), rand.Uint64()) }
