// Command page is Wurzel in the browser, built for WebAssembly.
//
// One module serves as the page and as its worker: two would each carry the Go runtime, a quarter of the download.
package main

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"wurzel/app/internal/view"
	"wurzel/app/internal/worker"
)

func main() {
	if app.IsClient && !app.Window().Get("document").Truthy() {
		worker.Serve()
	}
	app.RouteWithRegexp(".*", &view.Page{})
	app.RunWhenOnBrowser()
}
