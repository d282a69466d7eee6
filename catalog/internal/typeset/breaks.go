package typeset

import (
	"slices"
	"strings"
	"unicode"
)

// findBreaks marks where a line may start: after a space, and within a word
// where Unicode Annex 14 allows it, less the places that a typesetter would not.
func (s *Setter) findBreaks() {
	allow := func(i int) { s.chars[i].mayBreak = s.text[i-1] == '\n' || !inseparable(s.text[:i], s.text[i:]) }
	for start := 0; start < len(s.text); {
		word := s.text[start:]
		if end := slices.IndexFunc(word, isBlank); end >= 0 {
			word = word[:end]
		}
		if start > 0 {
			allow(start)
		}
		if len(word) > 1 && slices.ContainsFunc(word[:len(word)-1], mayDivideWord) {
			s.segmenter.Init(word)
			for lines := s.segmenter.LineIterator(); lines.Next(); {
				if i := lines.Line().Offset; i > 0 {
					allow(start + i)
				}
			}
		}
		start += len(word) + 1
	}
}

// mayDivideWord lets most words skip the segmenter, which is slow: in the scripts
// up to Arabic only a few signs let a word divide.
func mayDivideWord(r rune) bool {
	const lastArabic = '\u06FF'
	return r == '-' || r == '/' || r == '?' || r == '\u05BE' || r > lastArabic
}

// staysWithPrevious reports whether r is a mark that ISBD or French sets after
// a space, and that must not start a line all the same.
func staysWithPrevious(r rune) bool {
	switch r {
	case ':', ';', '/', '=', '+', '?', '!', '»', '—', '–', '-', ',', ')', ']':
		return true
	}
	return false
}

func inseparable(before, after []rune) bool {
	if staysWithPrevious(after[0]) || after[0] == '\n' || after[0] == '.' && (len(after) == 1 || after[1] == ' ' || after[1] == '.') {
		return true
	}
	if len(before) < 2 || before[len(before)-1] != ' ' {
		return endsInParticle(before)
	}
	before = before[:len(before)-1]
	last := before[len(before)-1]
	const tooShortForALine = 3
	return len(after) <= tooShortForALine || last == '«' || last == '(' || last == '[' || endsInNumeral(before) || endsInInitial(before) && unicode.IsUpper(after[0]) ||
		unicode.IsDigit(last) && isUnit(after) || unicode.IsDigit(after[0]) && endsInAbbreviation(before)
}

// endsInParticle reports whether text ends like the "al-" of "al-Kindī".
func endsInParticle(text []rune) bool {
	n := len(text)
	return n > 1 && text[n-1] == '-' && unicode.IsLetter(text[n-2]) && (n < 4 || text[n-3] == ' ' || text[n-4] == ' ')
}

// endsInNumeral reports whether text ends with the "2." or "IV." of a tracing,
// which follows the end of another.
func endsInNumeral(text []rune) bool {
	stop := len(text) - 1
	i := stop
	for i > 0 && strings.ContainsRune("IVXL0123456789", text[i-1]) {
		i--
	}
	if text[stop] != '.' || i == stop || unicode.IsDigit(text[i]) && stop-i > 2 {
		return false
	}
	return i == 0 || i > 1 && text[i-1] == ' ' && strings.ContainsRune(".)-?!", text[i-2])
}

// endsInInitial reports whether text ends like the "by J." of "by J. Roy".
func endsInInitial(text []rune) bool {
	n := len(text)
	return n > 3 && text[n-1] == '.' && unicode.IsUpper(text[n-2]) && text[n-3] == ' ' && text[n-4] != ','
}

// isUnit reports whether text starts like the "p." of "120 p." or the "cm" of "21 cm".
func isUnit(text []rune) bool {
	n := 0
	for n < len(text) && unicode.IsLower(text[n]) {
		n++
	}
	return 0 < n && n <= 3 && (n == len(text) || text[n] == '.' || slices.Contains([]string{"cm", "mm", "x"}, string(text[:n])))
}

// endsInAbbreviation reports whether text ends like the "v." of "v. 12".
func endsInAbbreviation(text []rune) bool {
	stop := len(text) - 1
	i := stop
	for i > 0 && unicode.IsLower(text[i-1]) {
		i--
	}
	return text[stop] == '.' && 0 < stop-i && stop-i <= 3 && (i == 0 || !unicode.IsLetter(text[i-1]))
}

// word returns the end of the unbreakable pieces that begin at start, their
// width, and that of the space after them.
func (s *Setter) word(start int) (end int, width, space float64) {
	for end = start; end < len(s.pieces) && (end == start || !s.chars[s.pieces[end].start].mayBreak); end++ {
		if p := &s.pieces[end]; p.blank {
			space += p.width
		} else {
			width, space = width+space+p.width, 0
		}
	}
	return end, width, space
}

// splitLongWords lets a word that is wider than the given width, such as a URL,
// break between any two letters. It reports whether there was one.
func (s *Setter) splitLongWords(maxWidth float64) (found bool) {
	for start := 0; start < len(s.pieces); {
		end, width, _ := s.word(start)
		if width > maxWidth {
			found = true
			s.allowBreaks(s.pieces[start].start, s.pieces[end-1].end)
		}
		start = end
	}
	return found
}

func (s *Setter) allowBreaks(start, end int) {
	marks := 0
	for i := s.letterEnd(start); i < end; i = s.letterEnd(i) {
		if unicode.IsSpace(s.text[i]) || staysWithPrevious(s.text[i]) {
			// A rule of dashes has no better place to break.
			if marks++; marks < 8 || isBlank(s.text[i]) {
				continue
			}
		}
		s.chars[i].mayBreak, marks = true, 0
	}
}

// fill returns the piece at which each line ends.
func (s *Setter) fill(format Format, maxWidth float64) (ends []int) {
	const rounding = 0.01
	used := format.Indent
	for start := 0; start < len(s.pieces); {
		end, width, space := s.word(start)
		if start > 0 && (used+width > maxWidth+rounding || s.text[s.pieces[start].start-1] == '\n') {
			ends, used = append(ends, start), format.LaterIndent
		}
		used += width + space
		start = end
	}
	return append(ends, len(s.pieces))
}

// balanceLines narrows the given width for as long as that takes no further line.
func (s *Setter) balanceLines(ends []int, format Format, maxWidth float64) []int {
	for narrower := maxWidth - format.Size; len(ends) > 1 && narrower > maxWidth/2; narrower -= format.Size {
		again := s.fill(format, narrower)
		if len(again) > len(ends) {
			break
		}
		ends = again
	}
	return ends
}
