package render

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lexicon"
	"github.com/vedette-marc/vedette/internal/nonfiling"
)

// This file reduces an item to the words by which it is compared with another.

// comparison is how closely two items are compared.
type comparison uint8

const (
	allWords comparison = iota
	// withoutCaptions leaves out of a series its article, its ISSN and the caption of its number.
	withoutCaptions
	// withoutNumbers leaves out the numbers and dates of a series or a link too.
	withoutNumbers
)

// appendItemWords appends the words by which an item is compared.
func appendItemWords(dst []byte, d *draft, spans []Span, how comparison) []byte {
	from, series, bare := len(dst), how != allWords && d.entry.rule.Access == constants.SeriesAccess, how == withoutNumbers
	begun := false
	for _, s := range spans {
		switch {
		case (series || bare) && (s.Kind == constants.ConstantText || s.Kind == constants.IdentifierText):
		case !series:
			dst = appendWords(dst, s.Text)
		case bare && (s.Kind == constants.NumberingText || s.Kind == constants.MaterialsText):
		case s.Kind == constants.NumberingText:
			dst = appendNumbering(endWord(dst), s.Text)
		case s.Kind == constants.NonfilingText:
			begun = true
		case s.Kind == constants.TitleText && !begun:
			// Before $3 was defined, the dates of a series were keyed ahead of its title.
			if dates, title, found := strings.Cut(s.Text, ": "); bare && found && strings.Trim(dates, "0123456789<>,- ") == "" {
				s.Text = title
			}
			dst, begun = appendWords(dst, s.Text[nonfiling.AnyArticle(s.Text):]), true
		default:
			dst = appendWords(dst, s.Text)
		}
	}
	if len(dst) == from { // a title made of signs
		return append(dst, strings.TrimSuffix(textOf(spans), ".")...)
	}
	return endWord(dst)
}

// appendNumbering appends a number in a series without its captions, which are the
// words in lower case, or with one capital, that stand before a number.
func appendNumbering(dst []byte, text string) []byte {
	words := slices.AppendSeq(make([]string, 0, 8), strings.FieldsFuncSeq(text, func(r rune) bool { return !isLetterOrDigit(r) }))
	last := -1
	for i, word := range words {
		if n := lexicon.RomanValue(word); n > 0 {
			words[i] = strconv.Itoa(n)
		}
		if strings.ContainsAny(words[i], "0123456789") {
			last = i
		}
	}
	for i, word := range words {
		if i >= last || strings.ContainsAny(word, "0123456789") || !strings.ContainsFunc(word, unicode.IsLower) {
			dst = endWord(appendWords(dst, strings.TrimLeft(word, "0")))
		}
	}
	return dst
}

// lowerAlnum gives the lower case of an ASCII letter or digit, and 0 for any other byte.
var lowerAlnum = func() (lower [256]byte) {
	for _, c := range []byte("0123456789abcdefghijklmnopqrstuvwxyz") {
		lower[c], lower[unicode.ToUpper(rune(c))] = c, c
	}
	return lower
}()

// appendWords appends text in lower case, with one space for each run of spaces and punctuation.
func appendWords(dst []byte, text string) []byte {
	for i := 0; i < len(text); {
		if c := lowerAlnum[text[i]]; c != 0 {
			dst, i = append(dst, c), i+1
			continue
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		switch i += size; {
		case r == ' ', r == '.', r == ',', r == '=', r == '<', r == '>', constants.IsRomanizationMark(r), unicode.IsSpace(r), unicode.IsPunct(r) && !isWordSign(r):
			dst = endWord(dst)
		default:
			dst = utf8.AppendRune(dst, unicode.ToLower(r))
		}
	}
	return dst
}

// isWordSign is true of the punctuation that is part of a word, as in "C#".
func isWordSign(r rune) bool { return r == '#' || r == '%' || r == '&' || r == '*' || r == '@' }

func endWord(words []byte) []byte {
	if len(words) == 0 || words[len(words)-1] == ' ' {
		return words
	}
	return append(words, ' ')
}
