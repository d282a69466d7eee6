package render

import (
	"bytes"
	"cmp"
	"hash/maphash"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
)

// arranger is the stage that looks at the items as a whole.
type arranger struct {
	// firstWith gives the first draft that has some hash of its words.
	firstWith map[uint64]int
	words     []byte
}

// arrange does what a view asks of its items as a whole.
func (a *arranger) arrange(src *source, drafts []draft, spans []Span) []draft {
	switch src.rules.view {
	case OPAC:
		drafts = a.dropRepeats(drafts, spans, func(*draft) bool { return true })
		a.groupByLabel(src, drafts)
	case Card:
		// Each copy brings its call number, and a converted record may state an area twice.
		drafts = a.dropRepeats(drafts, spans, func(d *draft) bool { return d.entry.rule.Last || d.Role == constants.Description })
		joinParagraphs(drafts, spans)
	}
	return drafts
}

// Items are told apart by 64 bits of hash, which spares a string for each.
var seed = maphash.MakeSeed()

// dropRepeats keeps the first of the chosen items that say the same.
func (a *arranger) dropRepeats(drafts []draft, spans []Span, chosen func(*draft) bool) []draft {
	clear(a.firstWith)
	kept := 0
	for i := range drafts {
		if d := &drafts[i]; chosen(d) && (mayRepeat(d, drafts[:kept]) || mayRepeat(d, drafts[i+1:])) {
			a.words = appendWords(append(append(a.words[:0], d.Label...), 0), d, spans)
			words := maphash.Bytes(seed, a.words)
			if first, seen := a.firstWith[words]; seen {
				takeLink(&drafts[first], d, spans)
				continue
			}
			a.firstWith[words] = kept
		}
		if kept != i {
			drafts[kept] = drafts[i]
		}
		kept++
	}
	return drafts[:kept]
}

// mayRepeat spares most items the fieldWriter of their words: only one with the same
// label can say the same. Among many, to look for one would cost more.
func mayRepeat(d *draft, others []draft) bool {
	if len(others) > 16 {
		return true
	}
	for i := range others {
		if others[i].Label == d.Label {
			return true
		}
	}
	return false
}

// appendWords appends an item's text without its case and punctuation. A series
// statement gives an ISSN that its added entry does not, and is the same series.
func appendWords(dst []byte, d *draft, spans []Span) []byte {
	dst = append(dst, ' ')
	for _, s := range spans[d.from:d.to] {
		if d.Role == constants.Series && (s.Kind == constants.ConstantText || s.Kind == constants.IdentifierText) {
			continue
		}
		for _, r := range s.Text {
			switch {
			case 'a' <= r && r <= 'z':
				dst = append(dst, byte(r))
			case r != ' ' && r != '=' && !unicode.IsSpace(r) && (!unicode.IsPunct(r) || strings.ContainsRune("#%&*@", r)):
				dst = utf8.AppendRune(dst, unicode.ToLower(r))
			case dst[len(dst)-1] != ' ':
				dst = append(dst, ' ')
			}
		}
	}
	return bytes.TrimSuffix(dst, []byte(" "))
}

// groupByLabel brings the items of a role that have one label together. An 880
// stays beside its partner, even under a lead-in of its own.
func (a *arranger) groupByLabel(src *source, drafts []draft) {
	clear(a.firstWith)
	for i := range drafts {
		d := &drafts[i]
		label := d.Label
		if p := d.entry.partner; p != nil && p.original == d.entry && p.noItem == 0 {
			label = src.label(p)
		}
		key := maphash.String(seed, label) + uint64(d.entry.rank)
		if _, seen := a.firstWith[key]; !seen {
			a.firstWith[key] = i
		}
		d.group = a.firstWith[key]
	}
	slices.SortStableFunc(drafts, func(a, b draft) int { return a.group - b.group })
}

// joinParagraphs sets the separators of a card's paragraphs.
func joinParagraphs(drafts []draft, spans []Span) {
	var regular, alternate *draft
	for i := range drafts {
		d, previous := &drafts[i], &regular
		if d.Alternate {
			previous = &alternate
		}
		if *previous != nil {
			d.Separator = separator(*previous, d, spans)
		}
		*previous = d
	}
}

func separator(a, b *draft, spans []Span) string {
	isArea := func(d *draft) bool {
		return d.Role == constants.Title || d.Role == constants.Description || d.Role == constants.Series
	}
	switch end := spans[a.to-1].Text; {
	case a.Role == b.Role && (a.Role == constants.Tracing || a.Role == constants.Series):
		return " "
	case !(isArea(a) && isArea(b)) && !(a.entry.rule.Last && b.entry.rule.Last && a.entry.rule.Access == "" && b.entry.rule.Access == ""):
		return ""
	case punct.EndsInStop(end):
		return constants.AreaSeparator[1:]
	case punct.EndsOpen(end):
		return " " + constants.AreaSeparator
	}
	return constants.AreaSeparator
}

// takeLink gives an item the link of a repeat that is dropped, if that is the better one.
func takeLink(kept, dropped *draft, spans []Span) {
	kept.URI = cmp.Or(kept.URI, dropped.URI)
	if dropped.Href == "" || kept.Href != "" && (kept.identified || !dropped.identified) {
		return
	}
	for i := kept.from; i < kept.to; i++ {
		if s := &spans[i]; s.Href == kept.Href {
			s.Href = dropped.Href
		}
	}
	kept.Href, kept.identified = dropped.Href, dropped.identified
}
