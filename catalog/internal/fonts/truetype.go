package fonts

import (
	"encoding/binary"
	"math/bits"
	"unicode/utf16"

	"github.com/go-text/typesetting/font/opentype/tables"
)

// binaryData is a run of big-endian values, as all TrueType tables are.
type binaryData []byte

func (f binaryData) short(values ...int) binaryData {
	for _, v := range values {
		f = binary.BigEndian.AppendUint16(f, uint16(v))
	}
	return f
}

func (f binaryData) long(values ...uint32) binaryData {
	for _, v := range values {
		f = binary.BigEndian.AppendUint32(f, v)
	}
	return f
}

func (f binaryData) zeros(n int) binaryData { return append(f, make([]byte, n)...) }

func (f binaryData) aligned() binaryData { return f.zeros(-len(f) & 3) }

func (f binaryData) box(b bounds) binaryData {
	return f.short(int(b.left), int(b.bottom), int(b.right), int(b.top))
}

func (f binaryData) checksum() (sum uint32) {
	for i, b := range f {
		sum += uint32(b) << (24 - 8*(i%4))
	}
	return sum
}

const version1 = 0x00010000

// trueType writes the tables that a PDF needs of an embedded font
// (ISO 32000-1, 9.9), and the font's notices.
func (s *Subset) trueType(outlines []outline) (file []byte, box bounds) {
	var glyf, loca, hmtx binaryData
	var widest, mostNodes, mostContours int
	for i := range outlines {
		o, width := &outlines[i], max(s.Glyphs[i].Width, 0)*unitsPerEm/1000
		b := o.bounds()
		loca = loca.long(uint32(len(glyf)))
		glyf = glyf.glyph(o, b)
		hmtx = hmtx.short(width, int(b.left))
		box, widest = box.union(b), max(widest, width)
		mostNodes, mostContours = max(mostNodes, len(o.nodes)), max(mostContours, len(o.ends))
	}
	const magic, baselineAtZero, longOffsets = 0x5F0F3CF5, 1, 1
	return assemble([]namedTable{
		{"glyf", glyf},
		{"head", binaryData{}.long(version1, version1, 0, magic).short(baselineAtZero, unitsPerEm).zeros(16).box(box).
			short(int(s.face.font.style), 8, 2, longOffsets, 0)},
		{"hhea", binaryData{}.long(version1).short(ascent, descent, 0, widest, int(box.left), 0, int(box.right), 1).zeros(14).
			short(len(outlines))},
		{"hmtx", hmtx},
		{"loca", loca.long(uint32(len(glyf)))},
		{"maxp", binaryData{}.long(version1).short(len(outlines), mostNodes, mostContours, 0, 0, 1).zeros(16)},
		{"name", s.nameTable()},
	}), box
}

func (f binaryData) glyph(o *outline, b bounds) binaryData {
	if len(o.nodes) == 0 {
		return f
	}
	const onCurve, mayOverlap = 0x01, 0x40
	f = f.short(len(o.ends)).box(b).short(o.ends...).short(0)
	firstFlag := len(f)
	var xs, ys binaryData
	var lastX, lastY int32
	for _, n := range o.nodes {
		x, y := n.rounded()
		xs, ys = xs.short(int(x-lastX)), ys.short(int(y-lastY))
		lastX, lastY = x, y
		if f = append(f, 0); n.onCurve {
			f[len(f)-1] = onCurve
		}
	}
	f[firstFlag] |= mayOverlap
	return append(append(f, xs...), ys...).aligned()
}

func (s *Subset) nameTable() binaryData {
	const windows, unicodeBMP, english, longest = 3, 1, 0x409, 8000
	notices := s.face.font.notices
	names := [...]struct {
		id   tables.NameID
		text string
	}{
		{nameCopyright, notices.copyright},
		{namePostScript, s.postScriptName()},
		{nameLicence, notices.licence},
		{nameLicenceURL, notices.licenceURL},
	}
	index := binaryData{}.short(0, len(names), 6+12*len(names))
	var text binaryData
	for _, name := range names {
		units := utf16.Encode([]rune(name.text))
		units = units[:min(len(units), longest)]
		index = index.short(windows, unicodeBMP, english, int(name.id), 2*len(units), len(text))
		for _, unit := range units {
			text = text.short(int(unit))
		}
	}
	return append(index, text...)
}

type namedTable struct {
	tag  string
	data binaryData
}

// assemble puts a directory before tables, which are in the order of their tags.
func assemble(all []namedTable) []byte {
	const entrySize, wholeFileSum = 16, 0xB1B0AFBA
	power := bits.Len(uint(len(all))) - 1
	file := binaryData{}.long(version1).short(len(all), entrySize<<power, power, entrySize*len(all)-entrySize<<power)
	start := len(file) + entrySize*len(all)
	var body binaryData
	var adjustment int
	for _, t := range all {
		if t.tag == "head" {
			adjustment = start + len(body) + 8
		}
		file = append(file, t.tag...).long(t.data.checksum(), uint32(start+len(body)), uint32(len(t.data)))
		body = append(body, t.data...).aligned()
	}
	file = append(file, body...)
	binary.BigEndian.PutUint32(file[adjustment:], wholeFileSum-file.checksum())
	return file
}
