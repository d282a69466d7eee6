package server

import (
	"encoding/json"
	"net/http"
	"strings"

	"github.com/vedette-marc/vedette/cmd/preview/internal/desk"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// page is GET /.
func (s *Server) page(c *call) error {
	m := s.anyLanguage(c).messages
	c.contentType, c.policy = typeHTML, deskPolicy
	c.header.Add("Vary", "Accept-Language")
	c.header.Set("Content-Language", m.Lang())
	c.header.Set("Cache-Control", "no-cache")
	c.header.Set("Referrer-Policy", "no-referrer")
	return desk.WritePage(c, m, s.opts.Locales)
}

// typed gives the records of a file as text that a cataloguer can edit, and what
// the reader has to say of them.
func (s *Server) typed(c *call) error {
	var answer struct {
		Text string `json:"text"`
		// Notes say what was lost, mended or guessed, which the text no longer shows.
		Notes []string `json:"notes,omitzero"`
	}
	m := c.language.messages
	c.reading.Verbatim = true // the text may be downloaded again, and loaded into a catalogue
	err := s.eachRecord(c, s.limits.records, func(record *marc.Record) (err error) {
		if c.output, err = marc.AppendRecord(c.output, marc.Lines, record); err != nil {
			c.noteUnread(err)
		}
		for i := range record.Warnings {
			if warning := &record.Warnings[i]; !warning.LostText() {
				c.noteUnread(warning)
			}
		}
		if len(c.output) > s.limits.body {
			return tooLarge("output-too-large", "server.output_too_large", s.limits.body/megabyte)
		}
		return nil
	})
	if err != nil {
		return err
	}
	for _, l := range c.tally.losses {
		answer.Notes = append(answer.Notes, l.describe(m))
	}
	answer.Text = strings.TrimSuffix(string(c.output), "\n")
	c.contentType, c.output, c.tally.lost = typeJSON, c.output[:0], 0
	return c.writeJSON(answer)
}

// mend works out how a fix changes the lines of a typed field.
func (s *Server) mend(c *call) error {
	var asked struct {
		Lines []string `json:"lines"`
		Fix   string   `json:"fix"`
	}
	const perByte = 16 // an empty line is three bytes of JSON, and a string in a growing slice
	if err := c.makeRoom(perByte * len(c.body)); err != nil {
		return err
	}
	if err := json.Unmarshal(c.body, &asked); err != nil {
		return badParameter(err)
	}
	edit, ok := desk.Mend(c.ctx, asked.Lines, asked.Fix)
	if !ok {
		return refusal(http.StatusBadRequest, "no-field", "server.no_field", locales.Args{})
	}
	c.contentType = typeJSON
	return c.writeJSON(edit)
}
