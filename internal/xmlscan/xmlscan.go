// Package xmlscan reads tags and text out of XML that may be ill-formed. It
// keeps no stack and expands no entity, so neither depth nor a DTD costs anything.
package xmlscan

import (
	"bytes"
	"encoding/binary"
	"html"
	"math/bits"
	"strconv"
	"unicode/utf8"
)

// Tag is a start tag or an end tag.
type Tag struct {
	// Name is the element's name without its prefix.
	Name []byte
	// End is true of </name>, and Empty of <name/>.
	End, Empty bool
	// Unclosed is true of a tag that lacks its ">".
	Unclosed bool

	attributes []byte
}

// ParseTag reads the tag that opens text, at its "<". The size is 0 if what
// follows is not a name.
func ParseTag(text []byte) (tag Tag, size int) {
	i := 1
	if i < len(text) && text[i] == '/' {
		tag.End = true
		i++
	}
	start := i
	for ; i < len(text) && isNameByte(text[i]); i++ {
		if text[i] == ':' {
			start = i + 1
		}
	}
	if i == start || i < len(text) && !EndsName(text[i]) {
		return Tag{}, 0
	}
	tag.Name = text[start:i]

	var quote byte
	end, quotedEnd := i, 0
	for ; end < len(text) && text[end] != '<'; end++ {
		switch c := text[end]; {
		case c == '>' && quote == 0:
			tag.attributes, tag.Empty = text[i:end], text[end-1] == '/'
			return tag, end + 1
		case c == '>' && quotedEnd == 0:
			quotedEnd = end + 1
		case c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		}
	}
	if quotedEnd > 0 {
		end = quotedEnd // a quotation mark is missing, not the ">"
	}
	tag.attributes, tag.Unclosed = text[i:end], true
	return tag, end
}

// Attribute returns the value of the attribute, as written, or nil.
func (t *Tag) Attribute(name string) []byte {
	for s := t.attributes; ; {
		s = s[length(s, func(c byte) bool { return !isNameByte(c) }):]
		if len(s) == 0 {
			return nil
		}
		key := s[:length(s, isNameByte)]
		s = s[len(key):]
		if s = s[length(s, isSpace):]; len(s) == 0 || s[0] != '=' {
			continue
		}
		if s = s[1+length(s[1:], isSpace):]; len(s) == 0 {
			return nil
		}
		end := byte(' ')
		if s[0] == '"' || s[0] == '\'' {
			end, s = s[0], s[1:]
		}
		value := s[:length(s, func(c byte) bool { return c != end && c != '>' })]
		if string(key[bytes.LastIndexByte(key, ':')+1:]) == name {
			return value
		}
		s = s[len(value):]
	}
}

// length counts the leading bytes of s that are of a kind.
func length(s []byte, is func(byte) bool) int {
	for i, c := range s {
		if !is(c) {
			return i
		}
	}
	return len(s)
}

// PlainLength counts the leading bytes of text that stand for themselves.
func PlainLength(text []byte) int {
	// Eight bytes at a time: taking n from a byte below n sets its high bit.
	const ones, highBits = 0x0101010101010101, 0x8080808080808080
	n := 0
	for ; n+8 <= len(text); n += 8 {
		w := binary.LittleEndian.Uint64(text[n:])
		control, less, ampersand := w-' '*ones, (w^'<'*ones)-ones, (w^'&'*ones)-ones
		if found := (control | less | ampersand) &^ w & highBits; found != 0 {
			return n + bits.TrailingZeros64(found)/8
		}
	}
	return n + length(text[n:], func(c byte) bool { return c >= ' ' && c != '<' && c != '&' })
}

func isSpace(c byte) bool { return c <= ' ' }

func isNameByte(c byte) bool {
	return 'a' <= c|0x20 && c|0x20 <= 'z' || '-' <= c && c <= ':' && c != '/' || c == '_'
}

// EndsName reports whether c may follow the name in a tag.
func EndsName(c byte) bool { return c <= ' ' || c == '>' || c == '/' }

// TagStart returns the index of the "<" if the name at text[name:] is that of
// a tag, with or without a prefix, and -1 otherwise.
func TagStart(text []byte, name int) int {
	const longestPrefix = 64
	i := name - 1
	if i >= 0 && text[i] == ':' {
		for i >= 0 && name-i < longestPrefix && isNameByte(text[i]) {
			i--
		}
	}
	if i >= 0 && text[i] == '/' {
		i--
	}
	if i < 0 || text[i] != '<' {
		return -1
	}
	return i
}

// An Aside is markup inside which tags mean nothing.
type Aside uint8

// The kinds of aside.
const (
	None Aside = iota
	Comment
	CDATA
	Instruction
	Entity // the declaration of one, in a DTD
	asides
)

// AsideAt returns the kind of aside that opens text.
func AsideAt(text []byte) Aside {
	if len(text) < 2 || text[1] != '!' && text[1] != '?' {
		return None
	}
	for a := Comment; a < asides; a++ {
		if bytes.HasPrefix(text, []byte(a.Opening())) {
			return a
		}
	}
	return None
}

// Opening returns the signs that open the aside.
func (a Aside) Opening() string { return [...]string{"", "<!--", "<![CDATA[", "<?", "<!ENTITY"}[a] }

// Closing returns the signs that close the aside.
func (a Aside) Closing() string { return [...]string{"", "-->", "]]>", "?>", "]>"}[a] }

// Scanner moves through a piece of XML.
type Scanner struct {
	// Rest is what has not been read.
	Rest []byte
	// unclosed notes the asides whose closing was sought in vain, so that a
	// text full of openings is not searched again for each.
	unclosed [asides]bool
}

// Aside reads the aside that opens Rest, if one does and it is closed.
func (s *Scanner) Aside() (kind Aside, content []byte) {
	kind = AsideAt(s.Rest)
	if kind == None || s.unclosed[kind] {
		return None, nil
	}
	content, after, closed := bytes.Cut(s.Rest[len(kind.Opening()):], []byte(kind.Closing()))
	if !closed {
		s.unclosed[kind] = true
		return None, nil
	}
	s.Rest = after
	return kind, content
}

// Next reads on to the end of the next tag.
func (s *Scanner) Next() (tag Tag, ok bool) {
	for {
		i := bytes.IndexByte(s.Rest, '<')
		if i < 0 {
			return Tag{}, false
		}
		s.Rest = s.Rest[i:]
		if tag, size := ParseTag(s.Rest); size > 0 {
			s.Rest = s.Rest[size:]
			return tag, true
		}
		if kind, _ := s.Aside(); kind == None {
			s.Rest = s.Rest[1:]
		}
	}
}

// Reference decodes the reference that opens text, at its "&". Those that HTML
// defines are understood too. The size is 0 if there is no reference, and the
// value is empty if it names an entity, which only a DTD could define.
func Reference(text []byte) (value string, size int) {
	const longest = 34
	end := 1
	for end < min(len(text), longest) && (isNameByte(text[end]) || text[end] == '#') {
		end++
	}
	if end == 1 || end == len(text) || text[end] != ';' {
		return "", 0
	}
	name, size := text[1:end], end+1
	switch string(name) {
	case "amp":
		return "&", size
	case "lt":
		return "<", size
	case "gt":
		return ">", size
	case "quot":
		return `"`, size
	case "apos":
		return "'", size
	}
	// HTML would read &#152; as Windows-1252, and lose a non-sort mark.
	if digits, numeric := bytes.CutPrefix(name, []byte("#")); numeric {
		base := 10
		if len(digits) > 0 && digits[0]|0x20 == 'x' {
			base, digits = 16, digits[1:]
		}
		n, err := strconv.ParseUint(string(digits), base, 31)
		if err != nil {
			return "", 0
		}
		return string(rune(n)), size
	}
	if value := html.UnescapeString(string(text[:size])); utf8.RuneCountInString(value) <= 2 && value[len(value)-1] != ';' {
		return value, size
	}
	return "", size
}
