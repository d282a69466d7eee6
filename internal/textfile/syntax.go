package textfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
)

// SyntaxError is the parts of a message about a file that cannot be parsed.
type SyntaxError struct {
	// Line is 0 if it is unknown.
	Line int
	// MessageID names the message, which takes Cause as {{.Cause}}.
	MessageID, Cause string
}

// Explain finds where a TOML or JSON parser stopped in a text, and why.
//
// A word processor or a web page brings in no-break spaces and curly quotation
// marks. The parsers name such a character by its first byte, as "Â" or "â", or not
// at all, so those errors get a message of our own.
func Explain(text []byte, err error) SyntaxError {
	e := SyntaxError{MessageID: "error.syntax", Cause: strings.TrimPrefix(err.Error(), "toml: ")}
	offset, found := offsetOf(text, err)
	if !found {
		return e
	}
	e.Line = 1 + bytes.Count(text[:offset], []byte("\n"))
	switch r, _ := utf8.DecodeRune(text[offset:]); {
	case r < utf8.RuneSelf || r == utf8.RuneError:
	case unicode.IsSpace(r) || !unicode.IsGraphic(r):
		e.MessageID, e.Cause = "error.stray_space", fmt.Sprintf("%U", r)
	default:
		e.MessageID, e.Cause = "error.stray_character", fmt.Sprintf("%c (%U)", r, r)
	}
	return e
}

// offsetOf returns the number of bytes before the one at which a parser stopped.
func offsetOf(text []byte, err error) (offset int, found bool) {
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		return min(max(int(e.Offset)-1, 0), len(text)), true
	}
	e, ok := errors.AsType[*toml.DecodeError](err)
	if !ok {
		return 0, false
	}
	line, column := e.Position() // both from 1, and the column in bytes
	for range line - 1 {
		offset += bytes.IndexByte(text[offset:], '\n') + 1
	}
	return min(offset+max(column-1, 0), len(text)), true
}
