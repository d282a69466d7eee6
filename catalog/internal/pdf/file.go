package pdf

import (
	"bufio"
	"bytes"
	"compress/zlib"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"hash"
	"io"
	"strconv"
	"unicode/utf16"

	"github.com/vedette-marc/vedette/internal/keyed"
)

// ref is the number of an indirect object.
type ref int

func (r ref) String() string { return strconv.Itoa(int(r)) + " 0 R" }

// append appends a reference to the object, and a space.
func (r ref) append(dst []byte) []byte {
	return append(strconv.AppendInt(dst, int64(r), 10), " 0 R "...)
}

// file writes the objects of a PDF as they come (ISO 32000-1, 7.5). Small ones
// are packed into object streams, since every entry has a dozen elements and links.
type file struct {
	out    *bufio.Writer
	offset int64
	digest hash.Hash
	err    error
	xref   []xrefRow // by object number

	packed      []ref
	packedIndex bytes.Buffer
	packedBody  bytes.Buffer

	deflater *zlib.Writer
	deflated bytes.Buffer
}

// xrefRow is a row of the cross-reference table, as the file has it: a byte for
// the kind, five for an offset or the number of an object stream, and two for the
// index in that stream.
type xrefRow uint64

// The kinds of row.
const (
	free xrefRow = iota << 56
	inFile
	inStream
)

func (kind xrefRow) at(where int64, index int) xrefRow {
	return kind | xrefRow(where)<<16 | xrefRow(index)
}

const objectsPerStream = 500

func newFile(w io.Writer) *file {
	f := &file{out: bufio.NewWriterSize(w, 64<<10), digest: sha256.New(), xref: []xrefRow{free.at(0, 0xFFFF)}}
	f.deflater, _ = zlib.NewWriterLevel(&f.deflated, zlib.BestSpeed) // fails only for a level that does not exist
	f.write([]byte("%PDF-1.7\n%\xE2\xE3\xCF\xD3\n"))
	return f
}

func (f *file) write(data []byte) {
	if f.err == nil {
		_, f.err = f.out.Write(data)
		f.digest.Write(data)
		f.offset += int64(len(data))
	}
}

// reserve numbers an object that will be written later.
func (f *file) reserve() ref {
	f.xref = append(f.xref, free)
	return ref(len(f.xref) - 1)
}

// put writes a reserved object.
func (f *file) put(r ref, body string) ref {
	for _, n := range [...]int{int(r), f.packedBody.Len()} {
		f.packedIndex.Write(append(strconv.AppendInt(f.packedIndex.AvailableBuffer(), int64(n), 10), ' '))
	}
	f.packedBody.WriteString(body)
	f.packedBody.WriteByte('\n')
	if f.packed = append(f.packed, r); len(f.packed) == objectsPerStream {
		f.flushPacked()
	}
	return r
}

// add writes a new object.
func (f *file) add(body string) ref { return f.put(f.reserve(), body) }

func (f *file) flushPacked() {
	if len(f.packed) == 0 {
		return
	}
	entries := fmt.Sprintf("/Type/ObjStm/N %d/First %d", len(f.packed), f.packedIndex.Len())
	f.packedIndex.Write(f.packedBody.Bytes())
	container := f.addStream(entries, f.packedIndex.Bytes())
	for i, r := range f.packed {
		f.xref[r] = inStream.at(int64(container), i)
	}
	f.packed = f.packed[:0]
	f.packedIndex.Reset()
	f.packedBody.Reset()
}

// addStream writes a new compressed stream, with entries in its dictionary.
func (f *file) addStream(entries string, data []byte) ref {
	r := f.reserve()
	f.putStream(r, entries, data)
	return r
}

func (f *file) putStream(r ref, entries string, data []byte) {
	f.deflated.Reset()
	f.deflater.Reset(&f.deflated)
	f.deflater.Write(data)
	f.deflater.Close()
	f.xref[r] = inFile.at(f.offset, 0)
	f.write(fmt.Appendf(nil, "%d 0 obj\n<<%s/Filter/FlateDecode/Length %d>>\nstream\n", int(r), entries, f.deflated.Len()))
	f.write(f.deflated.Bytes())
	f.write([]byte("\nendstream\nendobj\n"))
}

// addPlain writes a new object outside any stream, where programs that only
// skim a file for its metadata can see it.
func (f *file) addPlain(body string) ref {
	r := f.reserve()
	f.xref[r] = inFile.at(f.offset, 0)
	f.write(fmt.Appendf(nil, "%d 0 obj\n%s\nendobj\n", int(r), body))
	return r
}

// close writes the cross-reference stream. The file's identifier is a digest
// of its contents, so the same document has the same bytes.
func (f *file) close(root, info ref) error {
	f.flushPacked()
	self, start := f.reserve(), f.offset
	f.xref[self] = inFile.at(start, 0)
	table := make([]byte, 0, 8*len(f.xref))
	for _, row := range f.xref {
		table = binary.BigEndian.AppendUint64(table, uint64(row))
	}
	id := f.digest.Sum(nil)[:16]
	f.putStream(self, fmt.Sprintf("/Type/XRef/Size %d/W[1 5 2]/Root %v/Info %v/ID[<%X><%X>]", len(f.xref), root, info, id, id), table)
	f.write(fmt.Appendf(nil, "startxref\n%d\n%%%%EOF\n", start))
	if f.err != nil {
		return f.err
	}
	return f.out.Flush()
}

// text returns s as a text string, in which nothing can be taken for syntax.
func text(s string) string {
	s = keyed.Shorten(s, maxTextLength)
	for _, c := range []byte(s) {
		if c < ' ' || c > '~' || c == '(' || c == ')' || c == '\\' {
			return "<FEFF" + utf16Hex(s) + ">"
		}
	}
	return "(" + s + ")"
}

func utf16Hex(s string) string {
	var digits []byte
	for _, unit := range utf16.Encode([]rune(s)) {
		digits = appendHex(digits, unit)
	}
	return string(digits)
}

func appendHex(dst []byte, n uint16) []byte {
	const digits = "0123456789ABCDEF"
	return append(dst, digits[n>>12], digits[n>>8&15], digits[n>>4&15], digits[n&15])
}
