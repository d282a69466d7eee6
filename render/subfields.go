package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/nonfiling"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// reading is one pass over a field's subfields.
type reading struct {
	*entry
	// depth is the last use that shows: InNote for a note, less for a tracing.
	depth constants.Use
	// begun says that the subfield to which the nonfiling count applies is past.
	begun bool
	// titleAt is the index of the span at which the first title starts, and
	// accessEnd that after the last span of the access point.
	titleAt, accessEnd int
}

// write starts a phrase with the subfields of an entry that show at a depth.
func (j *job) write(e *entry, depth constants.Use) reading {
	j.restart()
	rd := reading{entry: e, depth: depth, titleAt: -1}
	subfields := e.field.Subfields
	own := len(subfields)
	if e.rule.embeds != nil {
		own = nextEmbedded(subfields, 0)
	}
	j.writeSubfields(&rd, subfields[:own], e.rule.parts, "")
	if own < len(subfields) {
		j.writeEmbedded(&rd, subfields[own:])
	}
	return rd
}

// writeSubfields adds subfields to the phrase. firstMark, if there is one, is
// supplied before the first of them in place of its own.
func (j *job) writeSubfields(rd *reading, subfields []marc.Subfield, parts *parts, firstMark string) {
	for _, s := range subfields {
		if rd.rule.opensTitle(s.Code) {
			parts = rd.rule.titleParts
		}
		pt := parts.of(s.Code)
		if !pt.Use.Shows() {
			continue
		}
		text := keyed.Clean(s.Value)
		if pt.Use > rd.depth || pt.withheld || text.Value == "" || rd.repeatsLeadIn(pt, text.Value) {
			j.leaveOut(text.Value)
			continue
		}
		opensTitle := pt.Kind == constants.TitleText && rd.titleAt < 0
		if !rd.begun || opensTitle || text.HasAt {
			j.findNonfiling(rd, &text, pt, opensTitle)
		}
		mark := pt.Mark
		if j.previous != nil && pt.Follows != "" && strings.IndexByte(pt.Follows, j.previous.Code) >= 0 {
			mark = pt.FollowingMark
		}
		if firstMark != "" {
			mark, firstMark = firstMark, ""
		}
		before := len(j.spans)
		j.add(pt, mark, text)
		if opensTitle {
			rd.titleAt = j.firstText(min(before, len(j.spans)))
		}
		if pt.Use == constants.InAccessPoint {
			rd.accessEnd = len(j.spans)
		}
	}
}

// repeatsLeadIn is true of a relator term that the label has just said.
func (rd *reading) repeatsLeadIn(pt *part, text string) bool {
	if pt.Kind != constants.RelatorText || rd.depth != constants.InNote {
		return false
	}
	text, _ = punct.CutMark(text)
	return strings.EqualFold(text, rd.leadIn)
}

// firstText returns the index of the first span, from i on, that is a title's own text.
func (j *job) firstText(i int) int {
	for i < len(j.spans) && j.spans[i].Kind != constants.TitleText && j.spans[i].Kind != constants.NonfilingText {
		i++
	}
	return i
}

// findNonfiling marks the characters at the start of a subfield that do not file.
func (j *job) findNonfiling(rd *reading, text *keyed.Text, pt *part, opensTitle bool) {
	first := !rd.begun && pt.Kind != constants.MaterialsText
	rd.begun = rd.begun || first
	if len(text.NonSort) > 0 {
		return
	}
	offset, marked := 0, false
	if text.HasAt && !rd.rule.CardOnly {
		text.Value, offset, marked = nonfiling.CutSudocMark(text.Value, j.NonSortMarks)
	}
	switch count := rd.nonfilingCount(); {
	case marked:
	case first && count > 0:
		var sound bool
		if offset, sound = nonfiling.Locate(text.Value, count); !sound && !rd.miscounted {
			rd.miscounted = true
			j.warn("nonfiling-count", rd.field.Line, locales.Args{Tag: rd.field.Tag, Count: count, Value: excerpt(text.Value[offset:])})
		}
	case opensTitle && j.NonSortMarks:
		offset = j.unmarkedArticle(rd.entry, text.Value)
	}
	if offset > 0 {
		j.article[0] = keyed.Range{End: offset}
		text.NonSort = j.article[:]
	}
}

// unmarkedArticle finds an initial article that no mark signals. Most UNIMARC
// exports drop the marks, and a title must not file under "Le" for that.
func (j *job) unmarkedArticle(e *entry, title string) int {
	if stated := e.statedLanguage(); stated != "" {
		return nonfiling.Article(title, stated)
	}
	offset := nonfiling.Article(title, j.language)
	if offset == 0 && (e.rule.Role != constants.Title || j.language == "") {
		// An access point is in the language of the catalogue as often as in that of the item.
		offset = nonfiling.Article(title, j.catalogingLanguage)
	}
	return offset
}

// excerpt shortens text for a message.
func excerpt(text string) string {
	text, _ = punct.CutDangling(text)
	return keyed.Shorten(text, 40)
}
