package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
)

// display copies the drafts out of the job.
func (j *job) display() Display {
	d := j.assemble(nil, slices.Clone(j.spans))
	j.joinText(&d)
	return d
}

// assemble makes a display of the drafts, in the room of items. Its spans are the
// job's own or a copy of them. Its items have no Text or Filing yet.
func (j *job) assemble(items []Item, spans []Span) Display {
	if len(j.drafts) == 0 {
		j.warn("nothing-to-show", 0, locales.Args{Name: j.messages.Text(j.Name)})
	}
	items = slices.Grow(items[:0], len(j.drafts))[:len(j.drafts)]
	for i := range j.drafts {
		draft := &j.drafts[i]
		items[i] = draft.Item
		items[i].Spans = spans[draft.from:draft.to:draft.to]
	}
	return Display{
		Position: j.record.Position, ID: keyed.Clean(j.record.ID()).Value, Format: j.format, View: j.view, Lang: j.lang,
		Items: items, Diagnostics: j.diagnostics,
	}
}

// joinText gives each item its Text and Filing. All the text goes into one string,
// so that a display takes one allocation for it, and holds on to little of its record.
func (j *job) joinText(d *Display) {
	j.joined, j.offsets = append(j.joined[:0], d.ID...), j.offsets[:0]
	for i := range j.spans {
		j.offsets = append(j.offsets, len(j.joined))
		j.joined = append(j.joined, j.spans[i].Text...)
	}
	j.offsets = append(j.offsets, len(j.joined))
	text, at := string(j.joined), j.offsets

	d.ID = text[:len(d.ID)]
	for i := range j.drafts {
		draft, item := &j.drafts[i], &d.Items[i]
		item.Text = text[at[draft.from]:at[draft.to]]
		for k := range item.Spans {
			item.Spans[k].Text = text[at[draft.from+k]:at[draft.from+k+1]]
		}
		if draft.fileTo > draft.fileFrom {
			item.Filing = filing(text[at[draft.fileFrom]:at[draft.fileTo]], j.spans[draft.fileFrom:draft.fileTo])
		}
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
