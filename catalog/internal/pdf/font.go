package pdf

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/catalog/internal/fonts"
)

// embed writes a subset as a composite TrueType font whose codes are its glyph
// numbers (ISO 32000-1, 9.7).
func (d *Document) embed(subset *fonts.Subset) ref {
	const symbolic, italic = 1 << 2, 1 << 6
	program := subset.Program()
	flags, slant, stem := symbolic, 0, 80
	if program.Style&fonts.Italic != 0 {
		flags, slant = flags|italic, -16
	}
	if program.Style&fonts.Bold != 0 {
		stem = 140
	}
	file := d.file.addStream(fmt.Sprintf("/Length1 %d", len(program.TrueType)), program.TrueType)
	descriptor := d.file.add(fmt.Sprintf(
		"<</Type/FontDescriptor/FontName/%s/Flags %d/FontBBox%v/ItalicAngle %d/Ascent %d/Descent %d/CapHeight 660/StemV %d/FontFile2 %v>>",
		program.Name, flags, program.Box, slant, program.Ascent, program.Descent, stem, file))

	widths := make([]int, len(subset.Glyphs))
	for code, g := range subset.Glyphs {
		widths[code] = g.Width
	}
	glyphs := d.file.add(fmt.Sprintf(
		"<</Type/Font/Subtype/CIDFontType2/BaseFont/%s/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"+
			"/FontDescriptor %v/CIDToGIDMap/Identity/W[0%v]>>", program.Name, descriptor, widths))
	return d.file.add(fmt.Sprintf("<</Type/Font/Subtype/Type0/BaseFont/%s/Encoding/Identity-H/DescendantFonts[%v]/ToUnicode %v>>",
		program.Name, glyphs, d.file.addStream("", toUnicode(subset))))
}

// toUnicode gives the text of each glyph, for searching and copying (9.10.3).
func toUnicode(subset *fonts.Subset) []byte {
	const perBlock = 100
	cmap := []byte(`/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <FFFF>
endcodespacerange
`)
	for block := range slices.Chunk(subset.Glyphs[1:], perBlock) {
		cmap = fmt.Appendf(cmap, "%d beginbfchar\n", len(block))
		for _, g := range block {
			// Nobody types a no-break space into a search box.
			cmap = fmt.Appendf(cmap, "<%04X> <%s>\n", g.Code, utf16Hex(strings.ReplaceAll(g.Text, "\u00A0", " ")))
		}
		cmap = append(cmap, "endbfchar\n"...)
	}
	return append(cmap, "endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"...)
}
