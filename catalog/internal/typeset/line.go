package typeset

import (
	"github.com/vedette-marc/vedette/catalog/internal/fonts"
	"github.com/vedette-marc/vedette/catalog/internal/pdf"
)

// Line is a line of type, ready to draw.
type Line struct {
	// Left and Right are where its text starts and ends in the given width.
	Left, Right float64

	size   float64
	glyphs []fonts.Placed
	links  []linked
}

type linked struct {
	pdf.Link
	left, right float64
}

// Draw draws the line in a given width that starts at x, on the baseline y.
func (l Line) Draw(page *pdf.Page, x, y float64) {
	page.Text(x+l.Left, y, l.size, l.glyphs)
	for _, link := range l.links {
		page.Link(link.Link, x+link.left, y-0.85*l.size, x+link.right, y+0.25*l.size)
	}
}

func (s *Setter) line(pieces []piece, format Format, indent, maxWidth float64, last bool) Line {
	for len(pieces) > 0 && pieces[len(pieces)-1].blank {
		last = last || s.text[pieces[len(pieces)-1].start] == '\n'
		pieces = pieces[:len(pieces)-1]
	}
	spare, spaces, glyphs := maxWidth-indent, 0, 0
	for _, p := range pieces {
		spare, glyphs = spare-p.width, glyphs+len(p.glyphs)
		if p.blank {
			spaces++
		}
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

	line := Line{Left: format.Margin + s.offset(format.Align, indent, spare), size: format.Size, glyphs: make([]fonts.Placed, 0, glyphs)}
	line.Right = line.Left
	reorder(pieces)
	for _, p := range pieces {
		line.glyphs = append(line.glyphs, p.glyphs...)
		if p.blank && stretch > 0 {
			line.glyphs[len(line.glyphs)-1].Advance += stretch
			p.width += float64(stretch) * format.Size / 1000
		}
		line.link(s.spans[p.span].Link, p.width)
		line.Right += p.width
	}
	return line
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

// link makes the next width of the line lead somewhere.
func (l *Line) link(to pdf.Link, width float64) {
	if to == (pdf.Link{}) {
		return
	}
	if n := len(l.links) - 1; n >= 0 && l.links[n].Link == to && l.links[n].right == l.Right {
		l.links[n].right = l.Right + width
		return
	}
	l.links = append(l.links, linked{to, l.Right, l.Right + width})
}
