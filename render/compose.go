package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/langtag"
)

// draft is an item whose text is still a run of the composer's spans.
type draft struct {
	Item
	entry *entry
	// The item has the spans from:to, and files by those of fileFrom:fileTo.
	from, to, fileFrom, fileTo int
	// parts are the spans of each part of a list.
	parts []spanRange
	// identified says that its link leads to a record and not to a search.
	identified bool
	// address is the web address that a link, or the note of one, is about.
	address string

	// The stage that arranges the drafts works with these.
	outline  uint64
	group    int
	class    uint8
	numbered bool
}

type spanRange struct{ from, to int }

// composer is the stage that makes the text of each item. Its methods are in the
// compose files, and all punctuation is left to its phrase.
type composer struct {
	src    *source
	drafts []draft
	out    phrase
	// article is a buffer for the nonfiling part of the current subfield.
	article [1]keyed.Range
	// languageTags remembers the answers of x/text, which are slow to get.
	languageTags map[langtag.Query]string
}

// compose makes a draft for each slot that has any text.
func (c *composer) compose(slots []slot) {
	var joined []slot // the first field of each note that spans several
	for _, s := range slots {
		switch e := s.entry; {
		case s.tracing:
			c.draft(e, c.composeTracing)
		case e.rule.LinkText != "":
			c.composeWebLinks(e)
		case e.rule.PartMark != "":
			c.draft(e, c.composeContents)
		case e.rule.coded:
			c.draft(e, c.composeCodes)
		case e.joint() == nil:
			c.draft(e, c.composeItem)
		case !slices.ContainsFunc(joined, s.joins):
			joined = append(joined, s)
			c.draft(e, c.composeJoint)
		}
	}
}

// draft adds a draft for an entry, unless fill gives it no text.
func (c *composer) draft(e *entry, fill func(*draft)) {
	c.drafts = append(c.drafts, draft{})
	d := &c.drafts[len(c.drafts)-1]
	d.entry, d.from = e, len(c.out.spans)
	d.Tag, d.Role, d.Alternate, c.out.nonLatin = e.rule.tag, e.role, e.alternate, false
	fill(d)
	if d.Role == constants.Note && len(c.out.spans) > d.from {
		dropKeyedLabel(d.Label, &c.out.spans[d.from])
	}
	if d.to = len(c.out.spans); d.to == d.from {
		c.drafts = c.drafts[:len(c.drafts)-1]
		return
	}
	if d.Label != "" {
		d.Colon = c.src.rules.colon
	}
	c.setLanguage(d)
}

// dropKeyedLabel cuts a label off a note that was keyed with it: "Summary: A year".
func dropKeyedLabel(label string, first *Span) {
	if n := len(label); n > 0 && len(first.Text) > n && first.Text[0]|0x20 == label[0]|0x20 && strings.EqualFold(first.Text[:n], label) {
		if rest, found := strings.CutPrefix(strings.TrimLeft(first.Text[n:], " \u00a0"), ":"); found && strings.TrimSpace(rest) != "" {
			first.Text = strings.TrimSpace(rest)
		}
	}
}

// composeItem makes the heading, note or reference of one field.
func (c *composer) composeItem(d *draft) {
	src, e, out := c.src, d.entry, &c.out
	d.Label, d.Relation = src.label(e), e.relation()
	var issn string
	// The full view gives the ISSN a line of its own.
	if src.keyTitle != nil && cmp.Or(e.partner, e).field == src.keyTitle && src.rules.view != Full {
		issn = src.issn
	}
	// Since AACR2 a key title follows its ISSN, and needs no other constant.
	equated := issn != "" && !src.rules.view.labelsAll() && e.profileLabel == "" && !src.leaderIs(18, constants.NonISBD)
	if equated {
		d.Label = ""
		c.emitISSN(issn)
		out.emitMark(" = ")
	}
	enclosure := e.rule.Enclosure
	if d.Label != "" || e.role == constants.Heading {
		enclosure = constants.Enclosure{}
	}
	out.emitMark(enclosure.Open)
	w := c.write(e, constants.InNote)
	switch {
	case out.empty() && e.rule.Access == constants.TitleAccess && e.leadIn != "" && e.first.Code == 0:
		// The title was keyed in $i, with its lead-in or in place of one.
		_, d.Label = src.constant(e)
		out.add(&plainPart, "", keyed.Clean(e.leadIn))
	case out.empty():
	case issn != "" && !equated:
		out.finishBare()
		out.emitMark(", ")
		c.emitISSN(issn)
	case e.isBareName() && src.rules.labelsRoles && (e.next != nil || e.profileLabel != ""):
		c.writeOtherRoles(e)
	}
	if enclosure.Open == "(" {
		out.finishBare()
	}
	if out.finish(src.closes(e)); out.empty() {
		out.spans = out.spans[:d.from]
		return
	}
	c.link(d, w)
	d.fileFrom, d.fileTo = out.start, len(out.spans)
	if enclosure.Open != "" && strings.HasPrefix(out.spans[out.start].Text, enclosure.Open) {
		out.spans = slices.Delete(out.spans, out.start-1, out.start) // it was keyed
		d.fileFrom, d.fileTo = d.fileFrom-1, d.fileTo-1
	} else {
		out.emitMark(enclosure.Close)
	}
}

// closes reports whether an entry's item ends with a full stop.
func (src *source) closes(e *entry) bool {
	if e.effect&constants.LeftOpen != 0 {
		return false
	}
	return e.rule.End == constants.Closed || e.rule.End == constants.ClosedOnCard && src.rules.view == Card
}

func (e *entry) relation() constants.Relation {
	switch {
	case e.rule.Role != constants.Related || e.isBareName():
		return ""
	case e.ind2.Relation != "":
		return e.ind2.Relation
	case e.term.IsContainer():
		return constants.Contains
	}
	return constants.RelatedTo
}

func (c *composer) emitISSN(issn string) {
	c.out.emit(constants.ConstantText, c.src.rules.messages.Text("label.issn"))
	c.out.emitMark(" ")
	c.out.emit(constants.IdentifierText, issn)
}
