package terminal

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/render"
)

const hangingIndent = 4

// AppendDisplay appends a record's display for a terminal: wrapped, styled and in
// paragraphs.
func (s Screen) AppendDisplay(dst []byte, d render.Display) []byte {
	for _, items := range d.Paragraphs() {
		if len(items) == 1 && len(items[0].Parts) > 0 {
			dst = s.appendList(dst, items[0])
			continue
		}
		var runs []Run
		for i, item := range items {
			if i > 0 {
				runs = append(runs, Run{Text: item.Separator})
			}
			runs = append(runs, itemRuns(item)...)
		}
		dst = s.AppendLine(dst, hangingIndent, runs...)
	}
	return dst
}

// appendList appends a contents note with one part a line.
func (s Screen) appendList(dst []byte, item render.Item) []byte {
	if item.Label != "" {
		dst = s.AppendLine(dst, hangingIndent, Run{Style: Cyan, Text: item.Label + strings.TrimRight(item.Colon, " ")})
	}
	for _, spans := range item.Parts {
		var part strings.Builder
		for _, span := range spans {
			part.WriteString(span.Text)
		}
		dst = s.AppendLine(dst, hangingIndent, Run{Style: Faint, Text: "  - "}, Run{Text: part.String(), RTL: item.RTL})
	}
	return dst
}

func itemRuns(item render.Item) []Run {
	var runs []Run
	if item.Number != "" {
		runs = append(runs, Run{Style: Faint, Text: item.Number + " "})
	}
	text := Run{Text: item.Text, RTL: item.RTL}
	if item.Role == constants.Heading || item.Role == constants.Title {
		text.Style = Bold
	}
	runs = append(runs, Run{Style: Cyan, Text: item.Label + item.Colon}, text)
	if item.Role == constants.Link && item.Href != "" && item.Text != item.Href {
		runs = append(runs, Run{Text: " <" + item.Href + ">"}) // as in the text output
	}
	return runs
}

// AppendExplanation appends each field as it is typed, with what it made and why.
func (s Screen) AppendExplanation(dst []byte, heading string, x render.Explanation) []byte {
	topics := topicWidth(x.Record)
	for _, f := range x.Fields {
		topics = max(topics, topicWidth(f.Facts))
	}
	dst = s.AppendLine(dst, hangingIndent, Run{Style: Bold, Text: heading})
	dst = s.AppendTable(dst, Faint, x.Record, topics)
	for _, f := range x.Fields {
		dst = s.AppendLine(append(dst, '\n'), hangingIndent+3, Run{Style: Yellow, Text: Printable(f.Field.String())})
		for _, item := range f.Items {
			dst = s.AppendLine(dst, hangingIndent, append([]Run{{Style: Green, Text: "  → "}}, itemRuns(item)...)...)
		}
		dst = s.AppendTable(dst, Faint, f.Facts, topics)
	}
	return dst
}

func topicWidth(facts []render.Fact) (width int) {
	for _, fact := range facts {
		width = max(width, Width(fact.Topic))
	}
	return width
}

// AppendTable appends two columns. The first has a style, and is at least width wide.
func (s Screen) AppendTable(dst []byte, style Style, facts []render.Fact, width int) []byte {
	width = max(width, topicWidth(facts))
	for _, fact := range facts {
		topic := strings.Repeat(" ", hangingIndent) + Pad(fact.Topic, width+2)
		dst = s.AppendLine(dst, Width(topic), Run{Style: style, Text: topic}, Run{Text: fact.Text})
	}
	return dst
}
