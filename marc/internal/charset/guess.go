package charset

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Guesser tells the encoding of each record of one input from its bytes.
// Files are often joined from several sources, so earlier records only settle
// what a record leaves in doubt.
type Guesser struct {
	// usual is the encoding of the recent records that left no doubt, and
	// trust grows with their number.
	usual *Charset
	trust int
	// letters is room for the bytes beyond ASCII of the record in hand.
	letters []letter
}

const maxTrust = 5

// learn notes a record that left no doubt. One stray record changes no habit.
func (g *Guesser) learn(c *Charset) {
	switch {
	case c == g.usual:
		g.trust = min(g.trust+1, maxTrust)
	case g.trust > 1:
		g.trust /= 2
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
	t := g.collectLetters(text, first)
	high := len(g.letters)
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
	readsWell := func(c *Charset) bool { return g.score(c) >= high }
	if inCyrillic && high < fewLetters && !slices.ContainsFunc(latinSets(), readsWell) {
		return g.usual, Likely
	}
	if t.inRuns*2 > high {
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
	return g.guessLatin(expected)
}

func latinSets() []*Charset { return []*Charset{MARC8, ISO5426, Windows1252} }

func (g *Guesser) guessLatin(expected *Charset) (*Charset, Verdict) {
	bonus := 2.5 // the half point breaks ties
	if g.usual != nil && g.usual.cyrillic == nil {
		expected, bonus = g.usual, bonus+float64(g.trust)
		if g.trust == maxTrust && float64(g.score(g.usual))+bonus > float64(typical*len(g.letters)) {
			return g.usual, Likely // no other set could score as much, and there is nothing to learn
		}
	}
	best, bestScore, secondScore := expected, math.Inf(-1), math.Inf(-1)
	for _, c := range latinSets() {
		score := float64(g.score(c))
		if c == expected {
			score += bonus
		}
		if score > bestScore {
			best, bestScore, secondScore = c, score, bestScore
		} else {
			secondScore = max(secondScore, score)
		}
	}
	switch {
	case bestScore < 0 && (best != expected || bestScore < 3*impossible):
		return best, Unknown
	case bestScore-secondScore > bonus:
		g.learn(best)
	}
	return best, Likely
}

// runLength is more accented letters in a row than Latin words have.
const runLength = 4

// A tally is what the bytes beyond ASCII say about a record.
type tally struct {
	inRuns    int // those that stand in long runs, as in another script
	sequences int // well-formed UTF-8 characters
	strays    int // bytes that are part of none
}

// A letter is a byte beyond ASCII, between its neighbours.
type letter struct{ before, code, after byte }

// collectLetters tallies the text from its first byte beyond ASCII, and gathers its letters.
func (g *Guesser) collectLetters(text []byte, first int) (t tally) {
	g.letters = slices.Grow(g.letters[:0], 16)
	run, sequenceEnd := 0, 0
	for i := first; len(g.letters) < sampleSize; i++ {
		n := asciiLength(text[i:])
		if i += n; i == len(text) {
			break
		}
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
		g.letters = append(g.letters, letter{before, text[i], after})
	}
	return t
}

// score says how well the letters are spelt in one of the Latin sets.
func (g *Guesser) score(c *Charset) (sum int) {
	for _, l := range g.letters {
		switch c {
		case MARC8:
			sum += ansel.score(l.before, l.code, l.after)
		case ISO5426:
			sum += iso5426.score(l.before, l.code, l.after)
		default:
			sum += scoreWindows1252(l.before, l.code, l.after)
		}
	}
	return sum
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
