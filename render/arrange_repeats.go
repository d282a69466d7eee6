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
	if !markAlike(rules, drafts, spans) {
		return drafts
	}
	clear(a.firstWith)
	kept := 0
	for i := range drafts {
		if d := &drafts[i]; d.outline != 0 {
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
