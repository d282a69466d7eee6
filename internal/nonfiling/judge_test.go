package nonfiling

import (
	"strings"
	"testing"
)

// The articles are those of Appendix F of MARC 21.
func TestJudge(t *testing.T) {
	const article, doubtful, files = "an article", "in doubt", "no article"
	for _, test := range []struct{ languages, title, want string }{
		{"", "The river", article},
		{"", "A river", article},
		{"", "Die Zauberflöte", article},
		{"", "L’été", article},
		{"", "De bello Gallico", doubtful},
		{"", "A la recherche du temps perdu", files},
		{"", "Theory", files},
		{"", "The", files},
		{"eng", "A priority for rivers", article},
		{"eng", "A priori knowledge", files},
		{"eng", "A to Z", files},
		{"eng", "A & E", files},
		{"eng", "A. Lincoln", files},
		{"eng", "A level physics", doubtful},
		{"eng", "An hour", article},
		{"eng", "An MP's life", article},
		{"eng", "An Sylvia", doubtful},
		{"eng", "Die casting", files},
		{"eng", "Die young", files},
		{"eng", "Die Fledermaus", doubtful},
		{"eng", "Die Kunst der Fuge", article},
		{"eng", "Le petit prince", article},
		{"eng", "Le Sueur", doubtful},
		{"eng", "Los Angeles", files},
		{"eng", "To be or not to be", files},
		{"eng", "UN peacekeeping", files},
		{"fre", "A vous la musique", files},
		{"fre", "A history of rivers", article},
		{"fre", "Des bambous", files},
		{"fre", "La salle de bain", article},
		{"fre", "La Salle au Mississippi", files},
		{"fre", "LES RIVIÈRES", article},
		{"fre", "Un, deux, trois", files},
		{"fre eng", "A demain", doubtful},
		{"ger", "Die Hardware", article},
		{"ita", "I promessi sposi", article},
		{"ita", "La pazza gioia", article},
		{"spa", "El Salvador hoy", files},
		{"por", "Das origens", files},
		{"cze", "Les a voda", files},
		{"dut", "'t Is genoeg", article},
		{"ara", "al-Qurʾān", article},
		{"ara", "as-Sijill", doubtful},
		{"heb", "הגדה", doubtful},
		{"ice", "Hinn íslenzki þursaflokkur", doubtful},
	} {
		v := Context{Languages: strings.Fields(test.languages), TitleProper: true}.Judge(test.title)
		got := files
		if v.Article > 0 {
			got = article
		} else if len(v.Possible) > 0 {
			got = doubtful
		}
		if got != test.want {
			t.Errorf("%q in %q opens with %s, want %s", test.title, test.languages, got, test.want)
		}
	}
}

func TestNameInTheRecordLeavesDoubt(t *testing.T) {
	c := Context{Languages: []string{"fre"}, Names: []string{"La Vérendrye, Pierre de"}}
	if v := c.Judge("La Vérendrye et ses fils"); v.Article != 0 || len(v.Possible) != 1 {
		t.Errorf("got %+v", v)
	}
	if v := c.Judge("La Vérité"); v.Article != len("La ") {
		t.Errorf("got %+v", v)
	}
}
