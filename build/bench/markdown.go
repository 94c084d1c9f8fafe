package main

import (
	"fmt"
	"math"
	"strings"
	"time"
)

func printHeading(title, method string) { fmt.Printf("\n### %s\n\n%s\n", title, method) }

// printHead starts a table whose columns, but for the first, hold figures.
func printHead(columns ...string) {
	fmt.Println()
	printRow(columns...)
	fmt.Println("|---|" + strings.Repeat("--:|", len(columns)-1))
}

func printRow(cells ...string) { fmt.Println("| " + strings.Join(cells, " | ") + " |") }

// figure writes a positive number with three significant digits, or all its whole ones.
func figure(x float64) string {
	return fmt.Sprintf("%.*f", min(max(2-int(math.Floor(math.Log10(x))), 0), 4), x)
}

func milliseconds(d time.Duration) string { return figure(d.Seconds() * 1000) }

func megabytes(bytes int64) string {
	if bytes == 0 {
		return "–"
	}
	return figure(float64(bytes) / 1e6)
}

// timeCell writes the time in milliseconds.
func (m measurement) timeCell() string {
	if m.timedOut {
		return "> " + milliseconds(m.time)
	}
	return milliseconds(m.time)
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, ratio := range ratios {
		sum += math.Log(ratio)
	}
	return math.Exp(sum / float64(len(ratios)))
}
