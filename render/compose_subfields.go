package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/internal/nonfiling"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// fieldWriter is one pass over a field's subfields.
type fieldWriter struct {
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
func (c *composer) write(e *entry, depth constants.Use) fieldWriter {
	c.out.restart()
	w := fieldWriter{entry: e, depth: depth, titleAt: -1}
	subfields := e.field.Subfields
	own := len(subfields)
	if e.rule.embeds != nil {
		own = lookup.FirstEmbedded(subfields)
	}
	c.writeSubfields(&w, subfields[:own], e.rule.parts, "")
	if own < len(subfields) {
		c.writeEmbedded(&w, subfields[own:])
	}
	return w
}

// writeSubfields adds subfields to the phrase. firstMark, if there is one, is
// supplied before the first of them in place of its own.
func (c *composer) writeSubfields(w *fieldWriter, subfields []marc.Subfield, parts *parts, firstMark string) {
	for _, s := range subfields {
		if w.rule.startsTitle(s.Code) {
			parts = w.rule.titleParts
		}
		pt := parts.of(s.Code)
		if !pt.Use.Shows() {
			continue
		}
		text := keyed.Clean(s.Value)
		if pt.Use > w.depth || pt.hidden || text.Value == "" || w.repeatsLabel(pt, text.Value) {
			c.out.leaveOut(text.Value)
			continue
		}
		startsTitle := pt.Kind == constants.TitleText && w.titleAt < 0
		if !w.begun || startsTitle || text.HasAt {
			c.findNonfiling(w, &text, pt, startsTitle)
		}
		mark := pt.Mark
		if c.out.previous != nil && pt.Follows != "" && strings.IndexByte(pt.Follows, c.out.previous.Code) >= 0 {
			mark = pt.FollowingMark
		}
		if firstMark != "" {
			mark, firstMark = firstMark, ""
		}
		before := len(c.out.spans)
		c.out.add(pt, mark, text)
		if startsTitle {
			w.titleAt = c.firstText(min(before, len(c.out.spans)))
		}
		if pt.Use == constants.InAccessPoint {
			w.accessEnd = len(c.out.spans)
		}
	}
}

// repeatsLabel is true of a relator term that the label has just said.
func (w *fieldWriter) repeatsLabel(pt *part, text string) bool {
	if pt.Kind != constants.RelatorText || w.depth != constants.InNote {
		return false
	}
	text, _ = punct.CutMark(text)
	return strings.EqualFold(text, w.leadIn)
}

// firstText returns the index of the first span, from i on, that is a title's own text.
func (c *composer) firstText(i int) int {
	for i < len(c.out.spans) && c.out.spans[i].Kind != constants.TitleText && c.out.spans[i].Kind != constants.NonfilingText {
		i++
	}
	return i
}

// findNonfiling marks the characters at the start of a subfield that do not file.
func (c *composer) findNonfiling(w *fieldWriter, text *keyed.Text, pt *part, startsTitle bool) {
	first := !w.begun && pt.Kind != constants.MaterialsText
	w.begun = w.begun || first
	if len(text.NonSort) > 0 {
		return
	}
	offset, marked := 0, false
	if text.HasAt && !w.rule.CardOnly {
		text.Value, offset, marked = nonfiling.CutSudocMark(text.Value, c.src.rules.NonSortMarks)
	}
	switch count := w.nonfilingCount(); {
	case marked:
	case first && count > 0:
		var sound bool
		if offset, sound = nonfiling.Locate(text.Value, count); !sound && !w.miscounted {
			w.miscounted = true
			c.src.warn("nonfiling-count", w.field.Line, locales.Args{Tag: w.field.Tag, Count: count, Value: excerpt(text.Value[offset:])})
		}
	case startsTitle && c.src.rules.NonSortMarks:
		offset = c.unmarkedArticle(w.entry, text.Value)
	}
	if offset > 0 {
		c.article[0] = keyed.Range{End: offset}
		text.NonSort = c.article[:]
	}
}

// unmarkedArticle finds an initial article that no mark signals. Most UNIMARC
// exports drop the marks, and a title must not file under "Le" for that.
func (c *composer) unmarkedArticle(e *entry, title string) int {
	if stated := e.statedLanguage(); stated != "" {
		return nonfiling.Article(title, stated)
	}
	offset := nonfiling.Article(title, c.src.language)
	if offset == 0 && (e.rule.Role != constants.Title || c.src.language == "") {
		// An access point is in the language of the catalogue as often as in that of the item.
		offset = nonfiling.Article(title, c.src.catalogingLanguage)
	}
	return offset
}

// excerpt shortens text for a message.
func excerpt(text string) string {
	text, _ = punct.CutDangling(text)
	return keyed.Shorten(text, 40)
}
