package marc

import (
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/marc/internal/charset"
)

// A lineFramer finds records in the forms that have a field to a line. A record
// ends at a blank line, at the next leader, or where Aleph's number changes.
type lineFramer struct {
	lines   int // how many come before the window
	sawText bool
	framed  bool
	skipped Problem // the lines before the next record
	// lostField is true if the last of those lines has subfields. It was
	// probably the record's first field, with a mistyped tag.
	lostField bool
}

func (s *lineFramer) finish(frames int) *Problem { return noRecords(frames, s.sawText) }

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
	if !ok || !readTrailingText(w, end) {
		return frame{}, false
	}
	f := w.take(end)
	f.line, f.encoding = s.lines+1, charset.Windows1252
	s.lines, s.framed = s.lines+lines, true
	f.incomplete, s.lostField = s.lostField, false
	s.reportSkippedLines(&f)

	// Text at the end of the input has only this record to carry its warning.
	w.held = true
	if _, found := s.skipToRecord(w); !found {
		s.reportSkippedLines(&f)
	}
	return f, true
}

func (s *lineFramer) reportSkippedLines(f *frame) {
	if s.skipped.Count > 0 {
		f.warn(s.skipped)
		s.skipped = Problem{}
	}
}

// skipToRecord drops lines up to the first of a record, and returns it.
func (s *lineFramer) skipToRecord(w *window) (line, bool) {
	for {
		end, next := w.line(0, false)
		if next == 0 {
			return line{}, false
		}
		if end == 0 {
			s.lostField = false
		} else {
			text := lineStart(w.rest()[:end])
			l := parseLine(text)
			if l.kind.isField() {
				return l, true
			}
			s.lostField = !isComment(text) && findDelimiter(text) != ""
			if l.kind != blankLine {
				s.sawText = true
				noteSkipped(&s.skipped, text, s.lines+1)
			}
		}
		s.lines++
		w.drop(next)
		w.gap += lineWeight
	}
}

// lineWeight counts against the limit on gaps the time that a line takes, however short.
const lineWeight = 16

// readTrailingText reads to the end of any text that has begun to arrive after a
// record, and reports whether it could. It never waits for what may be a field.
func readTrailingText(w *window, from int) bool {
	for {
		end, next := lineEnd(w.rest(), from, false)
		l := parseLine(lineStart(w.rest()[from:end]))
		switch {
		case l.kind.isField():
			return true
		case end < next:
			from = next
		case l.kind == blankLine || isDigit(l.content[0]) || l.content[0] == '=' || len(l.content) < len("LEADER 00000"):
			return true
		default:
			if _, next = w.line(from, false); next == from {
				return w.full()
			}
			if w.ended() {
				return true
			}
		}
	}
}

// recordLines measures the record that opens the window with the line first.
func recordLines(w *window, first line) (size, lines int, ok bool) {
	started := false // by a leader or a data field
	listed := false  // as a bulleted line and plain ones under it
	for l := first; ; lines++ {
		end, next := w.line(size, false)
		if next == size {
			return size, lines, w.ended()
		}
		switch {
		case lines > maxFields && end > size:
			l = line{kind: textLine} // the record is lost, and only its end is sought
		case lines > 0:
			l = parseLine(lineStart(w.rest()[size:end]))
		}
		switch {
		case l.kind == blankLine:
			return size, lines, true
		case !l.kind.isField():
		case l.number != first.number:
			return size, lines, true
		case l.form == Aleph:
		case started && (l.kind == leaderLine || l.marker == exampleLabel), listed && l.marker == bullet:
			return size, lines, true
		default:
			started = started || l.kind == leaderLine || tagnum.Of(l.tag) >= 10
			listed = listed || first.marker == bullet && l.marker == noMarker && l.kind == fieldLine
		}
		size = next
	}
}

// lineStart returns enough of a line to tell its kind, before its encoding is known.
func lineStart(line []byte) string {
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
	return withoutColours(string(line))
}
