package lexicon

import "slices"

// StandsApartFromInitials reports whether an abbreviation, in lower case and
// without its stop, takes a space beside an initial, as in "Ph. D.". One that is
// not known may be a single letter in romanisation, such as "Sh.".
func StandsApartFromInitials(word string) bool {
	return IsAbbreviation(word) || slices.Contains([]string{"eng", "litt", "mus", "ph", "phil", "res", "sc"}, word)
}

// IsFormOfAddress reports whether what looks like an initial may, in a language,
// be a form of address, as "M." is Monsieur in "par M. A. Aulard".
func IsFormOfAddress(initial, language string) bool {
	return language == "fre" && initial == "M."
}

// TakesLetter reports whether a word, in lower case, is often followed by a letter
// or a roman numeral that is no initial, as in "Series B. A. Smith's letters".
func TakesLetter(word string) bool {
	return slices.Contains([]string{
		"appendix", "band", "book", "class", "hepatitis", "livre", "part", "partie", "reihe", "section", "serie", "series", "série",
		"teil", "tome", "type", "vitamin", "vol.", "volume", "war",
	}, word)
}
