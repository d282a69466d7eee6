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

// compiler holds the state of one call of [Catalog.Write].
type compiler struct {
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

func (c *Catalog) newCompiler(ctx context.Context) (*compiler, error) {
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
	return &compiler{Catalog: c, ctx: ctx, messages: messages, filer: filing.New(language.Make(lang)), missing: map[int][]rune{}}, nil
}

// compile files and indexes the entries.
func (c *compiler) compile(format Output) error {
	c.book = book.Book{
		Title:    cmp.Or(strings.TrimSpace(keyed.Clean(c.opts.Title).Value), c.messages.Text("catalog.title")),
		Subtitle: c.messages.Format("catalog.entries", locales.Args{Count: c.Len(), Value: c.formatCount(c.Len())}),
		Lang:     c.messages.Lang(),
		Contents: c.messages.Text("catalog.contents"),
	}
	if len(c.items) > 0 || len(c.authorities) == 0 {
		c.book.Sections = append(c.book.Sections, c.mainSequence())
	}
	if len(c.authorities) > 0 {
		c.book.Sections = append(c.book.Sections, c.authorityList())
	}
	if format != Cards {
		c.book.Preface = book.ParsePreface(c.opts.Preface, c.messages.Text("catalog.preface"))
		c.book.Sections = append(c.book.Sections, c.indexes()...)
	}
	return c.ctx.Err()
}

// number gives a record the next entry number.
func (c *compiler) number(r *record) {
	c.numbered = append(c.numbered, r)
	r.Number = len(c.numbered)
}

// formatCount writes a count with its thousands grouped.
func (c *compiler) formatCount(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s%s%03d", c.formatCount(n/1000), c.messages.Text("catalog.thousands_separator"), n%1000)
}

func (c *compiler) write(w io.Writer, format Output) error {
	done, total := 0, c.book.Len()
	step := func() error {
		if done++; c.opts.Progress != nil {
			c.opts.Progress(done, total)
		}
		return c.ctx.Err()
	}
	pages := layout.Options{
		Paper: c.opts.Paper.size(), Columns: c.opts.Columns, Fonts: c.fonts, Date: c.opts.Date,
		Messages: c.messages, Step: step, Missing: c.noteMissing,
	}
	switch format {
	case Markdown:
		return c.book.WriteMarkdown(w, step)
	case HTML:
		return c.book.WriteHTML(w, c.opts.Paper.String(), c.opts.Columns, step)
	case PDF:
		return layout.Book(w, &c.book, pages)
	case Cards:
		return layout.Cards(w, &c.book, pages)
	}
	return c.book.WriteText(w, step)
}
