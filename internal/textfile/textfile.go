// Package textfile reads the files that people write in an editor: profiles,
// message files and templates.
package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Decode returns a file's text as UTF-8, without the byte-order mark that
// Windows editors put before UTF-8 and UTF-16, and with LF for the lone CR of old
// Macs. If the file is in no Unicode encoding,
// badLine is the first line that shows it.
func Decode(data []byte) (text []byte, badLine int) {
	text, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil {
		return nil, 1
	}
	for i, c := range text {
		if c == '\r' && !bytes.HasPrefix(text[i+1:], []byte("\n")) {
			text[i] = '\n'
		}
	}
	n := 0
	for line := range bytes.Lines(text) {
		n++
		if !utf8.Valid(line) || bytes.IndexByte(line, 0) >= 0 {
			return nil, n
		}
	}
	return text, 0
}

// KeyLine returns the line of a TOML or JSON file on which a dotted key is set,
// or 0. Parsers forget positions once they succeed, so it looks for each part
// of the key in turn, from where it found the part before.
func KeyLine(text []byte, key string) int {
	parts := strings.Split(key, ".")
	n := 0
	for line := range strings.Lines(string(text)) {
		n++
		line = strings.TrimSpace(line)
		if strings.HasPrefix(line, "#") {
			continue
		}
		if equals := strings.LastIndexAny(line, "=:"); equals >= 0 {
			line = line[:equals]
		}
		for word := range strings.FieldsFuncSeq(line, isKeySeparator) {
			if word == parts[0] {
				if parts = parts[1:]; len(parts) == 0 {
					return n
				}
			}
		}
	}
	return 0
}

func isKeySeparator(r rune) bool { return strings.ContainsRune(" \t.\"'[]{}=:,", r) }
