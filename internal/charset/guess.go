package charset

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A Guesser tells the encoding of each record of one input from its bytes.
// Files are often joined from several sources, so earlier records only settle
// what a record leaves in doubt.
type Guesser struct {
	// usual is the encoding of the recent records that left no doubt, and
	// trust how many more of them had it than had another.
	usual *Charset
	trust int
}

// learn notes a record that left no doubt. One stray record changes no habit.
func (g *Guesser) learn(c *Charset) {
	const maxTrust = 3
	switch {
	case c == g.usual:
		g.trust = min(g.trust+1, maxTrust)
	case g.trust > 1:
		g.trust--
	default:
		g.usual, g.trust = c, 1
	}
}

// Verdict says how far a guess can be trusted.
type Verdict uint8

// The verdicts.
const (
	Valid   Verdict = iota // the bytes are UTF-8 as they stand
	Likely                 // they read well in the encoding
	Damaged                // they are UTF-8 with faults
	Unknown                // they read well in no encoding that was tried
)

// sampleSize bounds the bytes beyond ASCII that are weighed in one record.
const sampleSize = 2000

// Guess returns the encoding of a record. The expected encoding, the usual one
// for its kind of file, wins when the bytes fit several.
func (g *Guesser) Guess(text []byte, expected *Charset) (*Charset, Verdict) {
	first := asciiLength(text)
	if utf8.Valid(text[first:]) {
		return UTF8, Valid
	}
	t := weigh(text, first)
	switch {
	case t.strays <= 2*t.sequences:
		return UTF8, Damaged
	case designatesSet(text) && expected == ISO5426:
		return ISO5426, Likely
	case designatesSet(text):
		return MARC8, Likely
	}

	// Too few letters say nothing of their code page.
	const fewLetters = 40
	inCyrillic := g.usual != nil && g.usual.cyrillic != nil
	if inCyrillic && t.high < fewLetters && slices.Max(t.scores[:]) < t.high {
		return g.usual, Likely
	}
	if t.inRuns*2 > t.high {
		if c := guessCyrillic(text); c != nil {
			g.learn(c)
			return c, Likely
		}
		if inCyrillic {
			return g.usual, Likely
		}
		if t.inRuns > 2*runLength {
			return Windows1252, Unknown
		}
	}
	return g.guessLatin(t, expected)
}

func (g *Guesser) guessLatin(t tally, expected *Charset) (*Charset, Verdict) {
	if g.usual != nil && g.usual.cyrillic == nil {
		expected = g.usual
	}
	// The half point breaks ties.
	const benefitOfDoubt = 2.5
	best, bestScore, secondScore := expected, math.Inf(-1), math.Inf(-1)
	for i, c := range [...]*Charset{MARC8, ISO5426, Windows1252} {
		score := float64(t.scores[i])
		if c == expected {
			score += benefitOfDoubt
		}
		if score > bestScore {
			best, bestScore, secondScore = c, score, bestScore
		} else {
			secondScore = max(secondScore, score)
		}
	}
	switch {
	case bestScore < 0 && (best != expected || bestScore < 2*impossible):
		return best, Unknown
	case bestScore-secondScore > benefitOfDoubt:
		g.learn(best)
	}
	return best, Likely
}

// What one byte beyond ASCII says for a reading.
const (
	impossible = -6
	unlikely   = -2
	possible   = 0
	fitting    = 1
	typical    = 3
)

// runLength is more accented letters in a row than Latin words have.
const runLength = 4

// A tally is what the bytes beyond ASCII say about a record.
type tally struct {
	high      int    // how many there are
	inRuns    int    // those that stand in long runs, as in another script
	sequences int    // well-formed UTF-8 characters
	strays    int    // bytes that are part of none
	scores    [3]int // for MARC-8, ISO 5426 and Windows-1252
}

// weigh tallies the text from its first byte beyond ASCII.
func weigh(text []byte, first int) (t tally) {
	run, sequenceEnd := 0, 0
	for i := first; t.high < sampleSize; i++ {
		n := asciiLength(text[i:])
		if i += n; i == len(text) {
			break
		}
		t.high++
		if run++; n > 0 {
			run = 1
		}
		if run == runLength {
			t.inRuns += runLength
		} else if run > runLength {
			t.inRuns++
		}
		if _, size := utf8.DecodeRune(text[i:]); size > 1 {
			t.sequences, sequenceEnd = t.sequences+1, i+size
		} else if i >= sequenceEnd {
			t.strays++
		}
		before, after := byte(' '), byte(' ')
		if i > 0 && (i == 1 || text[i-2] != delimiter) {
			before = text[i-1]
		}
		if i+1 < len(text) {
			after = text[i+1]
		}
		t.scores[0] += ansel.score(before, text[i], after)
		t.scores[1] += iso5426.score(before, text[i], after)
		t.scores[2] += scoreWindows1252(before, text[i], after)
	}
	return t
}

// designatesSet looks for an escape sequence that selects one of MARC-8's sets.
func designatesSet(text []byte) bool {
	for {
		i := bytes.IndexByte(text, escape)
		if i < 0 || i+2 >= len(text) {
			return false
		}
		if strings.IndexByte("$(),-", text[i+1]) >= 0 {
			return true
		}
		text = text[i+1:]
	}
}

// score judges b as a character of the set, between its neighbours.
func (g *graphicSet) score(before, b, after byte) int {
	r := g[b&0x7F]
	switch {
	case b == 0x88 || b == 0x89:
		return fitting
	case b <= 0xA0 && control(b) != utf8.RuneError:
		return unlikely
	case b <= 0xA0 || r == 0:
		return impossible
	case r&mark == 0:
		return scoreSpacing(before, r, after)
	case after >= utf8.RuneSelf:
		return possible
	case !isLetter(after):
		return impossible
	case strings.IndexByte(usualLetters(r&^mark), after|0x20) < 0:
		return unlikely
	case r&^mark == caron && isLetter(before) && strings.IndexByte("aeiouy", before|0x20) < 0 && after != 'e':
		// MARC-8's caron is Windows' é, which follows a consonant far more often.
		return possible
	}
	return typical
}

const caron = '\u030C'

// usualLetters returns those that carry the diacritic in some language or romanisation.
func usualLetters(diacritic rune) string {
	switch diacritic {
	case '\u0300', '\u0302', '\u0308', '\u0304', '\u0309':
		return "aeiouy"
	case '\u0301':
		return "aeiouycnsz"
	case '\u0303':
		return "anoeiu"
	case '\u0306':
		return "aigoue"
	case '\u0307':
		return "ezmngi"
	case caron:
		return "cszrendtg"
	case '\u030A':
		return "au"
	case '\u030B', '\u031B':
		return "ou"
	case '\u0327', '\u0326':
		return "cstgkln"
	case '\u0328':
		return "aeiuo"
	case '\u0323':
		return "hstdznmrlaeiouk"
	case '\u0325':
		return "rl"
	case '\u0332':
		return "khgtdslnrz"
	case '\u0361':
		return "itzkpno"
	case 0:
		return "aeusoihg"
	}
	return ""
}

func scoreWindows1252(before, b, after byte) int {
	r := charmap.Windows1252.DecodeByte(b)
	switch r {
	case utf8.RuneError:
		return impossible
	case '’', '‡':
		return typical
	case 'ˆ', '‰', '˜':
		return possible
	}
	return scoreSpacing(before, r, after)
}

// scoreSpacing judges a character by what spelling allows around it.
func scoreSpacing(before byte, r rune, after byte) int {
	switch {
	case unicode.IsUpper(r) && isLower(before), unicode.IsLower(r) && isUpper(after):
		return unlikely
	case unicode.IsLetter(r) && (isLetter(before) || isLetter(after)), r == 'à':
		return fitting
	case isLetter(before) && isLetter(after) && r != '’' && r != '·' && !unicode.Is(unicode.Pd, r):
		return unlikely
	case unicode.IsLetter(r):
		return possible
	}
	return fitting
}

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
