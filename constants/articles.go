package constants

import (
	"iter"
	"slices"
)

// Articles returns the initial articles of a language, by its MARC code, as
// Appendix F of MARC 21 lists them: in lower case, and ending in a space unless
// they are joined to the next word.
//
// Deprecated: only Vedette's own packages need this.
func Articles(language string) []string {
	for _, row := range articles {
		if row.language == language {
			return slices.Clone(row.words)
		}
	}
	return nil
}

// AllArticles yields the initial articles of every language. One that several
// languages share comes more than once.
//
// Deprecated: only Vedette's own packages need this.
func AllArticles() iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, row := range articles {
			for _, word := range row.words {
				if !yield(word) {
					return
				}
			}
		}
	}
}

// Plural indefinite articles, such as French "des", file.
var articles = []struct {
	language string
	words    []string
}{
	{"eng", []string{"a ", "an ", "the "}},
	{"fre", []string{"l'", "la ", "le ", "les ", "un ", "une "}},
	{"frm", []string{"l'", "la ", "le ", "les ", "un ", "une "}},
	{"fro", []string{"l'", "la ", "le ", "les ", "li "}},
	{"ger", []string{"das ", "dem ", "den ", "der ", "des ", "die ", "ein ", "eine ", "einem ", "einen ", "einer ", "eines ", "'s "}},
	{"spa", []string{"el ", "la ", "las ", "lo ", "los ", "un ", "una "}},
	{"ita", []string{"gl'", "gli ", "i ", "il ", "l'", "la ", "le ", "lo ", "un ", "un'", "una ", "uno "}},
	{"por", []string{"a ", "as ", "o ", "os ", "um ", "uma "}},
	{"cat", []string{"el ", "els ", "en ", "l'", "la ", "les ", "un ", "una "}},
	{"dut", []string{"de ", "een ", "eene ", "het ", "'n ", "'t "}},
	{"afr", []string{"die ", "'n "}},
	{"dan", []string{"de ", "den ", "det ", "en ", "et "}},
	{"nor", []string{"de ", "dei ", "den ", "det ", "e ", "ei ", "ein ", "eit ", "en ", "et "}},
	{"swe", []string{"de ", "den ", "det ", "en ", "ett "}},
	{"hun", []string{"a ", "az ", "egy "}},
	{"rum", []string{"a ", "al ", "o ", "un ", "unei ", "unui "}},
	{"gre", []string{"hē ", "ho ", "hoi ", "hai ", "o ", "oi ", "ta ", "to ", "ο ", "η ", "οι ", "τα ", "το "}},
	{"grc", []string{"hē ", "ho ", "hoi ", "hai ", "ta ", "to ", "tōn "}},
	{"ara", []string{"al-", "el-", "ال"}},
	{"heb", []string{"ha-", "he-", "ה"}},
	{"yid", []string{"a ", "an ", "der ", "di ", "dos ", "דער ", "די "}},
	{"wel", []string{"y ", "yr "}},
	{"gle", []string{"an t-", "an ", "na h-", "na "}},
}
