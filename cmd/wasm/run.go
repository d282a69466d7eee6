//go:build wasip1

package main

import (
	"cmp"
	"io"
	"slices"

	"github.com/vedette-marc/vedette/cmd/internal/place"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// Storage that each call reuses. WebAssembly has one thread.
var (
	batch marc.Batch
	text  []byte
)

// run gives the host the displays and the diagnostics of the input's records. If
// none can be read, it fails with the first cause.
func (c *command) run(input io.Reader) {
	var (
		separator string
		anyRead   bool
		cause     render.Diagnostic
	)
	for reader := marc.NewReader(input, c.reading); reader.ReadBatch(&batch) == nil; {
		for record, err := range batch.All() {
			if err != nil {
				d := render.Diagnose(err, c.messages)
				reportAt(place.OfError(err), d, true)
				cause = cmp.Or(cause, d)
				continue
			}
			anyRead = true
			for i, r := range c.renderers {
				var diagnostics []render.Diagnostic
				text, diagnostics = r.Append(append(text[:0], separator...), record, c.output)
				// A record that shows nothing gets no separator.
				if len(text) > len(separator) {
					write(&text[0], int32(len(text)))
					separator = c.output.Separator()
				}
				if i == 0 {
					reportWarnings(record, diagnostics)
				}
			}
		}
	}
	switch {
	case anyRead:
	case cause.Code != "":
		fail(cause.Code, cause.Message)
	default:
		fail("no-records", c.messages.Text("cli.no_records"))
	}
}

func reportWarnings(record *marc.Record, diagnostics []render.Diagnostic) {
	for _, d := range diagnostics {
		lost := slices.ContainsFunc(record.Warnings, func(p marc.Problem) bool { return p.Code == d.Code && p.LostText() })
		reportAt(place.Place{Position: record.Position, ID: keyed.Clean(record.ID()).Value}, d, lost)
	}
}

func reportAt(p place.Place, d render.Diagnostic, lost bool) {
	report(d.Code, d.Message, p.ID, d.Tag, int32(p.Position), int32(d.Line), d.Severity == render.Error, lost)
}
