package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
)

// display copies the drafts out of the job. All their text goes into one string,
// so that a display takes three allocations and holds on to little of its record.
func (j *job) display() Display {
	if len(j.drafts) == 0 {
		j.warn("nothing-to-show", 0, locales.Args{Name: j.messages.Text(j.Name)})
	}
	d := Display{
		Position: j.record.Position, Format: j.format, View: j.view, Lang: j.lang,
		Items: make([]Item, len(j.drafts)), Diagnostics: j.diagnostics,
	}
	id := keyed.Clean(j.record.ID()).Value
	size := len(id)
	for i := range j.spans {
		size += len(j.spans[i].Text)
	}
	var text strings.Builder
	text.Grow(size)
	text.WriteString(id)
	d.ID = text.String()

	spans := make([]Span, 0, len(j.spans))
	for i := range j.drafts {
		draft, item := &j.drafts[i], &d.Items[i]
		*item = draft.Item
		first, start := len(spans), text.Len()
		for _, s := range j.spans[draft.from:draft.to] {
			text.WriteString(s.Text)
			s.Text = text.String()[text.Len()-len(s.Text):]
			spans = append(spans, s)
		}
		item.Text, item.Spans = text.String()[start:], spans[first:len(spans):len(spans)]
		if draft.fileTo > draft.fileFrom {
			item.Filing = filing(item.Text, item.Spans, draft.fileFrom-draft.from, draft.fileTo-draft.from)
		}
	}
	return d
}

// filing returns the part of text that files: that of spans from:to, without
// nonfiling characters or an opening "materials specified".
func filing(text string, spans []Span, from, to int) string {
	if to-from > 2 && spans[from].Kind == constants.MaterialsText {
		from += 2
	}
	for from < to-1 && spans[from].Kind == constants.NonfilingText {
		from++
	}
	start, end, whole := 0, 0, true
	for i, s := range spans[:to] {
		if end += len(s.Text); i < from {
			start = end
		}
		whole = whole && (i <= from || s.Kind != constants.NonfilingText)
	}
	if whole {
		return text[start:end]
	}
	var filed strings.Builder
	for _, s := range spans[from:to] {
		if s.Kind != constants.NonfilingText {
			filed.WriteString(s.Text)
		}
	}
	return strings.TrimSpace(filed.String())
}

func textOf(spans []Span) string {
	var text strings.Builder
	for _, s := range spans {
		text.WriteString(s.Text)
	}
	return text.String()
}
