// Command screenshot takes a picture of the built site once it has answered.
//
//	go run ./build/screenshot -o roots.png -width 360 -dark -full 'task=roots&eq=x^3-6x-6'
//
// The argument is the page's fragment; write a plus sign as %2B.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"strings"
	"time"

	"wurzel/build/internal/browser"
)

var (
	output = flag.String("o", "screenshot.png", "the `file` to write")
	dir    = flag.String("dir", "dist", "the `folder` of the built site")
	name   = flag.String("page", "index.html", "the page of the site")
	width  = flag.Int("width", 1280, "the window's width in pixels")
	height = flag.Int("height", 900, "the window's height in pixels")
	dark   = flag.Bool("dark", false, "prefer the dark colour scheme")
	full   = flag.Bool("full", false, "take the whole page, not only the window")
	script = flag.String("eval", "", "a JavaScript `expression` to run before the picture; its value is printed")
	find   = flag.Bool("find-browser", false, "only print the path of Chromium")
)

func main() {
	log.SetFlags(0)
	flag.Parse()
	if *find {
		path, err := browser.Find()
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(path)
	} else if err := shoot(strings.TrimPrefix(flag.Arg(0), "#")); err != nil {
		log.Fatal(err)
	}
}

func shoot(fragment string) error {
	server := browser.Serve(*dir)
	defer server.Close()
	chromium, err := browser.Launch()
	if err != nil {
		return err
	}
	defer chromium.Close()
	page, err := chromium.NewPage(browser.Options{Width: *width, Height: *height, Dark: *dark})
	if err != nil {
		return err
	}
	if err := page.Navigate(server.URL + "/" + *name + "#" + fragment); err != nil {
		return err
	}
	switch {
	case *name != "index.html" && *name != "wurzel.html":
		err = page.WaitLoad()
	case strings.Contains(fragment, "eq="):
		_, err = page.WaitState("done", "error")
	default:
		_, err = page.WaitState("idle")
	}
	if err != nil {
		return err
	}
	if *script != "" {
		result, err := page.Eval("async () => (" + *script + ")")
		if err != nil {
			return err
		}
		fmt.Println(result.Value.String())
	}
	time.Sleep(500 * time.Millisecond) // Lets the page finish drawing.
	picture, err := page.Picture(*full)
	if err != nil {
		return err
	}
	for _, line := range page.Errors() {
		log.Println("console:", line)
	}
	return os.WriteFile(*output, picture, 0o644)
}
