package fonts

import (
	"slices"

	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
)

// placeMarks places the accents that a font leaves where they fall. Fonts give
// anchors for the common pairs only, and romanised titles are full of the others.
func (f *Face) placeMarks(run Run) {
	if run.Script != language.Latin && run.Script != language.Cyrillic && run.Script != language.Greek {
		return
	}
	const gap, aboveLetters = unitsPerEm / 20, unitsPerEm * 2 / 5
	info, pos := f.buffer.Info, f.buffer.Pos
	var letter, stack bounds // from the end of the letter, where its marks start
	for i := range info {
		ink := f.glyphBounds(info[i].Glyph)
		if pos[i].XAdvance != 0 {
			letter = ink.moved(-pos[i].XAdvance, 0)
			stack = letter
			continue
		}
		anchored := pos[i].XOffset != 0 || pos[i].YOffset != 0
		// Of a letter's marks, one that spans two letters comes last.
		spansTwo := i+1 < len(info) && info[i+1].Cluster > info[i].Cluster &&
			slices.ContainsFunc(run.Drawn[info[i].Cluster:info[i+1].Cluster], isDoubleMark)
		switch {
		case i == 0:
		case spansTwo:
			pair := stack.union(f.glyphBounds(info[i+1].Glyph))
			f.centreMark(&pos[i], ink, pair, pair.top+gap-ink.bottom)
		case anchored:
		case ink.bottom > aboveLetters:
			f.centreMark(&pos[i], ink, letter, max(stack.top+gap-ink.bottom, 0))
		case ink.top < 0:
			f.centreMark(&pos[i], ink, letter, min(stack.bottom-gap-ink.top, 0))
		case ink.top < gap: // a cedilla or a hook, which touches its letter
			f.centreMark(&pos[i], ink, letter, 0)
		}
		stack = stack.union(ink.moved(pos[i].XOffset, pos[i].YOffset))
	}
}

// centreMark centres a mark on a letter, along the slope of an italic, and raises it.
func (f *Face) centreMark(pos *harfbuzz.GlyphPosition, mark, letter bounds, rise int32) {
	pos.XOffset, pos.YOffset = (letter.left+letter.right-mark.left-mark.right)/2, rise
	if f.font.style&Italic != 0 {
		const riseToRun = 4
		pos.XOffset += (mark.bottom + mark.top + 2*rise - letter.bottom - letter.top) / 2 / riseToRun
	}
}

func isDoubleMark(r rune) bool { return r == '\u0361' || r == '\u0360' }

func (f *Face) glyphBounds(id harfbuzz.GID) bounds {
	e, _ := f.shaper.GlyphExtents(id)
	return bounds{e.XBearing, e.YBearing + e.Height, e.XBearing + e.Width, e.YBearing}
}

func (b bounds) moved(x, y int32) bounds {
	return bounds{b.left + x, b.bottom + y, b.right + x, b.top + y}
}
