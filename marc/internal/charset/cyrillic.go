package charset

import (
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

var cyrillicPages = [...]*Charset{
	{Name: "windows-1251", cyrillic: charmap.Windows1251},
	{Name: "koi8-r", cyrillic: charmap.KOI8R},
	{Name: "cp866", cyrillic: charmap.CodePage866},
}

// guessCyrillic returns the code page in which text has the letter
// frequencies of Russian and its neighbours, or nil.
func guessCyrillic(text []byte) *Charset {
	const commonest = "оеаинтсрвлк" // two thirds of the letters of a Russian text
	var counts [128]int
	total := 0
	for _, b := range text {
		if b >= utf8.RuneSelf {
			counts[b-utf8.RuneSelf]++
			total++
		}
	}
	var best *Charset
	bestCount := total / 2
	for _, page := range cyrillicPages {
		count := 0
		for _, letter := range commonest {
			b, _ := page.cyrillic.EncodeRune(letter)
			count += counts[b-utf8.RuneSelf]
		}
		if count > bestCount {
			best, bestCount = page, count
		}
	}
	return best
}
