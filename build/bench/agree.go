package main

import (
	"encoding/json"
	"fmt"
	"math/big"
	"math/cmplx"
	"slices"
	"strings"
)

// A number is a root as some solver printed it.
type number struct {
	re, im *big.Float
	rough  complex128
}

func parseNumber(re, im string, digits int) (number, error) {
	prec := uint(4*digits + 64)
	x, _, errRe := big.ParseFloat(re, 10, prec, big.ToNearestEven)
	y, _, errIm := big.ParseFloat(im, 10, prec, big.ToNearestEven)
	if errRe != nil || errIm != nil {
		return number{}, fmt.Errorf("%.40q, %.40q is no complex number", re, im)
	}
	roughRe, _ := x.Float64()
	roughIm, _ := y.Float64()
	return number{x, y, complex(roughRe, roughIm)}, nil
}

// ownRoots reads the result of the task roots, repeating each root by its multiplicity.
func ownRoots(result []byte, digits int) (roots []number, err error) {
	var parsed struct {
		Roots []struct {
			Re, Im       string
			Multiplicity int
		}
	}
	if err := json.Unmarshal(result, &parsed); err != nil {
		return nil, err
	}
	for _, root := range parsed.Roots {
		z, err := parseNumber(root.Re, root.Im, digits)
		if err != nil {
			return nil, err
		}
		roots = append(roots, slices.Repeat([]number{z}, root.Multiplicity)...)
	}
	return roots, nil
}

// peerRoots reads one root a line, as its real and imaginary part. PARI puts a space before an exponent.
func peerRoots(output []byte, digits int) (roots []number, err error) {
	for line := range strings.Lines(strings.ReplaceAll(string(output), " e", "e")) {
		re, im, _ := strings.Cut(strings.TrimSpace(line), " ")
		z, err := parseNumber(re, strings.TrimSpace(im), digits)
		if err != nil {
			return nil, err
		}
		roots = append(roots, z)
	}
	return roots, nil
}

// agree checks that two lists of roots match one to one, to within 2·10^(1−digits) of their moduli.
func agree(ours, theirs []number, digits int) error {
	if len(ours) != len(theirs) {
		return fmt.Errorf("%d roots against %d", len(ours), len(theirs))
	}
	tolerance, _, _ := big.ParseFloat(fmt.Sprintf("2e%d", 1-digits), 10, 64, big.ToNearestEven)
	left := slices.Clone(theirs)
	for _, z := range ours {
		modulus := cmplx.Abs(z.rough)
		bound := new(big.Float).Mul(tolerance, big.NewFloat(modulus))
		near := func(a, b *big.Float) bool {
			d := new(big.Float).Sub(a, b)
			return d.Abs(d).Cmp(bound) <= 0
		}
		i := slices.IndexFunc(left, func(w number) bool {
			return cmplx.Abs(z.rough-w.rough) <= 1e-9*modulus && near(z.re, w.re) && near(z.im, w.im)
		})
		if i < 0 {
			return fmt.Errorf("the root %v has no match to %d digits", z.rough, digits)
		}
		left = slices.Delete(left, i, i+1)
	}
	return nil
}
