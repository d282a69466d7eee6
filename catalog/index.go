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

// posting is a heading under which an index leads to a record.
type posting struct {
	heading
	// detail is the name of a name/title, or the numbering in a series.
	detail string
	index  Indexes
}

func postingsOf(points []render.AccessPoint, wanted Indexes) (postings []posting) {
	post := func(index Indexes, h heading, detail string) {
		if wanted&index != 0 {
			postings = append(postings, posting{h, detail, index})
		}
	}
	for _, p := range points {
		switch h := headingOf(p); {
		case p.Refers == constants.SeeAlso: // another record's heading
		case p.Access == constants.NameAccess && p.Title != "":
			h.Text, h.filing = p.Name, p.Name
			post(NameIndex, h, "")
			h.Text, h.filing = p.Title, p.TitleFiling
			post(TitleIndex, h, p.Name)
		case p.Access == constants.NameAccess:
			post(NameIndex, h, "")
		case p.Access == constants.TitleAccess:
			post(TitleIndex, h, "")
		case p.Access == constants.SubjectAccess:
			post(SubjectIndex, h, "")
		case p.Access == constants.SeriesAccess:
			post(SeriesIndex, h, p.Numbering)
		}
	}
	return slices.Clip(postings)
}

// indexes returns those of the chosen indexes that have something in them.
func (e *edition) indexes() (sections []book.Section) {
	for _, index := range [...]struct {
		Indexes
		title string
	}{
		{TitleIndex, "catalog.title_index"}, {NameIndex, "catalog.name_index"},
		{SubjectIndex, "catalog.subject_index"}, {SeriesIndex, "catalog.series_index"},
	} {
		if lines := e.indexLines(index.Indexes); len(lines) > 0 {
			sections = append(sections, book.Section{
				ID: index.String() + "-index", Title: e.messages.Text(index.title), Note: e.messages.Text("catalog.index_note"),
				Index: true, Groups: e.byLetter(lines),
			})
		}
	}
	return sections
}

// line is a heading of an index, with the entries that it leads to.
type line struct {
	*posting
	source   int
	locators []int
}

func (e *edition) indexLines(index Indexes) []filed[*book.Entry] {
	type wording struct{ heading, detail string }
	var lines []filed[*line]
	known := map[wording]*line{}
	for _, r := range e.numbered {
		for i := range r.postings {
			p := &r.postings[i]
			if p.index != index {
				continue
			}
			w := wording{wordsOf(p.Text), wordsOf(p.detail)}
			l := known[w]
			if l == nil {
				l = &line{posting: p, source: r.Source}
				known[w], lines = l, append(lines, file(e, l, p.filing, p.detail))
			}
			if n := len(l.locators); n == 0 || l.locators[n-1] != r.Number {
				l.locators = append(l.locators, r.Number)
			}
		}
	}
	sortFiled(lines, func(a, b *line) int { return cmp.Or(filing.Tie(a.Text, b.Text), filing.Tie(a.detail, b.detail)) })
	return entriesOf(lines)
}

// wordsOf returns what two headings must share to be one line of an index: all
// but their capitals and their punctuation.
func wordsOf(text string) string {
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
			entry := &book.Entry{Source: l.source, Guide: l.Run, Paragraphs: []book.Paragraph{{Kind: kind, Runs: runs}}, Locators: locators}
			entries = append(entries, filed[*book.Entry]{f.key, f.heading, entry})
		}
		switch {
		case l.detail == "":
			add(book.Heading, l.locators, l.Run)
		case l.index != SeriesIndex:
			add(book.Heading, l.locators, l.Run, book.Run{Text: " (" + l.detail + ")", Lang: l.Lang, RTL: l.RTL})
		default:
			if i == 0 || wordsOf(lines[i-1].value.Text) != wordsOf(l.Text) {
				add(book.Heading, nil, l.Run)
			}
			add(book.Description, l.locators, book.Run{Text: l.detail, Lang: l.Lang, RTL: l.RTL})
		}
	}
	return entries
}
