package catalog

import (
	"cmp"
	"slices"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/filing"
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/render"
)

// record is what every numbered entry has.
type record struct {
	book.Entry
	terms []indexTerm
	row   row
}

// item is the entry of a bibliographic or Community Information record.
type item struct {
	record
	// filing is what it files under, then what orders entries under it.
	filing     []string
	callNumber filing.CallNumber
	// subjects are kept only for a subject catalogue.
	subjects []heading
}

func newItem(c card, opts *Options) *item {
	it := &item{callNumber: c.callNumber()}
	it.Card, it.terms, it.row = &book.Card{}, indexTermsOf(c.points, opts.Indexes), c.row()
	if opts.By == BySubject {
		it.subjects = c.subjects()
	}

	main, title := c.first(constants.Heading), c.first(constants.Title)
	// A uniform title brings the editions and translations of a work together.
	work := cmp.Or(c.first(constants.UniformTitle).filing, title.filing)
	if opts.Brief {
		// The reader would not see why an entry files under a title that is not printed.
		work, c.Items = title.filing, c.briefItems(it.callNumber.Text)
	} else if opts.By != BySubject {
		it.Card.Tracings = slices.Clone(c.tracings(constants.SubjectAccess, constants.NameAccess, constants.TitleAccess, constants.SeriesAccess))
	}
	lead, titleLeads := main, main.Text == "" || opts.By == ByTitle && title.Text != ""
	if titleLeads {
		lead = title
		it.filing = []string{title.filing, main.filing, c.date()}
	} else {
		it.filing = []string{main.filing, work, title.filing, c.date()}
	}
	it.RunningHead, it.Card.CallNumber = shortened(lead.Run), shortened(book.Run{Text: it.callNumber.Text}).Text
	if it.Card.Heading = it.RunningHead.Text; !titleLeads {
		it.Card.Title = shortened(title.Run).Text
	}

	if opts.By != ByShelf || it.Card.CallNumber == "" {
		it.Paragraphs = c.paragraphs(titleLeads)
		it.UnderHeading = !titleLeads && it.Paragraphs[0].Kind == book.Heading && it.Paragraphs[len(it.Paragraphs)-1].Kind != book.Heading
		return it
	}
	c.Items = slices.DeleteFunc(c.Items, func(note render.Item) bool { return note.Text == it.callNumber.Text && c.callNumberTags[note.Tag] })
	mark := book.Paragraph{Kind: book.ShelfMark, Runs: []book.Run{{Text: it.callNumber.Text, Style: book.Bold}}}
	it.RunningHead, it.Paragraphs = book.Run{Text: it.Card.CallNumber}, slices.Insert(c.paragraphs(titleLeads), 0, mark)
	return it
}
