package punct

import "testing"

func TestCutMark(t *testing.T) {
	for text, want := range map[string]string{
		"Rivers.": ".", "Rivers :": " :", "Rivers, /": ", /", "1999.": ".", "the 1990s.": ".", "Macy's.": ".", "Rivers (Ont.).": ".", "河.": ".",
		"Rivers": "", "Why?": "", "Roy, A.": "", "Made in U.S.A.": "", "Roy, Ph.D.": "", "Rivers, etc.": "", "2e éd.": "", "Рой, А.": "",
		"And then ...": "", "And then . . .": "", "1950-....": "", "": "",
	} {
		if rest, mark := CutMark(text); mark != want || rest+mark != text {
			t.Errorf("%q gives %q and %q", text, rest, mark)
		}
	}
}

func TestCutQuotes(t *testing.T) {
	for text, want := range map[string]string{
		`The "Star"`: `"`, `L'« Étoile »`: " »", "Der „Stern“": "“", "Der »Stern«": "«", `The 'Sailor's Star'`: "'", `“The ‘Star’”`: "’”",
		`Mixes on 12"`: "", `"Hits" on 12"`: "", "Rockin'": "", "The sailors’": "", "Star": "",
	} {
		if _, quotes := CutQuotes(text); quotes != want {
			t.Errorf("%q ends in %q, want %q", text, quotes, want)
		}
	}
}
