package render

import (
	"strconv"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lexicon"
)

func (c *composer) composeTracing(d *draft, numbers *numerals) {
	e := d.entry
	d.Role = constants.Tracing
	if c.tracedAsStated(e) {
		// The word stands for a title that the description already gives.
		c.out.emit(constants.ConstantText, e.rule.tracingWord)
		c.out.emitMark(".")
	} else {
		w := c.write(e, constants.InTracing)
		if c.out.finish(true); c.out.empty() {
			return
		}
		c.link(d, w)
		d.Label, d.fileFrom, d.fileTo = e.rule.tracingWord, c.out.start, len(c.out.spans)
	}
	d.Number = numbers.next(e.rule.Trace, c.src.rules.policy.numerals)
}

// tracedAsStated is true of the title proper, and of a series that is traced as
// it is stated, unless another series would leave it unclear which is meant.
func (c *composer) tracedAsStated(e *entry) bool {
	return e.rule.Trace == constants.TraceTitleProper ||
		e.rule.Trace == constants.TraceSeries && e.role == constants.Series && c.src.series == 1 && c.hasText(e)
}

// numerals counts tracings: subjects in arabic numerals, the others in roman.
type numerals struct{ arabic, roman int }

func (n *numerals) next(trace constants.Trace, style Numerals) string {
	switch {
	case style == NoNumerals:
		return ""
	case style == ArabicNumerals || trace == constants.TraceSubject:
		n.arabic++
		return strconv.Itoa(n.arabic) + "."
	}
	n.roman++
	if n.roman <= len(firstRomans) {
		return firstRomans[n.roman-1]
	}
	return lexicon.Roman(n.roman) + "."
}

// firstRomans spares most records an allocation.
var firstRomans = [...]string{"I.", "II.", "III.", "IV.", "V.", "VI.", "VII.", "VIII.", "IX.", "X."}
