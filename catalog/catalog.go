// Package catalog makes a printed catalogue from MARC records: filed, numbered,
// indexed, and written as text, Markdown, HTML, a typeset PDF or catalogue cards.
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
	"context"
	"io"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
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
// nothing to print gets no entry, and a diagnostic of severity [render.Error].
// The record is neither kept nor changed.
func (c *Catalog) Add(record *marc.Record) []render.Diagnostic {
	display, points := c.renderer.Render(record), c.renderer.AccessPoints(record)
	c.sources = append(c.sources, newSource(display))
	switch {
	case len(display.Items) == 0:
		return append(display.Diagnostics, render.Diagnostic{
			Code: "nothing-to-print", Severity: render.Error, Message: c.renderer.Messages().Text("catalog.nothing_to_print"),
		})
	case display.Format == marc.Authority || display.Format == marc.UnimarcAuthority:
		c.authorities = append(c.authorities, newAuthority(display, points, len(c.sources), c.opts.Indexes))
	default:
		c.items = append(c.items, newItem(display, points, len(c.sources), c.opts))
	}
	c.languages[display.Lang]++
	return display.Diagnostics
}

// Len returns the number of entries.
func (c *Catalog) Len() int { return len(c.items) + len(c.authorities) }

// Write files the entries, indexes them and writes the catalogue. It can be
// called again, for another format. It stops with the context's error as soon
// as that is cancelled; what was written by then is not a whole catalogue.
func (c *Catalog) Write(ctx context.Context, w io.Writer, format Output) ([]Warning, error) {
	if _, err := format.MarshalText(); err != nil {
		return nil, err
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
