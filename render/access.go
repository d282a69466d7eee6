package render

import (
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/marc"
)

// AccessPoint is a heading under which a record can be filed or found. Its text
// has no label, relator, numbering or closing punctuation.
type AccessPoint struct {
	Tag    string
	Access constants.Access
	// Role is Tracing for an added entry. Otherwise it is that of the field's item:
	// Heading for the main entry, Title for the title proper, and so on.
	Role constants.Role
	// Traced says that a card has a tracing for it.
	Traced bool
	// Refers is the kind of reference that an authority field makes, and Label its label.
	Refers constants.Refers
	Label  string

	Text, Filing string
	// Name, Title and TitleFiling are the two halves of a name/title.
	Name, Title, TitleFiling string
	// Numbering is the item's number in its series.
	Numbering string

	Lang           string
	RTL, Alternate bool
}

// AccessPoints returns a record's main entry, uniform title, title proper, added
// entries and references, each followed by its original-script form, in the order
// of a card. A series that is stated but not traced counts where none is traced.
// Subjects and call numbers come only from a renderer with the Card view.
func (r *Renderer) AccessPoints(record *marc.Record) []AccessPoint {
	j := r.begin(record)
	defer j.end()
	j.decide()
	seriesTraced := false
	for i := range j.entries {
		e := &j.entries[i]
		seriesTraced = seriesTraced || e.noTracing == 0 && e.rule.Trace == constants.TraceSeries
	}
	for i := range j.entries {
		if s, ok := j.accessSlot(&j.entries[i], seriesTraced); ok {
			j.slots = append(j.slots, s)
		}
	}
	sortSlots(j.slots)
	points := make([]AccessPoint, 0, len(j.slots))
	for _, s := range j.slots {
		if p := j.accessPoint(s.entry); p.Text != "" {
			p.Role, p.Traced = s.role, s.noTracing == 0
			if s.tracing {
				p.Role = constants.Tracing
			}
			if p.Role == constants.Reference {
				p.Refers, p.Label = s.labelRule().Refers, j.label(s.entry)
			}
			points = append(points, p)
		}
	}
	return points
}

// accessSlot returns the place of an entry among the access points, if it is one.
func (j *job) accessSlot(e *entry, seriesTraced bool) (slot, bool) {
	access, shown := e.rule.Access, e.noItem == 0
	switch {
	case access == "" || access == constants.RecordAccess:
	case shown && (e.role == constants.Title || e.role == constants.UniformTitle):
		return j.itemSlot(e), true
	case e.noTracing == 0 || e.noTracing == originalScript:
		s := j.itemSlot(e)
		s.tracing, s.group = true, tracingSlot(e).group
		return s, true
	case access == constants.SeriesAccess:
		return j.itemSlot(e), shown && !seriesTraced
	case e.role != constants.Note || e.rule.CardOnly:
		return j.itemSlot(e), shown
	}
	return slot{}, false
}

// accessPoint returns the text of an entry's access point, leaving the spans as they were.
func (j *job) accessPoint(e *entry) AccessPoint {
	saved := j.progress
	j.wide = false
	rd := j.write(e, constants.InAccessPoint)
	j.finishBare()
	spans := j.spans[j.start:]

	d := draft{entry: e, from: j.start, to: len(j.spans)}
	d.Role = e.role
	j.setLanguage(&d)
	p := AccessPoint{Tag: e.rule.tag, Access: e.rule.Access, Text: textOf(spans), Lang: d.Lang, RTL: d.RTL, Alternate: e.alternate}
	p.Filing = filing(p.Text, spans)
	if at := rd.titleAt - j.start; at > 0 && at < len(spans) && spans[0].Kind != constants.TitleText {
		p.Title = textOf(spans[at:])
		p.TitleFiling = filing(p.Title, spans[at:])
		p.Name, _ = punct.CutMark(textOf(spans[:at-1]))
	}
	j.spans = j.spans[:j.start]

	if e.rule.Access == constants.SeriesAccess {
		j.write(e, constants.InTracing)
		j.finishBare()
		for _, s := range j.spans[j.start:] {
			if s.Kind == constants.NumberingText {
				p.Numbering, _ = punct.CutMark(s.Text)
			}
		}
		j.spans = j.spans[:j.start]
	}
	j.progress = saved
	return p
}
