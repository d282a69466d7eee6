package marc

import (
	"archive/zip"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"
)

func FuzzISO2709(f *testing.F) { fuzzReader(f, ISO2709, "iso2709") }
func FuzzMARCXML(f *testing.F) { fuzzReader(f, MARCXML, "marcxml", "prefixed", "irregular", "packed") }
func FuzzJSON(f *testing.F)    { fuzzReader(f, JSON, "json", "jsonl") }
func FuzzMRK(f *testing.F)     { fuzzReader(f, MRK, "mrk") }
func FuzzAleph(f *testing.F)   { fuzzReader(f, Aleph, "aleph") }
func FuzzLines(f *testing.F)   { fuzzReader(f, Lines, "lines") }
func FuzzAnyForm(f *testing.F) { fuzzReader(f, 0, "iso2709", "marcxml", "json", "lines") }

const seedRecord = "LDR " + bookLeader + "\n001 b1\n245 14 ‡aÉté & $5 :‡b&#x1B;(NrEKI\n500 ## $aNote\n740 0# $1200#1$aLac"

var layoutSeeds = []string{
	"“245 00 $aA”\n245,0,4,\"$aThe \"\"A\"\"\"\nt\t245\t1\t4\tA|bB\n.245. 04|aA\n.000. |aam a0n a\n245 1 0 a| A b| B",
	"001\na\n245\n0\n4\n$aA ǂb B\n   500 miles\n001 b\n1001 Roy\n24510A\n700 #1$3027269604Roy\n245 14 - TITLE",
}

// fuzzReader checks a reader against what the package promises of any input.
func fuzzReader(f *testing.F, input Input, seeds ...string) {
	record := readAll(f, seedRecord, Options{})[0]
	for _, form := range forms {
		if slices.Contains(seeds, form.name) {
			f.Add(form.write([]*Record{record, record}), uint8(0))
		}
	}
	for _, seed := range layoutSeeds {
		if input == 0 || input == Lines {
			f.Add(seed, uint8(0))
		}
	}
	if input == 0 || input == JSON {
		f.Add(`[{"fields":[["245","10","a","A"],{"tag":"500","ind1":" ","subfields":[{"code":"a","value":"A"}]}]}]`, uint8(0))
	}
	if input == 0 {
		f.Add(zipped(zip.Store, true, "a.txt", seedRecord, "b.zip", zipped(zip.Deflate, false, "b", seedRecord)), uint8(0))
		f.Add(`<a><diagnostic><message>A</message></diagnostic><error code="b">B</error><record type="Authority"><leader/></record>`, uint8(0))
	}
	encodings := []string{"", "", "", "utf-8", "marc-8", "iso-5426", "gbk", "iso-2022-jp"}
	f.Fuzz(func(t *testing.T, data string, choice uint8) {
		o := Options{Input: input, Encoding: encodings[int(choice)%len(encodings)]}
		o.Verbatim = choice&64 != 0
		if choice >= 128 {
			o.Skip = skipForTitles
		}
		position := 0
		for record, err := range NewReader(strings.NewReader(data), o).All() {
			if err != nil {
				if p := err.(*Problem); p.Code == "" || !utf8.ValidString(p.Value+p.ID+p.Tag) {
					t.Fatalf("problem %+v", p)
				}
				continue
			}
			if record.Position <= position || record.Leader != "" && len(record.Leader) != leaderLength {
				t.Fatalf("position %d after %d, leader %q", record.Position, position, record.Leader)
			}
			position = record.Position
			Detect(record)
			for _, field := range record.Fields {
				checkField(t, field)
			}
		}
	})
}

func checkField(t *testing.T, f Field) {
	valid := len(f.Tag) == 3 && utf8.ValidString(f.Tag) && utf8.ValidString(f.Value)
	for _, s := range f.Subfields {
		valid = valid && isPrintable(s.Code) && utf8.ValidString(s.Value)
	}
	if !valid {
		t.Fatalf("field %#v", f)
	}
}

// FuzzRegularXML compares the fast parser of MARCXML with the forgiving one,
// to which a comment sends a record.
func FuzzRegularXML(f *testing.F) {
	for _, prefix := range []string{"", "m:"} {
		_, content, _ := strings.Cut(writeXML(prefix, `"`)(readAll(f, seedRecord, Options{})[0], 1), ">")
		f.Add(content[:strings.LastIndex(content, "<")])
	}
	f.Fuzz(func(t *testing.T, content string) {
		read := func(comment string) []string {
			return outline(strings.NewReader("<record>"+comment+content+"</record>"), Options{Input: MARCXML})
		}
		if fast, forgiving := read(""), read("<!---->"); !slices.Equal(fast, forgiving) {
			t.Fatalf("fast %q\nforgiving %q", fast, forgiving)
		}
	})
}

func FuzzFieldString(f *testing.F) {
	f.Add(byte('a'), "Europe on $5 a day", byte('5'), "DLC")
	f.Add(byte('1'), "200 1", byte('a'), "Roy\n‡ &#x41;")
	f.Fuzz(func(t *testing.T, code1 byte, value1 string, code2 byte, value2 string) {
		want := Field{Tag: "740", Ind1: '0', Ind2: ' ', Subfields: []Subfield{{code1, value1}, {code2, value2}}}
		for i, s := range want.Subfields {
			if !isAlnum(s.Code) || code1 == 'A' || !utf8.ValidString(s.Value) {
				t.Skip()
			}
			want.Subfields[i].Value = strings.TrimFunc(s.Value, isTypedSpace)
			if isEmbeddedHead(s.Code, want.Subfields[i].Value) {
				want.Subfields[i].Value = "200 1"
			}
		}
		got := readAll(t, want.String(), Options{Encoding: "utf-8"})[0].Fields[0]
		if got.Ind1 != want.Ind1 || got.Ind2 != want.Ind2 || !slices.Equal(got.Subfields, want.Subfields) {
			t.Fatalf("%q reads back as %q", want.String(), got.Subfields)
		}
	})
}

// FuzzWriter checks that a record is either refused or read back the same, in every form.
func FuzzWriter(f *testing.F) {
	f.Add("245", byte('1'), byte('a'), "Europe on $5 {a} day ", byte('5'), "‡b &#x24;\n")
	f.Add("CAT", byte('|'), byte('A'), "200 1", byte('1'), "ǂKhomani <i>")
	f.Fuzz(func(t *testing.T, tag string, indicator, code1 byte, value1 string, code2 byte, value2 string) {
		if indicator == 0 || isBlankSign(rune(indicator)) {
			indicator = ' '
		}
		want := []Field{
			{Tag: "008", Value: value2},
			{Tag: "245", Ind1: '0', Ind2: '0', Subfields: []Subfield{{'a', value1}}},
			{Tag: tag, Ind1: indicator, Ind2: ' ', Subfields: []Subfield{{code1, value1}, {code2, value2}}},
		}
		for _, form := range writtenForms {
			out, err := AppendRecord(nil, form, &Record{Leader: bookLeader, Fields: want})
			if err != nil || tag == "100" { // UNIMARC's 100 is changed on purpose
				continue
			}
			if got := readAll(t, string(out), Options{Verbatim: true}); len(got) != 1 || !reflect.DeepEqual(fieldsOf(got[0]), want) {
				t.Fatalf("%s: %q reads back as %v", form, out, got)
			}
		}
	})
}
