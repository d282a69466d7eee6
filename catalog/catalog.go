// Package catalog makes a printed catalogue from MARC records: filed, numbered,
// indexed, and written as text, Markdown, HTML, CSV, a typeset PDF or catalogue
// cards. A PDF conforms to PDF/A-2u and PDF/UA-1 unless a [Warning] says otherwise.
//
// Make a [Catalog] with [New], give it records with [Catalog.Add], and call
// [Catalog.Write]. Each entry is the record's card view (see package render).
// Authority records make an authority list, with its references.
//
// A [Filer] sorts any other list, such as an OPAC's, in the catalogue's order.
//
// Importing this package links the PDF writer and its fonts, about 7 MB.
package catalog

import (
	"cmp"
	"context"
	"io"
	"time"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// Catalog gathers records until it is written. It is for one goroutine at a
// time; any number of catalogues can be made at once.
type Catalog struct {
	opts     Options
	renderer *render.Renderer
	fonts    []*fonts.Font

	items       []*item
	authorities []*authority
	// sources has a place for each call of Add.
	sources []source
	// languages counts the records by the language of their labels.
	languages map[string]int
	// older and undated count the records that Options.AddedSince left out.
	older, undated int
}

// New returns an empty catalogue. It fails on an option that is not valid or a
// font that cannot be used, with a [*locales.Error] that names it, or on a font
// file that cannot be read.
func New(opts Options) (*Catalog, error) {
	if err := opts.complete(); err != nil {
		return nil, err
	}
	renderer, err := render.New(render.Options{Lang: opts.Lang, View: render.Card, Format: opts.Format, Profile: opts.Profile, Locales: opts.Locales})
	if err != nil {
		return nil, err
	}
	given, err := readFonts(opts.Fonts)
	if err != nil {
		return nil, err
	}
	return &Catalog{opts: opts, renderer: renderer, fonts: given, languages: map[string]int{}}, nil
}

// Add makes an entry for a record, and returns its diagnostics. A record with
// nothing to print, or too much, gets no entry and a diagnostic of severity
// [render.Error]. One that [Options.AddedSince] leaves out gets neither.
// The record is neither kept nor changed.
func (c *Catalog) Add(r *marc.Record) []render.Diagnostic {
	c.sources = append(c.sources, newSource(r))
	detected, _ := marc.Detect(r)
	format := cmp.Or(c.opts.Format, detected)
	listing := constants.ListingOf(format)
	entered := dateEntered(r, listing)
	switch selecting := !c.opts.AddedSince.IsZero(); {
	case selecting && entered == "":
		c.undated++
		return nil
	case selecting && entered < c.since():
		c.older++
		return nil
	case c.opts.MaxEntrySize > 0 && c.printedSize(r, format) > c.opts.MaxEntrySize:
		return c.refuse(nil, "entry-too-large", "catalog.entry_too_large", locales.Args{Count: c.opts.MaxEntrySize >> 10})
	}
	card := newCard(r, c.renderer, listing, entered)
	var added *record
	switch {
	case len(card.Items) == 0:
		return c.refuse(card.Diagnostics, "nothing-to-print", "catalog.nothing_to_print", locales.Args{})
	case card.Format == marc.Authority || card.Format == marc.UnimarcAuthority:
		a := newAuthority(card, &c.opts)
		added, c.authorities = &a.record, append(c.authorities, a)
	default:
		it := newItem(card, &c.opts)
		added, c.items = &it.record, append(c.items, it)
	}
	if added.Source = len(c.sources); c.opts.Lang == render.RecordLanguage {
		added.Lang = card.Lang
	}
	c.languages[card.Lang]++
	return card.Diagnostics
}

func (c *Catalog) refuse(diagnostics []render.Diagnostic, code, message string, args locales.Args) []render.Diagnostic {
	return append(diagnostics, render.Diagnostic{Code: code, Severity: render.Error, Message: c.renderer.Messages().Format(message, args)})
}

// printedSize is the length in ISO 2709 of the fields that a card can show.
func (c *Catalog) printedSize(r *marc.Record, format marc.Format) (size int) {
	const perField, perSubfield = 15, 2
	for _, field := range r.Fields {
		if c.renderer.Ignores(format, field.Tag) {
			continue
		}
		size += perField + len(field.Value)
		for _, subfield := range field.Subfields {
			size += perSubfield + len(subfield.Value)
		}
	}
	return size
}

func (c *Catalog) since() string { return c.opts.AddedSince.Format(time.DateOnly) }

// Skipped counts the records that [Options.AddedSince] has left out: those that
// were entered on file before it, and those that have no such date.
func (c *Catalog) Skipped() (older, undated int) { return c.older, c.undated }

// Len returns the number of records that have an entry.
func (c *Catalog) Len() int { return len(c.items) + len(c.authorities) }

// Write files the entries, indexes them and writes the catalogue. It can be
// called again, for another format. It stops with the context's error as soon
// as that is cancelled; what was written by then is not a whole catalogue.
// If [Options.AddedSince] has left no entry, it writes nothing and returns a
// [*locales.Error] that says so.
func (c *Catalog) Write(ctx context.Context, w io.Writer, format Output) ([]Warning, error) {
	if _, err := format.MarshalText(); err != nil {
		return nil, err
	}
	if c.Len() == 0 && !c.opts.AddedSince.IsZero() {
		return nil, &locales.Error{ID: "catalog.none_added", Args: locales.Args{Value: c.since(), Count: c.older, Total: c.undated}}
	}
	compiler, err := c.newCompiler(ctx)
	if err != nil {
		return nil, err
	}
	if err := compiler.compile(format); err != nil {
		return nil, err
	}
	if err := compiler.write(w, format); err != nil {
		return nil, err
	}
	return compiler.warnings(), nil
}
