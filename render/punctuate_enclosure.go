package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
)

// enclose opens the parentheses or brackets of a subfield, unless the record has
// keyed them or some other mark, or they are open already.
func (p *phrase) enclose(pt *part, mark, keyedMark, body string) {
	e := pt.Enclosure
	unclosed := func(text string) int { return strings.Count(text, e.Open) - strings.Count(text, e.Close) }
	inKeyed := p.inKeyedEnclosure || !p.empty() && p.closer == "" && unclosed(p.last().Text) > 0
	p.inKeyedEnclosure = unclosed(body) > 0 || inKeyed && unclosed(body) == 0
	// Italian qualifiers are keyed in angle brackets.
	bringsOwn := unclosed(body) > 0 || opensEnclosure(body) || p.unpunctuated && body[0] == '<' && strings.HasSuffix(body, ">")

	switch {
	case inKeyed:
		p.separate(pt, mark, keyedMark, body)
		return
	case p.keysItsOwnMarks(pt, body):
		p.closeEnclosure()
		p.separate(pt, ". ", keyedMark, body)
		return
	case !bringsOwn && p.closer != "" && pt.Mark != "" && p.previous.Mark != "":
		p.separate(pt, mark, keyedMark, body) // it shares the open one
	default:
		supply := !bringsOwn && (pt.Generated || p.closer != "" || keyedMark == "" && p.lacksMark())
		p.closeEnclosure()
		p.separate(pt, " ", keyedMark, body)
		if !supply {
			return
		}
		p.emitMark(e.Open)
		p.closer = e.Close
	}
	if unclosed(body) < 0 {
		p.closer = "" // conversions leave the closing mark without the opening one
	}
}

// keysItsOwnMarks is true of the qualifier of a title that a punctuated record sets
// off by a stop or a comma, as AACR2 does in "Treaties, etc. Canada, 1990 May 18".
func (p *phrase) keysItsOwnMarks(pt *part, body string) bool {
	if p.unpunctuated || p.empty() || pt.Generated || pt.Mark != "" || opensEnclosure(body) {
		return false
	}
	afterStop := punct.EndsInStop(p.last().Text)
	return pt.Kind == constants.DateText && afterStop || pt.Kind == constants.PartText && (afterStop || strings.HasSuffix(body, ","))
}

// lacksMark reports whether the text so far ends with nothing that separates it from
// the next subfield. The stop of an initial does not: "Roy, A. (Ann)".
func (p *phrase) lacksMark() bool {
	if p.empty() {
		return false
	}
	left := p.last().Text
	return p.unpunctuated || p.leftOut || !punct.EndsInSeparator(left) && (!punct.EndsInStop(left) || punct.EndsInAbbreviation(left))
}

func opensEnclosure(text string) bool {
	return text[0] == '(' || text[0] == '[' || strings.HasPrefix(text, "（")
}

// closeEnclosure closes a generated enclosure, leaving a keyed mark outside it.
func (p *phrase) closeEnclosure() {
	if p.closer != "" {
		p.emitCloser()
	}
}

func (p *phrase) emitCloser() {
	span := *p.last()
	text, mark := punct.CutMark(span.Text)
	if p.unpunctuated {
		text, mark = punct.CutDangling(span.Text)
	}
	p.shorten(text)
	p.emitMark(p.closer)
	p.emit(span.Kind, mark)
	p.closer = ""
}
