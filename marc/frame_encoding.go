package marc

import (
	"bytes"
	"slices"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

// An encodingChooser settles the encoding of each record of a file. It sees them
// in order, so its choices do not depend on how batches are cut or shared out.
type encodingChooser struct {
	stated  *charset.Charset
	guesser charset.Guesser
	// last is the encoding of the last record that was not in UTF-8, and warned
	// has the codes of the warnings that were given since it changed.
	last   *charset.Charset
	warned []string
	// warnEach is for a verbatim reading, where every guess must be reported.
	warnEach bool
}

// choose replaces the encoding that is usual in the frame's form with the one that
// its bytes are in: nil, if they are UTF-8 as they stand.
func (c *encodingChooser) choose(f *frame) {
	if c.stated != nil && c.stated != charset.UTF8 {
		f.encoding = c.stated
		return
	}
	expected := f.encoding
	guess, verdict := c.guesser.Guess(f.data, expected)
	switch {
	case verdict == charset.Valid:
		f.encoding = nil
		return
	case c.stated != nil, verdict == charset.Damaged && !f.declared:
		f.encoding = charset.UTF8
		return
	case f.declared:
		return
	}

	if f.encoding = guess; guess != c.last || c.warnEach {
		c.last, c.warned = guess, c.warned[:0]
	}
	isUnusual := guess != expected || guess == charset.Windows1252
	switch {
	case verdict == charset.Unknown:
		f.incomplete = true
		c.warnOnce(f, "encoding-not-recognised")
	case isUnusual && c.warnOnce(f, "encoding-guessed"):
	case verdict == charset.Doubtful:
		f.warn(Problem{Code: "encoding-doubtful", Value: guess.Name})
	}
}

// warnOnce warns once for each run of records in one encoding, and reports whether it did.
func (c *encodingChooser) warnOnce(f *frame, code string) bool {
	if slices.Contains(c.warned, code) {
		return false
	}
	c.warned = append(c.warned, code)
	f.warn(Problem{Code: code, Value: f.encoding.Name})
	return true
}

// usualEncoding returns the encoding to expect of a record of ISO 2709 that is not in UTF-8.
func usualEncoding(record []byte) *charset.Charset {
	// A UNIMARC leader ends in "450 " or "45  ". So do some of MARC 21, but then
	// the directory has an entry for an 008 of forty characters.
	if at(record, 20) != '4' || at(record, 23) != ' ' || bytes.Contains(record[:min(len(record), 10*entryLength)], []byte("0080041")) {
		return charset.MARC8
	}
	if declaresGreek(record) {
		return charset.ISO5428
	}
	return charset.ISO5426
}

// declaresGreek reports whether a UNIMARC record names ISO 5428 as its second character set.
func declaresGreek(record []byte) bool {
	end := bytes.IndexByte(record, fieldTerminator)
	for i := leaderLength; i+entryLength <= end; i += entryLength {
		if string(record[i:i+3]) != "100" {
			continue
		}
		start, stop, sound := locate(record[i:], record[end+1:])
		if !sound {
			break
		}
		_, coded, _ := bytes.Cut(record[end+1:][start:stop], []byte("\x1fa"))
		namesAt := func(position int) bool { return bytes.HasPrefix(coded[min(position, len(coded)):], []byte("0105")) }
		return namesAt(unimarcCharset) || namesAt(unimarcAuthorityCharset)
	}
	return false
}
