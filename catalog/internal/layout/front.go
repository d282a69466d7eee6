package layout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
	"github.com/vedette-marc/vedette/catalog/internal/typeset"
	"github.com/vedette-marc/vedette/locales"
)

// frontMatter sets the pages before the first entry, and returns all the
// book's chapters in order.
func (v volume) frontMatter(sections []*chapter) []*chapter {
	v.titlePage()
	verso := v.doc.NewPage(pdf.FrontMatter)
	var front []*chapter
	if preface := v.book.Preface; preface != nil {
		front = append(front, v.prosePages(preface.Title, v.blocks(preface.Blocks, 0, false)))
	}
	contents := v.prosePages(v.book.Contents, v.contents(slices.Concat(front, sections)))
	// Page 1 is a right-hand page.
	if v.doc.Pages(pdf.FrontMatter)%2 == 1 {
		v.doc.NewPage(pdf.FrontMatter).Close()
	}
	v.colophon(verso)
	return slices.Concat(front, []*chapter{contents}, sections)
}

func (v volume) centred(text string, style fonts.Style, size, measure float64) []typeset.Row {
	return v.setter.Rows(words(text, style), typeset.Format{Size: size, Leading: 1.25 * size, Align: typeset.Centre}, measure)
}

func (v volume) titlePage() {
	page := v.doc.NewPage(pdf.FrontMatter)
	defer page.Close()
	const mostLines, smallest = 4, 10
	size, measure := 32*v.display, 0.88*v.width()
	title := typeset.Column(v.centred(v.book.Title, fonts.Regular, size, measure))
	for len(title) > mostLines && size > smallest {
		size *= 0.9
		title = v.centred(v.book.Title, fonts.Regular, size, measure)
	}
	title = append(title, v.ornament(30*v.display, 24*mm*v.display, measure))
	title = append(title, spaced(16*v.display, v.centred(v.book.Subtitle, fonts.Italic, 1.15*v.prose, measure))...)

	left, right := v.left(page), v.left(page)+v.width()
	title.Draw(page, left+(v.width()-measure)/2, v.top+max(0.36*v.depth()-title.Height()/2, 0), 0)
	year := v.label(strconv.Itoa(v.Date.Year()), fonts.Regular, v.prose, typeset.Centre, v.width())
	year.Draw(page, left, v.top+v.depth()-2.2*v.prose)
	for _, edge := range [...]struct{ y, inward float64 }{{v.top, 1}, {v.top + v.depth(), -1}} {
		page.Rule(left, edge.y, right, edge.y, 2*rule)
		page.Rule(left, edge.y+3*edge.inward, right, edge.y+3*edge.inward, hairline)
	}
}

// colophon credits the typefaces, on the back of the title page.
func (v volume) colophon(page *pdf.Page) {
	defer page.Close()
	families := v.fonts.Families()
	text := v.Messages.Format("catalog.colophon", locales.Args{Name: families[0]})
	if others := families[1:]; len(others) > 0 {
		text += "\n" + v.Messages.Format("catalog.other_typefaces", locales.Args{Count: len(others), Name: strings.Join(others, ", ")})
	}
	rows := typeset.Column(v.centred(text, fonts.Regular, 0.85*v.size, v.proseMeasure()))
	rows.Draw(page, v.proseLeft(page), v.top+v.depth()-rows.Height(), 0)
}

func (v volume) proseLeft(page *pdf.Page) float64 {
	return v.left(page) + (v.width()-v.proseMeasure())/2
}

// prosePages sets a chapter of the front matter in one column.
func (v volume) prosePages(title string, rows typeset.Column) *chapter {
	c := &chapter{title: title, anchor: v.newAnchor()}
	for len(rows) > 0 || c.folio == "" {
		page, top := v.doc.NewPage(pdf.FrontMatter), v.top
		if c.folio == "" {
			c.folio, top = roman(page.Number), v.opening(page, c, "")
		}
		var column typeset.Column
		column, rows = rows.Cut(v.top + v.depth() - top)
		column.Draw(page, v.proseLeft(page), top, 0)
		v.footer(page, roman(page.Number), title)
		page.Close()
	}
	return c
}

// contents lists the chapters. Under one that is long enough to need it, each
// divider is given with its page.
func (v volume) contents(chapters []*chapter) (rows []typeset.Row) {
	em, measure := v.prose, v.proseMeasure()
	for _, c := range chapters {
		link := pdf.Link{Anchor: c.anchor}
		title := v.setter.Rows([]typeset.Span{{Text: c.title, Link: link}}, typeset.Format{Size: em, Leading: 1.3 * em, Turnover: em}, measure-3*em)
		if len(title) == 0 {
			continue
		}
		lead(&title[len(title)-1], v.setter.Line(typeset.Span{Text: c.folio, Link: link}, typeset.Format{Size: em, Align: typeset.End}, measure), em)
		rows = append(rows, spaced(0.9*em, title)...)
		if n := len(c.dividers); n == 0 || c.dividers[n-1].folio == c.folio {
			continue
		}
		var letters []typeset.Span
		for _, d := range c.dividers {
			link := pdf.Link{Anchor: d.anchor}
			letters = append(letters,
				typeset.Span{Text: strings.ReplaceAll(d.title, " ", "\u00A0"), Style: fonts.Bold, Link: link, RTL: isRightToLeft(d.title)},
				typeset.Span{Text: "\u00A0" + d.folio, Link: link},
				typeset.Span{Text: "\u2003 "})
		}
		rows[len(rows)-1].Keep = true
		rows = append(rows, spaced(0.2*em,
			v.setter.Rows(letters, typeset.Format{Size: 0.8 * em, Leading: 1.2 * em, Indent: 1.5 * em, Turnover: 1.5 * em}, measure-2*em))...)
	}
	return rows
}

func isRightToLeft(divider string) bool {
	return strings.ContainsFunc(divider, func(r rune) bool { return unicode.In(r, unicode.Hebrew, unicode.Arabic) })
}

// roman numbers a page of the front matter.
func roman(n int) string {
	var numeral strings.Builder
	for _, digit := range [...]struct {
		value   int
		letters string
	}{
		{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"}, {90, "xc"},
		{50, "l"}, {40, "xl"}, {10, "x"}, {9, "ix"}, {5, "v"}, {4, "iv"}, {1, "i"},
	} {
		numeral.WriteString(strings.Repeat(digit.letters, n/digit.value))
		n %= digit.value
	}
	return numeral.String()
}
