package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/escape"
	"github.com/vedette-marc/vedette/internal/langtag"
	"github.com/vedette-marc/vedette/internal/tagnum"
)

// The markup is appended as constants wherever it can be, which the compiler turns
// into plain stores: this writer runs for every record of every page.

func (d Display) appendHTML(dst []byte) []byte {
	dst = append(append(dst, `<article class="vedette-record vedette-view-`...), d.View.String()...)
	if d.Lang != "" {
		dst = escape.HTML(append(dst, `" lang="`...), d.Lang)
	}
	if d.ID != "" {
		dst = escape.HTML(append(dst, `" data-id="`...), d.ID)
	}
	dst = append(append(append(dst, `" data-format="`...), d.Format.String()...), "\">\n"...)
	switch d.View {
	case OPAC, Full:
		dst = appendDefinitions(dst, d.Items)
	case Card:
		dst = appendParagraphs(dst, d.Paragraphs())
	default:
		for i := range d.Items {
			dst = append(d.Items[i].appendElement(append(dst, "<p"...), true), "</p>\n"...)
		}
	}
	return append(dst, "</article>\n"...)
}

// appendDefinitions writes each label once, with the items that stand under it.
func appendDefinitions(dst []byte, items []Item) []byte {
	if len(items) == 0 {
		return dst
	}
	dst = append(dst, "<dl>\n"...)
	for i := range items {
		item := &items[i]
		if i == 0 || item.Label != items[i-1].Label {
			dst = append(item.appendLabel(append(dst, `<dt class="vedette-label">`...)), "</dt>\n"...)
		}
		dst = append(item.appendElement(append(dst, "<dd"...), false), "</dd>\n"...)
	}
	return append(dst, "</dl>\n"...)
}

func appendParagraphs(dst []byte, paragraphs [][]Item) []byte {
	for _, items := range paragraphs {
		dst = append(dst, `<p class="vedette-paragraph vedette-paragraph-`...)
		dst = append(append(dst, items[0].Role...), `">`...)
		for i := range items {
			if i > 0 {
				dst = escape.HTML(dst, items[i].Separator)
			}
			dst = append(items[i].appendElement(append(dst, "<span"...), true), "</span>"...)
		}
		dst = append(dst, "</p>\n"...)
	}
	return dst
}

// appendElement writes the attributes and the content of an element whose name
// has just been written.
func (item *Item) appendElement(dst []byte, labelled bool) []byte {
	dst = append(append(dst, ` class="vedette-item vedette-role-`...), item.Role...)
	if item.Alternate {
		dst = append(dst, " vedette-alternate"...)
	}
	if dst = append(dst, `" data-tag="`...); tagnum.Of(item.Tag) >= 0 {
		dst = append(dst, item.Tag[0], item.Tag[1], item.Tag[2])
	} else {
		dst = escape.HTML(dst, item.Tag)
	}
	if item.Relation != "" {
		dst = append(append(dst, `" data-relation="`...), item.Relation...)
	}
	dst = append(dst, `">`...)
	if item.Number != "" {
		dst = append(escape.HTML(append(dst, `<span class="vedette-number">`...), item.Number), "</span> "...)
	}
	if labelled && item.Label != "" {
		dst = append(item.appendLabel(append(dst, `<span class="vedette-label">`...)), "</span> "...)
	}
	if item.Parts != nil {
		dst = item.appendParts(dst)
	} else {
		dst = item.appendText(dst, item.Spans)
	}
	if item.URI != "" && item.URI != item.Href {
		// The stylesheet draws this link, so that the item's words stay the same in every output.
		dst = escape.HTML(append(dst, `<a class="vedette-uri" href="`...), item.URI)
		dst = append(escape.HTML(append(dst, `" aria-label="`...), item.URI), `"></a>`...)
	}
	return dst
}

func (item *Item) appendLabel(dst []byte) []byte {
	if langtag.HasRTL(item.Label) {
		dst = append(escape.HTML(append(dst, "<bdi>"...), item.Label), "</bdi>"...)
	} else {
		dst = escape.HTML(dst, item.Label)
	}
	return escape.HTML(dst, strings.TrimSuffix(item.Colon, " "))
}

func (item *Item) appendParts(dst []byte) []byte {
	if dst = append(dst, `<ul class="vedette-parts"`...); item.RTL {
		dst = append(dst, ` dir="rtl"`...)
	}
	dst = append(dst, ">\n"...)
	for _, part := range item.Parts {
		dst = append(item.appendText(append(dst, "<li>"...), part), "</li>\n"...)
	}
	return append(dst, "</ul>"...)
}

func (item *Item) appendText(dst []byte, spans []Span) []byte {
	dst = append(dst, `<bdi class="vedette-text`...)
	if item.Lang != "" {
		dst = escape.HTML(append(dst, `" lang="`...), item.Lang)
	}
	if item.RTL {
		dst = append(dst, `" dir="rtl">`...)
	} else {
		dst = append(dst, `" dir="ltr">`...)
	}
	if !hasLink(spans) {
		return append(appendSpans(dst, spans), "</bdi>"...)
	}
	for len(spans) > 0 {
		var link []Span
		if link, spans = cutLink(spans); link[0].Href == "" {
			dst = appendSpans(dst, link)
		} else {
			dst = append(escape.HTML(append(dst, `<a class="vedette-link" href="`...), link[0].Href), `">`...)
			dst = append(appendSpans(dst, link), "</a>"...)
		}
	}
	return append(dst, "</bdi>"...)
}

func hasLink(spans []Span) bool {
	for i := range spans {
		if spans[i].Href != "" {
			return true
		}
	}
	return false
}

func appendSpans(dst []byte, spans []Span) []byte {
	for i := range spans {
		s := &spans[i]
		switch {
		case s.Text == " ":
			dst = append(dst, ' ')
			continue
		// The commonest kinds are written as one constant.
		case s.Kind == constants.PlainText:
			dst = append(dst, `<span class="vedette-plain">`...)
		case s.Kind == constants.NameText:
			dst = append(dst, `<span class="vedette-name">`...)
		case s.Kind == constants.TitleText:
			dst = append(dst, `<span class="vedette-title">`...)
		case s.Kind == constants.PunctuationText:
			dst = append(dst, `<span class="vedette-punctuation">`...)
		default:
			dst = append(append(append(dst, `<span class="vedette-`...), s.Kind...), `">`...)
		}
		dst = append(escape.HTML(dst, s.Text), "</span>"...)
	}
	return dst
}
