package typeset

import "github.com/vedette-marc/vedette/catalog/internal/pdf"

// Row is a line of a column, with what the column must know to break well.
type Row struct {
	Line
	// After is a second line on the same baseline, such as a page number.
	After Line
	// Height is the distance from the baseline above.
	Height float64
	// Space comes before the row, except at the top of a column. It may grow a
	// little, so that full columns end level, unless the row above is kept with it.
	Space float64
	// Keep forbids ending a column with this row.
	Keep bool
	// RunningHead is the heading that the row begins, for the running head.
	RunningHead *Span
	// Continued, if set, gives the headings to repeat when the row starts a page.
	Continued func() []Row
	// Decorate draws whatever stands beside the line: a number, a rule, an anchor.
	Decorate func(page *pdf.Page, x, baseline float64)
}

// Rows sets a paragraph so that neither its first nor its last line is left
// alone in a column.
func (s *Setter) Rows(tag *pdf.Tag, spans []Span, format Format, maxWidth float64) []Row {
	lines := s.Lines(tag, spans, format, maxWidth)
	rows := make([]Row, len(lines))
	for i, line := range lines {
		rows[i] = Row{Line: line, Height: format.Leading, Keep: i < len(lines)-1 && (i == 0 || i == len(lines)-2)}
	}
	return rows
}

// Column is rows that stand one under another.
type Column []Row

// Height returns the distance from the top of the column to its last baseline.
func (c Column) Height() (height float64) {
	for i, row := range c {
		if height += row.Height; i > 0 {
			height += row.Space
		}
	}
	return height
}

// Cut returns as many rows as fit in a height and may end a column, and the
// rest. It takes one row at least, and breaks a run of kept rows only when the
// column holds nothing else.
func (c Column) Cut(height float64) (head, rest Column) {
	const rounding = 0.01
	fit, allowed, used := 0, 0, 0.0
	for i, row := range c {
		if used += row.Height; i > 0 {
			used += row.Space
		}
		if i > 0 && used > height+rounding {
			break
		}
		if fit = i + 1; !row.Keep || fit == len(c) {
			allowed = fit
		}
	}
	if allowed == 0 {
		allowed = fit
	}
	return c[:allowed], c[allowed:]
}

// Split cuts up to n columns of a height, and returns them with the rest.
func (c Column) Split(n int, height float64) (columns []Column, rest Column) {
	for rest = c; len(rest) > 0 && len(columns) < n; {
		var head Column
		head, rest = rest.Cut(height)
		columns = append(columns, head)
	}
	return columns, rest
}

// Balance shares the last rows of a text among n columns as evenly as their
// breaks allow. The rows must fit in columns of the given height.
func (c Column) Balance(n int, height float64) []Column {
	const step = 2
	for h := c.Height() / float64(n); h < height; h += step {
		columns, rest := c.Split(n, h)
		whole := len(rest) == 0
		for i := range len(columns) - 1 {
			whole = whole && !columns[i][len(columns[i])-1].Keep
		}
		if whole {
			return columns
		}
	}
	columns, _ := c.Split(n, height)
	return columns
}

// Draw draws the column below top. If it falls a little short of height, its
// spaces share the difference.
func (c Column) Draw(page *pdf.Page, x, top, height float64) {
	const mostGrowth = 1
	var spaces, growth float64
	for i := range c {
		spaces += c.growableSpace(i)
	}
	if spare := height - c.Height(); spare > 0 && spare <= spaces*mostGrowth {
		growth = spare / spaces
	}
	y := top
	for i, row := range c {
		if y += row.Height; i > 0 {
			y += row.Space + c.growableSpace(i)*growth
		}
		if row.Decorate != nil {
			row.Decorate(page, x, y)
		}
		row.Draw(page, x, y)
		row.After.Draw(page, x, y)
	}
}

// growableSpace returns the space before a row, if it may grow.
func (c Column) growableSpace(i int) float64 {
	if i == 0 || c[i-1].Keep {
		return 0
	}
	return c[i].Space
}
