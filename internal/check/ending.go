package check

import (
	"slices"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/langtag"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/locales"
)

// isPunctuated reports whether the record is meant to hold its own punctuation.
// Where the leader does not say, a title statement with no mark between any of
// its subfields does.
func (r *record) isPunctuated() bool {
	if r.table.OmitsPunctuation(r.Record) {
		return false
	}
	i, found := r.first[r.tags.Mandatory]
	if !found || len(r.Leader) <= 18 || lists(constants.ISBDPunctuation, r.Leader[18]) {
		return true
	}
	f, parts := r.field(i), 0
	for _, s := range f.Subfields {
		if !f.isWording(s) {
			continue
		}
		text := clean(s.Value)
		if leading, _ := punct.CutLeading(text); leading != "" || punct.EndsInSeparator(text) || punct.EndsInStop(text) && !punct.EndsInAbbreviation(text) {
			return true
		}
		parts++
	}
	return parts < 2
}

func (f *field) checkEnding() {
	if !f.follows(constants.EndsWithMark | constants.EndsWithStop | constants.NoFinalMark) {
		return
	}
	for i, s := range slices.Backward(f.Subfields) {
		switch {
		case !f.isWording(s):
			continue
		case f.follows(constants.NoFinalMark):
			f.checkOpenEnding(i)
		// Text that runs from right to left is often keyed with its marks at the other end.
		case f.record.punctuated && !langtag.HasRTL(s.Value):
			f.checkClosedEnding(i)
		}
		return
	}
}

// trimEnd takes off what follows the last thing that shows.
func trimEnd(raw string) string {
	return strings.TrimRightFunc(raw, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Bidi_Control, r) })
}

func (f *field) checkClosedEnding(last int) {
	raw := trimEnd(f.Subfields[last].Value)
	x := fault{finalPunctuation, Warning, "check.ending_no_mark", locales.Args{}, nil}
	if f.follows(constants.EndsWithStop) {
		x.message = "check.ending_no_stop"
	}
	if f.isClosed(clean(raw)) {
		// `"Rivers".` has its stop on the wrong side; `"Rivers?".` has two marks, and may keep them.
		text, quotes := punct.CutQuotes(strings.TrimSuffix(raw, "."))
		if f.follows(constants.EndsWithMark) && strings.HasSuffix(raw, ".") && isEnglishQuote(quotes) && !f.isClosed(text) {
			x.message, x.fix = "check.ending_outside_quotes", f.withValue(last, text+"."+quotes)
			f.report(x)
		}
		return
	}
	if text, marks := punct.CutDangling(raw); marks != "" {
		raw, x.message, x.args.Value = text, "check.ending_dangling", excerpt(marks)
	}
	if x.fix = f.withValue(last, f.closed(raw)); clean(raw) == "" {
		x.fix = nil
	}
	// A stop that was keyed after the control subfields moves to its place.
	if end := len(f.Subfields) - 1; end > last && strings.HasSuffix(f.Subfields[end].Value, ".") && x.fix != nil {
		switch rule := f.rule(f.Subfields[end].Code); {
		case rule.Use.Shows():
			return // after an ISSN or the materials specified, it closes the field
		case rule.Use == constants.Institution && len(f.Subfields[end].Value) > 1:
			x.message, x.args.Code = "check.ending_misplaced", character(rule.Code)
			x.fix.Subfields[end].Value = strings.TrimSuffix(f.Subfields[end].Value, ".")
		}
	}
	f.report(x)
}

// isEnglishQuote is false of guillemets, which French and German typography close before the stop.
func isEnglishQuote(quotes string) bool {
	return quotes != "" && !strings.ContainsAny(quotes, "«»“")
}

func (f *field) isClosed(text string) bool {
	if f.follows(constants.EndsWithStop) {
		// A title that is supplied in brackets has its stop inside them.
		return punct.EndsInStop(text) || punct.EndsOpen(text) || strings.HasSuffix(text, ".]") && strings.HasPrefix(text, "[")
	}
	return punct.IsClosed(text) || strings.HasSuffix(text, "]")
}

// closed adds a full stop to text that needs one, inside its quotation marks.
func (f *field) closed(raw string) string {
	if f.isClosed(clean(raw)) {
		return raw
	}
	if text, quotes := punct.CutQuotes(raw); isEnglishQuote(quotes) {
		text, _ = punct.CutDangling(text)
		return text + "." + quotes
	}
	return raw + "."
}

func (f *field) checkOpenEnding(last int) {
	raw := trimEnd(f.Subfields[last].Value)
	text := raw
	for {
		shorter, mark := punct.CutMark(text)
		if mark == "" || strings.HasSuffix(mark, ".") && f.mayEndInAbbreviation(shorter) {
			break
		}
		text = shorter
	}
	if text != raw && clean(text) != "" {
		args := locales.Args{Value: excerpt(raw[len(text):])}
		f.report(fault{finalPunctuation, Warning, "check.ending_unwanted", args, f.withValue(last, text)})
	}
}

// mayEndInAbbreviation reports whether a stop after some text could belong to a
// word that is in no list of abbreviations.
func (f *field) mayEndInAbbreviation(text string) bool {
	words := strings.Fields(clean(text))
	if len(words) == 0 {
		return false
	}
	word := words[len(words)-1]
	if !strings.ContainsFunc(word, unicode.IsLower) || strings.HasSuffix(word, ")") {
		return false
	}
	if strings.Trim(strings.ToLower(word), "bcdfghjklmnpqrstvwxz") == "" { // "Bldg."
		return true
	}
	// One abbreviated word makes another likely: "J. Am. Chem."
	shortened := 0
	for _, w := range words[:len(words)-1] {
		if strings.HasSuffix(w, ".") && strings.Count(w, ".") == 1 {
			shortened++
		}
	}
	return shortened > 0 && 2*shortened >= len(words)-1 && !punct.EndsInAbbreviation(words[0]) || shortened > 1 && 2*shortened >= len(words)
}
