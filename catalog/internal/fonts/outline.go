package fonts

import (
	"math"

	"github.com/go-text/typesetting/font/opentype"
)

type point struct{ x, y float64 }

func between(a, b point, t float64) point { return point{a.x + (b.x-a.x)*t, a.y + (b.y-a.y)*t} }

// outline is a TrueType glyph: closed contours of lines and quadratic curves.
type outline struct {
	nodes []node
	ends  []int // the last node of each contour
}

type node struct {
	point
	onCurve bool
}

// trace adds a font's drawing of a glyph, scaled and then moved to origin.
func (o *outline) trace(segments []opentype.Segment, scale float64, origin point) {
	for _, segment := range segments {
		var p [3]point
		for i, arg := range segment.Args {
			p[i] = point{origin.x + float64(arg.X)*scale, origin.y + float64(arg.Y)*scale}
		}
		switch segment.Op {
		case opentype.SegmentOpMoveTo:
			o.closeContour()
			o.nodes = append(o.nodes, node{p[0], true})
		case opentype.SegmentOpLineTo:
			o.nodes = append(o.nodes, node{p[0], true})
		case opentype.SegmentOpQuadTo:
			o.quadratic(p[0], p[1])
		case opentype.SegmentOpCubeTo:
			if len(o.nodes) > 0 {
				o.cubic(o.nodes[len(o.nodes)-1].point, p[0], p[1], p[2])
			}
		}
	}
	o.closeContour()
}

// box adds the hollow box that stands for a missing character. A font's own
// sign for one may be blank, as Liberation's is.
func (o *outline) box(x float64) {
	const left, right, top, stroke = 200, 1300, 1350, 90
	for _, corners := range [...][4]point{
		{{left, 0}, {left, top}, {right, top}, {right, 0}},
		{{left + stroke, stroke}, {right - stroke, stroke}, {right - stroke, top - stroke}, {left + stroke, top - stroke}},
	} {
		for _, c := range corners {
			o.nodes = append(o.nodes, node{point{x + c.x, c.y}, true})
		}
		o.closeContour()
	}
}

func (o *outline) contourStart() int {
	if len(o.ends) == 0 {
		return 0
	}
	return o.ends[len(o.ends)-1] + 1
}

func (o *outline) closeContour() {
	start, last := o.contourStart(), len(o.nodes)-1
	if last > start && o.nodes[last] == o.nodes[start] {
		o.nodes = o.nodes[:last]
	}
	if len(o.nodes) > start {
		o.ends = append(o.ends, len(o.nodes)-1)
	}
}

func (o *outline) quadratic(control, end point) {
	// TrueType implies the point halfway between two controls. Leaving it out
	// keeps the curve smooth, which rounding it would not.
	if n := len(o.nodes); n-2 >= o.contourStart() && !o.nodes[n-2].onCurve {
		if mid := between(o.nodes[n-2].point, control, 0.5); math.Hypot(mid.x-o.nodes[n-1].x, mid.y-o.nodes[n-1].y) < 0.01 {
			o.nodes = o.nodes[:n-1]
		}
	}
	o.nodes = append(o.nodes, node{control, false}, node{end, true})
}

// cubic halves a cubic curve until a quadratic is within one unit of each part.
func (o *outline) cubic(from, c1, c2, to point) {
	// The two ends suggest a control each; the error is sqrt(3)/18 of the gap.
	a, b := between(from, c1, 1.5), between(to, c2, 1.5)
	if math.Hypot(a.x-b.x, a.y-b.y) < 10 {
		o.quadratic(between(a, b, 0.5), to)
		return
	}
	left, middle, right := between(from, c1, 0.5), between(c1, c2, 0.5), between(c2, to, 0.5)
	before, after := between(left, middle, 0.5), between(middle, right, 0.5)
	split := between(before, after, 0.5)
	o.cubic(from, left, before, split)
	o.cubic(split, after, right, to)
}

type bounds struct{ left, bottom, right, top int32 }

func (b bounds) union(c bounds) bounds {
	return bounds{min(b.left, c.left), min(b.bottom, c.bottom), max(b.right, c.right), max(b.top, c.top)}
}

func (p point) rounded() (x, y int32) { return int32(math.Round(p.x)), int32(math.Round(p.y)) }

func (o *outline) bounds() (b bounds) {
	for i, n := range o.nodes {
		x, y := n.rounded()
		if i == 0 {
			b = bounds{x, y, x, y}
		}
		b = b.union(bounds{x, y, x, y})
	}
	return b
}
