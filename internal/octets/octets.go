// Package octets tests eight bytes of a string at once. Nearly all record text
// needs no cleaning and no escaping, and this is how to find that out quickly.
package octets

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
func (w Word) With(bits byte) Word { return w | ones*Word(bits) }

// Each test returns zero if no byte passes it, so that several can be joined by "|".

// Below tests for a byte less than c, which must be ASCII.
func (w Word) Below(c byte) Word { return (w - ones*Word(c)) &^ w & highs }

// Above tests for a byte greater than c, which must be ASCII.
func (w Word) Above(c byte) Word { return (w + ones*Word(0x7F-c) | w) & highs }

// Is tests for c.
func (w Word) Is(c byte) Word { return (w ^ ones*Word(c)).Below(1) }
