package lexicon

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// LooksWhole reports whether a word, in lower case, ends as an abbreviation seldom
// does. A word is mostly cut after a consonant ("anat.", "Zeitschr."), so a final
// vowel or a common suffix shows a whole one. A short word shows nothing: "Ave.".
func LooksWhole(word string) bool {
	const shortest = 5
	if utf8.RuneCountInString(word) < shortest || IsAbbreviation(word) || IsAbbreviation(strings.TrimSuffix(word, "s")) {
		return false
	}
	last, _ := utf8.DecodeLastRuneInString(word)
	return strings.ContainsRune("aeiouyàéèíóúāīūαηοςаеиоыяй", last) ||
		slices.ContainsFunc(wordEndings, func(ending string) bool { return strings.HasSuffix(word, ending) })
}

var wordEndings = []string{
	"ck", "ds", "ers", "es", "eur", "eurs", "ght", "gs", "ics", "ing", "ion", "ks", "ls", "ment", "ms", "ness", "ons", "ors",
	"ship", "ts", "ung", "ungen", "ux", "ws",
}
