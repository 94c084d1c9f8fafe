package core_test

import (
	"context"
	"errors"
	"sync"
	"testing"

	"wurzel/core"
)

// These use the fields and the tables that all calls share.
var mixedRequests = []core.Request{
	{Task: "roots", Equation: "(x^3 - i)(x^2 + 1)^2 (2x - 1)"},
	{Task: "roots", Equation: "sqrt(x + i) = x - sqrt(2)"},
	{Task: "roots", Equation: "x^2 + y^2 = i; x y = 1"},
	{Task: "radicals", Equation: "x^4 + i x + 1"},
	{Task: "radicals", Equation: "x^5 - 5x + 12"},
	{Task: "count", Equation: "x^3 - 7x + 7"},
	{Task: "rutherford", Equation: "x^4 - x + 1"},
	{Task: "bernoulli", Equation: "x^3 - 2x - 5"},
	{Task: "congruence", Equation: "x^3 = 8 mod 2^3*7*1009"},
	{Task: "series", Equation: "x^3 + x + i a"},
	{Task: "series", Equation: "x^2 + y^2 = a; x y = 1"},
	{Task: "exceptional", Equation: "x^3 + 3x + a"},
}

// With -race this also shows that the calls share nothing that changes.
func TestCallsAreIndependent(t *testing.T) {
	var group sync.WaitGroup
	for _, request := range mixedRequests {
		group.Go(func() {
			twin := make(chan string)
			go func() {
				answer, _ := core.Solve(t.Context(), request)
				twin <- string(answer.Result)
			}()
			if answer, err := core.Solve(t.Context(), request); <-twin != string(answer.Result) || err != nil {
				t.Errorf("%s of %s: the two answers differ, or %v", request.Task, request.Equation, err)
			}
		})
	}
	group.Wait()
}

// A fuse is a context that is cancelled once it has been asked so many times.
type fuse struct {
	context.Context
	left int
}

func (f *fuse) Err() error {
	if f.left--; f.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellationAtAnyMomentGivesNoAnswer(t *testing.T) {
	for _, request := range mixedRequests {
		for asked := 0; ; asked = 3*asked + 7 {
			ctx := &fuse{t.Context(), asked}
			_, err := core.Solve(ctx, request)
			if ctx.left >= 0 {
				break
			}
			if !errors.Is(err, context.Canceled) {
				t.Errorf("%s of %s, cancelled at check %d: got %v", request.Task, request.Equation, asked, err)
			}
		}
	}
}
