package filing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Initial returns the letter of the alphabet under which a heading files, as a
// capital: "E" for "Été", but "Å" for "Åland" in Swedish and "Ch" for "Chata"
// in Czech. It returns "" if the heading files as a number, or not at all.
func (f *Filer) Initial(heading string) string {
	key := f.Key(heading)
	if key == "" || key[0] == numberMark {
		return ""
	}
	var letters []rune
	for _, r := range normal(heading) {
		if isLetter(r) && len(letters) < 3 {
			letters = append(letters, []rune(f.fold(r))...)
		}
	}
	if len(letters) == 0 {
		return ""
	}
	base, _ := utf8.DecodeRuneInString(norm.NFD.String(string(letters[0])))
	for _, initial := range [][]rune{{base}, letters[:1], letters[:min(2, len(letters))]} {
		if weights := f.weights(f.collator, string(initial)); weights != "" && strings.HasPrefix(key, weights) {
			return string(unicode.ToTitle(initial[0])) + string(initial[1:])
		}
	}
	return string(unicode.ToTitle(base))
}
