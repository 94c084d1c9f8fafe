package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const goAppModule = "github.com/maxence-charriere/go-app/v9"

// serverFiles hold go-app's HTTP server and site generator. The page calls
// neither, but their imports (net/http, with all of TLS) have initialisers that the
// linker must keep, which cost a tenth of the download and slow every start.
var serverFiles = []string{"http.go", "resource.go", "static.go", "wasm.go"}

// serverStandIn supplies the two functions of those files that the client calls.
// They map paths under /web/ to go-app's resource server, which the site does not have.
const serverStandIn = `package app

func isRemoteLocation(string) bool     { return false }
func isStaticResourcePath(string) bool { return false }
`

// trimGoApp copies go-app without its server into the cache, and returns the path
// of a go.mod that builds with the copy. (The go command allows no -overlay in the
// module cache.) If a later go-app is arranged differently, compilation fails.
func trimGoApp() (modfile string, err error) {
	source, err := moduleDir(goAppModule)
	if err != nil {
		return "", err
	}
	trimmed := files{"pkg/app/standin.go": []byte(serverStandIn)}
	for _, pattern := range []string{"go.mod", "pkg/app/*.go", "pkg/errors/*.go"} {
		if err := trimmed.add(os.DirFS(source), pattern); err != nil {
			return "", err
		}
	}
	for name := range trimmed {
		if strings.HasSuffix(name, "_test.go") || slices.Contains(serverFiles, strings.TrimPrefix(name, "pkg/app/")) {
			delete(trimmed, name)
		}
	}
	project := files{}
	if err := project.add(os.DirFS("."), "go.*"); err != nil {
		return "", err
	}
	dir := cacheDir + "/go-app"
	trimmed["project.mod"] = fmt.Appendf(project["go.mod"], "\nreplace %s => ./%s\n", goAppModule, dir)
	trimmed["project.sum"] = project["go.sum"]
	return filepath.Join(dir, "project.mod"), trimmed.write(dir)
}

// moduleDir returns where a required module's files are, downloading them if need be.
func moduleDir(module string) (string, error) {
	if _, err := goCommand("mod", "download", module); err != nil {
		return "", err
	}
	return goCommand("list", "-m", "-f", "{{.Dir}}", module)
}
