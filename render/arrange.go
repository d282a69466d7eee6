package render

import (
	"bytes"
	"hash/maphash"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
)

// arrange does what a view asks of its items as a whole.
func (j *job) arrange() {
	switch j.view {
	case OPAC:
		j.dropRepeats(func(*draft) bool { return true })
		j.groupByLabel()
	case Card:
		// Each copy brings its call number, and a converted record may state an area twice.
		j.dropRepeats(func(d *draft) bool { return d.entry.rule.Last || d.Role == constants.Description })
		j.runIn()
	}
}

// Items are told apart by 64 bits of hash, which spares a string for each.
var seed = maphash.MakeSeed()

// dropRepeats keeps the first of the chosen items that say the same.
func (j *job) dropRepeats(chosen func(*draft) bool) {
	clear(j.firsts)
	kept := 0
	for i := range j.drafts {
		if d := &j.drafts[i]; chosen(d) && (mayRepeat(d, j.drafts[:kept]) || mayRepeat(d, j.drafts[i+1:])) {
			j.joined = j.appendWords(append(append(j.joined[:0], d.Label...), 0), d)
			words := maphash.Bytes(seed, j.joined)
			if first, seen := j.firsts[words]; seen {
				j.takeLink(&j.drafts[first], d)
				continue
			}
			j.firsts[words] = kept
		}
		if kept != i {
			j.drafts[kept] = j.drafts[i]
		}
		kept++
	}
	j.drafts = j.drafts[:kept]
}

// mayRepeat spares most items the reading of their words: only one with the same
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
func (j *job) appendWords(dst []byte, d *draft) []byte {
	dst = append(dst, ' ')
	for _, s := range j.spans[d.from:d.to] {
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
func (j *job) groupByLabel() {
	clear(j.firsts)
	for i := range j.drafts {
		d := &j.drafts[i]
		label := d.Label
		if p := d.entry.partner; p != nil && p.original == d.entry && p.noItem == 0 {
			label = j.label(p)
		}
		key := maphash.String(seed, label) + uint64(d.entry.rank)
		if _, seen := j.firsts[key]; !seen {
			j.firsts[key] = i
		}
		d.group = j.firsts[key]
	}
	slices.SortStableFunc(j.drafts, func(a, b draft) int { return a.group - b.group })
}

// runIn sets the separators of a card's paragraphs.
func (j *job) runIn() {
	var regular, alternate *draft
	for i := range j.drafts {
		d, previous := &j.drafts[i], &regular
		if d.Alternate {
			previous = &alternate
		}
		if *previous != nil {
			d.Separator = j.separator(*previous, d)
		}
		*previous = d
	}
}

func (j *job) separator(a, b *draft) string {
	isArea := func(d *draft) bool {
		return d.Role == constants.Title || d.Role == constants.Description || d.Role == constants.Series
	}
	switch end := j.spans[a.to-1].Text; {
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
