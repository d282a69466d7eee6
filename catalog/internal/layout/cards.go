package layout

import (
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
	"github.com/vedette-marc/vedette/catalog/internal/typeset"
	"github.com/vedette-marc/vedette/locales"
)

// The catalogue card, and the places on it. The call number stands left of the
// first indention, and the foot is left clear for the drawer's rod.
const (
	cardWidth, cardHeight = 125 * mm, 75 * mm
	cardMargin            = 5 * mm
	firstIndention        = 24 * mm
	cardTextWidth         = cardWidth - firstIndention - cardMargin
	cardTextHeight        = 57 * mm
	cardFoot              = 66 * mm

	cardFontSize = 9.5
	cardLeading  = 11.2
	indention    = 1.4 * cardFontSize
)

// cardLayout is a catalogue being printed on cards.
type cardLayout struct {
	*printer
	sheets
}

// Cards writes a set of cards for each entry: the main card, then one for each
// tracing with that heading on top. Text that overflows goes on further cards.
func Cards(w io.Writer, b *book.Book, o Options) error {
	sheets := newSheets(o.Paper)
	d := cardLayout{newPrinter(w, b, o, sheets.size), sheets}
	var marks []pdf.Bookmark
	for _, section := range b.Sections {
		for _, group := range section.Groups {
			anchor := d.newAnchor()
			if group.Divider != "" {
				marks = append(marks, pdf.Bookmark{Title: group.Divider, Anchor: anchor})
			}
			for _, e := range group.Entries {
				d.cardSet(e, anchor)
				if err := d.step(); err != nil {
					return err
				}
				anchor = 0
			}
		}
	}
	d.finish(d.doc)
	return d.doc.Close(marks)
}

func (d *cardLayout) cardSet(e *book.Entry, anchor pdf.Anchor) {
	d.source = e.Source
	var whole, description, notes typeset.Column
	for _, p := range e.Paragraphs {
		if p.Kind == book.ShelfMark || p.Kind == book.CallNumber {
			continue // it stands in the corner
		}
		rows := d.paragraph(p)
		switch whole = append(whole, rows...); p.Kind {
		case book.Heading:
			// Under an added heading, that alone is bold.
			description = append(description, d.paragraph(withoutBold(p))...)
		case book.Description:
			description = append(description, rows...)
		case book.Note:
			for i, row := range rows {
				row.Keep = i < len(rows)-1 // a note is given whole or not at all
				notes = append(notes, row)
			}
		}
	}
	d.cards(e, nil, whole, "", anchor)

	// An added entry has the notes that fit on its one card. Only the main card
	// has the tracings, which tell the cataloguer what to withdraw with it.
	for _, tracing := range e.Tracings {
		heading, text, closing := d.addedHeading(tracing), slices.Concat(description, notes), ""
		if fit, rest := text.Cut(cardTextHeight - textTop(heading)); len(rest) > 0 && len(notes) > 0 {
			text, closing = text[:max(len(fit), len(description))], d.Messages.Text("catalog.see_main_card")
		}
		d.cards(e, heading, text, closing, 0)
	}
}

func withoutBold(p book.Paragraph) book.Paragraph {
	p.Runs = slices.Clone(p.Runs)
	for i := range p.Runs {
		p.Runs[i].Style &^= book.Bold
	}
	return p
}

// textTop is where the main entry starts: a line down even without a heading
// above it, so that it stands alike on every card of a set.
func textTop(heading typeset.Column) float64 {
	return max(heading.Height(), cardLeading) + cardLeading/3
}

func (d *cardLayout) paragraph(p book.Paragraph) []typeset.Row {
	format := typeset.Format{Size: cardFontSize, Leading: cardLeading, Indent: indention}
	if p.Kind == book.Heading {
		format.Indent, format.LaterIndent = 0, indention
	}
	if p.Kind >= book.Note {
		format.Size, format.Leading = 0.9*cardFontSize, 0.9*cardLeading
	}
	rows := d.setter.Rows(spans(p.Runs), format, cardTextWidth)
	if p.Kind == book.Tracings {
		return spaced(cardLeading/2, rows)
	}
	return spaced(cardLeading/8, rows)
}

func (d *cardLayout) addedHeading(heading book.Run) typeset.Column {
	const mostLines = 4
	heading.Style = book.Bold
	format := typeset.Format{Size: cardFontSize, Leading: cardLeading, Indent: indention, LaterIndent: 2 * indention}
	rows := d.setter.Rows(spans([]book.Run{heading}), format, cardTextWidth)
	// Every card of the run repeats the heading, so it must leave room for text.
	for text := []rune(heading.Text); len(rows) > mostLines; {
		text = text[:len(text)*9/10]
		heading.Text = string(text) + "…"
		rows = d.setter.Rows(spans([]book.Run{heading}), format, cardTextWidth)
	}
	return rows
}

// cards prints text under a heading, on as many cards as it takes. The last
// has the closing words at its foot.
func (d *cardLayout) cards(e *book.Entry, heading, text typeset.Column, closing string, anchor pdf.Anchor) {
	top := textTop(heading)
	for n := 1; n == 1 || len(text) > 0; n++ {
		page, x, y := d.nextCard(d.doc)
		left, y := x+firstIndention, y+cardMargin
		heading.Draw(page, left, y, 0)
		d.callNumber(e.CallNumber).Draw(page, x+cardMargin, y+top, 0)
		start := top
		if n == 1 {
			page.Anchor(anchor, x, y-cardMargin)
		} else {
			d.continuation(e, n).Draw(page, left, y+top, 0)
			start += 1.4 * cardLeading
		}
		var column typeset.Column
		column, text = text.Cut(cardTextHeight - start)
		column.Draw(page, left, y+start, 0)

		foot := y - cardMargin + cardFoot
		if e.Number > 0 {
			d.label(strconv.Itoa(e.Number), fonts.Regular, 0.8*cardFontSize, typeset.Start, cardTextWidth).Draw(page, x+cardMargin, foot)
		}
		note := closing
		if len(text) > 0 {
			note = d.Messages.Text("catalog.continued")
		}
		d.label(note, fonts.Italic, 0.85*cardFontSize, typeset.End, cardTextWidth).Draw(page, left, foot)
	}
}

// continuation names the entry that a later card belongs to, and numbers the card.
func (d *cardLayout) continuation(e *book.Entry, n int) typeset.Column {
	number := d.label(d.Messages.Format("catalog.card_number", locales.Args{Count: n}), fonts.Regular, cardFontSize, typeset.End, cardTextWidth)
	name := span(e.RunningHead)
	if e.Brief != "" {
		name.Text = e.Brief
	}
	line := d.setter.Line(name, typeset.Format{Size: cardFontSize, Align: typeset.Left}, number.Left-cardFontSize)
	return typeset.Column{{Line: line, After: number, Height: cardLeading}}
}

// callNumber stacks the parts of a call number, as on a spine label.
func (d *cardLayout) callNumber(text string) typeset.Column {
	const maxWidth = firstIndention - cardMargin - 1.5*mm
	var label strings.Builder
	for i, r := range text {
		if r == ' ' {
			r = '\n'
		} else if r == '.' && startsCutter(text[:i], text[i+1:]) {
			label.WriteByte('\n')
		}
		label.WriteRune(r)
	}
	rows := d.setter.Rows(words(label.String(), fonts.Regular), typeset.Format{Size: 0.88 * cardFontSize, Leading: cardLeading}, maxWidth)
	column, _ := typeset.Column(rows).Cut(cardTextHeight - 2*cardLeading)
	return column
}

// startsCutter tells the point of "GB55.R6" from that of "GB55.6".
func startsCutter(before, after string) bool {
	return strings.TrimRightFunc(before, unicode.IsDigit) != before && strings.TrimLeftFunc(after, unicode.IsUpper) != after
}
