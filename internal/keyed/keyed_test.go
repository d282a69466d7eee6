package keyed

import (
	"slices"
	"testing"

	"golang.org/x/text/unicode/norm"
)

func TestClean(t *testing.T) {
	for _, test := range []struct {
		raw, want string
		nonSort   []Range
	}{
		{"  Two  spaces ", "Two  spaces", nil},
		{"\u00a0e\u0301te\u0301\u200f", "été", nil},
		{"\n    Rivers and\r\n    lakes\n  ", "Rivers and lakes", nil},
		{"Riv\x1b[2Jers\u202e\x00", "Riv[2Jers", nil},
		{"caf\xe9", "caf\ufffd", nil},
		{"t\ufe20s\ufe21ar", "t\u0361sar", nil},
		{"\u0098Lo \u009cStato", "Lo Stato", []Range{{0, 3}}},
		{"<<Das>> Lied", "Das Lied", []Range{{0, 4}}},
		{"Goethe \u0088von\u0089", "Goethe von", []Range{{7, 10}}},
		{"No\u009c partner\u0098", "No partner", nil},
		{"+* 1900......- 1999......+:20e siècle:", "20e siècle", nil},
		{"x << y", "x << y", nil},
	} {
		if got := Clean(test.raw); got.Value != test.want || !slices.Equal(got.NonSort, test.nonSort) {
			t.Errorf("%q gives %+v", test.raw, got)
		}
	}
}

func TestComposedAgreesWithXText(t *testing.T) {
	for base := range rune(0x80) {
		for accent := rune(firstAccent); accent <= lastAccent; accent++ {
			pair := string([]rune{base, accent})
			for _, text := range []string{pair, "é" + pair + "x" + pair, pair + "\u0323", string(accent) + pair, pair + "й"} {
				if got, want := composed(text), norm.NFC.String(text); got != want {
					t.Fatalf("%+q gives %+q, want %+q", text, got, want)
				}
			}
		}
	}
}

func TestShortenCountsCharacters(t *testing.T) {
	for text, want := range map[string]string{"": "", "Été à": "Été à", "Été à Paris": "Été à…", "Étés à Paris": "Étés…"} {
		if got := Shorten(text, 5); got != want {
			t.Errorf("Shorten(%q, 5) = %q, want %q", text, got, want)
		}
	}
}
