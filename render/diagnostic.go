package render

import (
	"errors"

	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// Diagnostic is something that harmed a display, or kept a record from having one.
type Diagnostic struct {
	// Code is stable, and Message is for people.
	Code     string
	Severity Severity
	// Tag names the field, and Line is where it was typed, where these are known.
	Tag     string
	Line    int
	Message string
}

// Severity is how much a diagnostic, or a finding of package check, matters.
type Severity string

// The severities.
const (
	Warning Severity = "warning" // of a diagnostic: the record has a display all the same
	Error   Severity = "error"   // of a diagnostic: it has none
)

// Diagnose puts an error from a [marc.Reader] into the words of a language.
func Diagnose(err error, m *locales.Messages) Diagnostic {
	problem, ok := errors.AsType[*marc.Problem](err)
	if !ok {
		return Diagnostic{Code: "failure", Severity: Error, Message: m.Describe(err)}
	}
	return diagnose(problem, Error, m)
}

func diagnose(p *marc.Problem, severity Severity, m *locales.Messages) Diagnostic {
	args := locales.Args{Tag: keyed.Clean(p.Tag).Value, Value: keyed.Clean(p.Value).Value, Count: p.Count}
	return Diagnostic{Code: p.Code, Severity: severity, Tag: args.Tag, Line: p.Line, Message: m.Format("input."+p.Code, args)}
}

// warn notes a fault of the record that shows in its display.
func (src *source) warn(code string, line int, args locales.Args) {
	message := src.rules.messages.Format("diagnostic."+code, args)
	src.diagnostics = append(src.diagnostics, Diagnostic{Code: code, Severity: Warning, Tag: args.Tag, Line: line, Message: message})
}
