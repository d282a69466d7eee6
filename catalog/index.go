package catalog

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/filing"
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/render"
)

// indexTerm is a heading under which an index leads to a record.
type indexTerm struct {
	heading
	// detail is the name of a name/title, or the numbering in a series.
	detail string
	index  Indexes
}

func indexTermsOf(points []render.AccessPoint, wanted Indexes) (terms []indexTerm) {
	add := func(index Indexes, h heading, detail string) {
		if wanted&index != 0 {
			terms = append(terms, indexTerm{h, detail, index})
		}
	}
	for _, p := range points {
		switch h := headingOf(p); {
		case p.Refers == constants.SeeAlso: // another record's heading
		case p.Access == constants.NameAccess && p.Title != "":
			h.Text, h.filing = p.Name, p.Name
			add(NameIndex, h, "")
			h.Text, h.filing = p.Title, p.TitleFiling
			add(TitleIndex, h, p.Name)
		case p.Access == constants.NameAccess:
			add(NameIndex, h, "")
		case p.Access == constants.TitleAccess:
			add(TitleIndex, h, "")
		case p.Access == constants.SubjectAccess:
			add(SubjectIndex, h, "")
		case p.Access == constants.SeriesAccess:
			add(SeriesIndex, h, p.Numbering)
		}
	}
	return slices.Clip(terms)
}

// indexes returns those of the chosen indexes that have something in them.
func (c *compiler) indexes() (sections []book.Section) {
	for _, index := range [...]struct {
		Indexes
		title string
	}{
		{TitleIndex, "catalog.title_index"}, {NameIndex, "catalog.name_index"},
		{SubjectIndex, "catalog.subject_index"}, {SeriesIndex, "catalog.series_index"},
	} {
		if lines := c.indexLines(index.Indexes); len(lines) > 0 {
			sections = append(sections, book.Section{
				ID: index.String() + "-index", Title: c.messages.Text(index.title), Note: c.messages.Text("catalog.index_note"),
				Index: true, Groups: c.byLetter(lines),
			})
		}
	}
	return sections
}

// line is a heading of an index, with the entries that it leads to.
type line struct {
	*indexTerm
	source   int
	locators []int
}

func (c *compiler) indexLines(index Indexes) []filed[*book.Entry] {
	type wording struct{ heading, detail string }
	var lines []filed[*line]
	known := map[wording]*line{}
	for _, r := range c.numbered {
		for i := range r.terms {
			p := &r.terms[i]
			if p.index != index {
				continue
			}
			w := wording{matchKey(p.Text), matchKey(p.detail)}
			l := known[w]
			if l == nil {
				l = &line{indexTerm: p, source: r.Source}
				known[w], lines = l, append(lines, file(c, l, p.filing, p.detail))
			}
			if n := len(l.locators); n == 0 || l.locators[n-1] != r.Number {
				l.locators = append(l.locators, r.Number)
			}
		}
	}
	sortFiled(lines, func(a, b *line) int { return cmp.Or(filing.Tie(a.Text, b.Text), filing.Tie(a.detail, b.detail)) })
	return entriesOf(lines)
}

// matchKey returns what two headings must share to be one line of an index: all
// but their capitals and their punctuation.
func matchKey(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) && r != '#' && r != '&' })
	return strings.ToLower(strings.Join(words, " "))
}

// entriesOf lays out the lines of an index. A name follows its title in
// parentheses, and the numbers of a series stand under it.
func entriesOf(lines []filed[*line]) []filed[*book.Entry] {
	entries := make([]filed[*book.Entry], 0, len(lines))
	for i, f := range lines {
		l := f.value
		add := func(kind book.Kind, locators []int, runs ...book.Run) {
			entry := &book.Entry{Source: l.source, RunningHead: l.Run, Paragraphs: []book.Paragraph{{Kind: kind, Runs: runs}}, Locators: locators}
			entries = append(entries, filed[*book.Entry]{f.key, f.heading, entry})
		}
		switch {
		case l.detail == "":
			add(book.Heading, l.locators, l.Run)
		case l.index != SeriesIndex:
			add(book.Heading, l.locators, l.Run, book.Run{Text: " (" + l.detail + ")", Lang: l.Lang, RTL: l.RTL})
		default:
			if i == 0 || matchKey(lines[i-1].value.Text) != matchKey(l.Text) {
				add(book.Heading, nil, l.Run)
			}
			add(book.Description, l.locators, book.Run{Text: l.detail, Lang: l.Lang, RTL: l.RTL})
		}
	}
	return entries
}
