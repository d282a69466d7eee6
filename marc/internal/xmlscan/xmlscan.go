// Package xmlscan reads tags and text out of XML that may be ill-formed. It
// keeps no stack and expands no entity, so neither depth nor a DTD costs anything.
package xmlscan

import "bytes"

// A Section is markup inside which tags mean nothing, such as a comment.
type Section uint8

// The kinds of section.
const (
	None Section = iota
	Comment
	CDATA
	Instruction
	Entity // the declarations of a DTD, from the first of an entity on
	sectionKinds
)

// SectionAt returns the kind of section that opens text.
func SectionAt(text []byte) Section {
	if len(text) < 2 || text[1] != '!' && text[1] != '?' {
		return None
	}
	for a := Comment; a < sectionKinds; a++ {
		if bytes.HasPrefix(text, []byte(a.Opening())) {
			return a
		}
	}
	return None
}

// Opening returns the signs that open the section.
func (a Section) Opening() string { return [...]string{"", "<!--", "<![CDATA[", "<?", "<!ENTITY"}[a] }

// Closing returns the signs that close the section.
func (a Section) Closing() string { return [...]string{"", "-->", "]]>", "?>", "]"}[a] }

// Scanner moves through a piece of XML.
type Scanner struct {
	// Rest is what has not been read.
	Rest []byte
	// unclosed notes the kinds of section whose closing was not found, so that a
	// text full of openings is not searched again for each.
	unclosed [sectionKinds]bool
}

// Section reads the section that opens Rest, if one does and it is closed.
func (s *Scanner) Section() (kind Section, content []byte) {
	kind = SectionAt(s.Rest)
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
		if kind, _ := s.Section(); kind == None {
			s.Rest = s.Rest[1:]
		}
	}
}
