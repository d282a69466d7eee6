package main

import (
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vedette-marc/vedette/catalog"
	"github.com/vedette-marc/vedette/cmd/preview/internal/terminal"
	"github.com/vedette-marc/vedette/internal/textfile"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// maxEntrySize is ten times what ISO 2709 can hold. It bounds the time and memory
// that one damaged record can take.
const maxEntrySize = 1 << 20

// catalogRun is "preview catalog".
type catalogRun struct {
	*app
	in      input
	to      destination
	profile profileFlag
	opts    catalog.Options
	indexes []string
	preface string
	cards   bool
	since   string

	report   *report
	progress *progress
	// origins names the file of each record that the catalogue was given.
	origins []string
	// lost counts the records that could not be read.
	lost int
}

func (a *app) catalogCommand() *cobra.Command {
	c := &catalogRun{app: a}
	cmd := &cobra.Command{
		Use: "catalog [FILE...]", Short: "catalog.help", Long: "catalog.help_more", Example: "catalog.help_example",
		Args: cobra.ArbitraryArgs, RunE: c.run,
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	c.to.define(cmd, "catalog.flag_format", "text", "markdown", "html", "pdf", "csv")
	flags.StringVar(&c.opts.Title, "title", "", "catalog.flag_title")
	flags.StringVar(&c.preface, "preface", "", "catalog.flag_preface")
	choiceFlag(cmd, into(&c.opts.By), "by", "", "catalog.flag_by", "author", "title", "subject", "shelf")
	choiceFlag(cmd, func(name string) error { c.opts.Brief = name == "brief"; return nil }, "entries", "", "catalog.flag_entries", "full", "brief")
	flags.StringVar(&c.since, "added-since", "", "catalog.flag_added_since")
	flags.Var(repeatable{&c.indexes, ""}, "index", "catalog.flag_index")
	completeWith(cmd, "index", "title", "name", "subject", "series", "none")
	choiceFlag(cmd, into(&c.opts.Paper), "paper", "", "catalog.flag_paper", "a4", "letter", "a5")
	choiceFlag(cmd, func(digit string) error { c.opts.Columns = int(digit[0] - '0'); return nil }, "columns", "", "catalog.flag_columns", "1", "2")
	flags.BoolVar(&c.cards, "cards", false, "catalog.flag_cards")
	flags.Var(repeatable{&c.opts.Fonts, ""}, "font", "catalog.flag_font")
	c.in.define(cmd)
	c.profile.define(cmd)
	return cmd
}

func (c *catalogRun) run(cmd *cobra.Command, files []string) error {
	format, err := c.format()
	if err != nil {
		return err
	}
	if cmd.Flags().Changed("added-since") {
		if c.opts.AddedSince, err = catalog.ParseDate(c.since); err != nil {
			return err
		}
	}
	if err := c.prepare(cmd, &c.in, files); err != nil {
		return err
	}
	if (format == catalog.PDF || format == catalog.Cards) && cmp.Or(c.to.path, "-") == "-" && terminal.Of(c.stdout).Width > 0 {
		return failure("catalog.pdf_needs_file", locales.Args{})
	}
	c.report, c.progress = &report{app: c.app}, newProgress(c.app)
	book, err := c.newCatalog()
	if err != nil {
		return err
	}
	// The entries stay in memory to the end, so the heap need not grow to twice
	// their size between two collections.
	if os.Getenv("GOGC") == "" {
		defer debug.SetGCPercent(debug.SetGCPercent(50))
	}
	inputs := slices.Concat(c.in.files, c.opts.Fonts, []string{c.preface, c.profile.path})
	err = c.writeTo(&c.to, inputs, func(w io.Writer) error { return c.print(cmd.Context(), book, w, format) })
	if err == nil || err == exitStatus(exitPartial) {
		c.complain(c.closingCount(book))
	}
	return err
}

func (c *catalogRun) format() (format catalog.Output, err error) {
	name := c.to.formatName()
	if c.to.format == "" && slices.Contains([]string{".xls", ".xlsx", ".ods"}, strings.ToLower(filepath.Ext(c.to.path))) {
		return format, failure("catalog.use_csv", locales.Args{File: c.to.path})
	}
	if !c.cards {
		err = format.UnmarshalText([]byte(name))
		return format, err
	}
	if name = cmp.Or(c.to.format, c.to.suggested(), "pdf"); name != "pdf" {
		return format, failure("cli.flags_conflict", locales.Args{Name: "--cards", Value: "--format " + name})
	}
	return catalog.Cards, nil
}

func (c *catalogRun) newCatalog() (_ *catalog.Catalog, err error) {
	opts := c.opts
	opts.MaxEntrySize = maxEntrySize
	opts.Format, opts.Locales, opts.Progress = c.in.marc.Format, c.locales, c.progress.setting
	if opts.Lang, err = c.oneLanguage(); err != nil {
		return nil, err
	}
	if opts.Profile, err = c.profile.load(); err != nil {
		return nil, err
	}
	if len(c.indexes) > 0 {
		if err := opts.Indexes.UnmarshalText([]byte(strings.Join(c.indexes, ","))); err != nil {
			return nil, err
		}
	}
	if c.preface != "" {
		file, err := os.ReadFile(c.preface)
		if err != nil {
			return nil, err
		}
		text, badLine := textfile.Decode(file)
		if badLine > 0 {
			return nil, &locales.Error{File: c.preface, Line: badLine, ID: "error.not_unicode"}
		}
		opts.Preface = string(text)
	}
	return catalog.New(opts)
}

func (c *catalogRun) print(ctx context.Context, book *catalog.Catalog, w io.Writer, format catalog.Output) error {
	err := c.eachSource(&c.in, c.report, func(source string, r *marc.Reader) error {
		c.addRecords(book, source, r)
		c.progress.clear()
		return nil
	})
	// If the date has left no record, Write says so.
	older, undated := book.Skipped()
	if c.report.read = book.Len(); err != nil || book.Len()+older+undated == 0 {
		return cmp.Or(err, c.report.finish(&c.in))
	}
	if terminal.Of(w).Width > 0 {
		c.progress.stop() // it would come between the lines of the catalogue
	}
	c.progress.filing()
	warnings, err := book.Write(ctx, w, format)
	if c.progress.clear(); err != nil {
		return err
	}
	for _, warning := range warnings {
		if warning.Record == 0 {
			c.complain(c.messages.Text("cli.warning") + c.messages.Text("label.colon") + warning.Message)
		} else {
			c.report.add(c.origins[warning.Record-1], notice{warning.Diagnostic, warning.Position, warning.ID})
		}
	}
	return c.report.finish(&c.in)
}

// addRecords adds the picked records of one source.
func (c *catalogRun) addRecords(book *catalog.Catalog, source string, r *marc.Reader) {
	report := func(n notice) {
		c.progress.clear()
		c.report.add(source, n)
		if n.Severity == render.Error && n.position > 0 {
			c.lost++
		}
	}
	for record, err := range r.All() {
		if err != nil {
			if n := c.noticeOf(err); c.in.choose.concerns(n) {
				report(n)
			}
			continue
		}
		if c.in.choose.picks(record.Position, record.ID()) {
			c.origins = append(c.origins, source)
			for _, n := range noticesOf(nil, record, book.Add(record)) {
				report(n)
			}
			c.progress.reading(len(c.origins))
		}
		if c.in.choose.passed(record.Position) {
			return
		}
	}
}

func (c *catalogRun) closingCount(book *catalog.Catalog) string {
	text := c.messages.Format("catalog.printed", locales.Args{Count: book.Len()})
	add := func(id string, count int) {
		if count > 0 {
			text = c.messages.Format(id, locales.Args{Value: text, Count: count})
		}
	}
	older, undated := book.Skipped()
	add("catalog.older", older)
	add("catalog.undated", undated)
	add("catalog.left_out", c.lost)
	return text
}
