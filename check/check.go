// Package check holds the title fields of a record against their MARC format,
// from the tables that the renderer reads, and says how to mend what it finds.
package check

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// Options configure a [Checker]. The zero value checks everything, in English.
type Options struct {
	Messages *locales.Messages
	// RecordLanguage words the findings of each record in its language of
	// cataloguing, if it gives one, from the messages of Locales.
	RecordLanguage bool
	Locales        *locales.Set
	// Format is detected in each record unless it is given.
	Format marc.Format
	// Ignore lists the codes of findings to leave out: see [Codes].
	Ignore []string
}

// Checker finds the faults of records. It is safe for concurrent use.
type Checker struct {
	messages *locales.Messages
	format   marc.Format
	ignored  []string

	recordLanguage bool
	locales        *locales.Set
}

// New returns a checker. Its error, for a code that does not exist, is a [*locales.Error].
func New(o Options) (*Checker, error) {
	for _, code := range o.Ignore {
		if !slices.Contains(Codes(), code) {
			return nil, &locales.Error{ID: "check.unknown_code", Args: locales.Args{Value: code, Wanted: strings.Join(Codes(), ", ")}}
		}
	}
	c := &Checker{messages: o.Messages, format: o.Format, ignored: slices.Clone(o.Ignore), recordLanguage: o.RecordLanguage, locales: o.Locales}
	if c.messages == nil {
		var err error
		if c.messages, err = (*locales.Set)(nil).Messages(""); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// Check returns the findings of a record, in the order of its fields. It leaves
// the record as it is, and leaves Finding.File for the caller to fill in.
func (c *Checker) Check(r *marc.Record) []Finding {
	format := c.format
	if format == marc.Auto {
		format, _ = marc.Detect(r)
	}
	if c.recordLanguage {
		c = c.speaking(constants.LanguageAt(r, lookup.Table(format).CatalogingLanguage))
	}
	rec := newRecord(c, r, format)
	for i := range r.Fields {
		f := rec.field(i)
		f.checkTag()
		f.checkLinkage()
		switch {
		case f.isTitle():
			f.checkRepetition()
			f.checkOrder()
			f.checkIndicators()
			f.checkNonfiling()
			f.checkSubfields()
			f.checkEmbedding()
			f.checkCodedData()
			f.checkInitialArticle()
			f.checkInitials()
			f.checkEnding()
			f.checkLeadIn()
			f.checkNeeds()
		case f.countsNonfiling(): // a title as a subject
			f.checkIndicators()
			f.checkNonfiling()
		}
	}
	rec.checkMandatory()
	return rec.findings
}

// speaking returns the checker in a language, or as it is if there is none.
func (c *Checker) speaking(lang string) *Checker {
	messages, err := c.locales.Messages(lang)
	if lang == "" || err != nil {
		return c
	}
	own := *c
	own.messages = messages
	return &own
}
