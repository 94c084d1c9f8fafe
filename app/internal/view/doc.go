// Package view holds the page's go-app components. It knows how to show a report, and no mathematics.
//
// [Page] owns the state, which is the link, and asks the worker. A sheet is one
// report with what the reader has done to it. Pointer movement, zooming and
// sliders go straight to the DOM, since go-app would render every ancestor of
// an event's target again.
package view
