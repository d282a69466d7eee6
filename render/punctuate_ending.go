package render

import (
	"strings"

	"github.com/vedette-marc/vedette/internal/punct"
)

// finish ends the phrase, with a full stop if it is to be closed and is not.
func (p *phrase) finish(closed bool) {
	p.closeEnclosure()
	if p.dropDangling(); p.empty() {
		return
	}
	if text, stopped := strings.CutSuffix(p.last().Text, "."); stopped {
		// Some systems add the final stop after whatever was keyed last: "Rivers :."
		text, marks := punct.CutDangling(text)
		if marks == "" || text == "" {
			return
		}
		p.shorten(text)
		closed = true
	}
	if !closed || punct.IsClosed(p.last().Text) || p.endsInSigns() || punct.EndsInAddress(p.last().Text) {
		return
	}
	span := *p.last()
	text, quotes := p.cutQuotes()
	text, _ = punct.CutDangling(text)
	p.shorten(text)
	p.emitMark(".")
	p.emit(span.Kind, quotes)
}

// cutQuotes splits the last span before the quotation marks that close the phrase.
// They may have opened in another subfield, or among the nonfiling characters.
func (p *phrase) cutQuotes() (text, quotes string) {
	text = p.last().Text
	if punct.MayEndInQuote(text) {
		if _, quotes = punct.CutQuotes(textOf(p.spans[p.start:])); len(quotes) < len(text) {
			return text[:len(text)-len(quotes)], quotes
		}
	}
	return text, ""
}

// endPart ends a part of a contents note with the mark that leads to the next.
func (p *phrase) endPart(mark string) {
	if p.finishBare(); p.empty() {
		return
	}
	if punct.EndsInDash(p.last().Text) {
		mark = " "
	}
	p.emitMark(mark)
}

// finishBare ends the phrase with no closing punctuation, as an access point does.
func (p *phrase) finishBare() {
	p.finish(false)
	if p.empty() {
		return
	}
	span := *p.last()
	text, quotes := p.cutQuotes()
	if text, mark := punct.CutMark(text); mark != "" && !p.endsInSigns() {
		p.shorten(text)
		p.emit(span.Kind, quotes)
	}
}
