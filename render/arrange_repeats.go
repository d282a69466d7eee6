package render

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lexicon"
	"github.com/vedette-marc/vedette/internal/nonfiling"
)

// Items are compared by a 64-bit hash of their words, which spares a string for each.
var seed = maphash.MakeSeed()

// dropRepeats keeps the first of the items that read the same.
func (a *arranger) dropRepeats(view View, drafts []draft, spans []Span) []draft {
	// Most items are spared the reading of all their words, as no other has their outline.
	var once, twice bitSet
	for i := range drafts {
		outline := outlineOf(view, &drafts[i], spans)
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
			a.words = append(append(append(a.words[:0], d.comparedLabel()...), d.address...), ' ')
			if d.Role == constants.Reference && !view.labelsAll() {
				// A cataloguer makes references that differ in no more than a comma or a capital.
				a.words = append(a.words, textOf(spans[d.from:d.to])...)
			} else {
				a.words = appendItemWords(a.words, d, spans[d.from:d.to])
			}
			key := maphash.Bytes(seed, a.words) + d.outline
			if first, seen := a.firstWith[key]; seen {
				takeLink(&drafts[first], d, spans)
				if d.entry.rule.Access == constants.ShelfMark {
					drafts[first].Label = d.Label
				}
				continue
			}
			a.firstWith[key] = kept
		}
		if kept != i {
			drafts[kept] = drafts[i]
		}
		kept++
	}
	return drafts[:kept]
}

// comparedLabel is the label, except of a class number, which the call number often repeats.
func (d *draft) comparedLabel() string {
	if d.entry.rule.Last && d.entry.rule.Access != "" {
		return ""
	}
	return d.Label
}

// outlineOf returns a number that is quick to get, and is the same for two items
// that may read the same. It is made of their kind and their first and last letters.
func outlineOf(view View, d *draft, spans []Span) uint64 {
	outline := uint64(len(d.comparedLabel()))
	switch trace := d.entry.rule.Trace; {
	case view.labelsAll():
	case d.Role == constants.Heading: // an added entry may repeat the main entry
		outline += 100 * uint64(constants.TraceEntry)
	case d.Role == constants.Tracing:
		outline += 100 * uint64(trace)
	default:
		outline += 1000 * uint64(1+d.entry.rank)
	}
	if d.entry.rule.Access == constants.SeriesAccess {
		return outline // an article may come first
	}
	first, last := spans[d.from].Text[0]|0x20, byte(0)
	if first < 'a' || 'z' < first {
		first = firstLetter(spans[d.from:d.to])
	}
	for k := d.to - 1; k >= d.from && last == 0; k-- {
		for text, i := spans[k].Text, len(spans[k].Text)-1; i >= 0 && last == 0; i-- {
			if c := text[i] | 0x20; 'a' <= c && c <= 'z' || '0' <= text[i] && text[i] <= '9' {
				last = c
			}
		}
	}
	return outline<<16 | uint64(first)<<8 | uint64(last)
}

func firstLetter(spans []Span) byte {
	for _, s := range spans {
		for i := range len(s.Text) {
			if c := s.Text[i] | 0x20; 'a' <= c && c <= 'z' {
				return c
			}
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

// appendItemWords appends the words by which an item is compared. A series is the
// same with or without its article, its ISSN and the caption of its number.
func appendItemWords(dst []byte, d *draft, spans []Span) []byte {
	from, series := len(dst), d.entry.rule.Access == constants.SeriesAccess
	begun := false
	for _, s := range spans {
		switch {
		case !series:
			dst = appendWords(dst, s.Text)
		case s.Kind == constants.NumberingText:
			dst = appendNumbering(endWord(dst), s.Text)
		case s.Kind == constants.NonfilingText:
			begun = true
		case s.Kind == constants.TitleText && !begun:
			dst, begun = appendWords(dst, s.Text[nonfiling.AnyArticle(s.Text):]), true
		case s.Kind != constants.ConstantText && s.Kind != constants.IdentifierText:
			dst = appendWords(dst, s.Text)
		}
	}
	if len(dst) == from { // a title made of signs
		return append(dst, strings.TrimSuffix(textOf(spans), ".")...)
	}
	return endWord(dst)
}

// appendNumbering appends a number in a series without its captions, which are the
// words in lower case, or with one capital, that stand before a digit.
func appendNumbering(dst []byte, text string) []byte {
	lastDigit := strings.LastIndexAny(text, "0123456789")
	for word := range strings.FieldsFuncSeq(text[:lastDigit+1], func(r rune) bool { return !isLetterOrDigit(r) }) {
		if n := lexicon.RomanValue(word); n > 0 {
			word = strconv.Itoa(n)
		}
		if strings.ContainsAny(word, "0123456789") || !strings.ContainsFunc(word, unicode.IsLower) {
			dst = endWord(appendWords(dst, strings.TrimLeft(word, "0")))
		}
	}
	return appendWords(dst, text[lastDigit+1:])
}

// appendWords appends text in lower case, with one space for each run of spaces and punctuation.
func appendWords(dst []byte, text string) []byte {
	for _, r := range text {
		switch {
		case 'a' <= r && r <= 'z', '0' <= r && r <= '9':
			dst = append(dst, byte(r))
		case r == ' ', r == '=', unicode.IsSpace(r), unicode.IsPunct(r) && !strings.ContainsRune("#%&*@", r):
			dst = endWord(dst)
		default:
			dst = utf8.AppendRune(dst, unicode.ToLower(r))
		}
	}
	return dst
}

func endWord(words []byte) []byte {
	if len(words) == 0 || words[len(words)-1] == ' ' {
		return words
	}
	return append(words, ' ')
}

// dropCovered drops an area of the description whose words all stand in the same
// area from another tag. A converted record keeps its 260 beside its 264s, or its
// UNIMARC 210 beside its 214s, and 041 repeats the language of 008.
func (a *arranger) dropCovered(drafts []draft, spans []Span) []draft {
	from := 0
	for from < len(drafts) && drafts[from].Role != constants.Description {
		from++
	}
	to := from
	for to < len(drafts) && drafts[to].Role == constants.Description {
		to++
	}
	if to-from < 2 || !hasAreaInTwoTags(drafts[from:to]) {
		return drafts
	}
	for _, order := range [...]func([]draft) iter.Seq2[int, draft]{slices.All[[]draft], slices.Backward[[]draft]} {
		clear(a.firstWith) // gives each word the first draft that has it
		for i, d := range order(drafts[from:to]) {
			a.words = appendItemWords(a.words[:0], &d, spans[d.from:d.to])
			covered := true
			for word := range bytes.FieldsSeq(a.words) {
				key := maphash.Bytes(seed, word) + maphash.String(seed, d.entry.rule.Name[0])
				first, seen := a.firstWith[key]
				if !seen {
					a.firstWith[key] = from + i
				}
				covered = covered && seen && drafts[first].Tag != d.Tag
			}
			if covered && len(a.words) > 0 {
				drafts[from+i].to = d.from
			}
		}
	}
	return slices.DeleteFunc(drafts, func(d draft) bool { return d.from == d.to })
}

func hasAreaInTwoTags(areas []draft) bool {
	rules := make([]*rule, 0, 16) // no longer than the table
	for i := range areas {
		r := areas[i].entry.rule
		switch at := slices.IndexFunc(rules, func(other *rule) bool { return other.Name[0] == r.Name[0] }); {
		case at < 0:
			rules = append(rules, r)
		case rules[at] != r:
			return true
		}
	}
	return false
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
