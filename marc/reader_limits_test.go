package marc

import (
	"io"
	"strings"
	"testing"
)

// endless gives head, and then body for ever.
func endless(head, body string) io.Reader {
	body = strings.Repeat(body, 1+(64<<10)/len(body))
	offset := 0
	return io.MultiReader(strings.NewReader(head), readerFunc(func(p []byte) (int, error) {
		n := copy(p, body[offset:])
		offset = (offset + n) % len(body)
		return n, nil
	}))
}

var endlessInputs = []struct{ name, head, body, code string }{
	{"zeros", "", "\x00", "record-too-large"},
	{"letters", "", "a", "not-marc"},
	{"blank lines", "", "\n", "no-record-in-sight"},
	{"gzip members", "", gzipped(strings.Repeat("\x00", 1<<20)), "record-too-large"},
	{"a field of ISO 2709", iso(bookLeader, "24500|aA")[:41], "a", "record-too-large"},
	{"filler", iso(bookLeader, "24500|aA"), "\x00", "no-record-in-sight"},
	{"junk", iso(bookLeader, "24500|aA"), "?\x1d", "too-many-errors"},
	{"XML elements", "<record>", "<a>", "record-too-large"},
	{"XML records", "", "<record>", "no-record-in-sight"},
	{"XML tags", "", "<record ", "no-record-in-sight"},
	{"an XML comment", "<record><!--", "</record>", "no-record-in-sight"},
	{"JSON arrays", "", "[", "no-record-in-sight"},
	{"JSON objects", `{"fields":`, `{"a":`, "record-too-large"},
	{"a typed line", "245 00 $a", "a", "record-too-large"},
	{"fields", "", "245 00 $aA\n", "record-too-large"},
	{"prose", "245 00 $aA\n\n", "and so on\n", "no-record-in-sight"},
}

func lastProblem(r io.Reader) (code string) {
	for _, err := range NewReader(r, Options{}).All() {
		if err != nil {
			code = err.(*Problem).Code
		}
	}
	return code
}

func TestEndlessInputIsRefused(t *testing.T) {
	if testing.Short() {
		t.Skip("reads some hundreds of megabytes")
	}
	for _, c := range endlessInputs {
		if got := lastProblem(endless(c.head, c.body)); got != c.code {
			t.Errorf("%s: %s, want %s", c.name, got, c.code)
		}
	}
}

func TestRecordPastALimitCostsOnlyItself(t *testing.T) {
	for code, record := range map[string]string{
		"too-many-fields":    strings.Repeat("500 ## $aA\n", maxFields+1),
		"too-many-subfields": "500 ## " + strings.Repeat("$aA", maxSubfields+1) + "\n",
	} {
		got := strings.Join(outline(strings.NewReader(record+"\n245 00 $aB"), Options{}), " ¶ ")
		if want := "ERROR " + code + " ¶ -- ¶ 245 00|aB"; got != want {
			t.Errorf("got %.100q, want %q", got, want)
		}
	}
}

func TestTenThousandFields(t *testing.T) {
	record := book(1)
	for len(record.Fields) < 10_000 {
		record.Fields = append(record.Fields, *record.Field("740"))
	}
	for _, f := range forms {
		got := readAll(t, f.write([]*Record{record}), Options{})[0]
		if len(got.Fields) != 10_000 || got.Fields[9_999].Subfield('a') != "Winter song." {
			t.Errorf("%s: %d fields", f.name, len(got.Fields))
		}
	}
}
