package render

import (
	"strings"

	"github.com/vedette-marc/vedette/internal/escape"
	"github.com/vedette-marc/vedette/internal/langtag"
)

func (d Display) appendHTML(dst []byte) []byte {
	dst = appendAll(dst, `<article class="vedette-record vedette-view-`, d.View.String(), `"`)
	dst = appendAttribute(dst, ` lang="`, d.Lang)
	dst = appendAttribute(dst, ` data-id="`, d.ID)
	dst = appendAll(dst, ` data-format="`, d.Format.String(), "\">\n")
	switch d.View {
	case OPAC:
		dst = appendDefinitions(dst, d.Items)
	case Card:
		dst = appendParagraphs(dst, d.Paragraphs())
	default:
		for i := range d.Items {
			dst = append(d.Items[i].appendElement(dst, "p", true), '\n')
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
			dst = append(item.appendLabel(dst, "dt"), '\n')
		}
		dst = append(item.appendElement(dst, "dd", false), '\n')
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
			dst = items[i].appendElement(dst, "span", true)
		}
		dst = append(dst, "</p>\n"...)
	}
	return dst
}

func (item *Item) appendElement(dst []byte, element string, labelled bool) []byte {
	dst = append(append(append(dst, '<'), element...), ` class="vedette-item vedette-role-`...)
	dst = append(dst, item.Role...)
	if item.Alternate {
		dst = append(dst, " vedette-alternate"...)
	}
	dst = appendAttribute(append(dst, '"'), ` data-tag="`, item.Tag)
	dst = append(appendAttribute(dst, ` data-relation="`, string(item.Relation)), '>')
	if item.Number != "" {
		dst = append(escape.HTML(append(dst, `<span class="vedette-number">`...), item.Number), "</span> "...)
	}
	if labelled && item.Label != "" {
		dst = append(item.appendLabel(dst, "span"), ' ')
	}
	dst = item.appendText(dst)
	if item.URI != "" && item.URI != item.Href {
		// The stylesheet draws this link, so that the item's words stay the same in every output.
		dst = appendAttribute(append(dst, `<a class="vedette-uri"`...), ` href="`, item.URI)
		dst = append(appendAttribute(dst, ` aria-label="`, item.URI), "></a>"...)
	}
	return append(append(append(dst, "</"...), element...), '>')
}

func (item *Item) appendLabel(dst []byte, element string) []byte {
	dst = append(append(append(dst, '<'), element...), ` class="vedette-label">`...)
	if langtag.HasRTL(item.Label) {
		dst = append(escape.HTML(append(dst, "<bdi>"...), item.Label), "</bdi>"...)
	} else {
		dst = escape.HTML(dst, item.Label)
	}
	dst = escape.HTML(dst, strings.TrimSuffix(item.Colon, " "))
	return append(append(append(dst, "</"...), element...), '>')
}

func (item *Item) appendText(dst []byte) []byte {
	dst = appendAttribute(append(dst, `<bdi class="vedette-text"`...), ` lang="`, item.Lang)
	if item.RTL {
		dst = append(dst, ` dir="rtl">`...)
	} else {
		dst = append(dst, ` dir="ltr">`...)
	}
	for spans := item.Spans; len(spans) > 0; {
		var link []Span
		link, spans = cutLink(spans)
		href := link[0].Href
		if href != "" {
			dst = append(appendAttribute(append(dst, `<a class="vedette-link"`...), ` href="`, href), '>')
		}
		for i := range link {
			dst = link[i].appendHTML(dst)
		}
		if href != "" {
			dst = append(dst, "</a>"...)
		}
	}
	return append(dst, "</bdi>"...)
}

func (s *Span) appendHTML(dst []byte) []byte {
	if s.Text == " " {
		return append(dst, ' ')
	}
	dst = append(append(append(dst, `<span class="vedette-`...), s.Kind...), `">`...)
	return append(escape.HTML(dst, s.Text), "</span>"...)
}

// appendAttribute writes an attribute that has a value. start ends with its opening quote.
func appendAttribute(dst []byte, start, value string) []byte {
	if value == "" {
		return dst
	}
	return append(escape.HTML(append(dst, start...), value), '"')
}
