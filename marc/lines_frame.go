package marc

import (
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/charset"
)

// A lineFramer finds records in the forms that have a field to a line. A record
// ends at a blank line, at the next leader, or where Aleph's number changes.
type lineFramer struct {
	lines   int // how many come before the window
	sawText bool
	framed  bool
	skipped Problem // the lines before the record to come
}

func (s *lineFramer) wellFormed() bool { return !s.sawText }

func (s *lineFramer) next(w *window) (frame, bool) {
	first, ok := s.skipToRecord(w)
	if !ok {
		if !w.ended() || !s.framed || s.skipped.Count == 0 {
			return frame{}, false
		}
		// No record is left to carry the warning.
		p := s.skipped
		s.skipped = Problem{}
		return frame{problem: &p, offset: w.offset}, true
	}
	end, lines, ok := recordLines(w, first)
	if !ok {
		return frame{}, false
	}
	f := w.take(end)
	f.line, f.encoding = s.lines+1, charset.Windows1252
	if s.skipped.Count > 0 {
		f.warn(s.skipped)
	}
	s.lines, s.skipped, s.framed = s.lines+lines, Problem{}, true
	s.noteLastWords(w, &f)
	return f, true
}

// skipToRecord drops lines up to the first of a record, and returns it.
func (s *lineFramer) skipToRecord(w *window) (line, bool) {
	for {
		end, next := w.line(0, false)
		if next == 0 {
			return line{}, false
		}
		text := sketch(w.rest()[:end])
		l := parseLine(text)
		if l.kind.isField() {
			return l, true
		}
		s.lines++
		if l.kind != blankLine {
			s.sawText = true
			if s.skipped.Count++; s.skipped.Count == 1 {
				s.skipped.Code, s.skipped.Line, s.skipped.Value = "lines-skipped", s.lines, excerpt(text)
			}
		}
		w.drop(next)
	}
}

// noteLastWords passes the lines that have already been read after a record,
// and has it carry the warning for them. There may be no record to follow.
func (s *lineFramer) noteLastWords(w *window, f *frame) {
	held := w.held
	w.held = true
	if _, found := s.skipToRecord(w); !found && s.skipped.Count > 0 {
		f.warn(s.skipped)
		s.skipped = Problem{}
	}
	w.held = held
}

// recordLines measures the record that opens the window with the line first.
func recordLines(w *window, first line) (size, lines int, ok bool) {
	started := false // by a leader or a data field, after which a leader starts another
	for l := first; ; lines++ {
		end, next := w.line(size, false)
		if next == size {
			return size, lines, w.ended()
		}
		if lines > 0 {
			l = parseLine(sketch(w.rest()[size:end]))
		}
		switch {
		case l.kind == blankLine:
			return size, lines, true
		case l.kind.isField() && l.number != first.number:
			return size, lines, true
		case started && l.number == "" && (l.kind == leaderLine || l.example):
			return size, lines, true
		}
		started = started || l.kind == leaderLine || l.kind == fieldLine && l.tag >= "010" && isDigit(l.tag[0])
		size = next
	}
}

// line returns where the text of the line at start ends, and where the next
// line starts. Both are start if no whole line can be had. A field terminator
// ends a line too, if binary is true.
func (w *window) line(start int, binary bool) (end, next int) {
	for from := start; ; {
		rest := w.rest()
		end, next = lineEnd(rest, from, binary)
		// A carriage return may be followed by a line feed that has yet to come.
		if end < len(rest) && (next < len(rest) || rest[next-1] != '\r') {
			return end, next
		}
		from = max(start, end-2)
		if !w.more() {
			if w.ended() {
				return end, next
			}
			return start, start
		}
	}
}

// lineEnd finds the first line end at or after from, of any system's kind.
func lineEnd[T text](s T, from int, binary bool) (end, next int) {
	for i := from; i < len(s); i++ {
		switch c := s[i]; {
		case c >= ' ' && c < utf8.RuneSelf:
		case c == '\n', c == '\f', c == '\v', c == fieldTerminator && binary:
			return i, i + 1
		case c == '\r' && at(s, i+1) == '\r' && at(s, i+2) == '\n':
			return i, i + 3 // a Windows file converted for Windows once more
		case c == '\r' && at(s, i+1) == '\n':
			return i, i + 2
		case c == '\r':
			return i, i + 1
		case c == 0xE2 && at(s, i+1) == 0x80 && at(s, i+2)|1 == 0xA9: // U+2028, U+2029
			return i, i + 3
		case c == 0xC2 && at(s, i+1) == 0x85 && at(s, i-2) != 0xC3: // U+0085, unless in doubly encoded text
			return i, i + 2
		}
	}
	return len(s), len(s)
}

// sketch returns enough of a line to tell its kind, before its encoding is known.
func sketch(line []byte) string {
	const enough = 200
	if len(line) > enough {
		end := enough
		for end > enough-utf8.UTFMax && !utf8.RuneStart(line[end]) {
			end--
		}
		line = line[:end]
	}
	if !utf8.Valid(line) {
		line = charset.Windows1252.Append(nil, line)
	}
	return string(line)
}
