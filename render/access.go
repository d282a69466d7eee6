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
	// Instruction is the record's own phrase, if it has one, for the reference that
	// leads from this form to the heading.
	Instruction string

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
// Subjects and call numbers come only from a renderer with the Card or Full view.
func (r *Renderer) AccessPoints(record *marc.Record) []AccessPoint {
	j := r.begin(record)
	defer j.end()
	src := &j.source
	seriesTraced := false
	for i := range src.entries {
		e := &src.entries[i]
		seriesTraced = seriesTraced || e.noTracing == 0 && e.rule.Trace == constants.TraceSeries
	}
	for i := range src.entries {
		if s, ok := accessSlot(src, &src.entries[i], seriesTraced); ok {
			j.slots = append(j.slots, s)
		}
	}
	sortSlots(j.slots)
	points := make([]AccessPoint, 0, len(j.slots))
	seen := map[pointKey]bool{}
	for _, s := range j.slots {
		if p := j.composer.accessPoint(s.entry); p.Text != "" {
			p.Role, p.Traced = s.role, s.noTracing == 0
			if s.tracing {
				p.Role = constants.Tracing
			}
			if p.Role == constants.Reference {
				p.Refers, p.Label = s.labelRule().Refers, src.label(s.entry)
				p.Instruction = s.instruction
			}
			if key := keyOf(p); !seen[key] {
				seen[key], points = true, append(points, p)
			}
		}
	}
	return points
}

// pointKey is the same for two access points of which one repeats the other.
type pointKey struct {
	role   constants.Role
	access constants.Access
	words  string
}

func keyOf(p AccessPoint) pointKey {
	if p.Role == constants.Heading {
		p.Role = constants.Tracing // an added entry may repeat the main entry
	}
	words := appendWords(nil, p.Text)
	if len(words) == 0 || p.Role == constants.Reference { // here every sign counts
		words = []byte(p.Text)
	}
	return pointKey{p.Role, p.Access, string(appendAll(endWord(words), p.Numbering, p.Label, p.Instruction))}
}

// accessSlot returns the place of an entry among the access points, if it is one.
func accessSlot(src *source, e *entry, seriesTraced bool) (slot, bool) {
	access, shown := e.rule.Access, e.noItem == 0
	switch {
	case access == "" || access == constants.RecordAccess:
	case shown && (e.role == constants.Title || e.role == constants.UniformTitle):
		return itemSlot(src, e), true
	case e.noTracing == 0 || e.noTracing == originalScript:
		index, turn := src.position(e)
		return slot{entry: e, tracing: true, order: orderOf(tracingGroup(e), index, turn)}, true
	case access == constants.SeriesAccess:
		return itemSlot(src, e), shown && !seriesTraced
	case e.role != constants.Note || e.rule.CardOnly:
		return itemSlot(src, e), shown
	}
	return slot{}, false
}

// accessPoint returns the text of an entry's access point, leaving the spans as they were.
func (c *composer) accessPoint(e *entry) AccessPoint {
	saved := c.out.progress
	c.out.nonLatin = false
	w := c.write(e, constants.InAccessPoint)
	c.out.finishBare()
	spans := c.out.spans[c.out.start:]

	d := draft{entry: e, from: c.out.start, to: len(c.out.spans)}
	d.Role = e.role
	c.setLanguage(&d)
	p := AccessPoint{Tag: e.rule.tag, Access: e.rule.Access, Text: textOf(spans), Lang: d.Lang, RTL: d.RTL, Alternate: e.alternate}
	p.Filing = filing(p.Text, spans)
	if at := w.titleAt - c.out.start; at > 0 && at < len(spans) && spans[0].Kind != constants.TitleText {
		p.Title = textOf(spans[at:])
		p.TitleFiling = filing(p.Title, spans[at:])
		p.Name, _ = punct.CutMark(textOf(spans[:at-1]))
	}
	c.out.spans = c.out.spans[:c.out.start]

	if e.rule.Access == constants.SeriesAccess {
		c.write(e, constants.InTracing)
		c.out.finishBare()
		for _, s := range c.out.spans[c.out.start:] {
			if s.Kind == constants.NumberingText {
				p.Numbering, _ = punct.CutMark(s.Text)
			}
		}
		c.out.spans = c.out.spans[:c.out.start]
	}
	c.out.progress = saved
	return p
}
