package findings

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode"

	"github.com/vedette-marc/vedette/check"
	"github.com/vedette-marc/vedette/marc"
)

func TestRecordTextStaysText(t *testing.T) {
	hostile := "\x1b[2J\u009b\u202e"
	r := &marc.Record{Fields: []marc.Field{
		{Tag: "001", Value: hostile + "b1"},
		{Tag: "245", Ind1: 0x1b, Ind2: '2', Subfields: []marc.Subfield{{Code: 'a', Value: "The \u0098old\u009c river" + hostile}, {Code: 0x9b, Value: "x"}}},
	}}
	isControl := func(r rune) bool { return unicode.In(r, unicode.Cc, unicode.Bidi_Control) }
	checker, err := check.New(check.Options{Format: marc.Bibliographic})
	if err != nil {
		t.Fatal(err)
	}
	findings := Of(r, checker.Check(r))
	if len(findings) != 4 {
		t.Fatalf("got %+v", findings)
	}
	for _, f := range findings {
		line := strings.TrimSuffix(string(f.AppendJSON(nil)), "\n")
		if strings.ContainsFunc(f.ID+f.Message+line, isControl) {
			t.Errorf("a control character is in %q", line)
		}
		back := Finding{Index: f.Index}
		if err := json.Unmarshal([]byte(line), &back); err != nil || back != f {
			t.Errorf("%s reads back as %+v, %v", line, back, err)
		}
	}
}
