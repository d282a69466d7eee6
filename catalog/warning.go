package catalog

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// Warning is something that could not be printed as it should be. Its Code is
// "missing-font" or "preface-incomplete".
type Warning struct {
	render.Diagnostic
	// Record counts the calls of [Catalog.Add] from 1, and Position and ID are
	// those of that record. All are zero for the title or the preface.
	Record   int
	Position int
	ID       string
}

// source is what names a record in a warning.
type source struct {
	position int
	id       string
}

func newSource(d render.Display) source { return source{d.Position, strings.Clone(d.ID)} }

func (e *edition) noteMissing(source int, r rune) {
	if !slices.Contains(e.missing[source], r) {
		e.missing[source] = append(e.missing[source], r)
	}
}

func (e *edition) warnings() (warnings []Warning) {
	warning := func(code, message string) Warning {
		return Warning{Diagnostic: render.Diagnostic{Code: code, Severity: render.Warning, Message: message}}
	}
	if p := e.book.Preface; p != nil && p.Incomplete {
		warnings = append(warnings, warning("preface-incomplete", e.messages.Text("catalog.preface_incomplete")))
	}
	for _, n := range slices.Sorted(maps.Keys(e.missing)) {
		w := warning("missing-font", e.messages.Format("catalog.missing_font", locales.Args{Count: len(e.missing[n]), Value: named(e.missing[n])}))
		if n == 0 {
			w.Message = e.messages.Format("catalog.in_front_matter", locales.Args{Cause: w.Message})
		} else {
			w.Record, w.Position, w.ID = n, e.sources[n-1].position, e.sources[n-1].id
		}
		warnings = append(warnings, w)
	}
	return warnings
}

// named lists the first few characters by their code points.
func named(characters []rune) string {
	const most = 8
	var names []string
	for _, r := range characters[:min(len(characters), most)] {
		if unicode.IsPrint(r) {
			names = append(names, fmt.Sprintf("%U (%c)", r, r))
		} else {
			names = append(names, fmt.Sprintf("%U", r))
		}
	}
	if len(characters) > most {
		names = append(names, "…")
	}
	return strings.Join(names, ", ")
}
