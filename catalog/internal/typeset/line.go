package typeset

import (
	"slices"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
)

// Line is a line of type, ready to draw.
type Line struct {
	// Left and Right are where its text starts and ends, from the paragraph's left edge.
	Left, Right float64

	size float64
	// texts are in reading order.
	texts []pdf.Text
}

// Draw draws the line on the baseline y, in a paragraph whose left edge is x.
func (l Line) Draw(page *pdf.Page, x, y float64) {
	for _, text := range l.texts {
		page.Text(text, x, y, l.size)
	}
}

func (s *Setter) line(pieces []piece, format Format, indent, maxWidth float64, last bool) Line {
	visible := pieces
	for len(visible) > 0 && visible[len(visible)-1].blank {
		last = last || s.text[visible[len(visible)-1].start] == '\n'
		visible = visible[:len(visible)-1]
	}
	spare, spaces := maxWidth-indent, 0
	s.visual = s.visual[:0]
	for i, p := range visible {
		if spare -= p.width; p.blank {
			spaces++
		}
		s.visual = append(s.visual, &visible[i])
	}
	// Without hyphenation some lines cannot be justified well: those stay short.
	const widestStretch = 600
	stretch := 0
	if format.Align == Justify && !last && spaces > 0 {
		if stretch = int(1000 * spare / format.Size / float64(spaces)); stretch > widestStretch {
			stretch = 0
		}
		spare -= float64(stretch*spaces) * format.Size / 1000
	}

	line := Line{Left: format.Margin + s.offset(format.Align, indent, spare), size: format.Size}
	line.Right = line.Left
	reorder(s.visual)
	for _, p := range s.visual {
		if p.blank && stretch > 0 {
			p.glyphs = slices.Clone(p.glyphs)
			p.glyphs[0].Advance += stretch
			p.width += float64(stretch) * format.Size / 1000
		}
		p.left, line.Right = line.Right, line.Right+p.width
	}
	// The space at the end of a line takes no room. It is drawn all the same, or a
	// screen reader would join the last word to the first of the next line.
	if n := len(visible); 0 < n && n < len(pieces) {
		space, word := &pieces[n], pieces[n-1]
		space.left, space.width, space.level = word.left+word.width, 0, word.level
		if word.level%2 == 1 {
			space.left = word.left
		}
		visible = pieces[:n+1]
	}
	line.texts = s.join(visible)
	return line
}

// join makes one text of the neighbouring pieces that have the same tag and level.
func (s *Setter) join(pieces []piece) (texts []pdf.Text) {
	count := 0
	for _, p := range pieces {
		count += len(p.glyphs)
	}
	glyphs := make([]fonts.Placed, 0, count)
	for start, end := 0, 0; start < len(pieces); start = end {
		first, from := &pieces[start], len(glyphs)
		text := pdf.Text{Tag: s.tags[first.span], RTL: first.level%2 == 1, Left: first.left, Right: first.left}
		for ; end < len(pieces) && s.tags[pieces[end].span] == text.Tag && pieces[end].level == first.level; end++ {
			p := &pieces[end]
			text.Left, text.Right = min(text.Left, p.left), max(text.Right, p.left+p.width)
			if glyphs = append(glyphs, p.glyphs...); text.RTL {
				slices.Reverse(glyphs[len(glyphs)-len(p.glyphs):])
			}
		}
		if text.Glyphs = glyphs[from:]; len(text.Glyphs) > 0 {
			texts = append(texts, text)
		}
	}
	return texts
}

func (s *Setter) offset(align Align, indent, spare float64) float64 {
	switch {
	case align == Centre:
		return indent + spare/2
	case align == Left:
		return indent
	case s.rtl && align == End:
		return 0
	case s.rtl:
		return spare
	case align == End:
		return indent + spare
	}
	return indent
}
