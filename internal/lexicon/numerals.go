package lexicon

import "slices"

// IsOrdinalEnding reports whether letters after a roman numeral make it an
// ordinal in English or French, as in "XIXe".
func IsOrdinalEnding(letters string) bool {
	return slices.Contains([]string{"e", "es", "ème", "st", "nd", "rd", "th"}, letters)
}

// IsNumberedPart reports whether a word names a part of a work, so that an I, V
// or X after it is a numeral.
func IsNumberedPart(word string) bool {
	return slices.Contains([]string{"book", "livre", "part", "partie", "tome", "volume"}, word)
}

// TakesALetter reports whether an I, V or X after a word, given in lower case, is
// a letter and no numeral.
func TakesALetter(word string) bool {
	return slices.Contains([]string{"generation", "génération", "madame", "malcolm", "planet", "project", "rayons", "vitamin", "vitamine"}, word)
}
