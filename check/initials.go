package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lexicon"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// partNumber is the subfield for the number of a part, in every field that has the rule.
const partNumber = 'n'

// checkInitials applies the rule that no space stands between two initials, and
// that one stands between an initial and a longer abbreviation: "U.S.A.", "Ph. D.".
func (f *field) checkInitials() {
	if !f.follows(constants.ClosedInitials) {
		return
	}
	var x fault
	for i, s := range f.Subfields {
		// In the number of a part, "A. I." is two levels of numbering.
		if !strings.Contains(s.Value, ".") || !f.isTitleText(s) || s.Code == partNumber {
			continue
		}
		text, found, wanted := f.respaced(s.Value)
		if found == "" {
			continue
		}
		if x.fix == nil {
			args := locales.Args{Value: excerpt(found), Wanted: excerpt(wanted)}
			x = fault{initialsSpacing, render.Warning, "check.initials_spaced", args, f.clone()}
			if len(wanted) > len(found) {
				x.message = "check.initials_joined"
			}
		}
		x.fix.Subfields[i].Value = text
	}
	if x.fix != nil {
		f.report(x)
	}
}

// respaced mends every run of abbreviations in text, and returns the first that
// needed it, as it was and as it is.
func (f *field) respaced(text string) (mended, found, wanted string) {
	var out strings.Builder
	for previous := ' '; text != ""; {
		r, size := utf8.DecodeRuneInString(text)
		piece := text[:size]
		if unicode.IsUpper(r) && !isAlphanumeric(previous) && !unicode.IsMark(previous) && !strings.ContainsRune("-'’&/", previous) {
			if run, length := abbreviations(text); len(run) > 1 {
				run[0].initial = run[0].initial && !f.mayBeAddress(run[0]) && !endsInWordTakingLetter(out.String())
				size, piece = length, spaced(run)
			}
		}
		if piece != text[:size] && found == "" {
			found, wanted = text[:size], piece
		}
		out.WriteString(piece)
		previous, _ = utf8.DecodeLastRuneInString(text[:size])
		text = text[size:]
	}
	return out.String(), found, wanted
}

func endsInWordTakingLetter(text string) bool {
	const enough = 20 // bytes, for any such word: a long text is not read again for each initial
	text = strings.TrimSuffix(text[max(0, len(text)-enough):], " ")
	return lexicon.TakesLetter(strings.ToLower(text[strings.LastIndexByte(text, ' ')+1:]))
}

func (f *field) mayBeAddress(a abbreviation) bool {
	return slices.ContainsFunc(f.record.languages, func(language string) bool { return lexicon.IsFormOfAddress(a.text, language) })
}

// abbreviation is a capital, perhaps some small letters, and a stop.
type abbreviation struct {
	text    string
	initial bool
	// gap is the spaces before it.
	gap string
}

func (a abbreviation) standsApart() bool {
	return !a.initial && lexicon.StandsApartFromInitials(strings.ToLower(strings.TrimSuffix(a.text, ".")))
}

// abbreviations returns those that open text, and the length that they take.
func abbreviations(text string) (run []abbreviation, length int) {
	const longest = len("Phil")
	for {
		rest := strings.TrimLeft(text[length:], " ")
		capital, size := utf8.DecodeRuneInString(rest)
		if !unicode.IsUpper(capital) {
			return run, length
		}
		unaccented := strings.TrimLeftFunc(rest[size:], unicode.IsMark)
		after := strings.TrimLeftFunc(unaccented, unicode.IsLower)
		small := len(unaccented) - len(after)
		// The last initial of a field may still lack its stop.
		after, stopped := strings.CutPrefix(after, ".")
		if small >= longest || !stopped && strings.ContainsFunc(after, isAlphanumeric) {
			return run, length
		}
		run = append(run, abbreviation{rest[:len(rest)-len(after)], small == 0, text[length : len(text)-len(rest)]})
		length = len(text) - len(after)
	}
}

func spaced(run []abbreviation) string {
	var out strings.Builder
	for i, a := range run {
		switch {
		case i == 0:
		case a.initial && run[i-1].initial && !startsInitialism(run, i):
			a.gap = ""
		case a.gap == "" && (a.initial && run[i-1].standsApart() || run[i-1].initial && a.standsApart()):
			a.gap = " "
		}
		out.WriteString(a.gap + a.text)
	}
	return out.String()
}

// startsInitialism reports whether the space before an initial separates it from
// another initialism or a numeral, as in "U.S. G.P.O." and "World War I. U.S. Army".
func startsInitialism(run []abbreviation, i int) bool {
	closedAfter := i+1 < len(run) && run[i+1].initial && run[i+1].gap == ""
	closedBefore := i > 1 && run[i-2].initial && run[i-1].gap == ""
	return closedAfter && (closedBefore || strings.ContainsAny(run[i-1].text, "IVX"))
}
