package catalog

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/filing"
	"github.com/vedette-marc/vedette/catalog/internal/layout"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// edition is one writing of a catalogue.
type edition struct {
	*Catalog
	ctx      context.Context
	messages *locales.Messages
	filer    *filing.Filer
	book     book.Book
	// numbered is the records in the order of their entry numbers.
	numbered []*record
	// missing is the characters without a font, by source.
	missing map[int][]rune
}

func (c *Catalog) newEdition(ctx context.Context) (*edition, error) {
	lang := c.opts.Lang
	if lang == render.RecordLanguage {
		lang = ""
		for _, tag := range slices.Sorted(maps.Keys(c.languages)) {
			if c.languages[tag] > c.languages[lang] {
				lang = tag
			}
		}
	}
	messages, err := c.opts.Locales.Messages(lang)
	if err != nil {
		return nil, err
	}
	return &edition{Catalog: c, ctx: ctx, messages: messages, filer: filing.New(language.Make(lang)), missing: map[int][]rune{}}, nil
}

// compile files and indexes the entries.
func (e *edition) compile(format Output) error {
	e.book = book.Book{
		Title:    cmp.Or(strings.TrimSpace(keyed.Clean(e.opts.Title).Value), e.messages.Text("catalog.title")),
		Subtitle: e.messages.Format("catalog.entries", locales.Args{Count: e.Len(), Value: e.figure(e.Len())}),
		Lang:     e.messages.Lang(),
		Contents: e.messages.Text("catalog.contents"),
	}
	if len(e.items) > 0 || len(e.authorities) == 0 {
		e.book.Sections = append(e.book.Sections, e.mainSequence())
	}
	if len(e.authorities) > 0 {
		e.book.Sections = append(e.book.Sections, e.authorityList())
	}
	if format != Cards {
		e.book.Preface = book.ParsePreface(e.opts.Preface, e.messages.Text("catalog.preface"))
		e.book.Sections = append(e.book.Sections, e.indexes()...)
	}
	return e.ctx.Err()
}

// number gives a record the next entry number.
func (e *edition) number(r *record) {
	e.numbered = append(e.numbered, r)
	r.Number = len(e.numbered)
}

// figure writes a count with its thousands grouped.
func (e *edition) figure(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s%s%03d", e.figure(n/1000), e.messages.Text("catalog.thousands_separator"), n%1000)
}

func (e *edition) write(w io.Writer, format Output) error {
	done, total := 0, e.book.Len()
	step := func() error {
		if done++; e.opts.Progress != nil {
			e.opts.Progress(done, total)
		}
		return e.ctx.Err()
	}
	press := layout.Options{
		Paper: e.opts.Paper.size(), Columns: e.opts.Columns, Fonts: e.fonts, Date: e.opts.Date,
		Messages: e.messages, Step: step, Missing: e.noteMissing,
	}
	switch format {
	case Markdown:
		return e.book.WriteMarkdown(w, step)
	case HTML:
		return e.book.WriteHTML(w, e.opts.Paper.String(), e.opts.Columns, step)
	case PDF:
		return layout.Book(w, &e.book, press)
	case Cards:
		return layout.Cards(w, &e.book, press)
	}
	return e.book.WriteText(w, step)
}
