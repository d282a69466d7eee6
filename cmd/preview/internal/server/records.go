package server

import (
	"bytes"
	"cmp"
	"net/http"
	"strconv"

	"github.com/vedette-marc/vedette/cmd/internal/place"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

const (
	// warningsHeader counts what was mended or guessed in a body that was read whole.
	warningsHeader = "Vedette-Warnings"
	listedLosses   = 100
)

// tally is how the reading of a body went.
type tally struct {
	read, warnings, lost int
	// losses are the first of those that lost counts.
	losses []loss
}

// loss is a part of the body that is missing from the output.
type loss struct {
	Position int    `json:"position,omitzero"`
	ID       string `json:"id,omitzero"`
	Line     int    `json:"line,omitzero"`
	Tag      string `json:"tag,omitzero"`
	Code     string `json:"code"`
	Message  string `json:"message"`
}

// eachRecord calls do with every readable record of the body, of which there may
// be no more than most, and tallies the rest. do must not keep the record.
func (s *Server) eachRecord(c *call, most int, do func(*marc.Record) error) error {
	reader := marc.NewReader(bytes.NewReader(c.body), c.reading)
	for seen := 0; reader.ReadBatch(&c.batch) == nil && c.ctx.Err() == nil; {
		for record, err := range c.batch.All() {
			if seen++; seen > most {
				return tooLarge("too-many-records", "server.too_many_records", most)
			}
			if err != nil {
				c.noteUnread(err)
				continue
			}
			c.tally.read++
			for i := range record.Warnings {
				if warning := &record.Warnings[i]; warning.LostText() {
					c.noteUnread(warning)
				}
			}
			if err := do(record); err != nil {
				return err
			}
			if err := cmp.Or(s.checkOutputSize(c), c.ctx.Err()); err != nil {
				return err
			}
		}
	}
	if err := c.ctx.Err(); err != nil || c.tally.read > 0 {
		return err
	}
	return c.errNothingRead()
}

func (c *call) noteUnread(err error) {
	if len(c.tally.losses) == listedLosses {
		c.tally.lost++
		return
	}
	where := place.OfError(err)
	c.noteLoss(where.Position, where.ID, render.Diagnose(err, c.language.messages))
}

func (c *call) noteLoss(position int, id string, d render.Diagnostic) {
	if c.tally.lost++; len(c.tally.losses) < listedLosses {
		c.tally.losses = append(c.tally.losses, loss{position, keyed.Clean(id).Value, d.Line, d.Tag, d.Code, d.Message})
	}
}

// describe says where a loss is, and why: "Record 2 (b12), line 7: …".
func (l loss) describe(m *locales.Messages) string {
	return place.Place{Position: l.Position, ID: l.ID, Line: l.Line}.Prefix(m, l.Message)
}

func (c *call) errNothingRead() error {
	if c.tally.lost == 0 {
		return refusal(http.StatusBadRequest, "no-records", "server.no_records", locales.Args{})
	}
	first := c.tally.losses[0]
	err := refusal(http.StatusBadRequest, first.Code, "server.unreadable", locales.Args{Cause: first.describe(c.language.messages)})
	err.losses = c.tally.losses
	return err
}

// conclude leaves the answer as it is only if the whole body went into it.
// Otherwise the output travels inside a problem: a status of 2xx, even 206 or 207,
// would pass for a full success with most clients.
func (c *call) conclude() error {
	if c.tally.lost == 0 {
		if c.tally.warnings > 0 {
			c.header.Set(warningsHeader, strconv.Itoa(c.tally.warnings))
		}
		return nil
	}
	m := c.language.messages
	p := problem{
		Status: http.StatusUnprocessableEntity, Code: "partly-readable",
		Detail: m.Format("server.partly_readable", locales.Args{Count: c.tally.lost, Cause: c.tally.losses[0].describe(m)}),
		Errors: c.tally.losses, Records: c.tally.read,
	}
	if c.contentType == typePDF {
		p.OutputBase64 = c.output
	} else {
		p.Output = new(string(c.output))
	}
	return c.answerProblem(p, m)
}
