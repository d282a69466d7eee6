//go:build wasip1

// Wasm is the engine of the npm package in js/. It is a WebAssembly library, whose
// one caller is js/engine.js. To build it, run "go generate ./js".
//
// Each call stands alone: it reads its options and its records from the host, and
// gives back output and diagnostics. So JavaScript has nothing to free, and a new
// instance can take the place of one that has crashed.
package main

import (
	"io"
	"unsafe"

	"github.com/vedette-marc/vedette/render"
)

// main is never called in a library.
func main() {}

// Prepare checks the options, which are the first size bytes of the input.
//
//go:wasmexport prepare
func Prepare(size int32) { readOptions(size) }

// Render renders the inputSize bytes of records that follow the options.
//
//go:wasmexport render
func Render(size, inputSize int32) {
	if c := readOptions(size); c != nil {
		c.run(hostInput(inputSize))
	}
}

// readOptions returns nil, and tells the host why, if the options are not valid.
func readOptions(size int32) *command {
	query := make([]byte, size)
	io.ReadFull(hostInput(size), query)
	c, err := commandFor(string(query))
	if err != nil {
		fail("bad-option", render.Diagnose(err, c.messages).Message)
		return nil
	}
	return c
}

// hostInput reads the input of the present call. Its value is the input's size.
type hostInput int32

// Len lets a marc.Reader take a buffer no larger than the input.
func (in hostInput) Len() int { return int(in) }

func (hostInput) Read(p []byte) (int, error) {
	n := int(read(unsafe.SliceData(p), int32(len(p))))
	if n == 0 && len(p) > 0 {
		return 0, io.EOF
	}
	return n, nil
}

// The functions of the host. Each string reaches it as an address and a length.

//go:wasmimport vedette read
//go:noescape
func read(buffer *byte, size int32) int32

//go:wasmimport vedette write
//go:noescape
func write(text *byte, size int32)

//go:wasmimport vedette report
func report(code, message, id, tag string, position, line int32, isError, lost bool)

//go:wasmimport vedette fail
func fail(code, message string)
