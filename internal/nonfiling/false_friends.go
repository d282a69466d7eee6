package nonfiling

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/lexicon"
)

// isFalseArticle reports whether a title opens with a known phrase or name whose
// first word files. In the language of its article, a name is told from the
// common noun by its capital: "La Paz", but "La paz perpetua".
func isFalseArticle(title string, native bool) bool {
	title = title[leadingMarks(title):]
	return opensWithOneOf(title, lexicon.FalseArticles()) ||
		slices.ContainsFunc(lexicon.NamesWithArticles(), func(name string) bool {
			n := phraseLength(title, name)
			return n > 0 && (!native || strings.ContainsFunc(title[1:n], unicode.IsUpper))
		})
}

func opensWithOneOf(title string, phrases []string) bool {
	return slices.ContainsFunc(phrases, func(phrase string) bool { return phraseLength(title, phrase) > 0 })
}

// phraseLength is like prefixLength for whole words: "a priori" does not open "A priority".
func phraseLength(title, phrase string) int {
	n := prefixLength(title, phrase)
	if last, _ := utf8.DecodeLastRuneInString(phrase); files(last) && !endsWord(title, n) {
		return 0
	}
	return n
}

func endsWord(s string, offset int) bool {
	next, _ := utf8.DecodeRuneInString(s[offset:])
	return !files(next)
}

// isLetterOrAcronym is true of the openings of "A & E" and "UN peacekeeping".
func (o opening) isLetterOrAcronym(title string) bool {
	word, between := title[o.from:o.to], title[o.to:o.offset]
	if utf8.RuneCountInString(word) == 1 {
		return strings.ContainsAny(between, "&+=/:;,") || strings.Contains(between, "- ")
	}
	capitals := len(word) > 1 && !strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsUpper(r) })
	return capitals && strings.ContainsFunc(title[o.offset:], unicode.IsLower)
}

// beforeCapital reports whether the word after the article has a capital.
func (o opening) beforeCapital(title string) bool {
	next, _ := utf8.DecodeRuneInString(title[o.offset:])
	return unicode.IsUpper(next)
}

// opensName reports whether the article and the next word also open one of the names.
func (o opening) opensName(title string, names []string) bool {
	end := len(title) - len(strings.TrimLeftFunc(title[o.offset:], files))
	start := title[o.from:end]
	return o.beforeCapital(title) && slices.ContainsFunc(names, func(name string) bool {
		return strings.HasPrefix(name, start) && endsWord(name, len(start))
	})
}
