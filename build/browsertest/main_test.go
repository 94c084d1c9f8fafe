// Package browsertest tests the built site in headless Chromium. Run "make test",
// or "make build" and then "go test ./build/browsertest".
package browsertest

import (
	"fmt"
	"os"
	"testing"

	"wurzel/build/internal/browser"
)

const dist = "../../dist"

var (
	chromium *browser.Browser
	// site is the address of a plain static server of dist, without a final slash.
	site string
)

func TestMain(m *testing.M) {
	if err := run(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(m *testing.M) (err error) {
	if _, err := os.Stat(dist + "/index.html"); err != nil {
		return fmt.Errorf("the site is not built; run make build first: %w", err)
	}
	if chromium, err = browser.Launch(); err != nil {
		return err
	}
	defer chromium.Close()
	server := browser.Serve(dist)
	defer server.Close()
	site = server.URL
	m.Run()
	return nil
}
