// Package filing makes the keys by which headings and call numbers are sorted.
// Keys compare as plain strings.
package filing

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/vedette-marc/vedette/constants"
)

// Last files after every key.
const Last = "\xFF"

// The bytes that give a key its structure, in filing order. The collation
// weight of every letter starts with a higher one.
const (
	// Divider separates the keys of a heading and of what orders entries under it.
	Divider    = "\x00"
	spaceMark  = '\x01'
	numberMark = '\x02'
)

// Filer makes keys in one language's alphabetical order. It is not safe for
// concurrent use.
type Filer struct {
	collator *collate.Collator
	root     *collate.Collator
	buffer   collate.Buffer
	letters  []byte
	folded   map[rune]string
}

// New returns a filer for a language.
func New(lang language.Tag) *Filer {
	// Only the language counts: a tag's options could turn accents back on.
	base, script, region := lang.Raw()
	lang, _ = language.Compose(base, script, region)
	return &Filer{
		collator: collate.New(lang, collate.Loose),
		root:     collate.New(language.Und, collate.Loose),
		folded:   map[rune]string{},
	}
}

// Key returns the key of a heading. Headings that differ only in accents, case
// or punctuation have the same key.
func (f *Filer) Key(heading string) string {
	heading = normal(heading)
	key := make([]byte, 0, 2*len(heading))
	spaced, inWord := false, false
	begin := func() {
		if spaced && len(key) > 0 {
			key = append(key, spaceMark)
		}
		spaced, inWord = false, true
	}
	for i := 0; i < len(heading); {
		r, size := utf8.DecodeRuneInString(heading[i:])
		var n number
		if unicode.IsDigit(r) {
			n = arabic(heading[i:])
		} else if !inWord {
			n = roman(heading[:i], heading[i:])
		}
		switch {
		case n.length > 0:
			key = f.flush(key)
			begin()
			key, size = n.appendKey(key), n.length
		case isSpace(r):
			key = f.flush(key)
			spaced, inWord = true, false
		case isLetter(r) || inWord && unicode.IsMark(r):
			begin()
			f.addLetter(r)
		}
		i += size
	}
	return string(f.flush(key))
}

// normal composes accents and spells out signs such as "ﬁ" and "²". Narrow
// no-break spaces become plain ones.
func normal(heading string) string { return norm.NFKC.String(heading) }

func isSpace(r rune) bool {
	return unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) || strings.ContainsRune(constants.FilingSpaces, r)
}

func isLetter(r rune) bool {
	return (unicode.IsLetter(r) || unicode.IsNumber(r)) && !constants.IsRomanizationMark(r)
}

func (f *Filer) addLetter(r rune) {
	if r < utf8.RuneSelf {
		f.letters = append(f.letters, byte(unicode.ToLower(r)))
		return
	}
	f.letters = append(f.letters, f.fold(r)...)
}

// fold returns the letters as which r files. A letter that the language has in
// its alphabet, as Danish has æ and ø, keeps its place there.
func (f *Filer) fold(r rune) string {
	folded, known := f.folded[r]
	if !known {
		lower := unicode.ToLower(r)
		folded = string(lower)
		base, _ := utf8.DecodeRuneInString(norm.NFD.String(folded))
		plain := constants.FilingEquivalent(base)
		if plain != "" && f.weights(f.collator, folded) == f.weights(f.root, folded) {
			folded = plain
		}
		f.folded[r] = folded
	}
	return folded
}

func (f *Filer) weights(c *collate.Collator, letters string) string {
	f.buffer.Reset()
	return string(c.KeyFromString(&f.buffer, letters))
}

// flush adds the weights of the letters read so far.
func (f *Filer) flush(key []byte) []byte {
	if len(f.letters) > 0 {
		f.buffer.Reset()
		key = append(key, f.collator.Key(&f.buffer, f.letters)...)
		f.letters = f.letters[:0]
	}
	return key
}

// Tie orders headings that have the same key: those without accents first, and
// then by their characters, so that only identical headings are equal.
func Tie(a, b string) int {
	if a == b {
		return 0
	}
	if order := strings.Compare(strings.ToLower(norm.NFD.String(a)), strings.ToLower(norm.NFD.String(b))); order != 0 {
		return order
	}
	return strings.Compare(a, b)
}

// MatchKey returns what two headings must share to count as one: all but their
// capitals and their punctuation. Unlike a filing key, it keeps their accents.
func MatchKey(heading string) string {
	words := strings.FieldsFunc(heading, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) && r != '#' && r != '&' })
	return strings.ToLower(strings.Join(words, " "))
}
