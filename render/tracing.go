package render

import (
	"strconv"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/lexicon"
)

func (j *job) composeTracing(d *draft, numbers *numerals) {
	e := d.entry
	d.Role = constants.Tracing
	if j.tracedAsStated(e) {
		// The word stands for a title that the description already gives.
		j.emit(constants.ConstantText, e.rule.tracingWord)
		j.emitMark(".")
	} else {
		rd := j.write(e, constants.InTracing)
		if j.finish(true); j.empty() {
			return
		}
		j.link(d, rd)
		d.Label, d.fileFrom, d.fileTo = e.rule.tracingWord, j.start, len(j.spans)
	}
	d.Number = numbers.next(e.rule.Trace, j.policy.numerals)
}

// tracedAsStated is true of the title proper, and of a series that is traced as
// it is stated, unless another series would leave it unclear which is meant.
func (j *job) tracedAsStated(e *entry) bool {
	return e.rule.Trace == constants.TraceTitleProper ||
		e.rule.Trace == constants.TraceSeries && e.role == constants.Series && j.series == 1 && j.hasText(e)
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
