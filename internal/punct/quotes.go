package punct

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// CutQuotes splits s before the quotation marks that close it. An apostrophe or
// a sign for inches closes nothing, and stays with the text.
func CutQuotes(s string) (text, quotes string) {
	text = s
	// A quotation within a quotation is as deep as titles go.
	for range 2 {
		r := last(text)
		openers := openersOf(r)
		if openers == "" {
			break
		}
		rest := text[:len(text)-utf8.RuneLen(r)]
		if !opensQuote(rest, r, openers) {
			break
		}
		text = strings.TrimRightFunc(rest, isSpace)
	}
	return text, s[len(text):]
}

// MayEndInQuote is a quick test for text that [CutQuotes] could split.
func MayEndInQuote(s string) bool { return openersOf(last(s)) != "" }

func openersOf(closer rune) string {
	switch closer {
	case '"':
		return `"“„`
	case '”':
		return `“„"”`
	case '“':
		return "„"
	case '»':
		return "«"
	case '«':
		return "»"
	case '\'', '’':
		return "'‘"
	}
	return ""
}

// opensQuote reports whether s leaves a quotation open.
func opensQuote(s string, closer rune, openers string) bool {
	if closer == '"' && strings.Count(s, `"`)%2 == 1 {
		return true
	}
	if (closer == '\'' || closer == '’') && strings.HasSuffix(s, "in") {
		return false // "misbehavin'"
	}
	for {
		i := strings.LastIndexAny(s, openers)
		if i < 0 {
			return false
		}
		previous := last(s[:i])
		if i == 0 || !unicode.IsLetter(previous) && !unicode.IsDigit(previous) {
			return true
		}
		if closer != '\'' && closer != '’' {
			return s[i] != '"'
		}
		s = s[:i] // an apostrophe inside the quotation
	}
}
