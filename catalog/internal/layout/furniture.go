package layout

import (
	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
	"github.com/vedette-marc/vedette/catalog/internal/typeset"
)

// opening draws the title of a chapter, sunk below the top of its first page,
// and returns where the text starts.
func (v volume) opening(page *pdf.Page, c *chapter, note string) (top float64) {
	size := 22 * v.display
	title := typeset.Column(v.setter.Rows(words(c.title, fonts.Regular), typeset.Format{Size: size, Leading: 1.2 * size, Align: typeset.Centre}, v.width()))
	title = append(title, v.ornament(0.75*size, 14*mm*v.display, v.width()))
	title = append(title, spaced(0.7*v.size,
		v.setter.Rows(words(note, fonts.Italic), typeset.Format{Size: v.size, Leading: 1.25 * v.size, Align: typeset.Centre}, v.width()))...)
	top = v.top + 9*mm*v.display
	page.Anchor(c.anchor, 0, 0)
	title.Draw(page, v.left(page), top, 0)
	return top + title.Height() + 9*mm*v.display
}

// ornament is a short rule in the middle of the measure.
func (v volume) ornament(height, length, measure float64) typeset.Row {
	return typeset.Row{Height: height, Also: func(page *pdf.Page, x, y float64) {
		page.Rule(x+(measure-length)/2, y, x+(measure+length)/2, y, rule)
	}}
}

// runningHead shows a page's first heading on the left and its last on the right.
func (v volume) runningHead(page *pdf.Page, first, last typeset.Span) {
	left, half, y := v.left(page), v.width()/2-v.size, v.top-1.5*v.size
	format := typeset.Format{Size: 0.95 * v.size, Align: typeset.Left}
	if first == last {
		v.setter.Line(first, format, v.width()).Draw(page, left, y)
	} else {
		v.setter.Line(first, format, half).Draw(page, left, y)
		line := v.setter.Line(last, format, half)
		line.Draw(page, left+v.width()-line.Right, y)
	}
	page.Rule(left, y+0.55*v.size, left+v.width(), y+0.55*v.size, hairline)
}

// footer puts the page number at the outer edge. Beside it a left-hand page
// names the book, and a right-hand page the chapter.
func (v volume) footer(page *pdf.Page, folio, chapter string) {
	left, y, gap := v.left(page), v.top+v.depth()+2.9*v.size, 1.4*v.size
	if page.Number%2 == 1 {
		number := v.label(folio, fonts.Regular, v.size, typeset.End, v.width())
		v.label(chapter, fonts.Italic, 0.85*v.size, typeset.End, number.Left-gap).Draw(page, left, y)
		number.Draw(page, left, y)
		return
	}
	number := v.label(folio, fonts.Regular, v.size, typeset.Start, v.width())
	number.Draw(page, left, y)
	v.label(v.book.Title, fonts.Italic, 0.85*v.size, typeset.Start, v.width()-number.Right-gap).Draw(page, left+number.Right+gap, y)
}
