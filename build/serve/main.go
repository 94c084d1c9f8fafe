// Command serve serves the built site on loopback.
package main

import (
	"flag"
	"fmt"
	"log"
	"net"
	"net/http"

	"wurzel/build/internal/static"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("serve: ")
	port := flag.Int("port", 8080, "the port; 0 picks a free one")
	dir := flag.String("dir", "dist", "the `folder` to serve")
	flag.Parse()

	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", *port))
	if err != nil {
		log.Fatalf("%v; choose another port with make serve PORT=8081", err)
	}
	fmt.Printf("Wurzel is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	files := static.Handler(*dir)
	log.Fatal(http.Serve(listener, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache") // A rebuild shows at the next reload.
		files.ServeHTTP(w, r)
	})))
}
