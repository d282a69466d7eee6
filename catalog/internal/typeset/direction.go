package typeset

import (
	"slices"

	"github.com/go-text/typesetting/bidi"
	ucd "golang.org/x/text/unicode/bidi"
)

// isEmbedding reports whether r opens or closes an embedding, an override or an
// isolate. One left open in a record would reverse the text after it, so spans
// alone set directions.
func isEmbedding(r rune) bool {
	return '\u202A' <= r && r <= '\u202E' || '\u2066' <= r && r <= '\u2069'
}

// resolveDirections gives each character its level (Unicode Annex 9).
func (s *Setter) resolveDirections() {
	isolated := func(i int) bool { return s.rtl || s.spans[s.chars[i].span].RTL }
	for start, end := 0, 0; start < len(s.text); start = end {
		for end++; end < len(s.text) && isolated(end) == isolated(start) && s.text[end-1] != '\n'; end++ {
		}
		s.resolve(s.text[start:end], s.chars[start:end], isolated(start))
	}
}

func (s *Setter) resolve(text []rune, chars []char, rtl bool) {
	direction := bidi.LeftToRight
	if rtl {
		direction = bidi.RightToLeft
	} else if !slices.ContainsFunc(text, isRightToLeft) {
		return
	}
	runs := s.bidi.Segment(text, direction)
	for i := range runs.NumRuns() {
		run := runs.Run(i)
		// Runs are split only where the direction changes, so a number that
		// ends a right-to-left phrase comes joined to the text after it.
		if !rtl && run.Level == 2 {
			run.End = run.Start + numberLength(text[run.Start:run.End])
		}
		for j := run.Start; j < run.End; j++ {
			chars[j].level = run.Level
		}
	}
}

func isRightToLeft(r rune) bool {
	const firstHebrew = '\u0590'
	if r < firstHebrew {
		return false
	}
	properties, _ := ucd.LookupRune(r)
	return properties.Class() == ucd.R || properties.Class() == ucd.AL || properties.Class() == ucd.AN
}

func numberLength(text []rune) (length int) {
	for i, r := range text {
		switch properties, _ := ucd.LookupRune(r); properties.Class() {
		case ucd.EN, ucd.AN, ucd.ET, ucd.NSM:
			length = i + 1
		case ucd.CS, ucd.ES:
		default:
			return length
		}
	}
	return length
}

// reorder puts the pieces of a line in the order they are seen in (rule L2).
func reorder(pieces []*piece) {
	var highest bidi.Level
	for _, p := range pieces {
		highest = max(highest, p.level)
	}
	for level := highest; level > 0; level-- {
		for start := 0; start < len(pieces); start++ {
			end := start
			for end < len(pieces) && pieces[end].level >= level {
				end++
			}
			slices.Reverse(pieces[start:end])
			start = end
		}
	}
}
