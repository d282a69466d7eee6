package fonts

import (
	"hash/fnv"
	"math"
	"strings"
)

// Subset is the glyphs that a document takes from one face.
type Subset struct {
	face *Face
	// Glyphs is indexed by code. The first is the one TrueType reserves.
	Glyphs []*Glyph
}

func newSubset(face *Face) *Subset {
	s := &Subset{face: face}
	s.add(Glyph{})
	return s
}

func (s *Subset) full() bool { return len(s.Glyphs) == math.MaxUint16 }

func (s *Subset) add(g Glyph) *Glyph {
	g.Subset, g.Code = s, uint16(len(s.Glyphs))
	s.Glyphs = append(s.Glyphs, &g)
	return &g
}

// Program is a subset as a TrueType file, with what a PDF says about it.
// Lengths are in thousandths of an em.
type Program struct {
	// Name is the PostScript name, after the six capitals that mark a subset.
	Name            string
	Style           Style
	Ascent, Descent int
	Box             [4]int // left, bottom, right, top
	TrueType        []byte
}

// The ascent and descent of every subset. Viewers take the height of a line
// from them, so they must not change where a second font starts.
const ascent, descent = unitsPerEm * 8 / 10, -unitsPerEm * 2 / 10

// notDefined is the glyph of every character that a font lacks.
const notDefined = 0

// Program builds the subset's font file. It is made from outlines, so
// TrueType, CFF and variable fonts are all handled alike.
func (s *Subset) Program() Program {
	outlines := make([]outline, len(s.Glyphs))
	for i, g := range s.Glyphs {
		for _, p := range g.parts {
			if p.id == notDefined {
				outlines[i].box(float64(p.x))
				continue
			}
			drawing, _ := s.face.data.GlyphDataOutline(p.id)
			outlines[i].trace(drawing.Segments, unitsPerEm/float64(s.face.data.Upem()), point{float64(p.x), float64(p.y)})
		}
	}
	file, box := s.trueType(outlines)
	return Program{
		Name:     subsetTag(file) + "+" + s.postScriptName(),
		Style:    s.face.font.style,
		Ascent:   thousandths(ascent),
		Descent:  thousandths(descent),
		Box:      [4]int{thousandths(box.left), thousandths(box.bottom), thousandths(box.right), thousandths(box.top)},
		TrueType: file,
	}
}

func (s *Subset) postScriptName() string {
	name := strings.Map(func(r rune) rune {
		if r == '-' || '0' <= r && r <= '9' || 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z' {
			return r
		}
		return -1
	}, s.face.font.notices.postScriptName)
	if name == "" {
		return "Font"
	}
	return name
}

func subsetTag(file []byte) string {
	hash := fnv.New32a()
	hash.Write(file)
	var tag [6]byte
	for i, n := 0, hash.Sum32(); i < len(tag); i, n = i+1, n/26 {
		tag[i] = 'A' + byte(n%26)
	}
	return string(tag[:])
}
