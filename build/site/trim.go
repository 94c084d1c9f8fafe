package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"slices"
	"strings"
)

// A trim leaves out the parts of a library that the page never calls, but that the
// linker must keep for their initialisers or methods. Together they would take the
// first visit past its limit. If the page comes to need one, or a later version of
// the library is arranged differently, compilation fails or a stand-in says so.
type trim struct {
	module string
	// name is the folder of the copy, and of its stand-ins under standInDir.
	name     string
	packages []string
	omit     []string
	// cut is the text from the first string up to the second, in whichever file has both.
	cut [][2]string
}

const standInDir = "build/site/_standins"

var trims = []trim{
	{
		module: "github.com/maxence-charriere/go-app/v9", name: "go-app",
		packages: []string{"pkg/app", "pkg/errors"},
		// The server brings net/http and TLS, the router regexp, encrypted state AES.
		omit: []string{"http.go", "resource.go", "static.go", "wasm.go", "route.go", "crypto.go"},
	},
	{
		module: "github.com/wcharczuk/go-chart/v2", name: "go-chart",
		packages: []string{".", "drawing", "matrix"},
		omit:     []string{"raster_renderer.go", "image_writer.go"}, // PNG output
		// Reading colours from CSS brings regexp.
		cut: [][2]string{{`"regexp"`, `"strconv"`}, {"// ParseColor parses", "// ColorFromHex returns"}},
	},
	{module: "github.com/google/uuid", name: "uuid"}, // It brings net and crypto/rand.
}

// trimLibraries writes the trimmed copies into the cache, and returns the path of a
// go.mod that builds with them. (The go command allows no -overlay in the module cache.)
func trimLibraries() (modfile string, err error) {
	const dir = cacheDir + "/trimmed"
	project := files{}
	if err := project.add(os.DirFS("."), "go.*"); err != nil {
		return "", err
	}
	all := files{"project.mod": project["go.mod"], "project.sum": project["go.sum"]}
	for _, t := range trims {
		library, err := t.files()
		if err != nil {
			return "", err
		}
		for name, data := range library {
			all[path.Join(t.name, name)] = data
		}
		all["project.mod"] = fmt.Appendf(all["project.mod"], "\nreplace %s => ./%s/%s\n", t.module, dir, t.name)
	}
	return dir + "/project.mod", all.write(dir)
}

func (t trim) files() (files, error) {
	source, err := moduleDir(t.module)
	if err != nil {
		return nil, err
	}
	library := files{}
	if err := library.add(os.DirFS(source), "go.mod"); err != nil {
		return nil, err
	}
	for _, dir := range t.packages {
		if err := library.add(os.DirFS(source), path.Join(dir, "*.go")); err != nil {
			return nil, err
		}
	}
	maps.DeleteFunc(library, func(name string, _ []byte) bool {
		return strings.HasSuffix(name, "_test.go") || slices.Contains(t.omit, path.Base(name))
	})
	for name, data := range library {
		for _, cut := range t.cut {
			before, rest, _ := bytes.Cut(data, []byte(cut[0]))
			if end := bytes.Index(rest, []byte(cut[1])); end >= 0 {
				data = slices.Concat(before, rest[end:])
			}
		}
		library[name] = data
	}
	standIns := os.DirFS(path.Join(standInDir, t.name))
	return library, fs.WalkDir(standIns, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		return library.add(standIns, name)
	})
}

// moduleDir returns where a required module's files are, downloading them if need be.
func moduleDir(module string) (string, error) {
	if _, err := goCommand("mod", "download", module); err != nil {
		return "", err
	}
	return goCommand("list", "-m", "-f", "{{.Dir}}", module)
}
