// Package nonfiling finds where a title starts to file.
package nonfiling

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/vedette-marc/vedette/internal/lookup"
)

// Locate returns the byte offset, in a composed title, of the first character
// that files, given the count in its indicator. A count that would cut a word
// is not sound: it gives way to the length of a known initial article, or to 0.
func Locate(title string, count int) (offset int, sound bool) {
	if count == 0 {
		return 0, true
	}
	// The standard counts a diacritic as a character; some systems do not.
	for _, width := range []func(string) int{decomposedWidth, composedWidth} {
		if offset, ok := skip(title, count, width); ok && startsWord(title, offset) {
			return len(title) - len(strings.TrimLeft(title[offset:], " \u00a0")), true
		}
	}
	offset = AnyArticle(title)
	// An Arabic or Hebrew article is joined to its word, and is rightly cut from it.
	return offset, offset > 0 && Count(title[:offset]) == count
}

// Skipped returns what a count passes over in a composed title, and reports
// whether that ends between two words.
func Skipped(title string, count int) (prefix string, betweenWords bool) {
	offset, exact := skip(title, count, decomposedWidth)
	return title[:offset], exact && startsWord(title, offset)
}

// Count returns the indicator value that skips a prefix: its characters and
// their diacritics.
func Count(prefix string) int { return utf8.RuneCountInString(norm.NFD.String(prefix)) }

func composedWidth(string) int { return 1 }

func decomposedWidth(char string) int {
	if len(char) == 1 {
		return 1
	}
	return Count(char)
}

// skip returns the offset that lies count characters into s.
func skip(s string, count int, width func(char string) int) (offset int, ok bool) {
	for count > 0 && offset < len(s) {
		_, size := utf8.DecodeRuneInString(s[offset:])
		count -= width(s[offset : offset+size])
		offset += size
	}
	return offset, count == 0
}

// startsWord reports whether offset lies between words, with a word still to come.
func startsWord(s string, offset int) bool {
	before, _ := utf8.DecodeLastRuneInString(s[:offset])
	after, _ := utf8.DecodeRuneInString(s[offset:])
	inWord := (files(before) || unicode.IsMark(before)) && files(after) || unicode.IsMark(after)
	return !inWord && strings.ContainsFunc(s[offset:], files)
}

// files is true of letters and digits. The ayn and alif of romanisation are
// letters to Unicode, and special characters to MARC.
func files(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsDigit(r)) && !unicode.Is(unicode.Lm, r)
}

// Article returns the offset of the first filing character after an initial
// article of one of the languages, or 0 if the title begins with none or with a
// word that only looks like one.
func Article(title string, languages ...string) int {
	start := leadingMarks(title)
	initial := initialAt(title, start)
	for _, language := range languages {
		if offset := afterArticle(title, start, initial, lookup.Articles(language)); offset > 0 && !isFalseArticle(title, true) {
			return offset
		}
	}
	return 0
}

// AnyArticle is like [Article] for a title that is known to start with an
// article, in whatever language.
func AnyArticle(title string) int {
	start := leadingMarks(title)
	initial := initialAt(title, start)
	return afterArticle(title, start, initial, lookup.ArticlesWith(initial))
}

// afterArticle tries articles on a title whose first letter, initial, is at start.
func afterArticle(title string, start int, initial byte, articles []string) int {
	for _, article := range articles {
		if !startsWith(article, initial) {
			continue
		}
		if o, ok := openingOf(title, start, article); ok {
			return o.offset
		}
	}
	return 0
}

// initialAt returns the first byte of the letter at an offset, in lower case.
func initialAt(title string, offset int) byte {
	r, _ := utf8.DecodeRuneInString(title[offset:])
	return string(unicode.ToLower(r))[0]
}

// startsWith is a quick test that rules out most articles. "'t" always passes.
func startsWith(article string, initial byte) bool {
	return article[0] == initial || article[0] == '\''
}

// opening is the start of a title that is spelt like an article.
type opening struct {
	article string // as the tables have it
	// The article is title[from:to], and the next word starts at offset.
	from, to, offset int
}

// openingOf matches an article with a title whose first letter is at start.
func openingOf(title string, start int, article string) (o opening, ok bool) {
	o = opening{article: article, from: start}
	if article[0] == '\'' { // the apostrophe of "'t" is no leading mark
		_, size := utf8.DecodeLastRuneInString(title[:start])
		o.from -= size
	}
	word, spaced := strings.CutSuffix(article, " ")
	o.to = o.from + prefixLength(title[o.from:], word)
	// An article that the cataloguer supplied is closed by its bracket: "[The] river".
	if o.to == o.from || spaced && !startsWithSpace(strings.TrimPrefix(title[o.to:], "]")) {
		return o, false
	}
	o.offset = o.to + leadingMarks(title[o.to:])
	return o, o.offset < len(title)
}

func startsWithSpace(s string) bool {
	return strings.HasPrefix(s, " ") || strings.HasPrefix(s, "\u00a0")
}

// leadingMarks returns the length of what stands before the first letter or digit.
func leadingMarks(s string) int {
	if i := strings.IndexFunc(s, files); i >= 0 {
		return i
	}
	return len(s)
}

// prefixLength returns how many bytes of s spell a lower-case prefix, in any
// case and with either apostrophe, or 0.
func prefixLength(s, prefix string) int {
	n := 0
	for _, want := range prefix {
		got, size := utf8.DecodeRuneInString(s[n:])
		if got == '’' || got == 'ʼ' {
			got = '\''
		} else if got == '\u00a0' {
			got = ' '
		}
		if size == 0 || unicode.ToLower(got) != want {
			return 0
		}
		n += size
	}
	return n
}

// CutSudocMark takes out the "@" that Sudoc and other PICA catalogues key before
// the first filing word, and returns where it stood. It reports false for any
// other "@". One that opens the title is a mark only if atStart says so.
func CutSudocMark(title string, atStart bool) (text string, offset int, ok bool) {
	before, after, found := strings.Cut(title, "@")
	next, _ := utf8.DecodeRuneInString(after)
	if !found || after == "" || next == ' ' || unicode.IsMark(next) {
		return title, 0, false
	}
	text = before + after
	if leadingMarks(before) == len(before) {
		ok = atStart
	} else {
		previous, _ := utf8.DecodeLastRuneInString(before)
		ok = !files(previous) && (AnyArticle(text) >= len(before) || atStart && !strings.Contains(strings.TrimSpace(before), " ") && len(before) <= 5)
	}
	if !ok {
		return title, 0, false
	}
	return text, len(before), true
}
