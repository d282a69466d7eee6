package marc

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

// A lineParser gathers the lines of each field, and writes it when it is whole.
type lineParser struct {
	*draft
	field   line
	start   int      // the field's line number; 0 if there is no field yet
	wrapped []string // the lines that continue it
	skipped Problem
}

func (*lineFramer) parse(d *draft, f *frame) {
	ld := lineParser{draft: d}
	data := d.asUTF8(f.data)
	if bytes.IndexByte(data, escape) >= 0 {
		// MARC-8 for other scripts is full of bytes that look like delimiters.
		data, d.converted = charset.AppendUnescaped(nil, data), true
	}
	text := string(data)
	for n := f.line; text != "" && d.problem == nil; n++ {
		end, next := lineEnd(text, 0, false)
		if n-f.line == maxFields {
			d.fail(Problem{Code: "too-many-fields", Count: maxFields})
		}
		ld.add(withoutColours(text[:end]), n)
		text = text[next:]
	}
	ld.flush()
	if ld.skipped.Count > 0 {
		d.warn(ld.skipped)
		d.incomplete = d.incomplete || ld.skipped.LostText()
	}
}

func (d *lineParser) add(text string, n int) {
	l := parseLine(text)
	switch {
	case l.kind == blankLine:
	case l.kind == leaderLine:
		d.flush()
		d.setTypedLeader([]byte(l.content))
	case d.start > 0 && l.continuesAleph(d.field):
		d.wrapped = append(d.wrapped, l.content)
	case l.kind == fieldLine, l.kind == doubtfulLine && (d.start == 0 || l.indent <= d.field.indent+1):
		d.flush()
		d.field, d.start = l, n
		if l.kind == doubtfulLine {
			d.warn(Problem{Code: "field-guessed", Tag: l.tag, Line: n, Value: excerpt(text)})
		}
	case l.kind == remarkLine, d.start == 0, isControlTag(d.field.tag), d.field.form == Aleph:
		noteSkipped(&d.skipped, text, n)
	default:
		text = strings.TrimFunc(text, isPadding)
		if len(d.warnings) < maxWarnings && d.mayStandAlone(l, text) {
			d.warn(Problem{Code: "line-joined", Tag: d.field.tag, Line: n, Value: excerpt(text)})
		}
		d.wrapped = append(d.wrapped, text)
	}
}

// noteSkipped counts a line in a warning that quotes the first.
func noteSkipped(warning *Problem, text string, n int) {
	if warning.Count == 0 {
		*warning = Problem{Code: "comments-skipped", Line: n, Value: excerpt(text)}
	}
	// Any other line may have been meant as a field, and so be a loss.
	if !isComment(strings.TrimFunc(text, isPadding)) {
		warning.Code = "lines-skipped"
	}
	warning.Count++
}

func isComment(text string) bool {
	return strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "//")
}

// mayStandAlone reports whether a line that is joined to a field could as well
// be a remark or a mistyped field.
func (d *lineParser) mayStandAlone(l line, text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return d.field.content != "" && l.indent <= d.field.indent && (unicode.IsUpper(first) || unicode.IsDigit(first))
}

func (d *lineParser) flush() {
	l, start := d.field, d.start
	switch {
	case len(d.wrapped) == 0:
	case l.form == Aleph:
		l.content = joinAleph(l.content, d.wrapped)
	case l.content == "":
		l.content = strings.Join(d.wrapped, " ")
		l.delimiter = delimiterAt(l.content)
	default:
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
func (d *lineParser) writeControl(l line) {
	value := l.content
	switch {
	case l.form == MRK:
		value = expandMnemonics(strings.ReplaceAll(value, `\`, " "))
	case l.form == Aleph:
		value = strings.ReplaceAll(value, "^", " ")
	case hasFixedPositions(l.tag):
		value = d.unescaped(blanked(value))
	default:
		value = d.unescaped(value)
	}
	d.write([]byte(value))
}

// unescaped decodes the references that are the syntax of typed lines. Unless
// the reading is verbatim, they are decoded later with all the others.
func (d *lineParser) unescaped(value string) string {
	if !d.policy.Verbatim {
		return value
	}
	return charset.DereferenceWith(value, typedEscape)
}

func hasFixedPositions(tag string) bool { return "006" <= tag && tag <= "008" }
