package render

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"iter"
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
	if to-from < 2 || !hasAreaInTwoTags(drafts[from:to]) {
		return drafts
	}
	for _, order := range [...]func([]draft) iter.Seq2[int, draft]{slices.All[[]draft], slices.Backward[[]draft]} {
		clear(a.firstWith) // gives each word the first draft that has it
		for i, d := range order(drafts[from:to]) {
			a.words = appendItemWords(a.words[:0], &d, spans[d.from:d.to], allWords)
			covered := true
			for word := range bytes.FieldsSeq(a.words) {
				key := maphash.Bytes(seed, word) + maphash.String(seed, cmp.Or(d.Label, d.entry.rule.Name[0]))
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
