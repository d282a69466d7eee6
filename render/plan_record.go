package render

import (
	"cmp"
	"hash/maphash"
	"slices"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/langtag"
)

// This file holds the decisions that depend on the rest of the record.

// showReplacements shows a note that the view leaves out, if it stands for a link
// that the record hides.
func showReplacements(src *source) {
	hidden := make([]string, 0, 8) // a few tags at most
	for i := range src.entries {
		if e := &src.entries[i]; e.noItem == byIndicator && e.rule.Access != constants.TitleAccess && !slices.Contains(hidden, e.rule.Tag) {
			hidden = append(hidden, e.rule.Tag)
		}
	}
	isHidden := func(tag string) bool { return slices.Contains(hidden, tag) }
	for i := 0; i < len(src.entries) && len(hidden) > 0; i++ {
		if e := &src.entries[i]; e.noItem == notInView && slices.ContainsFunc(e.rule.Replaces, isHidden) {
			e.noItem, e.noTracing = 0, neverMakesOne
		}
	}
}

// dropEquatedISSN leaves off a card the ISSN that its key title gives.
func dropEquatedISSN(src *source) {
	var number *entry
	shown := false
	for i := range src.entries {
		switch e := &src.entries[i]; e.field {
		case src.keyTitle:
			shown = e.noItem == 0
		case src.issnField:
			number = e
		}
	}
	if shown && number != nil && number.noItem == 0 {
		number.noItem = saidByAnother
	}
}

// chooseMainEntry makes a heading of a title that is marked as the main entry,
// unless the record has a heading. It reports whether it has one in the end.
func chooseMainEntry(src *source) bool {
	var marked *entry
	for i := range src.entries {
		switch e := &src.entries[i]; {
		case e.rule.Role == constants.Heading:
			return true
		case marked == nil && e.noItem == 0 && e.effect&constants.MainEntry != 0:
			marked = e
		}
	}
	if marked != nil {
		marked.setRole(constants.Heading)
		marked.noTracing = neverMakesOne
	}
	return marked != nil
}

// decideTracings leaves out the tracings that the rest of the record makes needless.
func decideTracings(src *source, hasHeading bool) {
	titleTraced := false
	for i := range src.entries {
		e := &src.entries[i]
		if p := e.partner; p != nil && (p.noItem == otherInstitution || p.noItem == byProfile) {
			e.noItem, e.noTracing = p.noItem, p.noItem
		}
		switch {
		case e.noTracing != 0:
		case e.alternate:
			e.noTracing = originalScript
		case e.rule.Trace != constants.TraceTitleProper:
		case !hasHeading:
			e.noTracing = titleIsMainEntry
		case titleTraced:
			e.noTracing = titleAlreadyTraced
		default:
			titleTraced = true
		}
	}
}

// joinContents makes one item of the contents notes that have one label. A note
// with no constant continues the one before it.
func joinContents(src *source) {
	type kind struct {
		label     string
		alternate bool
	}
	type note struct {
		head  *entry
		words uint64
	}
	heads, previous, said := map[kind]*entry{}, map[bool]*entry{}, map[note]bool{}
	for i := range src.entries {
		e := &src.entries[i]
		if e.rule.PartMark == "" || e.noItem != 0 {
			continue
		}
		head := previous[e.alternate]
		continues := head != nil && e.effect&constants.NoConstant != 0 && e.shownPartner() == nil
		if !continues || e.profileLabel != "" && e.profileLabel != head.profileLabel {
			k := kind{src.label(e), e.alternate}
			head = cmp.Or(heads[k], e)
			heads[k] = head
		}
		if previous[e.alternate] = head; head == e {
			continue
		}
		if !said[note{head: head}] { // most records have one note, whose words need not be read
			said[note{head: head}], said[note{head, head.wordsKey()}] = true, true
		}
		if n := (note{head, e.wordsKey()}); said[n] {
			e.noItem, e.head = saidByAnother, head
		} else {
			said[n] = true
			head.join(e, partOfAnother)
		}
	}
}

// wordsKey returns a number that is the same for two fields with the same words, roles aside.
func (e *entry) wordsKey() uint64 {
	words := make([]byte, 0, 128)
	for _, s := range e.field.Subfields {
		if p := e.rule.parts.of(s.Code); p.Use.Shows() && !p.hidden && p.Kind != constants.RelatorText {
			words = endWord(appendWords(words, keyed.Clean(s.Value).Value))
		}
	}
	return maphash.Bytes(seed, words)
}

// join makes a later field part of this one's item.
func (e *entry) join(later *entry, why reason) {
	cmp.Or(e.last, e).next = later
	e.last, later.head, later.noItem = later, e, why
}

// promoteParallelForm makes an authority's form in the reader's language its heading.
func promoteParallelForm(src *source) {
	var form *entry
	for i := range src.entries {
		e := &src.entries[i]
		switch inReaders := e.noItem == 0 && langtag.Same(e.statedLanguage(), src.rules.reader); {
		case inReaders && e.role == constants.Heading:
			return
		case inReaders && e.rule.Refers == constants.Parallel && form == nil:
			form = e
		}
	}
	if form == nil {
		return
	}
	for i := range src.entries {
		if e := &src.entries[i]; e.role == constants.Heading {
			e.setRole(constants.Reference)
			e.labelledBy, form.labelledBy = form.rule, e.rule
			e.profileLabel, form.profileLabel = form.profileLabel, e.profileLabel
		}
	}
	form.setRole(constants.Heading)
}
