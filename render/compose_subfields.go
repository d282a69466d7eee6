package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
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
	// These keep the answers of saysInWords and hasFullTitle, which read the whole field.
	inWords   *bool
	fullTitle bool
}

// write starts a phrase with the subfields of an entry that show at a depth.
func (c *composer) write(e *entry, depth constants.Use) fieldWriter {
	c.out.restart()
	w := fieldWriter{entry: e, depth: depth, titleAt: -1}
	if e.afterLeadIn != "" && depth == constants.InNote {
		c.out.add(&plainPart, "", keyed.Clean(e.afterLeadIn))
	}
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
	for i := range subfields {
		s := &subfields[i]
		pt := parts.of(s.Code)
		if w.rule.titleParts != nil && parts != w.rule.titleParts && w.rule.startsTitle(s.Code) {
			if parts = w.rule.titleParts; pt.Kind != constants.TitleText {
				pt = parts.of(s.Code)
			}
		}
		if !pt.Use.Shows() {
			continue
		}
		text := keyed.Clean(s.Value)
		if pt.Use > w.depth || pt.hidden || text.Value == "" || pt.Kind == constants.RelatorText && w.isSaidByLabel(text.Value) {
			c.out.leaveOut(text.Value)
			continue
		}
		if pt.Form != 0 && !c.readForm(w, pt, &text) {
			continue
		}
		startsTitle := w.titleAt < 0 && pt.Kind == constants.TitleText
		if !w.begun || startsTitle || text.HasAt {
			c.findNonfiling(w, &text, pt, startsTitle)
		}
		mark := firstMark
		if firstMark = ""; mark == "" {
			mark = c.out.markBefore(pt)
		}
		before, previous := len(c.out.spans), c.out.previous
		switch {
		case startsTitle && c.out.empty() && !startsWithLetter(text.Value) && c.out.addSigns(pt, text.Value, w.role == constants.Title, i == len(subfields)-1):
		case pt.Form == constants.MayFollowTitle && previous != nil && w.followsTitle(subfields, i, text.Value):
			c.out.add(pt, " ", text)
			c.out.previous = previous // what comes next follows the title
		default:
			c.out.add(pt, mark, text)
		}
		if pt.Form == constants.Verbatim && !c.out.empty() && !strings.HasSuffix(text.Value, " :") {
			c.out.signsEnd = len(c.out.spans)
		}
		if startsTitle {
			w.titleAt = c.firstText(min(before, len(c.out.spans)))
		}
		if pt.Use == constants.InAccessPoint {
			w.accessEnd = len(c.out.spans)
		}
	}
}

// readForm gives a subfield that is more than words its text, and reports whether it shows.
func (c *composer) readForm(w *fieldWriter, pt *part, text *keyed.Text) bool {
	switch pt.Form {
	case constants.MayBeKey:
		if isMachineKey(text.Value) {
			_, value, _ := strings.Cut(text.Value, ":")
			*text = keyed.Clean(value)
			return text.Value != "" && !w.saysInWords(pt.Code)
		}
	case constants.SourceCode:
		*text = keyed.Clean(schemeName(text.Value))
		return !c.out.empty() && !punct.EndsInAddress(c.out.last().Text) // an address says what it is
	case constants.Abbreviation:
		return !w.hasFullTitle()
	}
	return true
}

// isSaidByLabel is true of a relator term that the item's label has just said.
func (w *fieldWriter) isSaidByLabel(text string) bool {
	if w.depth != constants.InNote {
		return false
	}
	if e := w.labelledLike(); e.leadIn == "" {
		return e.termLabel != "" && e.isBareName() && isKnownRole(text)
	}
	text, _ = punct.CutMark(text)
	return strings.EqualFold(text, w.leadIn)
}

func isKnownRole(text string) bool {
	var buffer [4]vocabulary.Term
	_, known := vocabulary.AppendRoles(buffer[:0], text)
	return known
}

// saysInWords reports whether a subfield with the code is no key for machines.
func (w *fieldWriter) saysInWords(code byte) bool {
	if w.inWords == nil {
		found := slices.ContainsFunc(w.field.Subfields, func(s marc.Subfield) bool { return s.Code == code && !isMachineKey(s.Value) })
		w.inWords = &found
	}
	return *w.inWords
}

// hasFullTitle reports whether the field has a title other than an abbreviated one.
func (w *fieldWriter) hasFullTitle() bool {
	w.fullTitle = w.fullTitle || w.titleAt >= 0 || w.field.Subfield(constants.TitleSubfield) != ""
	return w.fullTitle
}

// schemeName writes the code of a scheme as its name: "DOI", "Wikidata".
func schemeName(code string) string {
	if len(code) <= len("orcid") {
		return strings.ToUpper(code)
	}
	return capitalize(code)
}

// isMachineKey is true of text such as "yr:1990" or "pages:1-9", which repeats for
// a program what the field has said in words.
func isMachineKey(text string) bool {
	key, value, _ := strings.Cut(text, ":")
	return len(key) > 1 && strings.Trim(key, "abcdefghijklmnopqrstuvwxyz") == "" && value != "" && value[0] != ' ' && !strings.Contains(value, "(")
}

// firstText returns the index of the first span, from i on, that is a title's own text.
func (c *composer) firstText(i int) int {
	for i < len(c.out.spans) && c.out.spans[i].Kind != constants.TitleText && c.out.spans[i].Kind != constants.NonfilingText {
		i++
	}
	return i
}
