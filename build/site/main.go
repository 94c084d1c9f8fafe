// Command site builds the static site into dist/. Run it from the top of the project.
package main

import (
	"archive/zip"
	"bytes"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"
)

const (
	sourceDir = "web"
	outputDir = "dist"
	// cacheDir keeps the slow steps' results between builds.
	cacheDir = "bin/.cache"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("site: ")
	archive := flag.String("zip", "", "also pack the site into this `file`")
	flag.Parse()
	if err := run(*archive); err != nil {
		log.Fatal(err)
	}
}

func run(archive string) error {
	parts, err := makeParts()
	if err != nil {
		return err
	}
	site, err := assemble(os.DirFS(sourceDir), parts)
	if err != nil {
		return err
	}
	if err := site.write(outputDir); err != nil {
		return err
	}
	fmt.Printf("%s/: program %.2f MB, font %.2f MB\n", outputDir, float64(len(parts.program))/1e6, float64(len(parts.font))/1e6)
	if archive == "" {
		return nil
	}
	packed, err := site.zip("wurzel")
	if err != nil {
		return err
	}
	return os.WriteFile(archive, packed, 0o644)
}

// files maps slash-separated paths to contents.
type files map[string][]byte

func (f files) names() []string { return slices.Sorted(maps.Keys(f)) }

// write makes f the whole content of dir.
func (f files) write(dir string) error {
	if err := os.RemoveAll(dir); err != nil {
		return err
	}
	for name, data := range f {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, data, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// zip returns an archive that unpacks into the one folder given.
func (f files) zip(folder string) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, name := range f.names() {
		// Static servers tell a new release from the old by the time of its files.
		header := &zip.FileHeader{Name: folder + "/" + name, Method: zip.Deflate, Modified: time.Now()}
		header.SetMode(0o644)
		w, err := archive.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := w.Write(f[name]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
