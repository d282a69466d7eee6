package render

import (
	"cmp"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
)

// Items are compared by a 64-bit hash of their words, which saves a string for each.
var seed = maphash.MakeSeed()

// dropRepeats keeps the first of the items that read the same.
func (a *arranger) dropRepeats(rules *formatRules, drafts []draft, spans []Span) []draft {
	// Only an item that shares its outline with another needs all its words read.
	var once, twice bitSet
	for i := range drafts {
		outline := outlineOf(rules, &drafts[i], spans)
		if drafts[i].outline = outline; once.add(outline) {
			twice.add(outline)
		}
	}
	if twice == (bitSet{}) {
		return drafts
	}
	clear(a.firstWith)
	kept := 0
	for i := range drafts {
		if d := &drafts[i]; twice.has(d.outline) {
			if first, seen := a.findRepeated(rules, drafts[:kept], d, spans); seen {
				keepBetter(&drafts[first], d, spans)
				continue
			}
		}
		if kept != i {
			drafts[kept] = drafts[i]
		}
		kept++
	}
	return drafts[:kept]
}

// findRepeated returns the earlier draft that d repeats. If there is none, it notes
// that d comes next.
func (a *arranger) findRepeated(rules *formatRules, earlier []draft, d *draft, spans []Span) (first int, seen bool) {
	key := func(how comparison) uint64 { return a.keyOf(rules, d, spans[d.from:d.to], how) + uint64(how) }
	whole := key(allWords)
	if first, seen = a.firstWith[whole]; seen {
		return first, true
	}
	first = len(earlier)
	if d.isSeriesOrLink() {
		// A series statement is compared more loosely with an added entry, but not with another statement.
		var own, other uint64
		switch {
		case d.entry.rule.Role == constants.Series:
			own = 10
		case d.entry.rule.Access == constants.SeriesAccess:
			other = 10
		}
		loose, bare := key(withoutCaptions), key(withoutNumbers)
		d.numbered = loose-uint64(withoutCaptions) != bare-uint64(withoutNumbers)
		if at, found := a.firstWith[loose+other]; found {
			first, seen = at, true
		} else if at, found := a.firstWith[bare+other]; found && !(d.numbered && earlier[at].numbered) {
			first, seen = at, true
		} else {
			a.firstWith[loose+own], a.firstWith[bare+own] = first, first
		}
	}
	a.firstWith[whole] = first
	return first, seen
}

func (d *draft) isSeriesOrLink() bool {
	return d.entry.rule.Access == constants.SeriesAccess || d.entry.rule.Access == constants.RecordAccess
}

// keyOf returns a number that is the same for two items that read the same.
func (a *arranger) keyOf(rules *formatRules, d *draft, spans []Span, how comparison) uint64 {
	a.words = endWord(appendWords(append(a.words[:0], d.address...), rules.comparedLabel(d)))
	switch {
	case d.Role == constants.Reference && !rules.view.labelsAll():
		// A cataloguer makes references that differ in no more than a comma or a capital.
		a.words = append(a.words, textOf(spans)...)
	case d.entry.rule.Last: // a number, with or without its hyphens
		a.words = slices.DeleteFunc(appendItemWords(a.words, d, spans, how), func(c byte) bool { return c == ' ' && d.entry.rule.Access == "" })
	default:
		a.words = appendItemWords(a.words, d, spans, how)
		for i := 0; d.Role == constants.Note && i < len(spans); i++ { // a note's question marks are doubts
			a.words = append(a.words, strings.Repeat("?", strings.Count(spans[i].Text, "?"))...)
		}
	}
	return maphash.Bytes(seed, a.words) + d.outline
}

// keepBetter gives an item what is better in a repeat of it, which is dropped.
func keepBetter(kept, dropped *draft, spans []Span) {
	switch access := dropped.entry.rule.Access; {
	case access == constants.ShelfMark:
		kept.Label = dropped.Label
	case kept.Role != dropped.Role:
	case access == constants.SubjectAccess && isLower(spans[kept.from].Text) && !isLower(spans[dropped.from].Text), // some thesauri have no capitals
		dropped.numbered && !kept.numbered,
		kept.entry.rule.CardOnly && !dropped.entry.rule.CardOnly: // a 500 has written out the note of a title field
		*kept, *dropped = *dropped, *kept
	}
	takeLink(kept, dropped, spans)
}

func isLower(text string) bool { return capitalize(text) != text }

// comparedLabel is the label as far as it tells two items apart. "Note" does not,
// and a call number often repeats a class number.
func (b *formatRules) comparedLabel(d *draft) string {
	if r := d.entry.rule; r.Last && r.Access != "" || d.Label == b.noteLabel {
		return ""
	}
	return d.Label
}

// outlineOf returns a number that is quick to get, and is the same for two items
// that may read the same. It is made of their kind and their first and last letters.
func outlineOf(rules *formatRules, d *draft, spans []Span) uint64 {
	var outline uint64
	label, start := rules.comparedLabel(d), spans[d.from].Text
	if d.Role != constants.Note {
		outline = uint64(len(label))
	} else if label != "" {
		start = label // another note may have the label in its text
	}
	switch trace := d.entry.rule.Trace; {
	case d.entry.rule.Last: // a number repeats only a number
		outline += 1 << 16
	case rules.view.labelsAll():
	case d.Role == constants.Heading: // an added entry may repeat the main entry
		outline += uint64(constants.TraceEntry) << 20
	case d.Role == constants.Tracing:
		outline += uint64(trace) << 20
	default:
		outline += uint64(1+d.entry.rank) << 24
	}
	if d.entry.rule.Access == constants.SeriesAccess {
		return outline // an article may come first
	}
	first, last := firstLetter(start), byte(0)
	for k := d.from; k < d.to && first == 0; k++ {
		first = firstLetter(spans[k].Text)
	}
	for k := d.to - 1; k >= d.from && last == 0 && !d.isSeriesOrLink(); k-- {
		for text, i := spans[k].Text, len(spans[k].Text)-1; i >= 0 && last == 0; i-- {
			if c := text[i] | 0x20; 'a' <= c && c <= 'z' || '0' <= text[i] && text[i] <= '9' {
				last = c
			}
		}
	}
	return outline<<16 | uint64(first)<<8 | uint64(last)
}

// firstLetter returns the first ASCII letter of a text in lower case, or 0.
func firstLetter(text string) byte {
	for i := range len(text) {
		if c := text[i] | 0x20; 'a' <= c && c <= 'z' {
			return c
		}
	}
	return 0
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

// takeLink gives an item the link of a repeat that is dropped, if that is the better
// one. A record is better than a search, and an added entry than a statement.
func takeLink(kept, dropped *draft, spans []Span) {
	kept.URI = cmp.Or(kept.URI, dropped.URI)
	controlled := kept.entry.rule.Trace == constants.Untraced && dropped.entry.rule.Trace != constants.Untraced
	if dropped.Href == "" || kept.identified || kept.Href != "" && !dropped.identified && !controlled {
		return
	}
	for i := kept.from; i < kept.to; i++ {
		if s := &spans[i]; s.Href == kept.Href {
			s.Href = dropped.Href
		}
	}
	kept.Href, kept.identified = dropped.Href, dropped.identified
}
