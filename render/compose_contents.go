package render

import (
	"slices"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/marc"
)

// composeContents makes a contents note, of one field or of several that are joined.
func (c *composer) composeContents(d *draft) {
	d.Label = c.src.label(d.entry)
	mark, last, lastStart := d.entry.rule.PartMark, d.entry, d.from
	for e := d.entry; e != nil; e = e.next {
		if e != d.entry && !c.hasText(e) {
			continue
		}
		if e != d.entry {
			c.out.start = lastStart
			c.out.endPart(mark)
		}
		c.write(e, constants.InNote)
		last, lastStart = e, c.out.start
	}
	c.out.start = lastStart
	c.out.finish(c.src.closes(last))
	if c.src.rules.view == Full {
		linkAddresses(c.out.spans[d.from:])
	}
	if c.src.rules.listsContents {
		c.out.spans, d.parts = splitParts(c.out.spans, d.from, mark)
	}
	d.fileFrom, d.fileTo = d.from, len(c.out.spans)
}

// followsTitle reports whether the $g at an index of a contents note belongs to the
// title before it, as a timing does, and not to the one after it.
func (w *fieldWriter) followsTitle(subfields []marc.Subfield, i int, text string) bool {
	code := subfields[i].Code
	if i == 0 || subfields[i-1].Code == code || punct.EndsInDash(strings.TrimSpace(subfields[i-1].Value)) {
		return false
	}
	if i == len(subfields)-1 || punct.EndsInDash(text) || subfields[i+1].Code == code {
		return true // no title comes next
	}
	opensNote := w.first.Code == code
	if text[0] == '(' {
		// Parentheses hold a timing, unless the note opens with a number in them.
		return !opensNote || !strings.HasPrefix(w.first.Value, "(")
	}
	return !opensNote && subfields[len(subfields)-1].Code == code // every title has one after it
}

// splitParts finds the parts of the contents note that begins at spans[from]. It
// cuts spans where a part begins or ends, so that the dashes between parts and the
// stops that close them are in no part. A note with one part gives none.
func splitParts(spans []Span, from int, mark string) ([]Span, []spanRange) {
	note := slices.Clone(spans[from:])
	list := partList{spans: spans[:from], start: from}
	for i, s := range note {
		if s.Kind == constants.PunctuationText && s.Text == mark || endsSentence(note, i) {
			list.endPart(s)
			continue
		}
		for s.Text != "" {
			text, dash, rest := punct.CutAtDash(s.Text)
			list.add(Span{s.Kind, text, s.Href})
			if s.Text = rest; dash != "" {
				list.endPart(Span{Kind: s.Kind, Text: dash})
			}
		}
	}
	if list.endPart(Span{}); len(list.parts) < 2 {
		return append(spans[:from], note...), nil
	}
	return list.spans, list.parts
}

// endsSentence is true of the space between a full stop and the next title, which
// some notes have in place of a dash.
func endsSentence(note []Span, i int) bool {
	if note[i].Kind != constants.SpaceText || i == 0 || i == len(note)-1 {
		return false
	}
	before, after := note[i-1], note[i+1]
	return strings.HasSuffix(before.Text, ".") && before.Kind != constants.NumberingText &&
		(after.Kind == constants.TitleText || after.Kind == constants.NumberingText && after.Text[0] != '(' && i+2 < len(note))
}

// partList collects spans, and notes which of them make each part.
type partList struct {
	spans []Span
	parts []spanRange
	start int // of the current part
}

func (l *partList) add(s Span) {
	if s.Text == "" {
		return
	}
	if l.start == len(l.spans) && (s.Kind == constants.SpaceText || s.Kind == constants.PunctuationText) {
		l.start++
	}
	l.spans = append(l.spans, s)
}

// endPart ends the current part before its closing mark, and adds what separates it from the next.
func (l *partList) endPart(separator Span) {
	end := len(l.spans)
	for end > l.start {
		last := l.spans[end-1]
		text, _ := punct.CutMark(strings.TrimRightFunc(last.Text, unicode.IsSpace))
		mark := last.Text[len(text):]
		if text == "" {
			end--
			continue
		}
		if mark != "" {
			l.spans[end-1].Text, last.Text = text, mark
			l.spans = slices.Insert(l.spans, end, last)
		}
		l.parts = append(l.parts, spanRange{l.start, end})
		break
	}
	l.add(separator)
	l.start = len(l.spans)
}
