package layout

import (
	"io"
	"slices"
	"strconv"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
	"github.com/vedette-marc/vedette/catalog/internal/typeset"
)

// volume is a catalogue being set as a book.
type volume struct {
	*press
	design
}

// chapter is a part of the book, or a divider in one, once it has found its page.
type chapter struct {
	title    string
	anchor   pdf.Anchor
	folio    string
	dividers []*chapter
}

// Book writes a catalogue as a book. The front matter is set last, when the
// page numbers and the typefaces are known.
func Book(w io.Writer, b *book.Book, o Options) error {
	v := volume{newPress(w, b, o, o.Paper), newDesign(o.Paper, o.Columns)}
	var chapters []*chapter
	for _, s := range b.Sections {
		c, err := v.section(s)
		if err != nil {
			return err
		}
		chapters = append(chapters, c)
	}
	return v.doc.Close(bookmarks(v.frontMatter(chapters)))
}

func bookmarks(chapters []*chapter) []pdf.Bookmark {
	marks := make([]pdf.Bookmark, len(chapters))
	for i, c := range chapters {
		marks[i] = pdf.Bookmark{Title: c.title, Anchor: c.anchor, Children: bookmarks(c.dividers)}
	}
	return marks
}

// section sets a section from the top of a new page, filling each page as soon
// as there are rows enough.
func (v volume) section(s book.Section) (*chapter, error) {
	f := flow{volume: v, section: s, chapter: &chapter{title: s.Title, anchor: v.newAnchor()}}
	style := v.entryStyle(s)
	for _, group := range s.Groups {
		if group.Divider != "" {
			divider := &chapter{title: group.Divider, anchor: v.newAnchor()}
			f.chapter.dividers = append(f.chapter.dividers, divider)
			f.add(v.divider(divider))
		}
		for _, e := range group.Entries {
			f.add(style.rows(e))
			if err := v.step(); err != nil {
				return nil, err
			}
		}
	}
	for len(f.rows) > 0 || f.pages == 0 {
		f.page()
	}
	return f.chapter, nil
}

// divider sets the letter that opens a group, between two rules.
func (v volume) divider(c *chapter) []typeset.Row {
	size, measure := 1.45*v.size, v.measure()
	if len([]rune(c.title)) > 3 {
		size = 1.15 * v.size
	}
	line := v.label(c.title, fonts.Bold, size, typeset.Centre, measure)
	return []typeset.Row{{
		Line: line, Height: 1.5 * v.size, Space: 1.3 * v.size, Keep: true,
		Also: func(page *pdf.Page, x, y float64) {
			c.folio = strconv.Itoa(page.Number)
			page.Anchor(c.anchor, x, y-2*size)
			y -= 0.32 * size
			page.Rule(x, y, x+max(line.Left-v.size, 0), y, hairline)
			page.Rule(x+min(line.Right+v.size, measure), y, x+measure, y, hairline)
		},
	}, {Height: 0.25 * v.size, Keep: true}}
}

// flow pours the rows of a section into pages.
type flow struct {
	volume
	section book.Section
	chapter *chapter
	pages   int
	rows    typeset.Column
	// guide is the last heading so far.
	guide typeset.Span
}

func (f *flow) add(rows []typeset.Row) {
	f.rows = append(f.rows, rows...)
	// One column more than a page holds shows that the page is not the last.
	for f.rows.Height() > float64(f.columns+1)*f.depth() {
		f.page()
	}
}

func (f *flow) page() {
	page := f.doc.NewPage(pdf.Body)
	folio, left, top := strconv.Itoa(page.Number), f.left(page), f.top
	if f.pages == 0 {
		f.chapter.folio = folio
		top = f.opening(page, f.chapter, f.section.Note)
	}
	depth := f.top + f.depth() - top
	columns, rest := f.rows.Split(f.columns, depth)
	if len(rest) == 0 {
		columns, depth = f.rows.Balance(f.columns, depth), 0
	}
	if first, last := f.guides(columns); f.pages > 0 {
		f.runningHead(page, first, last)
	}
	for i, column := range columns {
		column.Draw(page, left+float64(i)*(f.measure()+f.gutter), top, depth)
	}
	f.footer(page, folio, f.section.Title)
	page.Close()
	f.rows, f.pages = slices.Delete(f.rows, 0, len(f.rows)-len(rest)), f.pages+1
}

// guides returns the first and last headings that start on a page or, if none
// does, that of the entry which fills it.
func (f *flow) guides(columns []typeset.Column) (first, last typeset.Span) {
	for _, column := range columns {
		for _, row := range column {
			if row.Guide.Text == "" {
				continue
			}
			if f.guide = row.Guide; first.Text == "" {
				first = row.Guide
			}
		}
	}
	if first.Text == "" {
		first = f.guide
	}
	return first, f.guide
}
