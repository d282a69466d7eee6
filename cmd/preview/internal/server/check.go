package server

import (
	"github.com/vedette-marc/vedette/check"
	"github.com/vedette-marc/vedette/cmd/preview/internal/findings"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// check is POST /v1/check: what "preview check --format json" prints for the body.
// Findings are what was asked for, so the status is 200 however serious they are.
func (s *Server) check(c *call) error {
	if _, err := c.negotiate(offer{"json", typeJSONLines}, offer{"json", typeJSON}); err != nil {
		return err
	}
	checker, err := check.New(check.Options{
		Lang: c.language.messages.Lang(), RecordLanguage: c.language.tag == render.RecordLanguage, Locales: s.opts.Locales,
		Format: c.reading.Format, Ignore: c.query.list("ignore"),
	})
	if err != nil {
		return badParameter(err)
	}
	c.contentType = typeJSONLines
	return s.eachRecord(c, s.limits.records, func(record *marc.Record) error {
		c.tally.warnings += len(record.Warnings)
		for _, finding := range findings.Of(record, checker.Check(record)) {
			c.output = finding.AppendJSON(c.output)
		}
		return nil
	})
}
