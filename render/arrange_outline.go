package render

import "github.com/vedette-marc/vedette/constants"

// Few items repeat another, and to read all their words is slow. This file finds
// those that may: first by their class, and then by an outline of their text.

// markAlike gives an outline to each draft that may read the same as another,
// and reports whether there are any.
func markAlike(rules *formatRules, drafts []draft, spans []Span) bool {
	var classes, shared uint64
	for i := range drafts {
		d := &drafts[i]
		d.class = classOf(rules, d)
		classes, shared = classes|1<<d.class, shared|classes&(1<<d.class)
	}
	if shared == 0 {
		return false
	}
	var once, twice bitSet
	alike := false
	for i := range drafts {
		if d := &drafts[i]; shared>>d.class&1 != 0 {
			if d.outline = (1+outlineOf(rules, d, spans[d.from:d.to]))<<6 | uint64(d.class); once.add(d.outline) {
				twice.add(d.outline)
				alike = true
			}
		}
	}
	for i := 0; alike && i < len(drafts); i++ {
		if d := &drafts[i]; !twice.has(d.outline) {
			d.outline = 0
		}
	}
	return alike
}

// classOf returns a number below 64 that is the same for two items that may be compared.
func classOf(rules *formatRules, d *draft) uint8 {
	switch labelled := rules.view.labelsAll(); {
	case d.entry.rule.Last: // a number repeats only a number
		return 63
	case labelled && d.Role == constants.Note:
		return 62
	case labelled:
		return uint8(len(rules.comparedLabel(d)) % 62)
	case d.Role == constants.Heading: // an added entry may repeat the main entry
		return 32 + uint8(constants.TraceEntry)
	case d.Role == constants.Tracing:
		return 32 + uint8(d.entry.rule.Trace)
	}
	return uint8(d.entry.rank)
}

// outlineOf returns a number that is quick to get, and is the same for two items
// that may read the same.
func outlineOf(rules *formatRules, d *draft, spans []Span) uint64 {
	label := rules.comparedLabel(d)
	sum := uint64(len(label)) << 32
	switch {
	case d.entry.rule.Access == constants.SeriesAccess:
		return sum // it may begin with an article, and end with a number
	case d.Role == constants.Note:
		return firstLetters(label, spans) // another note may have the label in its text
	}
	for i := range spans {
		for _, c := range []byte(spans[i].Text) {
			sum += uint64(lowerAlnum[c])
		}
	}
	return sum
}

// firstLetters packs into a number the first letters and digits of a label and a text.
func firstLetters(label string, spans []Span) (hash uint64) {
	for text, room := label, 12; ; text, spans = spans[0].Text, spans[1:] {
		for _, c := range []byte(text) {
			if c = lowerAlnum[c]; c != 0 {
				if hash, room = hash*131+uint64(c), room-1; room == 0 {
					return hash
				}
			}
		}
		if len(spans) == 0 {
			return hash
		}
	}
}

// bitSet holds numbers by a few bits of their hash, so it may hold one by chance.
type bitSet [32]uint64

func (s *bitSet) place(n uint64) (word *uint64, bit uint64) {
	hash := n * 0x9E3779B97F4A7C15 >> 53
	return &s[hash/64], 1 << (hash % 64)
}

func (s *bitSet) has(n uint64) bool {
	word, bit := s.place(n)
	return *word&bit != 0
}

// add reports whether the set had the number already.
func (s *bitSet) add(n uint64) (had bool) {
	word, bit := s.place(n)
	had, *word = *word&bit != 0, *word|bit
	return had
}
