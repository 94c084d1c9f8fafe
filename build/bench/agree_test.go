package main

import (
	"fmt"
	"testing"
)

func TestAgreementIsOneToOneAndToAllDigits(t *testing.T) {
	ours, err := ownRoots([]byte(`{"roots": [
		{"re": "1.00000000000000000000", "im": "0", "multiplicity": 2},
		{"re": "0", "im": "2e-30", "multiplicity": 1}]}`), 20)
	if err != nil {
		t.Fatal(err)
	}
	for output, want := range map[string]bool{
		"0.e-75 0.2e-29\n1.0 e0 0.e-19\n1 0\n":     true,
		"0 2e-30\n1.00000000000000000001 0\n1 0\n": true,
		"0 2e-30\n1.00000000000000001 0\n1 0\n":    false,
		"0 2e-30\n0 2e-30\n1 0\n":                  false,
		"0 2e-30\n1 0\n":                           false,
	} {
		theirs, err := peerRoots([]byte(output), 20)
		if err != nil {
			t.Fatal(err)
		}
		if err := agree(ours, theirs, 20); (err == nil) != want {
			t.Errorf("%q: got %v, want agreement = %v", output, err, want)
		}
	}
}

func TestFamiliesAreTheClassicalOnes(t *testing.T) {
	// From PARI/GP: Vec(polchebyshev(5)), Vec(4!*pollaguerre(4)), and by hand.
	got := fmt.Sprint(chebyshev(5), laguerre(4), exponential(3), wilkinson(3), mandelbrot(2))
	if want := "[0 5 0 -20 0 16] [24 -96 72 -16 1] [6 6 3 1] [-6 11 -6 1] [1 1 2 1]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
