package browser

import (
	"net/http/httptest"
	"net/url"
	"strings"

	"wurzel/build/internal/static"
)

// Serve serves dir on a free port of loopback. The caller must Close the server.
func Serve(dir string) *httptest.Server {
	return httptest.NewServer(static.Handler(dir))
}

// Fragment returns the page's fragment, without "#", for a task, an equation and
// further options written as "name=value".
func Fragment(task, equation string, options ...string) string {
	var parts []string
	for _, option := range append([]string{"task=" + task, "eq=" + equation}, options...) {
		name, value, _ := strings.Cut(option, "=")
		parts = append(parts, name+"="+strings.ReplaceAll(url.QueryEscape(value), "+", "%20"))
	}
	return strings.Join(parts, "&")
}
