package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/punct"
)

// phrase is the one punctuation step. It strings subfields together, keeping the
// marks that were keyed and supplying one only where a boundary has none.
type phrase struct {
	// spans holds the text of all items; that of the phrase begins at start.
	spans []Span
	// unpunctuated says that the record leaves its marks to be generated, so
	// a stop at a boundary is part of a word.
	unpunctuated bool
	// isbd says that it keys the marks of ISBD, for which no stop can stand.
	isbd bool
	progress
}

// progress is how far a phrase has come.
type progress struct {
	start    int
	previous *part
	// leftOut says that a subfield was left out since previous, and inheritedMark is
	// the mark that it carried.
	leftOut       bool
	inheritedMark string
	// closer ends the enclosure that was generated and is still open.
	closer string
	// inKeyedEnclosure says that the record has opened one itself.
	inKeyedEnclosure bool
	// signsEnd is the index after a span whose final marks are its own, such as a
	// title that is made of them.
	signsEnd int
	// nonLatin says that the text may be in a script other than Latin.
	nonLatin bool
}

// restart begins a new phrase after the spans that there are.
func (p *phrase) restart() { p.progress = progress{start: len(p.spans), nonLatin: p.nonLatin} }

func (p *phrase) empty() bool { return len(p.spans) == p.start }

func (p *phrase) last() *Span { return &p.spans[len(p.spans)-1] }

func (p *phrase) emit(kind constants.Kind, text string) {
	if text != "" {
		p.spans = append(p.spans, Span{Kind: kind, Text: text})
	}
}

func (p *phrase) emitMark(mark string) {
	if mark == " " {
		p.emit(constants.SpaceText, mark)
	} else {
		p.emit(constants.PunctuationText, mark)
	}
}

// shorten cuts the end off the last span, leaving text.
func (p *phrase) shorten(text string) {
	if p.last().Text = text; text == "" {
		p.spans = p.spans[:len(p.spans)-1]
	}
}

// dropDangling removes a final separator, such as " :", that no text follows.
func (p *phrase) dropDangling() {
	for !p.empty() && !p.endsInSigns() {
		text, marks := punct.CutDangling(p.last().Text)
		if marks == "" && text[len(text)-1] != ' ' {
			return
		}
		p.shorten(strings.TrimRight(text, " "))
	}
}

func (p *phrase) endsInSigns() bool { return len(p.spans) == p.signsEnd }

// leaveOut passes over a subfield that does not show here.
func (p *phrase) leaveOut(text string) {
	if p.empty() || text == "" {
		return
	}
	p.leftOut = true
	if _, p.inheritedMark = punct.CutDangling(text); p.inheritedMark == "" && !p.unpunctuated && strings.HasSuffix(text, ".") {
		p.inheritedMark = "."
	}
}

// add appends a subfield. mark is the one to supply before it.
func (p *phrase) add(pt *part, mark string, text keyed.Text) {
	keyedMark, body := "", text.Value
	if !startsWithLetter(body) {
		keyedMark, body = punct.CutLeading(body)
		if rest, _ := punct.CutDangling(body); rest == "" {
			// Nothing but marks, which belong to the boundary that follows.
			p.leaveOut(text.Value)
			return
		}
	}
	from := len(text.Value) - len(body)
	switch {
	case pt.Enclosure.Open != "":
		p.enclose(pt, mark, keyedMark, body)
	case !p.empty():
		p.closeEnclosure()
		p.separate(pt, mark, keyedMark, body)
	}
	if pt.prefix != "" && (pt != p.previous || pt.Kind == constants.IdentifierText) && !strings.Contains(body, strings.TrimRight(pt.prefix, " \u00a0:.")) {
		p.emit(constants.ConstantText, pt.prefix)
		p.emitMark(" ")
	}
	for _, r := range text.NonSort {
		if r.End > from {
			p.emit(pt.Kind, text.Value[from:max(from, r.Start)])
			p.emit(constants.NonfilingText, text.Value[max(from, r.Start):r.End])
			from = r.End
		}
	}
	p.emit(pt.Kind, text.Value[from:])
	p.previous, p.leftOut, p.inheritedMark, p.nonLatin = pt, false, "", p.nonLatin || text.Wide
}

// addSigns starts a title with text whose marks are part of it, and reports whether
// it has. A mark alone is a title if another follows it, as in "= /", or if it
// cannot be the mark before the next subfield. Before words, it is part of a title proper.
func (p *phrase) addSigns(pt *part, text string, titleProper, lastSubfield bool) bool {
	if text[0] == '.' || text[0] == ',' {
		return false
	}
	mark, body := punct.CutLeading(text)
	words, _ := punct.CutDangling(strings.TrimSuffix(strings.TrimSuffix(body, "--"), "."))
	switch {
	case mark == "":
		return false
	case words != "" && titleProper:
		p.emit(pt.Kind, text)
	case words == "" && (body != "" || lastSubfield || titleProper && p.unpunctuated):
		signs, _, _ := strings.Cut(strings.TrimSuffix(text, "."), " ")
		p.emit(pt.Kind, signs)
		p.signsEnd = len(p.spans)
		p.emit(pt.Kind, text[len(signs):])
	default:
		return false
	}
	p.previous, p.nonLatin = pt, true
	return true
}

// markBefore returns the mark that the table puts before a subfield at this point.
func (p *phrase) markBefore(pt *part) string {
	if p.previous != nil && pt.Follows != "" && strings.IndexByte(pt.Follows, p.previous.Code) >= 0 {
		return pt.FollowingMark
	}
	return pt.Mark
}

func startsWithLetter(text string) bool {
	return text != "" && 'a' <= text[0]|0x20 && text[0]|0x20 <= 'z'
}

// separate writes what stands between the text so far and next. keyedMark is the
// mark that opened the next subfield, if one did.
func (p *phrase) separate(pt *part, mark, keyedMark, next string) {
	if p.leftOut || keyedMark != "" || pt.Kind == constants.SubdivisionText {
		// The mark that ended the last subfield was meant for another, or is doubled.
		p.dropDangling()
	}
	if p.empty() {
		return
	}
	left := p.last().Text
	switch {
	case keyedMark != "":
		mark = spaced(keyedMark)
	case pt.Kind == constants.SubdivisionText:
	case p.inheritedMark != "" && !pt.Generated:
		mark = spaced(strings.TrimSpace(p.inheritedMark))
	case left[len(left)-1] == '(' || left[len(left)-1] == '[':
		return
	case p.endsInMark(pt, mark), p.startsWithMark(mark, next):
		mark = " "
	case p.previous.Kind == constants.MaterialsText && len(p.spans) == p.start+1:
		mark = ": " // "v. 1-3: Rivers"
	case mark == "":
		mark = " "
	}
	if mark[0] == '.' && (punct.EndsInStop(left) || punct.EndsOpen(left) || punct.EndsInAddress(left)) {
		mark = mark[1:]
	}
	if p.nonLatin {
		mark = punct.InScriptOf(left, mark)
	}
	p.emitMark(mark)
}

// spaced gives a keyed mark the spaces that ISBD prescribes.
func spaced(mark string) string {
	if mark == "," || mark == "." {
		return mark + " "
	}
	return " " + mark + " "
}

// endsInMark reports whether the text so far ends in a mark that does the work
// of the one to supply.
func (p *phrase) endsInMark(pt *part, mark string) bool {
	left := p.last().Text
	switch {
	case p.endsInSigns():
		return false
	case punct.EndsInSeparator(left):
		return true
	case punct.EndsOpen(left):
		return mark == ", " && !pt.Generated // "1950- author"
	case p.unpunctuated:
		return false
	}
	if !punct.EndsInStop(left) {
		return false
	}
	// A question mark or the stop of an abbreviation is part of the words, and does
	// not stand for a mark that the record should have keyed or leaves to be generated.
	if pt.Generated || p.isbd && len(mark) > 1 && mark[0] != '.' {
		return !punct.EndsInAbbreviation(left) && (mark == ", " || !strings.HasSuffix(left, "?") && !strings.HasSuffix(left, "!"))
	}
	return true
}

// startsWithMark reports whether the next text opens with a mark that does the
// work of the one to supply. Where no marks are keyed, an opening bracket is
// part of the data, and a parenthesis stands only for a stop or a comma.
func (p *phrase) startsWithMark(mark, next string) bool {
	if p.unpunctuated {
		return next[0] == '(' && len(mark) <= len(", ")
	}
	return opensEnclosure(next) || strings.HasPrefix(next, "--") || strings.HasPrefix(next, "+ ")
}
