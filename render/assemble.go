package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
)

// assemble copies the drafts out of the job, into a display whose slices it may
// reuse. All their text goes into one string, so that a display takes three
// allocations at most, and holds on to little of its record.
func (j *job) assemble(d *Display) {
	if len(j.drafts) == 0 {
		j.warn("nothing-to-show", 0, locales.Args{Name: j.messages.Text(j.Name)})
	}
	id := keyed.Clean(j.record.ID()).Value
	j.joined, j.offsets = append(j.joined[:0], id...), j.offsets[:0]
	for i := range j.spans {
		j.offsets = append(j.offsets, len(j.joined))
		j.joined = append(j.joined, j.spans[i].Text...)
	}
	j.offsets = append(j.offsets, len(j.joined))
	text, at := string(j.joined), j.offsets

	*d = Display{
		Position: j.record.Position, ID: text[:len(id)], Format: j.format, View: j.view, Lang: j.lang,
		Items: slices.Grow(d.Items[:0], len(j.drafts))[:len(j.drafts)], Diagnostics: j.diagnostics,
		spans: append(d.spans[:0], j.spans...),
	}
	for i := range d.spans {
		d.spans[i].Text = text[at[i]:at[i+1]]
	}
	for i := range j.drafts {
		draft, item := &j.drafts[i], &d.Items[i]
		*item = draft.Item
		item.Text, item.Spans = text[at[draft.from]:at[draft.to]], d.spans[draft.from:draft.to:draft.to]
		if draft.fileTo > draft.fileFrom {
			item.Filing = filing(text[at[draft.fileFrom]:at[draft.fileTo]], d.spans[draft.fileFrom:draft.fileTo])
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
