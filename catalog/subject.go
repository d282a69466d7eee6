package catalog

import (
	"slices"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/filing"
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/render"
)

// subjects returns the headings under which a subject catalogue enters a record.
// Those in the original script count only if it has no others.
func (c card) subjects() (subjects []heading) {
	romanized := slices.ContainsFunc(c.points, func(p render.AccessPoint) bool { return p.Access == constants.SubjectAccess && !p.Alternate })
	for _, p := range c.points {
		if p.Access == constants.SubjectAccess && p.Alternate != romanized {
			subjects = append(subjects, headingOf(p))
		}
	}
	return subjects
}

// subject is a heading of a subject catalogue, and the items under it.
type subject struct {
	heading
	items []*item
}

// fileSubjects puts items, which are in order, under their subjects. Those with
// none are under a last subject that has no text.
func (c *compiler) fileSubjects(items []filed[*item]) []filed[*subject] {
	var subjects []filed[*subject]
	known, none := map[string]*subject{}, &subject{}
	for _, f := range items {
		it := f.value
		if len(it.subjects) == 0 {
			none.items = append(none.items, it)
		}
		for _, h := range it.subjects {
			key := filing.MatchKey(h.Text)
			s := known[key]
			if s == nil {
				s = &subject{heading: h}
				known[key], subjects = s, append(subjects, file(c, s, h.filing))
			}
			if n := len(s.items); n == 0 || s.items[n-1] != it {
				s.items = append(s.items, it)
			}
		}
	}
	sortFiled(subjects, func(a, b *subject) int { return filing.Tie(a.Text, b.Text) })
	if len(none.items) > 0 {
		subjects = append(subjects, filed[*subject]{key: filing.Last, value: none})
	}
	return subjects
}

// repeatBudget is how many bytes of one record's text a subject catalogue repeats.
// Under further subjects it refers to the first entry, since a record with
// thousands of subjects would otherwise list them all under each.
const repeatBudget = 1 << 20

// bySubject makes and numbers an entry for each item under each of its subjects.
// An index leads to the first of them, but the subject index to the one that is
// under the subject.
func (c *compiler) bySubject(items []filed[*item]) (groups []book.Group) {
	subjects := c.fileSubjects(items)
	dividers := letterDividers(c, subjects)
	type appearances struct{ first, size, printed int }
	seen := make(map[*item]appearances, len(items))
	for i, f := range subjects {
		s := f.value
		group := book.Group{Divider: dividers[i], Subject: shortened(s.Run)}
		if group.RunningHead = group.Subject; s.Text == "" {
			group.Divider = c.messages.Text("catalog.no_subject")
			group.RunningHead.Text = group.Divider
		} else if i > 0 && dividers[i] == dividers[i-1] {
			group.Divider = ""
		}
		for _, it := range s.items {
			r := &record{Entry: it.Entry, row: it.row}
			c.number(r)
			a, repeated := seen[it]
			if !repeated {
				a, r.terms = appearances{first: r.Number, size: textSize(it.Paragraphs)}, it.termsOutsideSubjects()
			}
			if a.printed += a.size; repeated && a.printed > repeatBudget {
				r.referTo(a.first)
			}
			if seen[it] = a; s.Text != "" && c.opts.Indexes&SubjectIndex != 0 {
				r.terms = append(r.terms, indexTerm{heading: s.heading, index: SubjectIndex})
			}
			group.Entries = append(group.Entries, &r.Entry)
		}
		groups = append(groups, group)
	}
	return groups
}

// termsOutsideSubjects returns the item's index terms, less those that it is entered under.
func (it *item) termsOutsideSubjects() []indexTerm {
	entered := map[string]bool{}
	for _, h := range it.subjects {
		entered[h.Text] = true
	}
	return slices.DeleteFunc(slices.Clone(it.terms), func(t indexTerm) bool { return t.index == SubjectIndex && entered[t.Text] })
}

// referTo replaces an entry with its author and title, and the number of another.
func (r *record) referTo(number int) {
	r.Paragraphs = []book.Paragraph{{Kind: book.Description, Runs: appendEntryNumber([]book.Run{{Text: r.Card.AuthorTitle()}}, number)}}
	r.UnderHeading, r.row = false, rowOf(&cells{titleColumn: book.Plain(r.Paragraphs[0].Runs)})
}

func textSize(paragraphs []book.Paragraph) (size int) {
	for _, p := range paragraphs {
		for _, r := range p.Runs {
			size += len(r.Text)
		}
	}
	return size
}
