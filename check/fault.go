package check

import (
	"slices"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// fault is a finding before it has a place and words.
type fault struct {
	code     string
	severity Severity
	message  string // its id
	args     locales.Args
	fix      *marc.Field
}

func (f *field) report(x fault) {
	if x.args.Tag == "" && f.row != nil {
		x.args.Tag = f.row.Tag
	}
	f.record.report(x, &f.Field, f.index)
}

func (r *record) report(x fault, f *marc.Field, index int) {
	if slices.Contains(r.ignored, x.code) {
		return
	}
	finding := Finding{
		Position: r.Position, ID: clean(r.ID()), Tag: clean(f.Tag), Line: f.Line, Index: index,
		Code: x.code, Severity: x.severity, Message: r.messages.Format(x.message, x.args),
	}
	if index >= 0 {
		finding.Field = f.String()
	}
	if x.fix != nil {
		finding.Fix = x.fix.String()
	}
	r.findings = append(r.findings, finding)
}

// oneOf lists choices: "100, 110 or 111".
func (r *record) oneOf(choices []string) string { return r.list("check.or", choices) }

func (r *record) list(conjunction string, items []string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return r.messages.Format(conjunction, locales.Args{Name: strings.Join(items[:last], ", "), Value: items[last]})
}

// character writes an indicator or a subfield code as it is typed.
func character(c byte) string {
	switch {
	case c == ' ' || c == 0:
		return "#"
	case c < ' ' || c > '~':
		return string(unicode.ReplacementChar)
	}
	return string(rune(c))
}

// excerpt returns enough of some record text to find it by.
func excerpt(text string) string { return keyed.Shorten(clean(text), 30) }
