package fonts

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
)

// candidate is a font that may replace the built-in one. Its functions
// give nil where the file turns out to be damaged.
type candidate struct {
	font.Description
	characters func() font.Cmap
	font       func() *Font
}

// Region chooses among the shapes that Han characters take in East Asia.
type Region uint8

// The regions that have fonts of their own.
const (
	Simplified Region = iota
	Traditional
	Japanese
	Korean
)

// RegionOf returns the region whose shapes suit a BCP 47 language tag.
func RegionOf(lang string) Region {
	switch base, rest, _ := strings.Cut(lang, "-"); {
	case base == "ja" || rest == "Jpan":
		return Japanese
	case base == "ko" || rest == "Kore":
		return Korean
	case strings.HasPrefix(rest, "Hant") || base == "zh" && (rest == "TW" || rest == "HK"):
		return Traditional
	}
	return Simplified
}

// The families that go best with Liberation Serif on Linux, macOS and Windows,
// best first, each by the start of its name.
var (
	hanFamilies = [...][]string{
		Simplified:  {"Noto Serif CJK SC", "Noto Serif SC", "Songti SC", "SimSun", "Noto Sans CJK SC", "Microsoft YaHei"},
		Traditional: {"Noto Serif CJK TC", "Noto Serif TC", "Songti TC", "PMingLiU", "Noto Sans CJK TC", "Microsoft JhengHei"},
		Japanese:    {"Noto Serif CJK JP", "Noto Serif JP", "Hiragino Mincho", "Yu Mincho", "MS Mincho", "Noto Sans CJK JP", "Yu Gothic"},
		Korean:      {"Noto Serif CJK KR", "Noto Serif KR", "AppleMyungjo", "Batang", "Noto Sans CJK KR", "Malgun Gothic"},
	}
	bookFamilies  = []string{"Noto Naskh Arabic", "Noto Serif", "Times New Roman", "Geeza Pro", "Sylfaen"}
	plainFamilies = []string{"DejaVu Serif", "Noto Sans", "Segoe UI", "Nirmala UI", "Arial", "DejaVu Sans"}
)

// byPreference sorts fonts by family, and a family by its nearness to style.
func byPreference(fonts []candidate, style Style, region Region, eastAsian bool) []candidate {
	families := slices.Concat(bookFamilies, plainFamilies, hanFamilies[region])
	if eastAsian {
		families = slices.Concat(hanFamilies[region], bookFamilies, plainFamilies)
	}
	rank := func(c candidate) int {
		// East Asian fonts have wide, upright forms of other scripts and signs.
		if !eastAsian && strings.Contains(c.Family, "CJK") {
			return len(families)
		}
		if i := slices.IndexFunc(families, func(name string) bool { return strings.HasPrefix(c.Family, name) }); i >= 0 {
			return i
		}
		return len(families) + 1
	}
	return slices.SortedStableFunc(slices.Values(fonts), func(a, b candidate) int {
		return cmp.Or(
			cmp.Compare(rank(a), rank(b)),
			cmp.Compare(distance(a.Aspect, style), distance(b.Aspect, style)),
			cmp.Compare(len(a.Family), len(b.Family)), // "Noto Serif" before "Noto Serif Display"
		)
	})
}

// distance says how unlike a style a font looks: its width matters most, then
// its weight, then its slope.
func distance(aspect font.Aspect, style Style) float64 {
	aspect.SetDefaults()
	d := 5000*math.Abs(float64(aspect.Stretch-font.StretchNormal)) + math.Abs(float64(aspect.Weight-style.weight()))
	if styleOf(aspect)&Italic != style&Italic {
		d += 150
	}
	return d
}
