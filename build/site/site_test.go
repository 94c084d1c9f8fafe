package main

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"
	"testing/fstest"
)

var smallParts = parts{program: []byte("program"), runtime: []byte("// runtime\n"), font: []byte("font"), notices: []byte("a --> b")}

func assembleWeb(t *testing.T, p parts) files {
	t.Helper()
	site, err := assemble(os.DirFS("../../"+sourceDir), p)
	if err != nil {
		t.Fatal(err)
	}
	return site
}

func TestAChangeRenamesAllThatThePageLoads(t *testing.T) {
	changed := smallParts
	changed.program = []byte("PROGRAM")
	before, again, after := assembleWeb(t, smallParts), assembleWeb(t, smallParts), assembleWeb(t, changed)
	for _, name := range before.names() {
		if !bytes.Equal(before[name], again[name]) {
			t.Errorf("%s differs between two builds of the same sources", name)
		}
		if path.Dir(name) != "." && after[name] != nil {
			t.Errorf("%s is in both releases", name)
		}
	}
	if bytes.Equal(before["sw.js"], after["sw.js"]) {
		t.Error("sw.js has not changed, so browsers would keep the old release")
	}
}

func TestZipHoldsTheSite(t *testing.T) {
	site := assembleWeb(t, smallParts)
	packed, err := site.zip("wurzel")
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range site {
		if got, err := fs.ReadFile(archive, "wurzel/"+name); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s: %d bytes (%v), want %d", name, len(got), err, len(want))
		}
	}
}

func TestSingleFileRefusesWhatItCannotHold(t *testing.T) {
	_, err := singleFile(files{"index.html": []byte(`<script src="extra.js"></script>`)}, nil, nil)
	if err == nil || !strings.Contains(err.Error(), "extra.js") {
		t.Errorf("got %v, want an error that names extra.js", err)
	}
}

func TestBundle(t *testing.T) {
	sources := files{}
	if err := sources.add(fstest.MapFS{
		"glue/main.js": {Data: []byte("import { a } from \"./a.js\";\nimport { b } from \"./b.js\";\nrun(a, b);\n")},
		"glue/a.js":    {Data: []byte("import { b } from \"./b.js\";\r\nexport const a = b;\n")},
		"glue/b.js":    {Data: []byte("export function b() {}\n")},
	}, "glue/*"); err != nil {
		t.Fatal(err)
	}
	const want = "\"use strict\";\n{\nconst BUILD = 1;\n\nfunction b() {}\nconst a = b;\nrun(a, b);\n}\n"
	if got, err := bundle(sources, "main.js", []byte("1")); err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

func TestRewriteSections(t *testing.T) {
	const (
		header = "\x00asm\x01\x00\x00\x00" + "\x01\x01\x00" // with an empty type section
		// At least 200 pages; then also at most 16384.
		memory, cappedMemory = "\x05\x04\x01\x00\xc8\x01", "\x05\x07\x01\x01\xc8\x01\x80\x80\x01"
		// "c" at 5 and "ab" at 1, for the linker does not keep to the order of addresses.
		data       = "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab"
		joinedData = "\x0b\x0c\x01" + "\x00\x41\x00\x0b\x06\x00ab\x00\x00c"
	)
	want := header + cappedMemory + joinedData
	if got, err := rewriteSections([]byte(header + memory + data)); err != nil || string(got) != want {
		t.Errorf("got %x, %v; want %x", got, err, want)
	}
	for name, bad := range map[string]string{
		"cut short":             header + memory + data[:9],
		"maximum set already":   header + cappedMemory,
		"address from a global": header + strings.Replace(data, "\x41", "\x23", 1),
		"segment too long":      header + strings.Replace(data, "\x02ab", "\x03ab", 1),
	} {
		if _, err := rewriteSections([]byte(bad)); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
