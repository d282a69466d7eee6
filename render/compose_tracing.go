package render

import (
	"github.com/vedette-marc/vedette/constants"
)

func (c *composer) composeTracing(d *draft) {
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
}

// tracedAsStated is true of the title proper, and of a series that is traced as
// it is stated, unless another series would leave it unclear which is meant.
func (c *composer) tracedAsStated(e *entry) bool {
	return e.rule.Trace == constants.TraceTitleProper ||
		e.rule.Trace == constants.TraceSeries && e.role == constants.Series && c.src.series == 1 && c.hasText(e)
}
