package render

import (
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/nonfiling"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/locales"
)

// findNonfiling marks the characters at the start of a subfield that do not file.
func (c *composer) findNonfiling(w *fieldWriter, text *keyed.Text, pt *part, startsTitle bool) {
	first := !w.begun && pt.Kind != constants.MaterialsText
	w.begun = w.begun || first
	if len(text.NonSort) > 0 {
		if (first || startsTitle) && text.NonSort[0].Start == 0 && !strings.ContainsFunc(text.Value[text.NonSort[0].End:], isLetterOrDigit) {
			text.NonSort = nil // nothing would be left to file by
		}
		return
	}
	offset, marked := 0, false
	// In a note an "@" may be an address or a name, unless it follows the article of a cited title.
	if text.HasAt && (!w.rule.CardOnly || c.src.rules.NonSortMarks && strings.IndexByte(text.Value, '@') == nonfiling.AnyArticle(strings.Replace(text.Value, "@", "", 1))) {
		text.Value, offset, marked = nonfiling.CutSudocMark(text.Value, c.src.rules.NonSortMarks)
		if offset == 0 {
			text.Value = strings.TrimSpace(text.Value)
		}
	}
	switch count := w.nonfilingCount(); {
	case marked:
	case first && count > 0:
		var sound bool
		if offset, sound = nonfiling.Locate(text.Value, count); !sound && !w.miscounted {
			w.miscounted = true
			c.src.warn("nonfiling-count", w.field.Line, locales.Args{Tag: w.field.Tag, Count: count, Value: excerpt(text.Value[offset:])})
		}
	case startsTitle && c.src.rules.NonSortMarks,
		startsTitle && first && w.depth == constants.InAccessPoint && w.rule.Role == constants.Series && !w.rule.Ind2.Nonfiling:
		offset = c.unmarkedArticle(w.entry, text.Value)
	}
	if offset > 0 {
		c.article[0] = keyed.Range{End: offset}
		text.NonSort = c.article[:]
	}
}

// unmarkedArticle finds an initial article that no mark signals. A series statement
// has no indicator for one, and most UNIMARC exports drop the marks.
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

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// excerpt shortens text for a message.
func excerpt(text string) string {
	text, _ = punct.CutDangling(text)
	return keyed.Shorten(text, 40)
}
