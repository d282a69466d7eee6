package server

import (
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/check"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// check is POST /v1/check: what "preview check --format json" prints for the body.
// Findings are what was asked for, so the status is 200 however grave they are.
func (s *Server) check(c *call) error {
	if _, err := c.negotiate(offer{"json", typeJSONLines}, offer{"json", typeJSON}); err != nil {
		return err
	}
	checker, err := c.newChecker(c.language.messages)
	if err != nil {
		return badParameter(err)
	}
	c.contentType = typeJSONLines
	return s.eachRecord(c, s.limits.records, func(record *marc.Record) error {
		c.tally.warnings += len(record.Warnings)
		checker, err := s.checkerFor(c, record, checker)
		if err != nil {
			return err
		}
		for _, finding := range checker.Check(record) {
			c.output = finding.AppendJSON(c.output)
		}
		return nil
	})
}

// checkerFor returns the checker that speaks a record's language of cataloguing if
// lang=record asks for that, and otherwise the usual one.
func (s *Server) checkerFor(c *call, record *marc.Record, usual *check.Checker) (*check.Checker, error) {
	if c.language.tag != render.RecordLanguage {
		return usual, nil
	}
	format := c.reading.Format
	if format == marc.Auto {
		format, _ = marc.Detect(record)
	}
	code := constants.LanguageAt(record, constants.For(format).CatalogingLanguage)
	if own, err := s.language(c, code); code != "" && err == nil {
		return c.newChecker(own.messages)
	}
	return usual, nil
}

func (c *call) newChecker(m *locales.Messages) (*check.Checker, error) {
	return check.New(check.Options{Messages: m, Format: c.reading.Format, Ignore: c.query.list("ignore")})
}
