package layout

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
	"github.com/vedette-marc/vedette/catalog/internal/typeset"
	"github.com/vedette-marc/vedette/internal/lexicon"
	"github.com/vedette-marc/vedette/locales"
)

// frontMatter sets the pages before the first entry, and returns all the
// book's chapters in order.
func (l bookLayout) frontMatter(sections []*chapter) []*chapter {
	l.titlePage()
	back := l.doc.NewPage(pdf.FrontMatter)
	var front []*chapter
	if preface := l.book.Preface; preface != nil {
		f := l.newFlow(pdf.FrontMatter, preface.Title, pdf.Section)
		f.across, f.width = 1, l.proseWidth()
		f.add(l.blocks(f.tag, preface.Blocks, 0, false))
		front = append(front, f.finish())
	}
	contents := l.contents(slices.Concat(front, sections))
	// Page 1 is a right-hand page.
	if l.doc.Pages(pdf.FrontMatter)%2 == 1 {
		l.doc.NewPage(pdf.FrontMatter).Close()
	}
	l.fontCredits(back)
	return slices.Concat(front, []*chapter{contents}, sections)
}

func (l bookLayout) centred(tag *pdf.Tag, text string, style fonts.Style, size, maxWidth float64) []typeset.Row {
	return l.setter.Rows(tag, words(text, style), typeset.Format{Size: size, Leading: 1.25 * size, Align: typeset.Centre}, maxWidth)
}

func (l bookLayout) titlePage() {
	page := l.doc.NewPage(pdf.FrontMatter)
	defer page.Close()
	const mostLines, smallest = 4, 10
	size, maxWidth := 32*l.display, 0.88*l.textWidth()
	title := typeset.Column(l.centred(l.doc.Root.Heading(), l.book.Title, fonts.Regular, size, maxWidth))
	for len(title) > mostLines && size > smallest {
		size *= 0.9
		title = l.centred(l.doc.Root.Heading(), l.book.Title, fonts.Regular, size, maxWidth)
	}
	title = append(title, l.shortRule(30*l.display, 24*mm*l.display, maxWidth))
	title = append(title, spaced(16*l.display, l.centred(l.doc.Root.Child(pdf.Paragraph), l.book.Subtitle, fonts.Italic, 1.15*l.prose, maxWidth))...)

	left, right := l.left(page), l.left(page)+l.textWidth()
	title.Draw(page, left+(l.textWidth()-maxWidth)/2, l.top+max(0.36*l.textHeight()-title.Height()/2, 0), 0)
	year := l.label(l.doc.Root.Child(pdf.Paragraph), strconv.Itoa(l.Date.Year()), fonts.Regular, l.prose, typeset.Centre, l.textWidth())
	year.Draw(page, left, l.top+l.textHeight()-2.2*l.prose)
	for _, edge := range [...]struct{ y, inward float64 }{{l.top, 1}, {l.top + l.textHeight(), -1}} {
		page.Rule(left, edge.y, right, edge.y, 2*rule)
		page.Rule(left, edge.y+3*edge.inward, right, edge.y+3*edge.inward, hairline)
	}
}

// fontCredits credits the typefaces, on the back of the title page.
func (l bookLayout) fontCredits(page *pdf.Page) {
	defer page.Close()
	families := l.fonts.Families()
	text := l.Messages.Format("catalog.colophon", locales.Args{Name: families[0]})
	if others := families[1:]; len(others) > 0 {
		text += "\n" + l.Messages.Format("catalog.other_typefaces", locales.Args{Count: len(others), Name: strings.Join(others, ", ")})
	}
	rows := typeset.Column(l.centred(l.doc.Root.Child(pdf.Paragraph), text, fonts.Regular, 0.85*l.size, l.proseWidth()))
	rows.Draw(page, l.left(page)+(l.textWidth()-l.proseWidth())/2, l.top+l.textHeight()-rows.Height(), 0)
}

// roman numbers a page of the front matter.
func roman(n int) string { return strings.ToLower(lexicon.Roman(n)) }
