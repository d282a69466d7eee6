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

// bookLayout is a catalogue being set as a book.
type bookLayout struct {
	*printer
	geometry
}

// chapter is a part of the book, or a divider in one, once it has found its page.
type chapter struct {
	title      string
	anchor     pdf.Anchor
	pageNumber string
	dividers   []*chapter
}

// Book writes a catalogue as a book. The front matter is set last, when the
// page numbers and the typefaces are known.
func Book(w io.Writer, b *book.Book, o Options) error {
	l := bookLayout{newPrinter(w, b, o, o.Paper), newGeometry(o.Paper, o.Columns)}
	var chapters []*chapter
	for _, s := range b.Sections {
		c, err := l.section(s)
		if err != nil {
			return err
		}
		chapters = append(chapters, c)
	}
	return l.doc.Close(bookmarks(l.frontMatter(chapters)))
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
func (l bookLayout) section(s book.Section) (*chapter, error) {
	f := flow{bookLayout: l, section: s, chapter: &chapter{title: s.Title, anchor: l.newAnchor()}}
	style := l.entryStyle(s)
	for _, group := range s.Groups {
		if group.Divider != "" {
			divider := &chapter{title: group.Divider, anchor: l.newAnchor()}
			f.chapter.dividers = append(f.chapter.dividers, divider)
			f.add(l.divider(divider))
		}
		for _, e := range group.Entries {
			f.add(style.rows(e))
			if err := l.step(); err != nil {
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
func (l bookLayout) divider(c *chapter) []typeset.Row {
	size, maxWidth := 1.45*l.size, l.columnWidth()
	if len([]rune(c.title)) > 3 {
		size = 1.15 * l.size
	}
	line := l.label(c.title, fonts.Bold, size, typeset.Centre, maxWidth)
	return []typeset.Row{{
		Line: line, Height: 1.5 * l.size, Space: 1.3 * l.size, Keep: true,
		Decorate: func(page *pdf.Page, x, y float64) {
			c.pageNumber = strconv.Itoa(page.Number)
			page.Anchor(c.anchor, x, y-2*size)
			y -= 0.32 * size
			page.Rule(x, y, x+max(line.Left-l.size, 0), y, hairline)
			page.Rule(x+min(line.Right+l.size, maxWidth), y, x+maxWidth, y, hairline)
		},
	}, {Height: 0.25 * l.size, Keep: true}}
}

// flow fills pages with rows.
type flow struct {
	bookLayout
	section book.Section
	chapter *chapter
	pages   int
	rows    typeset.Column
	// lastHeading is the last heading so far.
	lastHeading typeset.Span
}

func (f *flow) add(rows []typeset.Row) {
	f.rows = append(f.rows, rows...)
	// One column more than a page holds shows that the page is not the last.
	for f.rows.Height() > float64(f.columns+1)*f.textHeight() {
		f.page()
	}
}

func (f *flow) page() {
	page := f.doc.NewPage(pdf.Body)
	pageNumber, left, top := strconv.Itoa(page.Number), f.left(page), f.top
	if f.pages == 0 {
		f.chapter.pageNumber = pageNumber
		top = f.chapterTitle(page, f.chapter, f.section.Note)
	}
	height := f.top + f.textHeight() - top
	columns, rest := f.rows.Split(f.columns, height)
	if len(rest) == 0 {
		columns, height = f.rows.Balance(f.columns, height), 0
	}
	if first, last := f.runningHeads(columns); f.pages > 0 {
		f.runningHead(page, first, last)
	}
	for i, column := range columns {
		column.Draw(page, left+float64(i)*(f.columnWidth()+f.gutter), top, height)
	}
	f.footer(page, pageNumber, f.section.Title)
	page.Close()
	f.rows, f.pages = slices.Delete(f.rows, 0, len(f.rows)-len(rest)), f.pages+1
}

// runningHeads returns the first and last headings that start on a page or, if none
// does, that of the entry which fills it.
func (f *flow) runningHeads(columns []typeset.Column) (first, last typeset.Span) {
	for _, column := range columns {
		for _, row := range column {
			if row.RunningHead.Text == "" {
				continue
			}
			if f.lastHeading = row.RunningHead; first.Text == "" {
				first = row.RunningHead
			}
		}
	}
	if first.Text == "" {
		first = f.lastHeading
	}
	return first, f.lastHeading
}
