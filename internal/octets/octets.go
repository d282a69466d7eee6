// Package octets tests eight bytes of text at once. Nearly all record text needs
// no decoding, cleaning or escaping, and this is how to find that out quickly.
package octets

import "math/bits"

// Word is eight bytes.
type Word uint64

const (
	ones  Word = 0x0101010101010101
	highs Word = 0x8080808080808080
)

// At returns the first eight bytes of s. The compiler makes one load of it.
func At(s string) Word {
	_ = s[7]
	return Word(s[0]) | Word(s[1])<<8 | Word(s[2])<<16 | Word(s[3])<<24 |
		Word(s[4])<<32 | Word(s[5])<<40 | Word(s[6])<<48 | Word(s[7])<<56
}

// With sets some bits in every byte.
func (w Word) With(mask byte) Word { return w | ones*Word(mask) }

// Each test sets the high bit of some byte if any passes it, so that tests can
// be joined by "|" and read by Any. Their argument must be ASCII.

// Any reports whether a byte has its high bit set. Of text, that tells whether it
// goes beyond ASCII.
func (w Word) Any() bool { return w&highs != 0 }

// First returns the place of the first byte that has its high bit set, or 8. A test
// can only be wrong about the bytes after one that passes it.
func (w Word) First() int { return bits.TrailingZeros64(uint64(w&highs)) / 8 }

// Below tests for a byte less than c. It may also pass for one beyond ASCII.
func (w Word) Below(c byte) Word { return w - ones*Word(c) }

// Above tests for a byte greater than c.
func (w Word) Above(c byte) Word { return w + ones*Word(0x7F-c) | w }

// Is tests for c. It may also pass for a byte beyond ASCII.
func (w Word) Is(c byte) Word { return (w ^ ones*Word(c)).Below(1) }
