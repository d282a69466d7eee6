package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// MARC-8, ISO 5426 and Windows-1252 give a meaning to nearly every byte, so only
// spelling tells them apart. These scores are what one byte beyond ASCII says
// for a reading, between the bytes before and after it.
const (
	impossible = -6
	unlikely   = -3
	possible   = 0
	fitting    = 1
	typical    = 3
)

// score judges b as a character of the set.
func (g *graphicSet) score(before, b, after byte) int {
	r := g[b&0x7F]
	switch {
	case b == 0x88 || b == 0x89:
		return fitting
	case b <= 0xA0 && control(b) != utf8.RuneError:
		return unlikely
	case b <= 0xA0 || r == 0:
		return impossible
	case r&mark != 0:
		return scoreDiacritic(before, r&^mark, after)
	}
	return scoreSpacing(before, r, after)
}

func scoreWindows1252(before, b, after byte) int {
	switch r := charmap.Windows1252.DecodeByte(b); r {
	case utf8.RuneError:
		return impossible
	case '‡':
		return typical
	case 'ˆ', '‰', '˜':
		return possible
	default:
		return scoreSpacing(before, r, after)
	}
}

// scoreDiacritic judges a diacritic by the letter that would carry it, and by
// whether the word could still be spoken: vowels and consonants take turns.
func scoreDiacritic(before byte, diacritic rune, letter byte) int {
	common, rare := carriers(diacritic)
	switch {
	case letter >= utf8.RuneSelf:
		return fitting
	case !isLetter(letter):
		return unlikely
	case strings.IndexByte(common, letter|0x20) < 0 && strings.IndexByte(rare, letter|0x20) < 0:
		return unlikely
	case isConsonant(letter) && (isConsonant(before) || diacritic == caron && strings.IndexByte(common, letter|0x20) < 0):
		return possible
	case strings.IndexByte(common, letter|0x20) < 0, isVowel(letter) && isVowel(before):
		return fitting
	}
	return typical
}

// caron has the byte of Windows' é in MARC-8.
const caron = '\u030C'

// carriers returns the letters that take the diacritic in some language or romanisation.
func carriers(diacritic rune) (common, rare string) {
	switch diacritic {
	case '\u0300', '\u0302', '\u0304', '\u0308': // grave, circumflex, macron, diaeresis
		return "aeiou", "y"
	case '\u0301': // acute
		return "aeiouycns", "z"
	case '\u0303': // tilde
		return "ano", "eiu"
	case '\u0306': // breve
		return "aig", "eou"
	case '\u0307': // dot above
		return "ez", "gimn"
	case '\u0309': // hook above
		return "", "aeiouy"
	case '\u030A': // ring
		return "a", "u"
	case '\u030B', '\u031B': // double acute, horn
		return "ou", ""
	case caron:
		return "csrz", "degnt"
	case '\u0323': // dot below
		return "dhst", "aeiklmnoruvz"
	case '\u0325', '\u0332': // ring below, underscore
		return "", "dghklnrstz"
	case '\u0326', '\u0327': // comma below, cedilla
		return "cst", "gkln"
	case '\u0328': // ogonek
		return "ae", "iou"
	case '\u0361': // the first half of a ligature
		return "it", "knopz"
	case 0: // its second half
		return "aesu", "ghio"
	}
	return "", ""
}

// scoreSpacing judges a character that stands on its own.
func scoreSpacing(before byte, r rune, after byte) int {
	inWord, atWord := isLetter(before) && isLetter(after), isLetter(before) || isLetter(after)
	switch {
	case r == 'ʹ', r == 'ʺ', r == 'ʻ', r == 'ʼ', r == '·':
		return fitting
	case r == '’' && isLetter(before), r == '£' && '0' <= after && after <= '9':
		return typical
	case !unicode.IsLetter(r):
		if inWord && !unicode.Is(unicode.Pd, r) {
			return unlikely
		}
		return fitting
	case unicode.IsUpper(r) && (isLower(before) || isUpper(before) && isLower(after)), unicode.IsLower(r) && isUpper(after) && r != 'º':
		return unlikely
	case r == 'à' && !isLetter(after):
		return typical
	case !atWord:
		return possible
	}

	wellPlaced := false
	switch r {
	case 'é':
		wellPlaced = isConsonant(before) || !isVowel(after)
	case 'á', 'â', 'å', 'è', 'ê', 'î', 'ô', 'û', 'Á', 'Â', 'È':
		if isVowel(after) {
			return unlikely
		}
		wellPlaced = isConsonant(after)
	case 'ä', 'æ', 'í', 'ò', 'ó', 'ö', 'ø', 'ú', 'ü':
		wellPlaced = isConsonant(after)
	case 'ç':
		wellPlaced = isVowel(after) && after != 'e' && after != 'i'
	case 'ñ', 'ß':
		wellPlaced = isVowel(before)
	case 'ã':
		wellPlaced = after == 'o'
	case 'ł':
		wellPlaced = isVowel(before) || isVowel(after)
	case 'É', 'Ä', 'Ö', 'Ü':
		wellPlaced = isConsonant(after)
	case 'ĳ', 'Ĳ', 'þ', 'Þ', 'ð', 'ÿ':
		return possible
	}
	if wellPlaced {
		return typical
	}
	return fitting
}

func isVowel(b byte) bool {
	switch b | 0x20 {
	case 'a', 'e', 'i', 'o', 'u', 'y':
		return true
	}
	return false
}

func isConsonant(b byte) bool { return isLetter(b) && !isVowel(b) }
