package render

import (
	"io"

	"github.com/vedette-marc/vedette/internal/enum"
)

// Output is a form in which a display can be written.
type Output uint8

// The outputs.
const (
	Text     Output = iota // one item a line
	Markdown               // CommonMark, one item a paragraph
	HTML                   // a fragment: one article element
	JSON                   // one object on one line
)

var outputNames = enum.Names[Output]{List: []string{"text", "markdown", "html", "json"}, Unknown: unknown("error.output")}

// String returns the output's name: "text", "markdown", "html" or "json".
func (o Output) String() string { return outputNames.String(o) }

// MarshalText returns the output's name.
func (o Output) MarshalText() ([]byte, error) { return outputNames.Marshal(o) }

// UnmarshalText sets o to the output with that name.
func (o *Output) UnmarshalText(name []byte) error { return outputNames.Set(o, string(name)) }

// Separator returns what stands between the displays of two records.
func (o Output) Separator() string {
	switch o {
	case Text:
		return "\n"
	case Markdown:
		return "\n---\n\n"
	}
	return ""
}

// Append appends the display to dst, ending with a new line. A display with no
// items adds nothing in text and Markdown.
func (d Display) Append(dst []byte, o Output) []byte {
	switch o {
	case Markdown:
		return d.appendMarkdown(dst)
	case HTML:
		return d.appendHTML(dst)
	case JSON:
		return append(d.appendJSON(dst), '\n')
	}
	return d.appendText(dst)
}

// Write writes the display to w.
func (d Display) Write(w io.Writer, o Output) error {
	// Room for the markup of any output, so that the buffer seldom grows.
	size := 256
	for i := range d.Items {
		size += 256 + 3*len(d.Items[i].Text) + 48*len(d.Items[i].Spans)
	}
	_, err := w.Write(d.Append(make([]byte, 0, size), o))
	return err
}

// String returns the display as text.
func (d Display) String() string { return string(d.appendText(nil)) }
