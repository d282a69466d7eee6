package charset

import (
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/vedette-marc/vedette/internal/testkit"
)

// The characters are those of the Library of Congress's code tables.
func TestMARC8(t *testing.T) {
	for input, want := range map[string]string{
		"\xa1\xe2od\xe2z":                  "Ło\u0301dz\u0301",
		"Vi\xf2\xe3et":                     "Vie\u0323\u0302t",
		"\xebt\xecs":                       "t\u0361s",
		"\x88The \x89mill":                 "\u0098The \u009Cmill",
		"H\x1bb2\x1bsO, m\x1bp3 \x1bga":    "H₂O, m³ α",
		"\x1b(NrEKI \x1b(B1":               "Реки 1",
		"\x1b)N\xf2\xc5\x1b)!E\xe2e":       "Реe\u0301",
		"\x1b(2ylem":                       "שלום",
		"\x1b(3YhOI":                       "عودة",
		"\x1b$1!4I !0a\x1b(B.":             "北 京.",
		"\x1b(NrE\x1faA\x1b(NK\x1e245":     "Ре\x1faAк\x1e245",
		"\xe2\x1fbA":                       "\u0301\x1fbA",
		"\xe2&#x3B1;":                      "&#x3B1;\u0301",
		"\x1b(NrE&#x4D9;":                  "Реә",
		"\x1b$1!4\x1e\xff\x1b(ZA\x1e\x1b(": "\uFFFD\x1e\uFFFD\uFFFD\x1e\uFFFD",
		"\x1b[2J":                          "\x1b[2J",
	} {
		if got := string(MARC8.Append(nil, []byte(input))); got != want {
			t.Errorf("%q: got %+q, want %+q", input, got, want)
		}
	}
}

func TestMARC8AgainstPymarc(t *testing.T) {
	lines := func(name string) []string {
		return strings.Split(testkit.Read(t, testkit.Corpus(t, "pairs/pymarc/"+name)), "\n")
	}
	want := lines("test_utf8.txt")
	for i, line := range lines("test_marc8.txt") {
		if got := string(MARC8.Append(nil, []byte(line))); norm.NFC.String(got) != norm.NFC.String(want[i]) {
			t.Errorf("line %d, %q: got %+q, want %+q", i+1, line, got, want[i])
		}
	}
}

func TestLookup(t *testing.T) {
	for name, input := range map[string]string{
		"UTF8": "é", "Latin-1": "\xe9", "cp1252": "\xe9", "ISO 8859-15": "\xe9", "iso_5426": "\xc2e", "MARC 8": "\xe2e",
		"cp850": "\x82", "IBM437": "\x82", "MacRoman": "\x8e", "GBK": "\xa8\xa6",
	} {
		if c := Lookup(name); c == nil || norm.NFC.String(string(c.Append(nil, []byte(input)))) != "é" {
			t.Errorf("%s does not read %q as é", name, input)
		}
	}
	for _, name := range []string{"", "runes", "replacement"} {
		if Lookup(name) != nil {
			t.Errorf("%q is known", name)
		}
	}
}

func TestWindows1252NonSortMarks(t *testing.T) {
	if got, want := string(Windows1252.Append(nil, []byte("\x98L'\x9c\x9cuvre 5\x89"))), "\u0098L'\u009Cœuvre 5‰"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestGuessBySpelling(t *testing.T) {
	for want, texts := range map[*Charset][]string{
		MARC8:       {"Qu\xe2ebec", "Dvo\xe9r\xe2ak", "M\xe8uller", "Wa\xb1\xf1esa", "Mu\xf2hammad \xb0Al\xe5i"},
		ISO5426:     {"Qu\xc2ebec", "M\xc8uller", "le fran\xd0cais", "\x88Le \x89th\xc2e\xc3atre"},
		Windows1252: {"Qu\xe9bec", "M\xfcller", "verst\xe4ndlich in K\xf6ln", "le fran\xe7ais", "ch\xe2teau", "Garc\xeda M\xe1rquez"},
	} {
		for _, text := range texts {
			for _, expected := range []*Charset{MARC8, ISO5426, Windows1252} {
				if got, _ := new(Guesser).Guess([]byte(text), expected); got != want {
					t.Errorf("%q where %s is expected: %s, want %s", text, expected.Name, got.Name, want.Name)
				}
			}
		}
	}
}

func TestEarlierRecordsSettleDoubt(t *testing.T) {
	for _, c := range []struct{ clear, doubtful, want string }{
		{"\xe9t\xe9 \xe0 Qu\xe9bec", "\xe9cole", "windows-1252"},
		{"Dvo\xe9r\xe2ak", "\xe9cesk", "marc-8"},
		{"\xef\xd3\xce\xcf\xd7\xd9 \xd4\xc5\xcf\xd2\xc9\xc9", "\xfe. 1", "koi8-r"},
	} {
		var g Guesser
		g.Guess([]byte(c.clear), MARC8)
		if got, _ := g.Guess([]byte(c.doubtful), MARC8); got.Name != c.want {
			t.Errorf("%q after %q: %s, want %s", c.doubtful, c.clear, got.Name, c.want)
		}
	}
}

func TestUndouble(t *testing.T) {
	double := func(s string) string {
		out, _ := charmap.ISO8859_1.NewDecoder().String(s)
		return out
	}
	for _, want := range []string{"résumés", "voilà", "Été", "l’eau", "Bucureşti", "Река", "北京", "e\u0301te\u0301"} {
		for _, doubled := range []string{double(want), double(double(want))} {
			if got, ok := Undouble(doubled); got != want || !ok {
				t.Errorf("%q: got %q, want %q", doubled, got, want)
			}
		}
	}
	if got, _ := Undouble("Lâ€™an à Québec, Ã©té"); got != "L’an à Québec, été" {
		t.Errorf("text that is only partly doubled: got %q", got)
	}
	for _, s := range []string{"«AMANHÃ»", "CAFÉ\u00A0:", "Fuß“", "café\u00A0»", "Úžas", "SÃO", "ÉTÉ’s", "předložíš…", "à\u00A0…"} {
		if got, ok := Undouble(s); ok {
			t.Errorf("%q was changed to %q", s, got)
		}
	}
}

func TestDereference(t *testing.T) {
	if got, want := Dereference("&#x2bc;&#X1F600; &#x26;#x41; &#xD800; &#x; &#233; &#x41"), "ʼ😀 &#x41; &#xD800; &#x; é &#x41"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func FuzzDecoders(f *testing.F) {
	f.Add("\x1b$1!4I\x1b)N\xf2\xe2&#x41;\x1fa{acute}{esc}(NrÃ©")
	f.Fuzz(func(t *testing.T, input string) {
		guess, _ := new(Guesser).Guess([]byte(input), MARC8)
		valid := strings.ToValidUTF8(input, "")
		undoubled, _ := Undouble(valid)
		for _, out := range []string{
			string(guess.Append(nil, []byte(input))), string(MARC8.Append(nil, []byte(input))), string(ISO5426.Append(nil, []byte(input))),
			string(AppendUnescaped(nil, []byte(valid))), ExpandMnemonics(valid), Dereference(valid), undoubled,
		} {
			if !utf8.ValidString(out) {
				t.Fatalf("%q is not UTF-8", out)
			}
		}
	})
}
