// Package findings gives the checker's findings the form in which the command
// and the service print them.
package findings

import (
	"encoding/json"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/check"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// Finding is a [check.Finding] with its place in the input, and its fields as
// text. Its JSON is a promised format, which docs/check.md describes.
type Finding struct {
	File string `json:"file,omitempty"`
	// Position is the record's rank in its file, and ID its control number.
	Position int    `json:"position"`
	ID       string `json:"id,omitempty"`
	Tag      string `json:"tag"`
	// Line is where the field starts, in the forms of input that have lines.
	Line int `json:"line,omitempty"`

	Code     string          `json:"code"`
	Severity render.Severity `json:"severity"`
	Message  string          `json:"message"`

	// Field and Fix are written as a cataloguer would type them.
	Field string `json:"field,omitempty"`
	Fix   string `json:"fix,omitempty"`
	Index int    `json:"-"`
}

// Of prepares the findings of a record for printing.
func Of(record *marc.Record, found []check.Finding) []Finding {
	if len(found) == 0 {
		return nil
	}
	id := keyed.Clean(record.ID()).Value
	all := make([]Finding, len(found))
	for i, f := range found {
		all[i] = Finding{
			Position: record.Position, ID: id, Tag: keyed.Clean(f.Tag).Value, Index: f.Index,
			Code: f.Code, Severity: f.Severity, Message: f.Message,
		}
		if f.Index >= 0 {
			field := record.Fields[f.Index]
			all[i].Line, all[i].Field = field.Line, field.String()
		}
		if f.Fix != nil {
			all[i].Fix = f.Fix.String()
		}
	}
	return all
}

// AppendJSON appends the finding as a line of JSON. It escapes the controls that
// JSON allows, such as non-sort marks, since JSON too is read at a terminal.
func (f Finding) AppendJSON(dst []byte) []byte {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(f) // strings and numbers always encode
	for _, r := range line.String() {
		if r != '\n' && unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			dst = fmt.Appendf(dst, `\u%04x`, r)
		} else {
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

// Line returns a field that was read verbatim as a typed line, or as one of MarcEdit.
// Field.String would escape the references that such a field still holds.
func Line(f marc.Field, form marc.Input) string {
	line, err := marc.AppendRecord(nil, form, &marc.Record{Fields: []marc.Field{f}})
	if err != nil {
		return f.String()
	}
	return strings.TrimRight(string(line), "\n")
}
