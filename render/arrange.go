package render

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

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
		// Each copy brings its call number, and most have the same.
		j.dropRepeats(func(d *draft) bool { return d.entry.rule.Last })
		j.runIn()
	}
}

// dropRepeats keeps the first of the chosen items that say the same.
func (j *job) dropRepeats(chosen func(*draft) bool) {
	type key struct{ label, words string }
	first := map[key]int{}
	kept := j.drafts[:0]
	for _, d := range j.drafts {
		if chosen(&d) {
			k := key{d.Label, j.wordsOf(&d)}
			if i, seen := first[k]; seen {
				j.takeLink(&kept[i], &d)
				continue
			}
			first[k] = len(kept)
		}
		kept = append(kept, d)
	}
	j.drafts = kept
}

// wordsOf returns an item's text without its case and punctuation. A series
// statement gives an ISSN that its added entry does not, and is the same series.
func (j *job) wordsOf(d *draft) string {
	var words strings.Builder
	gap := false
	for _, s := range j.spans[d.from:d.to] {
		if d.Role == constants.Series && (s.Kind == constants.ConstantText || s.Kind == constants.IdentifierText) {
			continue
		}
		for _, r := range s.Text {
			if unicode.IsSpace(r) || unicode.IsPunct(r) && !strings.ContainsRune("#%&*@", r) || r == '=' {
				gap = words.Len() > 0
				continue
			}
			if gap {
				words.WriteByte(' ')
			}
			gap = false
			words.WriteRune(unicode.ToLower(r))
		}
	}
	return words.String()
}

// groupByLabel brings the items of a role that have one label together. An 880
// stays beside its partner, even under a lead-in of its own.
func (j *job) groupByLabel() {
	type key struct {
		role  constants.Role
		label string
	}
	groups := map[key]int{}
	for i := range j.drafts {
		d := &j.drafts[i]
		k := key{d.Role, d.Label}
		if e := d.entry; e.partner != nil && e.partner.noItem == 0 {
			k.label = j.label(e.partner)
		}
		if _, seen := groups[k]; !seen {
			groups[k] = i
		}
		d.group = groups[k]
	}
	slices.SortStableFunc(j.drafts, func(a, b draft) int { return cmp.Compare(a.group, b.group) })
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
