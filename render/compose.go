package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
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

// compose makes a draft for each slot that has any text.
func (j *job) compose() {
	var numbers numerals
	var joined []slot // the first field of each note that spans several
	for _, s := range j.slots {
		j.drafts = append(j.drafts, draft{})
		d := &j.drafts[len(j.drafts)-1]
		d.entry, d.from = s.entry, len(j.spans)
		d.Tag, d.Role, d.Alternate, j.wide = s.rule.tag, s.role, s.alternate, false
		switch {
		case s.tracing:
			j.composeTracing(d, &numbers)
		case s.joint() == nil:
			j.composeItem(d)
		case !slices.ContainsFunc(joined, s.joins):
			joined = append(joined, s)
			j.composeJoint(d)
		}
		if d.to = len(j.spans); d.to == d.from {
			j.drafts = j.drafts[:len(j.drafts)-1]
			continue
		}
		if d.Label != "" {
			d.Colon = j.colon
		}
		j.setLanguage(d)
	}
}

func (j *job) composeItem(d *draft) {
	e := d.entry
	d.Label, d.Relation = j.label(e), e.relation()
	var issn string
	if e.rule.ISSN.Tag != "" {
		issn = j.issn
	}
	// Since AACR2 a key title follows its ISSN, and needs no other constant.
	equated := issn != "" && j.view != OPAC && e.ownLabel == "" && !j.predatesISBD()
	if equated {
		d.Label = ""
		j.emitISSN(issn)
		j.emitMark(" = ")
	}
	enclosure := e.rule.Enclosure
	if d.Label != "" {
		enclosure = constants.Enclosure{}
	}
	j.emitMark(enclosure.Open)
	rd := j.write(e, constants.InNote)
	if issn != "" && !equated && !j.empty() {
		j.finishBare()
		j.emitMark(", ")
		j.emitISSN(issn)
	}
	if j.empty() && e.rule.Access == constants.TitleAccess && e.leadIn != "" && e.lacksText() {
		// The title was keyed in $i, with its lead-in or in place of one.
		_, d.Label = j.constant(e)
		j.add(&part{Subfield: unlisted}, "", keyed.Clean(e.leadIn))
	}
	j.finish(j.closes(e))
	if j.empty() {
		j.spans = j.spans[:d.from]
		return
	}
	j.link(d, rd)
	d.fileFrom, d.fileTo = j.start, len(j.spans)
	if enclosure.Open != "" && strings.HasPrefix(j.spans[j.start].Text, enclosure.Open) {
		j.spans = slices.Delete(j.spans, j.start-1, j.start) // it was keyed
		d.fileFrom, d.fileTo = d.fileFrom-1, d.fileTo-1
	} else {
		j.emitMark(enclosure.Close)
	}
}

// closes reports whether an entry's item ends with a full stop.
func (j *job) closes(e *entry) bool {
	if e.effect()&constants.LeftOpen != 0 {
		return false
	}
	return e.rule.End == constants.Closed || e.rule.End == constants.ClosedOnCard && j.view == Card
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

func (j *job) emitISSN(issn string) {
	j.emit(constants.ConstantText, j.messages.Text("label.issn"))
	j.emitMark(" ")
	j.emit(constants.IdentifierText, issn)
}

// predatesISBD is true of a record whose leader says that it does not follow ISBD.
func (j *job) predatesISBD() bool {
	leader := j.record.Leader
	return len(leader) > 18 && strings.IndexByte(constants.NonISBD, leader[18]) >= 0
}
