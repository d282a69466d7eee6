package server

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/catalog"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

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
	card, err := s.renderer(rendererKey{lang: c.language.tag, view: render.Card, format: c.reading.Format})
	if err != nil {
		return err
	}
	err = s.eachRecord(c, s.limits.entries, func(record *marc.Record) error {
		// The time limit is looked at between entries, so no one entry may take long.
		if printedSize(record, card) > s.limits.entry {
			message := c.language.messages.Format("server.entry_too_large", locales.Args{Count: s.limits.entry / kilobyte})
			c.noteLoss(record.Position, record.ID(), render.Diagnostic{Code: "entry-too-large", Message: message})
			return nil
		}
		for _, d := range book.Add(record) {
			if d.Severity == render.Error {
				c.noteLoss(record.Position, record.ID(), d)
			} else {
				c.tally.warnings++
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	if c.tally.read = book.Len(); book.Len() == 0 {
		return c.errNothingRead()
	}
	warnings, err := book.Write(c.ctx, c, format)
	c.tally.warnings += len(warnings)
	switch c.contentType {
	case typePDF:
		c.header.Set("Content-Disposition", `attachment; filename="catalogue.pdf"`)
	case typeHTML:
		c.policy = styledPolicy(c.output)
	}
	return cmp.Or(err, s.checkOutputSize(c))
}

// printedSize is the length in ISO 2709 of the fields that a card can show.
func printedSize(record *marc.Record, card *render.Renderer) (size int) {
	const perField, perSubfield = 15, 2
	format, _ := marc.Detect(record)
	for _, field := range record.Fields {
		if card.Ignores(format, field.Tag) {
			continue
		}
		size += perField + len(field.Value)
		for _, subfield := range field.Subfields {
			size += perSubfield + len(subfield.Value)
		}
	}
	return size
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
	chosen, err := c.negotiate(offer{"pdf", typePDF}, offer{"text", typeText}, offer{"markdown", typeMarkdown}, offer{"html", typeHTML})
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
	}
	columns, err := c.query.oneOf("columns", "1", "2")
	opts.Columns, _ = strconv.Atoi(columns) // none is 0, the default
	err = cmp.Or(err,
		c.query.choose("by", &opts.By, "author", "title", "shelf"),
		c.query.choose("paper", &opts.Paper, "a4", "letter", "a5"),
	)
	if err != nil {
		return nil, err
	}
	if indexes := c.query.list("index"); len(indexes) > 0 {
		if err := opts.Indexes.UnmarshalText([]byte(strings.Join(indexes, ","))); err != nil {
			return nil, badParameter(err)
		}
	}
	return catalog.New(opts)
}
