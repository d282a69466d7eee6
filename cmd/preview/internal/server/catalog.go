package server

import (
	"cmp"
	"errors"
	"net/http"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/catalog"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

const typeCSV = "text/csv; charset=utf-8"

// catalog is POST /v1/catalog: what "preview catalog" writes for the body.
func (s *Server) catalog(c *call) error {
	format, err := c.chooseCatalogFormat()
	if err != nil {
		return err
	}
	book, err := s.newCatalog(c)
	if err != nil {
		return err
	}
	err = s.eachRecord(c, s.limits.entries, func(record *marc.Record) error {
		before := book.Len()
		for _, d := range book.Add(record) {
			if d.Code == "entry-too-large" {
				d.Message = c.language.messages.Format("server.entry_too_large", locales.Args{Count: s.limits.entry / kilobyte})
			}
			if d.Severity == render.Error {
				c.noteLoss(record.Position, record.ID(), d)
			} else {
				c.tally.warnings++
			}
		}
		if book.Len() == before {
			return nil
		}
		return s.keep(c, record)
	})
	if err != nil {
		return err
	}
	older, undated := book.Skipped()
	if c.tally.read = book.Len(); book.Len()+older+undated == 0 {
		return c.errNothingRead()
	}
	warnings, err := book.Write(c.ctx, c, format)
	if none, ok := errors.AsType[*locales.Error](err); ok && book.Len() == 0 {
		return refusal(http.StatusBadRequest, "none-selected", none.ID, none.Args)
	} else if err != nil {
		return err
	}
	if c.tally.warnings += len(warnings); undated > 0 {
		c.header.Set("Vedette-Undated", strconv.Itoa(undated))
	}
	switch c.contentType {
	case typePDF:
		c.header.Set("Content-Disposition", `attachment; filename="catalogue.pdf"`)
	case typeCSV:
		c.header.Set("Content-Disposition", `attachment; filename="catalogue.csv"`)
	case typeHTML:
		c.policy = styledPolicy(c.output)
	}
	return nil
}

func (c *call) chooseCatalogFormat() (format catalog.Output, err error) {
	cards, err := c.query.flag("cards")
	if err != nil {
		return 0, err
	}
	if cards {
		if name := c.query.text("format"); name != "" && !strings.EqualFold(name, "pdf") {
			return 0, errConflict("cards", name)
		}
		c.contentType = typePDF
		return catalog.Cards, nil
	}
	chosen, err := c.negotiate(offer{"pdf", typePDF}, offer{"text", typeText}, offer{"markdown", typeMarkdown}, offer{"html", typeHTML}, offer{"csv", typeCSV})
	if err != nil {
		return 0, err
	}
	c.contentType = chosen.contentType
	err = format.UnmarshalText([]byte(chosen.format))
	return format, err
}

func (s *Server) newCatalog(c *call) (*catalog.Catalog, error) {
	opts := catalog.Options{
		Lang: c.language.tag, Format: c.reading.Format, Profile: s.opts.Profile, Locales: s.opts.Locales,
		Title: c.query.text("title"),
		// The time limit is checked between entries, so no one entry may take long.
		MaxEntrySize: s.limits.entry,
	}
	columns, err := c.query.oneOf("columns", "1", "2")
	opts.Columns, _ = strconv.Atoi(columns) // none is 0, the default
	entries, badEntries := c.query.oneOf("entries", "full", "brief")
	opts.Brief = entries == "brief"
	err = cmp.Or(err, badEntries,
		c.query.choose("by", &opts.By, "author", "title", "shelf", "subject"),
		c.query.choose("paper", &opts.Paper, "a4", "letter", "a5"),
	)
	if err != nil {
		return nil, err
	}
	if since := c.query.text("added-since"); since != "" {
		if opts.AddedSince, err = catalog.ParseDate(since); err != nil {
			return nil, badParameter(err)
		}
	}
	if indexes := c.query.list("index"); len(indexes) > 0 {
		if err := opts.Indexes.UnmarshalText([]byte(strings.Join(indexes, ","))); err != nil {
			return nil, badParameter(err)
		}
	}
	return catalog.New(opts)
}
