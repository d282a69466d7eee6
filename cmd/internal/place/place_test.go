package place

import (
	"errors"
	"testing"

	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

func TestPrefix(t *testing.T) {
	for _, test := range []struct {
		place      Place
		lang, want string
	}{
		{Place{Source: "books.mrc", Position: 2, ID: "b12", Line: 7}, "en", "books.mrc, record 2 (b12), line 7: Why."},
		{Place{Source: "books.mrc"}, "en", "books.mrc: Why."},
		{OfError(&marc.Problem{Position: 2, ID: "b\u202e12", Line: 7}), "en", "Record 2 (b12), line 7: Why."},
		{Place{Position: 3}, "fr", "Notice 3\u00a0: Why."},
		{OfError(errors.New("not the reader's")), "en", "Why."},
	} {
		m, _ := (*locales.Set)(nil).Messages(test.lang)
		if got := test.place.Prefix(m, "Why."); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
