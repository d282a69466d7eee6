// Package lexicon holds lists of words that no standard gives, and that tell an
// article from a name, an abbreviation from a word, and a numeral from a letter.
package lexicon
