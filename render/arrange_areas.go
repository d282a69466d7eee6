package render

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"slices"

	"github.com/vedette-marc/vedette/constants"
)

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
	doubled := areasInTwoTags(make([]string, 0, 4), drafts[from:to])
	if len(doubled) == 0 {
		return drafts
	}
	for _, backward := range [...]bool{false, true} {
		clear(a.firstWith) // gives each word the first draft that has it
		for n := range to - from {
			i := from + n
			if backward {
				i = to - 1 - n
			}
			if d := &drafts[i]; slices.Contains(doubled, d.entry.rule.Name[0]) && a.isCovered(drafts, i, spans) {
				d.to = d.from
			}
		}
	}
	return slices.DeleteFunc(drafts, func(d draft) bool { return d.from == d.to })
}

// isCovered notes the words of a draft, and reports whether another tag had them all first.
func (a *arranger) isCovered(drafts []draft, i int, spans []Span) bool {
	d := &drafts[i]
	a.words = appendItemWords(a.words[:0], d, spans[d.from:d.to], allWords)
	area := maphash.String(seed, cmp.Or(d.Label, d.entry.rule.Name[0]))
	covered := len(a.words) > 0
	for word := range bytes.FieldsSeq(a.words) {
		key := maphash.Bytes(seed, word) + area
		first, seen := a.firstWith[key]
		if !seen {
			a.firstWith[key] = i
		}
		covered = covered && seen && drafts[first].Tag != d.Tag
	}
	return covered
}

// areasInTwoTags appends the names of the areas that come from more than one tag.
func areasInTwoTags(names []string, areas []draft) []string {
	rules := make([]*rule, 0, 16) // no longer than the table
	for i := range areas {
		r := areas[i].entry.rule
		switch at := slices.IndexFunc(rules, func(other *rule) bool { return other.Name[0] == r.Name[0] }); {
		case at < 0:
			rules = append(rules, r)
		case rules[at] != r && !slices.Contains(names, r.Name[0]):
			names = append(names, r.Name[0])
		}
	}
	return names
}
