package core_test

import (
	"encoding/json"
	"testing"

	"wurzel/core"
)

// The expected verdicts follow from the sign of the principal square root.
func TestSeriesStrikeOutTheRootsOfOtherBranches(t *testing.T) {
	for _, c := range []struct {
		equation, at string
		holds        func(re, im string) bool
	}{
		{"x^2 = a^(1/2)", "inf", func(_, im string) bool { return im == "0" }},
		{"x^2 = -a^(1/2)", "0", func(re, _ string) bool { return re == "0" }},
		{"y = sqrt(x + 1)", "3", func(re, _ string) bool { return re[0] != '-' }},
		{"sqrt(x + a) = -x", "inf", func(re, _ string) bool { return re[0] == '-' }},
	} {
		r, err := core.Solve(t.Context(), core.Request{Task: "series", Equation: c.equation, Options: map[string]string{"at": c.at}})
		var result struct {
			Solutions []struct {
				Disc  struct{ Re, Im string }
				Holds *bool
			}
		}
		if err != nil || json.Unmarshal(r.Result, &result) != nil || len(result.Solutions) < 2 {
			t.Fatalf("%s: %v, %s", c.equation, err, r.Result)
		}
		for _, s := range result.Solutions {
			if want := c.holds(s.Disc.Re, s.Disc.Im); s.Holds == nil || *s.Holds != want {
				t.Errorf("%s: the root %v should have holds = %v: %s", c.equation, s.Disc, want, r.Result)
			}
		}
	}
}
