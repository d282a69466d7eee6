package layout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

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
		front = append(front, l.prosePages(preface.Title, l.blocks(preface.Blocks, 0, false)))
	}
	contents := l.prosePages(l.book.Contents, l.contents(slices.Concat(front, sections)))
	// Page 1 is a right-hand page.
	if l.doc.Pages(pdf.FrontMatter)%2 == 1 {
		l.doc.NewPage(pdf.FrontMatter).Close()
	}
	l.fontCredits(back)
	return slices.Concat(front, []*chapter{contents}, sections)
}

func (l bookLayout) centred(text string, style fonts.Style, size, maxWidth float64) []typeset.Row {
	return l.setter.Rows(words(text, style), typeset.Format{Size: size, Leading: 1.25 * size, Align: typeset.Centre}, maxWidth)
}

func (l bookLayout) titlePage() {
	page := l.doc.NewPage(pdf.FrontMatter)
	defer page.Close()
	const mostLines, smallest = 4, 10
	size, maxWidth := 32*l.display, 0.88*l.textWidth()
	title := typeset.Column(l.centred(l.book.Title, fonts.Regular, size, maxWidth))
	for len(title) > mostLines && size > smallest {
		size *= 0.9
		title = l.centred(l.book.Title, fonts.Regular, size, maxWidth)
	}
	title = append(title, l.shortRule(30*l.display, 24*mm*l.display, maxWidth))
	title = append(title, spaced(16*l.display, l.centred(l.book.Subtitle, fonts.Italic, 1.15*l.prose, maxWidth))...)

	left, right := l.left(page), l.left(page)+l.textWidth()
	title.Draw(page, left+(l.textWidth()-maxWidth)/2, l.top+max(0.36*l.textHeight()-title.Height()/2, 0), 0)
	year := l.label(strconv.Itoa(l.Date.Year()), fonts.Regular, l.prose, typeset.Centre, l.textWidth())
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
	rows := typeset.Column(l.centred(text, fonts.Regular, 0.85*l.size, l.proseWidth()))
	rows.Draw(page, l.proseLeft(page), l.top+l.textHeight()-rows.Height(), 0)
}

func (l bookLayout) proseLeft(page *pdf.Page) float64 {
	return l.left(page) + (l.textWidth()-l.proseWidth())/2
}

// prosePages sets a chapter of the front matter in one column.
func (l bookLayout) prosePages(title string, rows typeset.Column) *chapter {
	c := &chapter{title: title, anchor: l.newAnchor()}
	for len(rows) > 0 || c.pageNumber == "" {
		page, top := l.doc.NewPage(pdf.FrontMatter), l.top
		if c.pageNumber == "" {
			c.pageNumber, top = roman(page.Number), l.chapterTitle(page, c, "")
		}
		var column typeset.Column
		column, rows = rows.Cut(l.top + l.textHeight() - top)
		column.Draw(page, l.proseLeft(page), top, 0)
		l.footer(page, roman(page.Number), title)
		page.Close()
	}
	return c
}

// contents lists the chapters. Under one that is long enough to need it, each
// divider is given with its page.
func (l bookLayout) contents(chapters []*chapter) (rows []typeset.Row) {
	em, maxWidth := l.prose, l.proseWidth()
	for _, c := range chapters {
		link := pdf.Link{Anchor: c.anchor}
		title := l.setter.Rows([]typeset.Span{{Text: c.title, Link: link}}, typeset.Format{Size: em, Leading: 1.3 * em, LaterIndent: em}, maxWidth-3*em)
		if len(title) == 0 {
			continue
		}
		addLeader(&title[len(title)-1], l.setter.Line(typeset.Span{Text: c.pageNumber, Link: link}, typeset.Format{Size: em, Align: typeset.End}, maxWidth), em)
		rows = append(rows, spaced(0.9*em, title)...)
		if n := len(c.dividers); n == 0 || c.dividers[n-1].pageNumber == c.pageNumber {
			continue
		}
		var letters []typeset.Span
		for _, d := range c.dividers {
			link := pdf.Link{Anchor: d.anchor}
			letters = append(letters,
				typeset.Span{Text: strings.ReplaceAll(d.title, " ", "\u00A0"), Style: fonts.Bold, Link: link, RTL: isRightToLeft(d.title)},
				typeset.Span{Text: "\u00A0" + d.pageNumber, Link: link},
				typeset.Span{Text: "\u2003 "})
		}
		rows[len(rows)-1].Keep = true
		rows = append(rows, spaced(0.2*em,
			l.setter.Rows(letters, typeset.Format{Size: 0.8 * em, Leading: 1.2 * em, Indent: 1.5 * em, LaterIndent: 1.5 * em}, maxWidth-2*em))...)
	}
	return rows
}

func isRightToLeft(divider string) bool {
	return strings.ContainsFunc(divider, func(r rune) bool { return unicode.In(r, unicode.Hebrew, unicode.Arabic) })
}

// roman numbers a page of the front matter.
func roman(n int) string { return strings.ToLower(lexicon.Roman(n)) }
