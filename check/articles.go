package check

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/lookup"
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
	// indent counts the spaces and direction marks that the subfield has before text.
	indent int
	// marked says that non-sort marks do the work of a count.
	marked bool
}

func (f *field) title() (t title, ok bool) {
	if t.index = slices.IndexFunc(f.Subfields, f.isTitleText); t.index < 0 {
		return t, false
	}
	raw := f.Subfields[t.index].Value
	text := keyed.Clean(raw)
	t.indent = utf8.RuneCountInString(raw[:len(raw)-len(strings.TrimLeftFunc(raw, isInvisible))])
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

// counts returns the nonfiling counts that put the start of filing at an offset,
// the usual one first. Practice differs on two points: the ayn or alif that opens
// a romanised word ("al-ʻArab"), and spaces or direction marks before the article.
func (t title) counts(offset int) []int {
	prefix := t.text[:offset]
	short := strings.TrimRightFunc(prefix, func(r rune) bool { return unicode.Is(unicode.Lm, r) })
	if joined := strings.TrimRight(prefix, "'‘’`"); strings.HasSuffix(joined, "-") { // typed for want of an ayn
		short = joined
	}
	if !strings.HasSuffix(short, "-") && !strings.HasSuffix(short, " ") { // the apostrophe of "lʼété"
		short = prefix
	}
	without, with := nonfiling.Count(short), nonfiling.Count(prefix)
	return []int{without + t.indent, with + t.indent, without, with}
}

// count returns the count that a fix gives.
func (t title) count(offset int) int {
	if offset == 0 {
		return 0
	}
	return t.counts(offset)[0]
}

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
			f.report(fault{nonfilingCount, render.Warning, "check.nonfiling_missed", args, f.withRightCount(p)})
		}
		return
	}
	if slices.ContainsFunc(t.Possible, func(offset int) bool { return slices.Contains(t.counts(offset), given) }) {
		return
	}
	// Whoever keyed a count took the first word for an article, so a likely one will do.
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
	case slices.ContainsFunc(f.context().Languages, func(language string) bool { return len(lookup.Articles(language)) == 0 }):
		x.fix = nil // the word may be an article of a language that the tables lack
	}
	f.report(x)
}

// isArticlePart is true of letters and their accents, but not of an ayn or an alif.
func isArticlePart(r rune) bool { return isWordPart(r) && !unicode.Is(unicode.Lm, r) }

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// withCount returns nil for a count that no indicator can hold.
func (f *field) withCount(p position, count int) *marc.Field {
	if count > 9 {
		return nil
	}
	return f.withIndicator(p, '0'+byte(count))
}

// withRightCount works out the count, unless the first word is in doubt.
func (f *field) withRightCount(p position) *marc.Field {
	switch t, ok := f.title(); {
	case !ok:
		return nil
	case t.marked || len(t.Possible) == 0:
		return f.withCount(p, 0)
	case t.Article > 0 && !t.MayBeName:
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
	// The fix is made from the text as it is stored, whose accents may be decomposed.
	raw := strings.TrimLeftFunc(f.Subfields[t.index].Value, isInvisible)
	for _, opening := range []string{t.text[:t.Article], norm.NFD.String(t.text[:t.Article])} {
		if rest, found := strings.CutPrefix(raw, opening); found && !t.MayBeName {
			if mended := withoutArticle(opening, rest); f.context().Judge(clean(mended)).Article == 0 {
				x.fix = f.withValue(t.index, mended)
			}
		}
	}
	f.report(x)
}

// withoutArticle joins the marks around the article in opening to the rest of the
// title, and gives the article's capital to the next word.
func withoutArticle(opening, rest string) string {
	from, to := strings.IndexFunc(opening, unicode.IsLetter), strings.LastIndexFunc(opening, isArticlePart)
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
