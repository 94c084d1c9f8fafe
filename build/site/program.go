package main

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"os"
	"path/filepath"
	"slices"
)

const programPackage = "./app/cmd/page"

// maxMemory caps each instance of the program. Past it Go stops with "out of
// memory" and the page restarts the worker, before the browser ends the whole tab.
const maxMemory = 1 << 30

// compileProgram returns the WebAssembly module.
func compileProgram() ([]byte, error) {
	modfile, err := trimGoApp()
	if err != nil {
		return nil, err
	}
	path := filepath.Join(cacheDir, "wurzel.wasm")
	if _, err := goCommand("build", "-modfile="+modfile, "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", path, programPackage); err != nil {
		return nil, err
	}
	module, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return capMemory(module, maxMemory)
}

// capMemory gives the module's memory a maximum, for which Go's linker has no flag.
// A module is an 8-byte header and then sections: an id, a LEB128 size, the content.
func capMemory(module []byte, limit uint64) ([]byte, error) {
	const memorySection, pageSize = 5, 1 << 16
	for at := 8; at < len(module); {
		size, n := binary.Uvarint(module[at+1:])
		start := at + 1 + n
		if n <= 0 || size > uint64(len(module)-start) {
			break
		}
		end := start + int(size)
		if module[at] != memorySection {
			at = end
			continue
		}
		// One memory, with flags 0 for "a minimum alone", or 1 for "and a maximum".
		minimum, ok := bytes.CutPrefix(module[start:end], []byte{1, 0})
		if !ok {
			break
		}
		content := binary.AppendUvarint(slices.Concat([]byte{1, 1}, minimum), limit/pageSize)
		return slices.Concat(module[:at+1], binary.AppendUvarint(nil, uint64(len(content))), content, module[end:]), nil
	}
	return nil, errors.New("the module does not declare one memory without a maximum")
}

func compress(data []byte) ([]byte, error) {
	var out bytes.Buffer
	w, err := gzip.NewWriterLevel(&out, gzip.BestCompression)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err = w.Close()
	return out.Bytes(), err
}
