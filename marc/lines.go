package marc

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A lineDecoder gathers the lines of each field, and writes it when it is whole.
type lineDecoder struct {
	*draft
	field   line
	start   int      // the field's line number; 0 if there is no field yet
	wrapped []string // the lines that continue it
	skipped Problem
}

func (*lineFramer) decode(d *draft, f *frame) {
	ld := lineDecoder{draft: d}
	text := string(d.asUTF8(f.data))
	for n := f.line; text != "" && d.problem == nil; n++ {
		end, next := lineEnd(text, 0, false)
		ld.add(text[:end], n)
		text = text[next:]
	}
	ld.flush()
	if ld.skipped.Count > 0 {
		d.warn(ld.skipped)
	}
}

func (d *lineDecoder) add(text string, n int) {
	l := parseLine(text)
	switch {
	case l.kind == blankLine:
	case l.kind == leaderLine:
		d.flush()
		d.setLeader([]byte(l.content))
	case l.kind == fieldLine, l.kind == doubtfulLine && (d.start == 0 || l.indent <= d.field.indent+1):
		d.flush()
		d.field, d.start = l, n
	case l.kind == remarkLine, d.start == 0, isControlTag(d.field.tag), d.field.form == Aleph:
		if d.skipped.Count++; d.skipped.Count == 1 {
			d.skipped.Code, d.skipped.Line, d.skipped.Value = "lines-skipped", n, excerpt(text)
		}
	default:
		text = strings.TrimFunc(text, isPadding)
		if len(d.warnings) < maxWarnings && d.mayStandAlone(l, text) {
			d.warn(Problem{Code: "line-joined", Tag: d.field.tag, Line: n, Value: excerpt(text)})
		}
		d.wrapped = append(d.wrapped, text)
		if len(d.wrapped) > maxSubfields {
			d.fail(Problem{Code: "too-many-subfields", Count: maxSubfields})
		}
	}
}

// mayStandAlone reports whether a line that is joined to a field could as well
// be a remark or a mistyped field.
func (d *lineDecoder) mayStandAlone(l line, text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return l.indent <= d.field.indent && (unicode.IsUpper(first) || unicode.IsDigit(first))
}

func (d *lineDecoder) flush() {
	l, start := d.field, d.start
	if len(d.wrapped) > 0 {
		l.content = strings.TrimRightFunc(l.content, isPadding) + " " + strings.Join(d.wrapped, " ")
	}
	d.start, d.wrapped = 0, d.wrapped[:0]
	if start == 0 || !d.open([]byte(l.tag)) {
		return
	}
	d.lines = append(d.lines, start)
	switch {
	case isControlTag(l.tag):
		d.writeControl(l)
	case l.form == MRK:
		d.writeMRK(l)
	case l.form == Aleph:
		d.writeAleph(l)
	default:
		d.writeTyped(l)
	}
	d.close()
}

// writeControl gives a control field its blanks back.
func (d *lineDecoder) writeControl(l line) {
	value := l.content
	switch {
	case l.form == MRK:
		value = expandMnemonics(strings.ReplaceAll(value, `\`, " "))
	case l.form == Aleph:
		value = strings.ReplaceAll(value, "^", " ")
	case l.tag >= "006" && l.tag <= "008":
		value = strings.Map(func(r rune) rune {
			if isBlankSign(r) {
				return ' '
			}
			return r
		}, value)
	}
	d.write([]byte(value))
}

func (d *lineDecoder) writeSubfield(code byte, value string) {
	d.text = append(d.text, subfieldDelimiter, code)
	d.write([]byte(value))
}
