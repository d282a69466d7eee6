package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/langtag"
)

// draft is an item whose text is still a run of the job's spans.
type draft struct {
	Item
	entry *entry
	// The item has the spans from:to, and files by those of fileFrom:fileTo.
	from, to, fileFrom, fileTo int
	// identified says that its link leads to a record and not to a search.
	identified bool
	// group orders the items of the OPAC view.
	group int
}

// composer is the stage that makes the text of each item. Its methods are in the
// compose files, and all punctuation is left to its phrase.
type composer struct {
	src    *source
	drafts []draft
	out    phrase
	// article is room for the nonfiling part of the current subfield.
	article [1]keyed.Range
	// languageTags remembers the answers of x/text, which are slow to get.
	languageTags map[langtag.Query]string
}

// compose makes a draft for each slot that has any text.
func (c *composer) compose(slots []slot) {
	var numbers numerals
	var joined []slot // the first field of each note that spans several
	for _, s := range slots {
		c.drafts = append(c.drafts, draft{})
		d := &c.drafts[len(c.drafts)-1]
		d.entry, d.from = s.entry, len(c.out.spans)
		d.Tag, d.Role, d.Alternate, c.out.nonLatin = s.rule.tag, s.role, s.alternate, false
		switch {
		case s.tracing:
			c.composeTracing(d, &numbers)
		case s.joint() == nil:
			c.composeItem(d)
		case !slices.ContainsFunc(joined, s.joins):
			joined = append(joined, s)
			c.composeJoint(d)
		}
		if d.to = len(c.out.spans); d.to == d.from {
			c.drafts = c.drafts[:len(c.drafts)-1]
			continue
		}
		if d.Label != "" {
			d.Colon = c.src.rules.colon
		}
		c.setLanguage(d)
	}
}

func (c *composer) composeItem(d *draft) {
	e := d.entry
	d.Label, d.Relation = c.src.label(e), e.relation()
	var issn string
	if e.rule.ISSN.Tag != "" {
		issn = c.src.issn
	}
	// Since AACR2 a key title follows its ISSN, and needs no other constant.
	equated := issn != "" && c.src.rules.view != OPAC && e.profileLabel == "" && !c.src.isNonISBD()
	if equated {
		d.Label = ""
		c.emitISSN(issn)
		c.out.emitMark(" = ")
	}
	enclosure := e.rule.Enclosure
	if d.Label != "" {
		enclosure = constants.Enclosure{}
	}
	c.out.emitMark(enclosure.Open)
	w := c.write(e, constants.InNote)
	if issn != "" && !equated && !c.out.empty() {
		c.out.finishBare()
		c.out.emitMark(", ")
		c.emitISSN(issn)
	}
	if c.out.empty() && e.rule.Access == constants.TitleAccess && e.leadIn != "" && e.lacksText() {
		// The title was keyed in $i, with its lead-in or in place of one.
		_, d.Label = c.src.constant(e)
		c.out.add(&plainPart, "", keyed.Clean(e.leadIn))
	}
	c.out.finish(c.src.closes(e))
	if c.out.empty() {
		c.out.spans = c.out.spans[:d.from]
		return
	}
	c.link(d, w)
	d.fileFrom, d.fileTo = c.out.start, len(c.out.spans)
	if enclosure.Open != "" && strings.HasPrefix(c.out.spans[c.out.start].Text, enclosure.Open) {
		c.out.spans = slices.Delete(c.out.spans, c.out.start-1, c.out.start) // it was keyed
		d.fileFrom, d.fileTo = d.fileFrom-1, d.fileTo-1
	} else {
		c.out.emitMark(enclosure.Close)
	}
}

// closes reports whether an entry's item ends with a full stop.
func (src *source) closes(e *entry) bool {
	if e.effect()&constants.LeftOpen != 0 {
		return false
	}
	return e.rule.End == constants.Closed || e.rule.End == constants.ClosedOnCard && src.rules.view == Card
}

func (e *entry) relation() constants.Relation {
	switch {
	case e.rule.Role != constants.Related || e.rule.titleParts != nil && !e.hasTitle():
		return ""
	case e.ind2.Relation != "":
		return e.ind2.Relation
	}
	return constants.RelatedTo
}

func (c *composer) emitISSN(issn string) {
	c.out.emit(constants.ConstantText, c.src.rules.messages.Text("label.issn"))
	c.out.emitMark(" ")
	c.out.emit(constants.IdentifierText, issn)
}

// isNonISBD is true of a record whose leader says that it does not follow ISBD.
func (src *source) isNonISBD() bool {
	leader := src.record.Leader
	return len(leader) > 18 && strings.IndexByte(constants.NonISBD, leader[18]) >= 0
}
