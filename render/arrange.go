package render

import (
	"slices"
	"strconv"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lexicon"
	"github.com/vedette-marc/vedette/internal/punct"
)

// arranger is the stage that looks at the items as a whole.
type arranger struct {
	// firstWith gives the first draft that has some hash of its words.
	firstWith map[uint64]int
	words     []byte
}

// arrange drops the items that repeat another, and orders and joins the rest as the view asks.
func (a *arranger) arrange(src *source, drafts []draft, spans []Span) []draft {
	view := src.rules.view
	if drafts = a.dropRepeats(src.rules, drafts, spans); view == Card || view == Full {
		drafts = a.dropCovered(drafts, spans)
	}
	if view.labelsAll() {
		groupByLabel(src, drafts)
		return drafts
	}
	var numbers numerals
	for i := range drafts {
		if d := &drafts[i]; d.Role == constants.Tracing {
			d.Number = numbers.next(d.entry.rule.Trace, src.rules.policy.numerals)
		}
	}
	if view == Card {
		joinParagraphs(drafts, spans)
	}
	return drafts
}

// groupByLabel brings the items of a role that have one label together. An 880
// stays beside its partner, even under a lead-in of its own, and a note beside its link.
func groupByLabel(src *source, drafts []draft) {
	for from, to := 0, 0; from < len(drafts); from = to {
		// A label can come back only if one of its length does, which is quick to see.
		var lengths uint64
		mayComeBack := false
		for rank := drafts[from].entry.rank; to < len(drafts) && drafts[to].entry.rank == rank; to++ {
			d := &drafts[to]
			if length := uint64(1) << (len(d.Label) % 64); to == from || d.Label != drafts[to-1].Label {
				lengths, mayComeBack = lengths|length, mayComeBack || lengths&length != 0
			}
			mayComeBack = mayComeBack || d.Alternate
		}
		if mayComeBack && drafts[from].Role != constants.Link {
			groupRole(src, drafts[from:to])
		}
	}
}

func groupRole(src *source, drafts []draft) {
	groups := map[string]int{}
	inOrder, previous := true, ""
	for i := range drafts {
		d := &drafts[i]
		label := d.Label
		if p := d.entry.shownPartner(); p != nil {
			label = src.label(p)
		}
		if i > 0 && label == previous {
			d.group = drafts[i-1].group
			continue
		}
		group, seen := groups[label]
		if !seen {
			group, groups[label] = i, i
		}
		d.group, previous, inOrder = group, label, inOrder && !seen
	}
	if !inOrder {
		slices.SortStableFunc(drafts, func(a, b draft) int { return a.group - b.group })
	}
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
	case punct.EndsInStop(end), punct.EndsInAddress(end):
		return constants.AreaSeparator[1:]
	case punct.EndsOpen(end):
		return " " + constants.AreaSeparator
	}
	return constants.AreaSeparator
}

// numerals counts tracings: subjects in arabic numerals, the others in roman.
type numerals struct{ arabic, roman int }

func (n *numerals) next(trace constants.Trace, style Numerals) string {
	switch {
	case style == NoNumerals:
		return ""
	case style == ArabicNumerals || trace == constants.TraceSubject:
		n.arabic++
		return strconv.Itoa(n.arabic) + "."
	}
	n.roman++
	if n.roman <= len(firstRomans) {
		return firstRomans[n.roman-1]
	}
	return lexicon.Roman(n.roman) + "."
}

// firstRomans saves an allocation in most records.
var firstRomans = [...]string{"I.", "II.", "III.", "IV.", "V.", "VI.", "VII.", "VIII.", "IX.", "X."}
