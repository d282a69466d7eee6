package marc

import (
	"bytes"
	"encoding/xml"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/internal/testkit"
)

func corpusFile(t *testing.T, name string) string {
	t.Helper()
	return testkit.Read(t, testkit.Corpus(t, name))
}

func TestParallelFilesAgree(t *testing.T) {
	// A ligature is one mark or two halves, depending on the converter.
	ligatures := strings.NewReplacer("\uFE20", "\u0361", "\uFE21", "", "\uFE22", "\u0360", "\uFE23", "")
	dataFields := func(name string) (lines []string) {
		for _, r := range readAll(t, corpusFile(t, name), Options{}) {
			for _, line := range outlineFields(r) {
				if tagnum.Of(line[:3]) >= 10 {
					lines = append(lines, norm.NFC.String(ligatures.Replace(line)))
				}
			}
		}
		return lines
	}
	for folder, names := range map[string][]string{
		"serialisations/code4lib": {"code4lib.mrc", "code4lib.line", "code4lib.mrk", "code4lib.seq", "code4lib.xml"},
		"serialisations/gpo":      {"basic_coll_el_utf8.mrc", "basic_coll_el_marc8.mrc", "basic_coll_el_XML.xml"},
		"serialisations/traject":  {"test_data.utf8.mrc", "test_data.utf8.mrc.gz", "test_data.utf8.json", "test_data.utf8.marc.xml"},
		"serialisations/catmandu": {"camel.mrc", "camel.mrk"},
		"pairs/marc4j":            {"brkrtest_UTF8.mrc", "brkrtest.mrc", "brkrtest.mrk", "brkrtest.mrk8"},
		"unimarc-bib/bnf":         {"bib.mrc", "bib.xml"},
	} {
		want := dataFields(filepath.Join(folder, names[0]))
		for _, name := range names[1:] {
			got := dataFields(filepath.Join(folder, name))
			if len(got) != len(want) {
				t.Errorf("%s has %d fields, and %s %d", name, len(got), names[0], len(want))
				continue
			}
			for i := range got {
				if got[i] != want[i] {
					t.Errorf("%s: %+q\n%s: %+q", name, got[i], names[0], want[i])
				}
			}
		}
	}
}

func TestMARCXMLAgreesWithEncodingXML(t *testing.T) {
	for _, name := range []string{"marc21-bib/lc-bibframe-dataset/princeton.xml", "marc21-bib/lc-bibframe-dataset/dnb.xml", "marc21-bib/rero/migration.xml"} {
		data := corpusFile(t, name)
		var collection struct {
			Values []string `xml:"record>datafield>subfield"`
		}
		if err := xml.NewDecoder(bytes.NewBufferString(data)).Decode(&collection); err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, r := range readAll(t, data, Options{}) {
			for _, f := range r.Fields {
				for _, s := range f.Subfields {
					got = append(got, s.Value)
				}
			}
		}
		if len(got) == 0 || !slices.Equal(got, collection.Values) {
			t.Errorf("%s: the %d values differ from the %d of encoding/xml", name, len(got), len(collection.Values))
		}
	}
}

func TestBrokenFiles(t *testing.T) {
	for name, want := range map[string]struct {
		records  int
		problems string
	}{
		"koha/koha-control-chars.xml":                      {1, "control-character"},
		"marc-perl/baddir.usmarc":                          {1, "wrong-directory"},
		"marc-perl/cameleof.usmarc":                        {10, ""},
		"marc4j/bad_leaders_10_11.mrc":                     {1, ""},
		"marc4j/bad_too_long_plus_2.mrc":                   {3, "wrong-directory"},
		"marc4j/chabon-missing-subfield-code.xml":          {1, "missing-subfield-code"},
		"marc4j/cruel-cruel-indicatorless-summerland.xml":  {1, ""},
		"marc4j/incomplete_esc_seq.mrc":                    {1, "undecodable-character"},
		"marc4j/unordered-directory-entries.mrc":           {1, ""},
		"pymarc/1251.dat":                                  {6, "encoding-guessed"},
		"pymarc/bad_indicator.dat":                         {1, "bad-tag"},
		"pymarc/bad_records.mrc":                           {7, "no-fields wrong-base-address wrong-directory"},
		"pymarc/utf8_invalid.mrc":                          {1, "missing-subfield-code"},
		"pymarc/utf8_without_leader_flag.dat":              {1, ""},
		"qa-catalogue/000-line-seperated.mrc":              {20, ""},
		"ruby-marc/escaped_character_reference.marc8.marc": {1, ""},
		"ruby-marc/three-records-second-bad.xml":           {3, "missing-subfield-code"},
		"traject/880_with_no_6.utf8.marc":                  {1, ""},
	} {
		count := 0
		var codes []string
		for record, err := range NewReader(strings.NewReader(corpusFile(t, "broken/"+name)), Options{}).All() {
			if err != nil {
				codes = append(codes, err.(*Problem).Code)
				continue
			}
			count++
			for _, w := range record.Warnings {
				codes = append(codes, w.Code)
			}
		}
		slices.Sort(codes)
		if got := strings.Join(slices.Compact(codes), " "); count != want.records || got != want.problems {
			t.Errorf("%s: %d records with %q, want %d with %q", name, count, got, want.records, want.problems)
		}
	}
}
