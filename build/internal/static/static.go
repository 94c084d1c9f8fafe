// Package static serves a folder as a plain static host does.
package static

import (
	"net/http"
	"path"
	"strings"
)

// Handler serves the files under dir, without compression. Unlike http.FileServer
// it leaves index.html in the address, as the documented links have it.
func Handler(dir string) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := r.URL.Path
		if name == "" || strings.HasSuffix(name, "/") {
			name += "index.html"
		}
		file, err := http.Dir(dir).Open(name)
		if err != nil {
			http.NotFound(w, r)
			return
		}
		defer file.Close()
		info, err := file.Stat()
		if err != nil || info.IsDir() {
			http.NotFound(w, r)
			return
		}
		http.ServeContent(w, r, path.Base(name), info.ModTime(), file)
	})
}
