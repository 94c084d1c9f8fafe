package work

import (
	"context"
	"errors"
	"testing"

	"wurzel/core/report"
)

func TestRefusalUnwindsThroughTry(t *testing.T) {
	err := Run(func() { Try(t.Context(), 10, func(context.Context) { Refuse("Degree %d is too high.", 7) }) })
	var refusal *report.Refusal
	if !errors.As(err, &refusal) || refusal.Message != "Degree 7 is too high." {
		t.Fatalf("got %v", err)
	}
}

func TestCancellationStopsSpend(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Run(func() { Spend(ctx, 1) }); !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
}

func TestNestedBudgets(t *testing.T) {
	attempts := 0
	finished := Try(t.Context(), 100, func(ctx context.Context) {
		for range 10 {
			if Try(ctx, 30, func(ctx context.Context) { Spend(ctx, 40) }) {
				t.Error("40 units fitted a budget of 30")
			}
			attempts++
		}
	})
	if finished || attempts != 3 {
		t.Fatalf("finished = %v after %d attempts, want the outer budget to end the fourth", finished, attempts)
	}
}

func TestAStepThatIsNotTakenSparesTheOuterBudget(t *testing.T) {
	if !Try(t.Context(), 100, func(ctx context.Context) {
		Try(ctx, 30, func(ctx context.Context) { Spend(ctx, 1e12) })
		Spend(ctx, 70)
	}) {
		t.Error("the outer budget paid for more than the inner one allowed")
	}
}

func TestBugsAreNotSwallowed(t *testing.T) {
	defer func() {
		if recover() != "bug" {
			t.Error("the panic did not pass through")
		}
	}()
	_ = Run(func() { panic("bug") })
}
