package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"
)

// A peer is another solver, which prints one root a line.
type peer struct {
	name    string
	input   func(workload) string
	command func(path string, digits int) []string
}

var peers = []peer{
	{"MPSolve -as", workload.pol, mpsolve("-as")},
	{"MPSolve -au", workload.pol, mpsolve("-au")},
	{"PARI", gpScript, func(path string, _ int) []string {
		return []string{"gp", "-q", "-f", "-D", "nbthreads=1", "-D", "parisize=1G", path}
	}},
}

func mpsolve(algorithm string) func(string, int) []string {
	return func(path string, digits int) []string {
		return []string{"mpsolve", "-j1", "-Ga", algorithm, "-Ob", "-o" + strconv.Itoa(digits), path}
	}
}

func gpScript(w workload) string {
	return fmt.Sprintf("default(realprecision, %d);\nforeach(polroots(Pol(%s)), z, printf(\"%%.%[1]de %%.%[1]de\\n\", real(z), imag(z)));\nquit\n",
		w.digits, w.list("I"))
}

// A comparison holds all the measurements of one workload.
type comparison struct {
	name   string
	native measurement
	worker workerMeasurement
	peers  []measurement
}

// ratios compares the native, the best and the first browser time with the fastest peer. If all peers
// timed out, the ratios are upper bounds.
func (c comparison) ratios() []float64 {
	fastest := slices.MinFunc(c.peers, func(a, b measurement) int { return int(a.time - b.time) }).time.Seconds()
	return []float64{c.native.time.Seconds() / fastest, c.worker.time.Seconds() / fastest, c.worker.first.Seconds() / fastest}
}

// timeOwnRoots measures the command and the worker, and returns the roots on which they agree.
func (b *bench) timeOwnRoots(w workload) (c comparison, roots []number, err error) {
	c.name = w.name
	options := map[string]string{"digits": strconv.Itoa(w.digits)}
	if c.native, err = b.timeNative("roots", w.list("i"), options); err != nil {
		return c, nil, err
	}
	if c.worker, err = b.timeWorker("roots", w.list("i"), options); err != nil {
		return c, nil, err
	}
	if roots, err = ownRoots(c.native.output, w.digits); err != nil {
		return c, nil, err
	}
	if len(roots) != len(w.re)-1 {
		return c, nil, fmt.Errorf("%d roots for the degree %d", len(roots), len(w.re)-1)
	}
	inBrowser, err := ownRoots(c.worker.output, w.digits)
	if err != nil {
		return c, nil, err
	}
	return c, roots, agree(roots, inBrowser, w.digits)
}

func (b *bench) compare(w workload) (comparison, error) {
	c, roots, err := b.timeOwnRoots(w)
	if err != nil {
		return c, err
	}
	limit := b.timeout
	for _, p := range peers {
		m, err := b.timePeer(p, w, roots, limit)
		if err != nil {
			return c, fmt.Errorf("%s: %w", p.name, err)
		}
		c.peers = append(c.peers, m)
		limit = min(limit, max(3*time.Second, (2*m.time).Round(time.Second))) // it can no longer be the fastest
	}
	return c, nil
}

func (b *bench) timePeer(p peer, w workload, roots []number, limit time.Duration) (measurement, error) {
	path, err := b.file("input", p.input(w))
	if err != nil {
		return measurement{}, err
	}
	m, err := b.timeCommand(limit, p.command(path, w.digits)...)
	if err != nil || m.timedOut {
		return m, err
	}
	theirs, err := peerRoots(m.output, w.digits)
	if err != nil {
		return m, err
	}
	return m, agree(roots, theirs, w.digits)
}

func rootsSection(b *bench) (failures error) {
	const advice = "on Debian, sudo apt-get install mpsolve pari-gp time"
	if err := errors.Join(need("mpsolve", advice), need("gp", advice)); err != nil {
		return err
	}
	printHeading("All roots", fmt.Sprintf("Milliseconds on one thread, the best of up to %d runs, at 16 digits unless stated. "+
		"Native times are of the whole process. Chromium's are from posting the equation to a worker until its report arrives; "+
		"the first call in a new tab stands apart. Ratios are to the fastest peer (%s, PARI/GP %s). "+
		"Every answer that came in time was checked against Wurzel's, root by root.",
		maxRuns, firstLine("mpsolve", "-v"), firstLine("gp", "--version-short")))
	var peerNames []string
	for _, p := range peers {
		peerNames = append(peerNames, p.name)
	}
	printHead(slices.Concat([]string{"Polynomial", "Native", "Chromium", "First call"}, peerNames,
		[]string{"Native ratio", "Chromium ratio", "First call ratio"})...)
	var all []comparison
	for i, workloads := range [][]workload{mainWorkloads(), furtherWorkloads()} {
		for _, w := range workloads {
			if !b.wants(w.name) {
				continue
			}
			c, err := b.compare(w)
			if err != nil {
				failures = errors.Join(failures, fmt.Errorf("%s: %w", w.name, err))
				printRow(w.name, "failed")
				continue
			}
			all = append(all, c)
			c.printTimes()
		}
		printMeans([]string{"**Geometric mean so far**", "**Geometric mean of all**"}[i], all)
	}
	fmt.Println("\nPeak memory in MB: the resident set of a process, and the WebAssembly memory of the worker.")
	printHead(append([]string{"Polynomial", "Native", "Chromium"}, peerNames...)...)
	for _, c := range all {
		row := []string{c.name, megabytes(c.native.memory), megabytes(c.worker.memory)}
		for _, m := range c.peers {
			row = append(row, megabytes(m.memory))
		}
		printRow(row...)
	}
	return failures
}

func (c comparison) printTimes() {
	row := []string{c.name, c.native.timeCell(), c.worker.timeCell(), milliseconds(c.worker.first)}
	bound := "< "
	for _, m := range c.peers {
		if row = append(row, m.timeCell()); !m.timedOut {
			bound = ""
		}
	}
	for _, ratio := range c.ratios() {
		row = append(row, bound+figure(ratio))
	}
	printRow(row...)
}

func printMeans(label string, comparisons []comparison) {
	if len(comparisons) == 0 {
		return
	}
	row := append([]string{label}, make([]string, 3+len(peers))...)
	for column := range comparisons[0].ratios() {
		var ratios []float64
		for _, c := range comparisons {
			ratios = append(ratios, c.ratios()[column])
		}
		row = append(row, "**"+figure(geometricMean(ratios))+"**")
	}
	printRow(row...)
}
