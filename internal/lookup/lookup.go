// Package lookup finds what the standards say about a field, for both render and
// check: the table of its format, the rule of a subfield, the 880 that it is
// linked to, and the fields that it embeds.
package lookup

import (
	"slices"
	"strings"
	"sync"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/marc"
)

// The tables are built on first use, so that a run pays only for its own format.
// They are shared, and never handed to a caller of the library.
var tables, titleTables [marc.UnimarcAuthority + 1]cachedTable

type cachedTable struct {
	once  sync.Once
	table *constants.Table
}

func cached(cache []cachedTable, format marc.Format, build func(marc.Format) *constants.Table) *constants.Table {
	if format == marc.Auto || int(format) >= len(cache) {
		format = marc.Bibliographic
	}
	c := &cache[format]
	c.once.Do(func() { c.table = build(format) })
	return c.table
}

// Table returns the table of a format, which must not be changed.
func Table(format marc.Format) *constants.Table { return cached(tables[:], format, constants.For) }

// TitleTable is like [Table], with only the titles and names. It is quicker to build.
func TitleTable(format marc.Format) *constants.Table {
	return cached(titleTables[:], format, constants.ForTitles)
}

var tags = sync.OnceValue(func() (all [marc.UnimarcAuthority + 1]*constants.Tags) {
	for format := range all {
		all[format] = constants.TagsOf(marc.Format(format))
	}
	return all
})

// Tags returns the title fields of a format as a set, which must not be changed.
func Tags(format marc.Format) *constants.Tags { return tags()[min(format, marc.UnimarcAuthority)] }

var articles sync.Map // by MARC code, of which there are only so many

// Articles returns the initial articles of a language, which must not be changed.
func Articles(language string) []string {
	if words, known := articles.Load(language); known {
		return words.([]string)
	}
	words := constants.Articles(language)
	if len(language) <= len("eng") {
		articles.Store(strings.Clone(language), words)
	}
	return words
}

var articlesByInitial = sync.OnceValue(func() *[256][]string {
	var lists [256][]string
	for article := range constants.AllArticles() {
		if list := &lists[article[0]]; !slices.Contains(*list, article) {
			*list = append(*list, article)
		}
	}
	for initial := range lists {
		if initial != '\'' {
			lists[initial] = append(lists[initial], lists['\'']...)
		}
	}
	return &lists
})

// ArticlesWith returns the articles of every language that start with a byte, or
// with an apostrophe as "'t" does. They must not be changed.
func ArticlesWith(initial byte) []string { return articlesByInitial()[initial] }

// Subfield returns the first rule for a code in the lists. If there is none, a
// lower-case letter shows as plain text, since to lose words is worse. Digits,
// capitals and signs are taken for local or control data.
func Subfield(code byte, lists ...[]constants.Subfield) constants.Subfield {
	for _, rules := range lists {
		if i := slices.IndexFunc(rules, func(s constants.Subfield) bool { return s.Code == code }); i >= 0 {
			return rules[i]
		}
	}
	if 'a' <= code && code <= 'z' {
		return constants.Subfield{Code: code, Kind: constants.PlainText, Mark: " "}
	}
	return constants.Subfield{Code: code, Use: constants.Hidden}
}
