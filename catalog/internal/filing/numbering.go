package filing

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/internal/lexicon"
)

// NumberingKey returns the key of a volume in a series. Captions do not file, so
// "v. 1", "no. 2", "3" and "tome IV" are in order. Capitals that belong to the
// number do, as in "ser. B, no. 2". A volume with no number files last.
func (f *Filer) NumberingKey(numbering string) string {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
	var keys []string
	for rest := normal(numbering); rest != ""; {
		var word string
		_, rest = cut(rest, func(r rune) bool { return !inWord(r) })
		word, rest = cut(rest, inWord)
		// The "V." of "V. 2" is a caption, and the "II." of "vol. II. 3" is not.
		abbreviated := strings.HasPrefix(rest, ".") && len(rest) > 1
		caption, digits := cut(word, func(r rune) bool { return !unicode.IsDigit(r) })
		switch value := lexicon.RomanValue(strings.ToUpper(word)); {
		case digits != "" && isCapitals(caption):
		case digits != "":
			word = digits
		case value > 0 && !(abbreviated && len(word) == 1):
			word = strconv.Itoa(value)
		case abbreviated || len(word) != 1 || !isCapitals(word):
			continue
		}
		keys = append(keys, f.Key(word))
	}
	return cmp.Or(strings.Join(keys, string(spaceMark)), Last) + Divider + f.Key(numbering)
}

func isCapitals(word string) bool { return strings.TrimLeftFunc(word, unicode.IsUpper) == "" }
