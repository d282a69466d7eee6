package terminal

import (
	"testing"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/render"
)

func TestAppendLine(t *testing.T) {
	for _, test := range []struct {
		screen Screen
		runs   []Run
		want   string
	}{
		{Screen{}, []Run{{Style: Bold, Text: "Rivers and lakes : a history"}}, "Rivers and lakes : a history\n"},
		{Screen{Width: 17}, []Run{{Text: "Rivers and lakes : a history"}}, "Rivers and\n  lakes : a\n  history\n"},
		{Screen{Width: 17}, []Run{{Text: "Rivers and lakes = Lacs"}}, "Rivers and\n  lakes = Lacs\n"},
		{Screen{Width: 17}, []Run{{Text: "Rivers and lakes / Roy"}}, "Rivers and\n  lakes / Roy\n"},
		{Screen{Width: 12}, []Run{{Text: "Spine title: "}, {Text: "Rivers"}}, "Spine title:\n  Rivers\n"},
		{Screen{Width: 7}, []Run{{Text: "Rivers."}, {Text: " "}, {Text: "Lakes"}}, "Rivers.\n  Lakes\n"},
		{Screen{Width: 16}, []Run{{Text: "See <https://example.org/a-b/c> too"}}, "See\n  <https://example.org/a-b/c>\n  too\n"},
		{Screen{Width: 8}, []Run{{Text: "河流与湖泊的历史"}}, "河流与湖\n  泊的历\n  史\n"},
		{Screen{Width: 8}, []Run{{Text: "נהרות ואגמים", RTL: true}}, "\u2067נהרות\u2069\n  \u2067ואגמים\u2069\n"},
		{Screen{Width: 12, Color: true}, []Run{{Style: Cyan, Text: "Title: "}, {Style: Bold, Text: "Big rivers"}},
			"\x1b[36mTitle: \x1b[0m\x1b[1mBig\x1b[0m\n  \x1b[1mrivers\x1b[0m\n"},
	} {
		if got := string(test.screen.AppendLine(nil, 2, test.runs...)); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}

func TestContentsAreAListAndLinksShowTheirAddress(t *testing.T) {
	contents := render.Item{Label: "Contents", Colon: ": ", Parts: [][]render.Span{{{Text: "Spring"}, {Text: " / Ann Roy"}}, {{Text: "Thaw"}}}}
	link := render.Item{Role: constants.Link, Text: "Full text", Href: "https://example.org/"}
	const want = "Contents:\n  - Spring /\n    Ann Roy\n  - Thaw\nFull text\n    <https://example.org/>\n"
	if got := string(Screen{Width: 14}.AppendDisplay(nil, render.Display{Items: []render.Item{contents, link}})); got != want {
		t.Errorf("got %q", got)
	}
}

func TestPrintable(t *testing.T) {
	if got := Printable("été\x1b[2J\u009b\u202e"); got != "été&#x1B;[2J&#x9B;&#x202E;" {
		t.Errorf("got %q", got)
	}
}
