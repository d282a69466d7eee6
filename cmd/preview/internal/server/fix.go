package server

import (
	"errors"
	"slices"

	"github.com/vedette-marc/vedette/check"
	"github.com/vedette-marc/vedette/cmd/preview/internal/desk"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// eachToMend is eachRecord for records that are to be mended and kept.
func (s *Server) eachToMend(c *call, do func(*check.Checker, *marc.Record) error) error {
	checker, err := check.New(check.Options{Format: c.reading.Format})
	if err != nil {
		return err
	}
	c.reading.Verbatim = true
	return s.eachRecord(c, s.limits.records, func(record *marc.Record) error { return do(checker, record) })
}

// fixAll applies every fix to a typed text, and leaves its other lines as they are.
func (s *Server) fixAll(c *call) error {
	var mended []marc.Field
	err := s.eachToMend(c, func(checker *check.Checker, record *marc.Record) error {
		changes, _ := checker.Mend(record)
		for _, change := range changes {
			field := record.Fields[change.Index]
			field.Subfields = slices.Clone(field.Subfields) // the record's own are reused
			mended = append(mended, field)
		}
		return nil
	})
	if err != nil {
		return err
	}
	var answer struct {
		Text   string `json:"text"`
		Fields int    `json:"fields"`
	}
	if answer.Text, answer.Fields = desk.ReplaceFields(c.ctx, string(c.body), mended); c.ctx.Err() != nil {
		return c.ctx.Err()
	}
	// What could not be read is still in the text, so nothing is lost.
	c.contentType, c.tally.lost = typeJSON, 0
	return c.writeJSON(answer)
}

// mendedFile gives what "preview check --fix" writes, in the form that the page asks for.
func (s *Server) mendedFile(c *call) error {
	var form marc.Input
	if err := c.query.choose("format", &form, "iso2709", "marcxml", "json", "mrk", "lines"); err != nil {
		return err
	}
	writer, written := marc.NewWriter(c, form), 0
	err := s.eachToMend(c, func(checker *check.Checker, record *marc.Record) error {
		if record.Incomplete {
			c.noteIncomplete(record)
			return nil
		}
		checker.Mend(record)
		err := writer.Write(record)
		if _, unfit := errors.AsType[*marc.Problem](err); unfit {
			c.noteUnread(err)
			return nil
		}
		written++
		return err
	})
	if err != nil {
		return err
	}
	if written == 0 {
		return c.errNothingRead()
	}
	c.contentType = "application/octet-stream"
	return writer.Close()
}

// noteIncomplete says that a whole record is left out, in place of the notes on its lost parts.
func (c *call) noteIncomplete(record *marc.Record) {
	others := slices.DeleteFunc(c.tally.losses, func(l loss) bool { return l.Position == record.Position })
	c.tally.lost -= len(c.tally.losses) - len(others)
	c.tally.losses = others
	c.noteLoss(record.Position, record.ID(), render.Diagnostic{Code: "incomplete", Message: c.language.messages.Text("check.incomplete")})
}
