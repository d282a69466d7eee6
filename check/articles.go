package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/nonfiling"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// title is the subfield that a field files under, and the verdict on its first word.
type title struct {
	nonfiling.Verdict
	text  string
	index int
	// marked says that non-sort marks do the work of a count.
	marked bool
}

func (f *field) title() (t title, ok bool) {
	if t.index = slices.IndexFunc(f.Subfields, f.isTitleText); t.index < 0 {
		return t, false
	}
	text := keyed.Clean(f.Subfields[t.index].Value)
	t.text, t.marked = text.Value, len(text.NonSort) > 0 && text.NonSort[0].Start == 0
	t.Verdict = f.context().Judge(t.text)
	return t, true
}

func (f *field) context() nonfiling.Context {
	r := f.record
	c := nonfiling.Context{Languages: r.languages, Names: r.names, TitleProper: f.row.Role == constants.Title}
	if i := f.findUse(constants.LanguageCode); i >= 0 {
		c.Languages = []string{clean(f.Subfields[i].Value)}
	} else if !c.TitleProper {
		c.Languages = slices.Concat(r.languages, r.originals)
	}
	return c
}

// count returns the nonfiling count that puts the start of filing at an offset.
func (t title) count(offset int) int { return nonfiling.Count(t.text[:offset]) }

func (f *field) countsNonfiling() bool {
	return f.row != nil && (f.row.Ind1.Nonfiling || f.row.Ind2.Nonfiling)
}

func (f *field) checkNonfiling() {
	for _, p := range f.positions() {
		if p.Nonfiling && '0' <= p.code && p.code <= '9' {
			if t, ok := f.title(); ok {
				f.checkCount(p, t)
			}
		}
	}
}

func (f *field) checkCount(p position, t title) {
	given := int(p.code - '0')
	if given == 0 {
		if wanted := t.count(t.Article); wanted > 0 && wanted <= 9 && !t.marked {
			args := locales.Args{Name: f.record.positionName(p), Value: excerpt(t.text[:t.Article]), Total: wanted}
			f.report(fault{nonfilingCount, render.Warning, "check.nonfiling_missed", args, f.withCount(p, wanted)})
		}
		return
	}
	// A space that was keyed before the article may have been counted with it.
	raw := f.Subfields[t.index].Value
	spaces := len(raw) - len(strings.TrimLeft(raw, " "))
	if slices.ContainsFunc(t.Possible, func(offset int) bool { return given == t.count(offset) || given == t.count(offset)+spaces }) {
		return
	}
	// Whoever keyed a count took the first word for an article, so that a likely one will do.
	wanted := 0
	if len(t.Possible) > 0 {
		wanted = t.count(t.Possible[0])
	}
	skipped, betweenWords := nonfiling.Skipped(t.text, given)
	args := locales.Args{Name: f.record.positionName(p), Count: given, Total: wanted, Value: excerpt(skipped), Wanted: excerpt(t.text[len(skipped):])}
	x := fault{nonfilingCount, render.Warning, "check.nonfiling_no_article", args, f.withCount(p, wanted)}
	switch {
	case !betweenWords && !strings.ContainsFunc(args.Wanted, isAlphanumeric):
		x.severity, x.message = render.Error, "check.nonfiling_too_long"
	case !betweenWords:
		x.severity, x.message = render.Error, "check.nonfiling_cuts"
	case wanted > 0:
		x.message, x.args.Value = "check.nonfiling_off", excerpt(t.text[:t.Possible[0]])
	case !strings.ContainsFunc(skipped, isAlphanumeric):
		x.message = "check.nonfiling_marks"
	}
	f.report(x)
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// withCount returns nil for a count that no indicator can hold.
func (f *field) withCount(p position, count int) *marc.Field {
	if count > 9 {
		return nil
	}
	return f.withIndicator(p, '0'+byte(count))
}

// withRightCount fills in a missing count, unless the first word is in doubt.
func (f *field) withRightCount(p position) *marc.Field {
	switch t, ok := f.title(); {
	case !ok:
		return nil
	case t.marked || len(t.Possible) == 0:
		return f.withCount(p, 0)
	case t.Article > 0:
		return f.withCount(p, t.count(t.Article))
	}
	return nil
}

// checkInitialArticle finds an article in a field that has no count to skip it with.
func (f *field) checkInitialArticle() {
	if !f.follows(constants.NoInitialArticle) {
		return
	}
	t, ok := f.title()
	if !ok || t.Article == 0 || t.marked {
		return
	}
	x := fault{initialArticle, render.Warning, "check.initial_article", locales.Args{Value: excerpt(t.text[:t.Article])}, nil}
	// Non-sort marks further on would be lost with the cleaned text.
	if rest := withoutArticle(t); f.context().Judge(rest).Article == 0 && keyed.Clean(f.Subfields[t.index].Value).NonSort == nil {
		x.fix = f.withValue(t.index, rest)
	}
	f.report(x)
}

// withoutArticle keeps the marks around an article, and hands its capital on to the next word.
func withoutArticle(t title) string {
	opening, rest := t.text[:t.Article], t.text[t.Article:]
	from, to := strings.IndexFunc(opening, unicode.IsLetter), strings.LastIndexFunc(opening, unicode.IsLetter)
	_, size := utf8.DecodeRuneInString(opening[to:])
	before, article, after := opening[:from], opening[from:to+size], strings.TrimLeft(opening[to+size:], " '’ʼ-")
	if strings.HasSuffix(before, "'") && len(article) == 1 { // "'t"
		before = strings.TrimSuffix(before, "'")
	}
	if strings.HasSuffix(before, "[") && strings.HasPrefix(after, "]") { // a supplied "[The]"
		before, after = strings.TrimSuffix(before, "["), strings.TrimLeft(after, "] ")
	}
	first, size := utf8.DecodeRuneInString(rest)
	second, _ := utf8.DecodeRuneInString(rest[size:])
	if strings.ContainsFunc(article, unicode.IsUpper) && !unicode.IsUpper(second) { // not "iPod"
		rest = string(unicode.ToTitle(first)) + rest[size:]
	}
	return before + after + rest
}
