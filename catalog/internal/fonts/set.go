package fonts

import (
	"slices"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"golang.org/x/text/unicode/norm"
)

// Set is the fonts of one document. It is not safe for concurrent use.
type Set struct {
	builtin [4]*Face
	given   []candidate
	faces   map[faceKey]*Face
	used    []*Face
	choices map[choiceKey]*Face
	orders  map[orderKey]order
}

type faceKey struct {
	font  *Font
	style Style
}

type orderKey struct {
	style     Style
	region    Region
	eastAsian bool
}

type choiceKey struct {
	orderKey
	letter string
}

// order is the caller's fonts and the system's, each best first.
type order struct{ given, installed []candidate }

// NewSet returns a set in which the given fonts come before the system's.
func NewSet(given []*Font) *Set {
	s := &Set{faces: map[faceKey]*Face{}, choices: map[choiceKey]*Face{}, orders: map[orderKey]order{}}
	for style, f := range builtin() {
		s.builtin[style] = s.face(f, Style(style))
	}
	for _, f := range given {
		s.given = append(s.given, candidate{
			Description: f.data.Describe(),
			characters:  func() font.Cmap { return f.data.Cmap },
			font:        func() *Font { return f },
		})
	}
	return s
}

// Builtin returns a face of Liberation Serif.
func (s *Set) Builtin(style Style) *Face { return s.builtin[style] }

// Families names the families that text has been set in, by first use.
func (s *Set) Families() []string {
	var names []string
	for _, face := range s.used {
		if face.subset != nil && !slices.Contains(names, face.font.family) {
			names = append(names, face.font.family)
		}
	}
	return names
}

// Choose returns the face for a letter and its marks, which must come from one
// font if the marks are to sit on the letter. It returns nil if no font has
// them all.
func (s *Set) Choose(letter []rune, style Style, region Region) *Face {
	key := choiceKey{orderKey{style, region, isEastAsian(letter[0])}, string(letter)}
	face, known := s.choices[key]
	if !known {
		face = s.search(key, letter[0])
		s.choices[key] = face
	}
	return face
}

func (s *Set) search(key choiceKey, base rune) *Face {
	own := s.builtin[key.style]
	// The caller's fonts win in every script but those the book is set in.
	bookScript := unicode.In(base, unicode.Latin, unicode.Greek, unicode.Cyrillic, unicode.Common)
	if bookScript && own.draws(key.letter) {
		return own
	}
	order := s.orders[key.orderKey]
	defer func() { s.orders[key.orderKey] = order }()
	if order.given == nil {
		order.given = byPreference(s.given, key.style, key.region, key.eastAsian)
	}
	if face := s.first(order.given, key); face != nil {
		return face
	}
	if own.draws(key.letter) {
		return own
	}
	if order.installed == nil {
		order.installed = byPreference(installed(), key.style, key.region, key.eastAsian)
	}
	return s.first(order.installed, key)
}

func (s *Set) first(candidates []candidate, key choiceKey) *Face {
	for _, c := range candidates {
		cmap := c.characters()
		if cmap == nil || !covers(key.letter, func(r rune) bool { _, ok := cmap.Lookup(r); return ok }) || c.font() == nil {
			continue
		}
		if face := s.face(c.font(), key.style); face.draws(key.letter) {
			return face
		}
	}
	return nil
}

func (s *Set) face(f *Font, style Style) *Face {
	key := faceKey{font: f}
	if f.variable {
		key.style = style & Bold
	}
	if s.faces[key] == nil {
		s.faces[key] = newFace(f, style)
		s.used = append(s.used, s.faces[key])
	}
	return s.faces[key]
}

// covers reports whether a font has a letter, whole or in parts.
func covers(letter string, has func(rune) bool) bool {
	all := func(s string) bool {
		for _, r := range s {
			if !harfbuzz.IsDefaultIgnorable(r) && !has(r) {
				return false
			}
		}
		return true
	}
	return all(letter) || all(norm.NFD.String(letter))
}

func isEastAsian(r rune) bool {
	const firstRadical, lastIdeograph, firstWideForm, lastWideForm = 0x2E80, 0x9FFF, 0xFF00, 0xFFEF
	return firstRadical <= r && r <= lastIdeograph || firstWideForm <= r && r <= lastWideForm ||
		unicode.In(r, unicode.Han, unicode.Hangul)
}
