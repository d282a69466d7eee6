// Package render turns the title fields of MARC records into public notes and
// headings.
//
// A [Renderer] applies the tables of package constants to a record and gives a
// [Display], which writes itself as text, Markdown, HTML or JSON.
package render

import (
	"cmp"

	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// RecordLanguage, as [Options.Lang], labels each record in its own language of
// cataloguing.
const RecordLanguage = "record"

// Options are the settings of a [Renderer]. The zero value gives the titles
// view in English.
type Options struct {
	// Lang is a BCP 47 tag such as "fr-CA", or [RecordLanguage].
	Lang string
	View View
	// Format is the MARC format of the records. By default it is told from each.
	Format marc.Format
	// Profile is the library's own policy.
	Profile Profile
	// Locales adds the library's own message files to the built-in ones.
	Locales *locales.Set
}

// Renderer makes displays. It never changes, and is safe for concurrent use.
type Renderer struct {
	view     View
	format   marc.Format
	policies policies
	// voices has one language, or all of them if each record chooses.
	voices []*voice
}

// New returns a renderer. It fails only on an option that is not valid. A fault in
// the language or the profile is a [*locales.Error].
func New(opts Options) (*Renderer, error) {
	if _, err := opts.View.MarshalText(); err != nil {
		return nil, err
	}
	if _, err := opts.Format.MarshalText(); err != nil {
		return nil, err
	}
	policies, err := opts.Profile.policies()
	if err != nil {
		return nil, err
	}
	r := &Renderer{view: opts.View, format: opts.Format, policies: policies}
	languages := []string{opts.Lang}
	if opts.Lang == RecordLanguage {
		languages = opts.Locales.Languages()
	}
	for _, lang := range languages {
		v, err := r.newVoice(opts.Locales, lang)
		if err != nil {
			return nil, err
		}
		v.chosenByRecord = opts.Lang == RecordLanguage
		r.voices = append(r.voices, v)
	}
	return r, nil
}

// Render returns the display of a record. It does not keep or change the record.
func (r *Renderer) Render(record *marc.Record) Display {
	j := r.draft(record)
	defer j.end()
	return j.display()
}

// Append appends to dst what [Display.Append] would for the display of a record,
// and returns its diagnostics. It keeps no display, so that it is the quicker way
// when only the output is wanted.
func (r *Renderer) Append(dst []byte, record *marc.Record, o Output) ([]byte, []Diagnostic) {
	j := r.draft(record)
	defer j.end()
	d := j.assemble(j.items, j.spans)
	if j.items = d.Items; !o.writer().spansOnly {
		j.joinText(&d)
	}
	return d.Append(dst, o), d.Diagnostics
}

func (r *Renderer) draft(record *marc.Record) *job {
	j := r.begin(record) // tell its format, and find the rule for each field
	j.plan()             // decide what each field makes, and in what order
	j.compose()          // give each item its label and its punctuated text
	j.arrange()          // group the items, or run them together, as the view asks
	return j
}

// RenderField returns the display of one field. A field alone says little of its
// format, so set [Options.Format] for any but MARC 21 Bibliographic.
func (r *Renderer) RenderField(field marc.Field) Display {
	return r.Render(&marc.Record{Fields: []marc.Field{field}})
}

// Ignores reports whether this renderer has no use for the fields with a tag, in
// a record that [marc.Detect] finds to be in a format. Given as
// [marc.Options.Skip], it spares a reader their decoding.
func (r *Renderer) Ignores(format marc.Format, tag string) bool {
	format, books := cmp.Or(r.format, format), &r.voices[0].books
	return int(format) < len(books) && books[format] != nil && !books[format]().uses(tag)
}

// Messages returns the words of the renderer's language: English, if each
// record chooses its own.
func (r *Renderer) Messages() *locales.Messages { return r.voices[0].messages }
