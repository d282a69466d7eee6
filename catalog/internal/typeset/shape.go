package typeset

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/language"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
)

// piece is a space, or as much of a word as has one span, face and direction.
type piece struct {
	start, end int
	span       int32
	level      bidi.Level
	blank      bool
	glyphs     []fonts.Placed // from left to right
	width      float64
	left       float64 // set when the piece is put in a line
}

type shape struct {
	glyphs []fonts.Placed
	width  int
}

// maxCachedWords bounds the memory of a face's shaped words. Most words come again,
// and shaping is the slowest step.
const maxCachedWords = 60_000

func (s *Setter) shapeWords(size float64) {
	s.pieces = s.pieces[:0]
	for start := 0; start < len(s.text); {
		end := s.letterEnd(start)
		first, blank := s.chars[start], isBlank(s.text[start])
		face, script := s.faceFor(start, end), scriptOf(s.text[start])
		for end < len(s.text) && !blank && !isBlank(s.text[end]) && s.chars[end] == (char{span: first.span, level: first.level}) {
			next, nextScript := s.letterEnd(end), scriptOf(s.text[end])
			if s.faceFor(end, next) != face || script.Strong() && nextScript.Strong() && nextScript != script {
				break
			}
			if !script.Strong() {
				script = nextScript
			}
			end = next
		}
		shaped := s.shape(face, fonts.Run{Text: s.text[start:end], Script: script, RTL: first.level%2 == 1})
		s.pieces = append(s.pieces, piece{start, end, first.span, first.level, blank, shaped.glyphs, float64(shaped.width) * size / 1000, 0})
		start = end
	}
}

func (s *Setter) shape(face *fonts.Face, run fonts.Run) shape {
	if run.Text[0] == '\n' {
		run.Text = []rune{' '}
	}
	s.key = s.key[:0]
	if run.RTL {
		s.key = append(s.key, "\u202E"...) // no text has an override
	}
	for _, r := range run.Text {
		s.key = utf8.AppendRune(s.key, r)
	}
	words := s.shaped[face]
	shaped, known := words[string(s.key)]
	if !known {
		run.Drawn = typographic(run.Text)
		shaped.glyphs = face.Shape(run)
		for _, g := range shaped.glyphs {
			shaped.width += g.Advance
		}
		if words == nil || len(words) == maxCachedWords {
			words = map[string]shape{}
			s.shaped[face] = words
		}
		words[string(s.key)] = shaped
	}
	return shaped
}

// firstMark is the first combining mark. Nothing before it needs a look-up.
const firstMark = '\u0300'

// letterEnd returns the end of the letter at i, with its marks and joiners.
func (s *Setter) letterEnd(i int) int {
	if s.text[i] == '\n' {
		return i + 1
	}
	for i++; i < len(s.text) && s.text[i] >= firstMark && (unicode.IsMark(s.text[i]) || s.text[i] == '\u200C' || s.text[i] == '\u200D'); i++ {
	}
	return i
}

func scriptOf(r rune) language.Script {
	if r <= unicode.MaxASCII {
		if unicode.IsLetter(r) {
			return language.Latin
		}
		return language.Common
	}
	return language.LookupScript(r)
}

// faceFor returns the face for a letter and its marks.
func (s *Setter) faceFor(start, end int) *fonts.Face {
	const lastOfLatinA = '\u017F' // the built-in faces have all up to here
	span := &s.spans[s.chars[start].span]
	if end == start+1 && s.text[start] <= lastOfLatinA {
		return s.fonts.Builtin(span.Style)
	}
	letter := make([]rune, 0, 8)
	for _, r := range s.text[start:end] {
		if r = drawn(r); r != 0 {
			letter = append(letter, r)
		}
	}
	region := fonts.RegionOf(span.Lang)
	// Where no one font has every mark, the letter keeps as many as it can.
	for n, r := range slices.Backward(letter) {
		if face := s.fonts.Choose(letter[:n+1], span.Style, region); face != nil {
			return face
		}
		s.Missing(r)
	}
	return s.fonts.Builtin(span.Style)
}
