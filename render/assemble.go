package render

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// assembler is the last stage, which makes a Display of the drafts. Its fields are
// buffers that one record after another reuses.
type assembler struct {
	items []Item
	// text is that of all the spans, and offsets says where each begins in it.
	text    []byte
	offsets []int
}

// keep returns a display that shares no memory with the job.
func (a *assembler) keep(src *source, drafts []draft, spans []Span) Display {
	spans = slices.Clone(spans)
	d := assemble(src, drafts, spans, nil)
	fillRelators(&d, drafts)
	a.fillText(&d, drafts, spans)
	return d
}

// borrow returns a display for a writer, which is good only until the job ends.
func (a *assembler) borrow(src *source, drafts []draft, spans []Span, w *writer) Display {
	d := assemble(src, drafts, spans, a.items)
	if a.items = d.Items; w.reads >= readsText {
		a.fillText(&d, drafts, spans)
	}
	if w.reads == readsAll {
		fillRelators(&d, drafts)
	}
	return d
}

// assemble makes a display, reusing the backing array of items. Its items have
// no Text or Filing yet.
func assemble(src *source, drafts []draft, spans []Span, items []Item) Display {
	rules := src.rules
	if len(drafts) == 0 {
		src.warn("nothing-to-show", 0, locales.Args{Name: rules.messages.Text(rules.Name)})
	}
	items = slices.Grow(items[:0], len(drafts))[:len(drafts)]
	for i := range drafts {
		draft := &drafts[i]
		items[i] = draft.Item
		items[i].Spans = spans[draft.from:draft.to:draft.to]
		for _, part := range draft.parts {
			items[i].Parts = append(slices.Grow(items[i].Parts, len(draft.parts)-len(items[i].Parts)), spans[part.from:part.to:part.to])
		}
	}
	return Display{
		Position: src.record.Position, ID: keyed.Clean(src.record.ID()).Value, Format: rules.format, View: rules.view, Lang: rules.lang,
		Items: items, Diagnostics: src.diagnostics,
	}
}

// fillText gives each item its Text and Filing. All the text goes into one string,
// so that a display takes one allocation for it, and holds on to little of its record.
func (a *assembler) fillText(d *Display, drafts []draft, spans []Span) {
	a.text, a.offsets = append(a.text[:0], d.ID...), a.offsets[:0]
	for i := range spans {
		a.offsets = append(a.offsets, len(a.text))
		a.text = append(a.text, spans[i].Text...)
	}
	a.offsets = append(a.offsets, len(a.text))
	text, at := string(a.text), a.offsets

	d.ID = text[:len(d.ID)]
	for i := range spans {
		spans[i].Text = text[at[i]:at[i+1]]
	}
	for i := range drafts {
		draft, item := &drafts[i], &d.Items[i]
		item.Text = text[at[draft.from]:at[draft.to]]
		if draft.fileTo > draft.fileFrom {
			item.Filing = filing(text[at[draft.fileFrom]:at[draft.fileTo]], spans[draft.fileFrom:draft.fileTo])
		}
	}
}

// fillRelators gives each name the codes of its roles. The items share one array.
func fillRelators(d *Display, drafts []draft) {
	var buffer [4]vocabulary.Term
	var codes []string
	for i := range drafts {
		e := drafts[i].entry
		if !e.rule.startsWithName {
			continue
		}
		if e = cmp.Or(e.shownPartner(), e); !e.hasRelators {
			from := len(codes)
			for _, role := range rolesOf(e, buffer[:]) {
				if role.Relator != "" {
					codes = append(slices.Grow(codes, 4), role.Relator)
				}
			}
			if e.hasRelators = true; len(codes) > from {
				e.relators = slices.Clip(codes[from:])
			}
		}
		d.Items[i].Relators = e.relators
	}
}

// filing returns the part of a text that files, given its spans: all but
// nonfiling characters and an opening "materials specified".
func filing(text string, spans []Span) string {
	for len(spans) > 1 && !files(spans[0].Kind) {
		text, spans = text[len(spans[0].Text):], spans[1:]
	}
	for i := 1; i < len(spans); i++ {
		if spans[i].Kind == constants.NonfilingText {
			nonfiling := func(s Span) bool { return s.Kind == constants.NonfilingText }
			return strings.TrimSpace(textOf(slices.DeleteFunc(slices.Clone(spans), nonfiling)))
		}
	}
	return text
}

func files(kind constants.Kind) bool {
	return kind != constants.NonfilingText && kind != constants.MaterialsText && kind != constants.PunctuationText && kind != constants.SpaceText
}

func textOf(spans []Span) string {
	var text strings.Builder
	for _, s := range spans {
		text.WriteString(s.Text)
	}
	return text.String()
}
