// Command wurzel solves polynomial equations on the command line, with the same core as the page.
package main

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
)

// The exit statuses.
const (
	exitAnswered  = 0
	exitFailed    = 1
	exitRefused   = 2
	exitCancelled = 130
)

// A console holds the streams of one run, so that tests can drive the command as users do.
type console struct {
	in       io.Reader
	out, err io.Writer
	// interactive says that err is a terminal, which can show progress.
	interactive bool
}

func main() {
	// Most runs end before a heap of this size needs its first collection.
	debug.SetGCPercent(400)
	go exitOnInterrupt()
	defer func() {
		// An uncaught panic would exit with the status that means refused input.
		if cause := recover(); cause != nil {
			fmt.Fprintf(os.Stderr, "wurzel: internal error, please report it with the input: %v\n%s", cause, debug.Stack())
			os.Exit(exitFailed)
		}
	}()
	info, err := os.Stderr.Stat()
	interactive := err == nil && info.Mode()&os.ModeCharDevice != 0
	os.Exit(run(context.Background(), os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr, interactive}))
}

// exitOnInterrupt does not wait for the work to notice, which a read from the terminal never would.
func exitOnInterrupt() {
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	<-interrupts
	fmt.Fprintln(os.Stderr, "\nwurzel: cancelled")
	os.Exit(exitCancelled)
}
