package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/filing"
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/render"
)

// heading is something that an entry is filed or indexed under.
type heading struct {
	book.Run
	filing string
}

func headingOf(p render.AccessPoint) heading {
	return heading{book.Run{Text: p.Text, Lang: p.Lang, RTL: p.RTL}, p.Filing}
}

// record is what every numbered entry has.
type record struct {
	book.Entry
	terms []indexTerm
}

// item is the entry of a bibliographic or Community Information record.
type item struct {
	record
	// filing is what it files under, then what orders entries under it.
	filing     []string
	callNumber filing.CallNumber
}

func newItem(d render.Display, points []render.AccessPoint, source int, opts Options) *item {
	it := &item{callNumber: callNumberOf(points)}
	it.Source, it.CallNumber, it.terms = source, it.callNumber.Text, indexTermsOf(points, opts.Indexes)

	main, title := first(points, constants.Heading), first(points, constants.Title)
	lead, titleLeads := main, main.Text == "" || opts.By == ByTitle && title.Text != ""
	if titleLeads {
		lead = title
		it.filing = []string{title.filing, main.filing, dateOf(d)}
	} else {
		// A uniform title brings the editions and translations of a work together.
		it.filing = []string{main.filing, cmp.Or(first(points, constants.UniformTitle).filing, title.filing), title.filing, dateOf(d)}
		if title.Text != "" {
			it.Brief = withFullStop(main.Text) + " " + title.Text
		}
	}
	shelved := opts.By == ByShelf && it.CallNumber != ""
	if shelved {
		d.Items = slices.DeleteFunc(d.Items, func(note render.Item) bool {
			return note.Text == it.CallNumber && kindOf(note, points) == book.CallNumber
		})
	}
	it.RunningHead, it.Paragraphs = lead.Run, paragraphsOf(d, points, titleLeads)
	if shelved {
		it.RunningHead, it.Brief = book.Run{Text: it.CallNumber}, cmp.Or(it.Brief, lead.Text)
		mark := book.Paragraph{Kind: book.ShelfMark, Runs: []book.Run{{Text: it.CallNumber, Style: book.Bold}}}
		it.Paragraphs = slices.Insert(it.Paragraphs, 0, mark)
	}
	it.Tracings = tracingsOf(points)
	return it
}

// tracingsOf returns the headings of the added cards, in the order of a card's
// tracings.
func tracingsOf(points []render.AccessPoint) (tracings []book.Run) {
	for _, access := range [...]constants.Access{constants.SubjectAccess, constants.NameAccess, constants.TitleAccess, constants.SeriesAccess} {
		for _, p := range points {
			if p.Access != access || !p.Traced || p.Alternate {
				continue
			}
			tracing := headingOf(p).Run
			if p.Numbering != "" {
				tracing.Text += constants.NumberingSeparator + p.Numbering
			}
			tracings = append(tracings, tracing)
		}
	}
	return slices.Clone(tracings)
}

func withFullStop(text string) string {
	if punct.IsClosed(text) {
		return text
	}
	return text + "."
}

// first returns the first access point with a role, romanised if there is a choice.
func first(points []render.AccessPoint, role constants.Role) (h heading) {
	for _, p := range points {
		if p.Role == role && !p.Alternate {
			return headingOf(p)
		}
		if p.Role == role && h.Text == "" {
			h = headingOf(p)
		}
	}
	return h
}

// callNumberOf prefers the library's own call number to a cataloguing agency's.
func callNumberOf(points []render.AccessPoint) filing.CallNumber {
	for _, scheme := range [...]constants.Access{constants.ShelfMark, constants.LCNumber, constants.DeweyNumber} {
		for _, p := range points {
			if p.Access == scheme {
				return filing.CallNumber{Scheme: scheme, Text: p.Text}
			}
		}
	}
	return filing.CallNumber{}
}

// dateOf returns the date of publication from its first figure, so that "c1999"
// and "[1999]" file as 1999.
func dateOf(d render.Display) string {
	for _, it := range d.Items {
		for _, s := range it.Spans {
			if at := strings.IndexAny(s.Text, "0123456789"); it.Role == constants.Description && s.Kind == constants.DateText && at >= 0 {
				return strings.Clone(s.Text[at:])
			}
		}
	}
	return ""
}
