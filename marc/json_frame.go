package marc

import (
	"bytes"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/charset"
)

// A jsonFramer finds the objects of MARC-in-JSON, whether they stand alone, in
// an array, one to a line or inside the answer of some API.
type jsonFramer struct {
	// wrapped is true once records have been found inside another object,
	// whose other members are then no fault.
	wrapped bool
	sawText bool
	preamble
}

func (s *jsonFramer) wellFormed() bool { return !s.sawText }

func (s *jsonFramer) next(w *window) (frame, bool) {
	isPunctuation := func(c byte) bool { return isFiller(c) || c == ',' || c == '[' || c == ']' }
	for w.dropWhile(isPunctuation) {
		end, whole, ok := objectEnd(w)
		if !ok {
			break
		}
		s.sawText = true
		piece := w.rest()[:end]
		has := func(name string) bool { return bytes.Contains(piece, []byte(name)) }
		isObject, isRecord := piece[0] == '{', has(`"leader"`) || has(`"fields"`)
		last, _ := utf8.DecodeLastRune(bytes.TrimSpace(piece))
		switch leadsOn := !whole && end < len(w.rest()); {
		case isRecord, has(`"subfields"`):
		case s.wrapped, isObject && leadsOn && (last == ':' || last == '['):
			s.wrapped = true
			w.drop(end)
			continue
		case !isObject && leadsOn && !has(`":`):
			s.junk = excerpt(piece)
			w.drop(end)
			continue
		}

		f := w.take(end)
		f.encoding = charset.Windows1252
		s.tell(&f)
		if !isRecord || !isObject {
			f.problem = &Problem{Code: "not-marc-in-json", Value: excerpt(piece)}
		}
		return f, true
	}
	return frame{}, false
}

// objectEnd returns the length of the object that opens the window. If it is
// not whole, or is no object, it ends where the next record begins.
func objectEnd(w *window) (end int, whole, ok bool) {
	isObject := w.rest()[0] == '{'
	depth, quoted, escaped := 0, false, false
	for i := 0; ; i++ {
		if i == len(w.rest()) && !w.more() {
			return i, false, w.ended()
		}
		c := w.buf[w.pos+i]
		if c == '{' && i > 0 {
			opens, known := opensJSONRecord(w, i)
			if opens || !known {
				return i, false, known
			}
		}
		switch {
		case c == '\n' && (quoted || !isObject) && w.need(i+2) && w.rest()[i+1] == '{':
			return i, false, true // a damaged line
		case escaped:
			escaped = false
		case quoted:
			quoted, escaped = c != '"', c == '\\'
		case c == '"':
			quoted = true
		case c == '{':
			depth++
		case c == '}':
			if depth--; depth == 0 && isObject {
				return i + 1, true, true
			}
		}
	}
}

// opensJSONRecord reports whether the brace at i is followed by a record's
// first member. That cannot happen inside a string, so it is a safe place to
// start again after any damage.
func opensJSONRecord(w *window, i int) (opens, known bool) {
	i = skipSpace(w, i+1)
	for _, key := range [...]string{`"leader"`, `"fields"`} {
		n := 0
		for ; n < len(key); n++ {
			if !w.need(i + n + 1) {
				return false, w.ended()
			}
			if w.rest()[i+n] != key[n] {
				break
			}
		}
		if n == len(key) {
			return true, true
		}
	}
	return false, true
}
