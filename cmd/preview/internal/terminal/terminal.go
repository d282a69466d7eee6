// Package terminal wraps and styles text for a person's screen.
package terminal

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
	"golang.org/x/term"
)

// Screen is where text goes. The zero value is a file or a pipe, for which
// nothing is wrapped or styled.
type Screen struct {
	// Width is the number of columns, or 0.
	Width   int
	Color   bool
	escapes bool
}

// Of returns the screen behind a writer. It honours NO_COLOR and TERM=dumb.
func Of(w io.Writer) Screen {
	f, ok := w.(*os.File)
	if !ok || !term.IsTerminal(int(f.Fd())) {
		return Screen{}
	}
	s := Screen{Width: 80, escapes: os.Getenv("TERM") != "dumb" && enableEscapes(f)}
	s.Color = s.escapes && os.Getenv("NO_COLOR") == ""
	if width, _, err := term.GetSize(int(f.Fd())); err == nil && width > 0 {
		s.Width = width
	}
	return s
}

// Clear returns what empties the screen: nothing, where escape sequences are not obeyed.
func (s Screen) Clear() []byte {
	if !s.escapes {
		return nil
	}
	return []byte("\x1b[H\x1b[2J")
}

// Style is the parameter of an ANSI "select graphic rendition" sequence.
type Style string

// The styles. They keep to the terminal's own palette, which suits its background.
const (
	Plain  Style = ""
	Bold   Style = "1"
	Faint  Style = "2"
	Red    Style = "31"
	Green  Style = "32"
	Yellow Style = "33"
	Cyan   Style = "36"
)

// Run is text in one style.
type Run struct {
	Style Style
	Text  string
	// RTL text is put between bidi isolates on each line.
	RTL bool
}

// Append appends one run, with no wrapping.
func (s Screen) Append(dst []byte, r Run) []byte {
	styled := s.Color && r.Style != Plain && r.Text != ""
	if styled {
		dst = append(append(append(dst, "\x1b["...), r.Style...), 'm')
	}
	if r.RTL && r.Text != "" {
		r.Text = "\u2067" + r.Text + "\u2069"
	}
	dst = append(dst, r.Text...)
	if styled {
		dst = append(dst, "\x1b[0m"...)
	}
	return dst
}

// AppendLine appends runs and a line end, indenting the lines after the first by hang columns.
func (s Screen) AppendLine(dst []byte, hang int, runs ...Run) []byte {
	hang = min(hang, s.Width/2)
	column := 0
	for _, r := range runs {
		text, start := r.Text, 0
		for end := 0; s.Width > 0 && end < len(text); {
			word := nextWord(text[end:])
			if column > hang && column+Width(strings.TrimRight(word, " ")) > s.Width {
				r.Text = strings.TrimRight(text[start:end], " ")
				dst = append(append(s.Append(dst, r), '\n'), strings.Repeat(" ", hang)...)
				start, column = end, hang
			}
			end, column = end+len(word), column+Width(word)
		}
		r.Text = text[start:]
		if column > s.Width {
			// The line ends here, and a space past its edge would wrap into an empty one.
			r.Text = strings.TrimRight(r.Text, " ")
		}
		dst = s.Append(dst, r)
	}
	return append(dst, '\n')
}

// nextWord returns text up to the first place where a line may end. ISBD's marks
// stay with the word before them, and a web address stays whole, to be clicked or copied.
func nextWord(text string) string {
	rest := text
	for {
		var segment string
		segment, rest, _, _ = uniseg.FirstLineSegmentInString(rest, -1)
		if strings.HasSuffix(segment, "://") {
			_, rest, _ = strings.Cut(rest, " ")
		}
		if !strings.HasPrefix(rest, "= ") && !strings.HasPrefix(rest, "-- ") && !strings.HasPrefix(rest, "— ") {
			return text[:len(text)-len(rest)]
		}
	}
}

// Printable returns text that a terminal will only print: each control character
// is written as a reference, such as "&#x1B;", which a reader of records accepts.
func Printable(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) {
			fmt.Fprintf(&out, "&#x%X;", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Width returns the number of columns that text takes.
func Width(text string) int { return uniseg.StringWidth(text) }

// Pad adds spaces to text until it is width columns wide.
func Pad(text string, width int) string { return text + strings.Repeat(" ", max(0, width-Width(text))) }
