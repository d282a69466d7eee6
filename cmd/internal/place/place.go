// Package place says where in the input a message belongs, in the same words for
// the command, the service and the JavaScript package.
package place

import (
	"errors"

	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// Place is a point in the input. Any of its parts may be unknown.
type Place struct {
	// Source names the file. A request's body has no name.
	Source string
	// Position and Line count from 1.
	Position, Line int
	// ID is the record's field 001.
	ID string
}

// OfError returns the place of an error from a [marc.Reader].
func OfError(err error) Place {
	if p, ok := errors.AsType[*marc.Problem](err); ok {
		return Place{Position: p.Position, ID: keyed.Clean(p.ID).Value, Line: p.Line}
	}
	return Place{}
}

// Describe returns "books.mrc, record 2 (b12), line 7", or with no source
// "Record 2 (b12), line 7". It returns "" if there is neither source nor record.
func (p Place) Describe(m *locales.Messages) string {
	text, position := p.Source, locales.Args{Count: p.Position}
	switch {
	case p.Source == "" && p.Position == 0:
		return ""
	case p.Source == "":
		text = m.Format("server.record", position)
	case p.Position > 0:
		text += ", " + m.Format("cli.record", position)
	}
	if p.ID != "" {
		text += " (" + p.ID + ")"
	}
	if p.Line > 0 {
		text += ", " + m.Format("cli.line", locales.Args{Count: p.Line})
	}
	return text
}

// Prefix puts the place before a message: "Record 2: The record has no fields."
func (p Place) Prefix(m *locales.Messages, message string) string {
	if text := p.Describe(m); text != "" {
		return text + m.Text("label.colon") + message
	}
	return message
}
