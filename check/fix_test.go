package check

import (
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/testkit"
	"github.com/vedette-marc/vedette/marc"
)

var titles = rapid.Custom(func(t *rapid.T) string {
	pick := func(from ...string) string { return rapid.SampledFrom(from).Draw(t, "piece") }
	return pick("", "", "", "= ", "/ ", `"`, "[", "... ", "<<Le>> ") +
		pick("", "", "The ", "A ", "L'", "Die ", "Los ", "La ", "al-", "Hē ", "'t ", "The The ") +
		pick("river", "été", "e\u0301te\u0301", "Angeles", "to Z", "U. S. A", "Ph.D", "T. S. Roy", "Kunst der Fuge", `"river"`, "« mer »", "реки", "M. A", "Inc", "anat", "ʻArab", "I. U.S") +
		pick("", "", ".", ".", " :", ",", " /", "?", ")", "]", `"`, `".`, `,"`, " ...", ". :", "-", "/", ";")
})

// faultyRecords are a few title fields, mostly made of what their rows allow.
func faultyRecords(format marc.Format) *rapid.Generator[*marc.Record] {
	table := constants.For(format)
	tags := slices.DeleteFunc([]string{"130", "200", "230", "240", "242", "245", "246", "410", "490", "510", "673", "700", "730", "740", "776", "830"},
		func(tag string) bool { return table.Field(tag) == nil })
	subfields := rapid.Custom(func(t *rapid.T) marc.Subfield {
		code := rapid.SampledFrom([]byte("aaaabcilnptvx1135789")).Draw(t, "code")
		if code > '9' {
			return marc.Subfield{Code: code, Value: titles.Draw(t, "title")}
		}
		values := []string{"DLC", "DLC.", "ba0yba0y", "BA", "freeng", "FRE ENG", `1\A`, ""}
		if code == '1' {
			values = []string{"200 1", "21002", "230  ", "2301 ", "250  "}
		}
		return marc.Subfield{Code: code, Value: rapid.SampledFrom(values).Draw(t, "value")}
	})
	indicators := rapid.SampledFrom([]byte("   0012349"))
	return rapid.Custom(func(t *rapid.T) *marc.Record {
		language := rapid.SampledFrom([]string{"und", "eng", "fre", "ger"}).Draw(t, "language")
		r := &marc.Record{Fields: []marc.Field{{Tag: "041", Subfields: []marc.Subfield{{Code: 'a', Value: language}}}}}
		r.Leader = rapid.SampledFrom([]string{"", "00000nam a2200000 i 4500"}).Draw(t, "leader")
		for range rapid.IntRange(1, 2).Draw(t, "fields") {
			r.Fields = append(r.Fields, marc.Field{
				Tag: rapid.SampledFrom(tags).Draw(t, "tag"), Ind1: indicators.Draw(t, "ind1"), Ind2: indicators.Draw(t, "ind2"),
				Subfields: rapid.SliceOfN(subfields, 1, 4).Draw(t, "subfields"),
			})
		}
		return r
	})
}

// pasted returns a record with a finding's fix, as a reader takes it, in place of its field.
func pasted(t fataler, r *marc.Record, f Finding) *marc.Record {
	mended := *r
	mended.Fields = slices.Clone(r.Fields)
	mended.Fields[f.Index] = typed(t, f.Fix.String()).Fields[0]
	return &mended
}

// checkFixes tests that each fix clears its finding and raises no other. It returns how many there were.
func checkFixes(t fataler, c *Checker, r *marc.Record) (fixes int) {
	before := c.Check(r)
	for i, f := range before {
		if f.Fix == nil {
			continue
		}
		fixes++
		others := slices.Delete(slices.Clone(before), i, i+1)
		for _, left := range c.Check(pasted(t, r, f)) {
			j := slices.IndexFunc(others, func(o Finding) bool { return o.Index == left.Index && o.Code == left.Code })
			if j < 0 {
				t.Fatalf("mending %q (%s) as %q leaves %s: %s", r.Fields[f.Index], f.Code, f.Fix, left.Code, left.Message)
			}
			others = slices.Delete(others, j, j+1)
		}
	}
	return fixes
}

func TestFixesClearTheirFindingsOneAfterAnother(t *testing.T) {
	var records []*rapid.Generator[*marc.Record]
	for _, format := range constants.Formats() {
		records = append(records, faultyRecords(format))
	}
	rapid.Check(t, func(t *rapid.T) {
		i := rapid.IntRange(0, len(records)-1).Draw(t, "format")
		c, r := checker(t, constants.Formats()[i]), records[i].Draw(t, "record")
		// Each fix leaves fewer findings, so this ends.
		for checkFixes(t, c, r) > 0 {
			mendable := slices.DeleteFunc(c.Check(r), func(f Finding) bool { return f.Fix == nil })
			r = pasted(t, r, rapid.SampledFrom(mendable).Draw(t, "finding"))
		}
	})
}

func TestMendLeavesNoFixAndChangesOnlyWhatItReturns(t *testing.T) {
	records := faultyRecords(marc.Bibliographic)
	rapid.Check(t, func(t *rapid.T) {
		c, original := checker(t, marc.Bibliographic), records.Draw(t, "record")
		r := original.Clone()
		changes, left := c.Mend(r)
		if slices.ContainsFunc(left, func(f Finding) bool { return f.Fix != nil }) || !reflect.DeepEqual(left, c.Check(r)) {
			t.Fatalf("%v is left with %v", r.Fields, left)
		}
		for _, change := range changes {
			r.Fields[change.Index] = change.Before
		}
		if !reflect.DeepEqual(r.Fields, original.Fields) {
			t.Fatalf("to undo the changes gives %v", r.Fields)
		}
	})
}

func TestMendKeepsTheStoredSpelling(t *testing.T) {
	for _, test := range []struct{ before, after []string }{
		{[]string{"Qur&#x02bc;", "Ann Roy"}, []string{"Qur&#x02bc; /", "Ann Roy."}},
		{[]string{"e\u0301te\u0301 \u0098x\u009c /", " Ann"}, []string{"e\u0301te\u0301 \u0098x\u009c /", " Ann."}},
		{[]string{"VoilÃ\u00a0", "RenÃ©"}, []string{"VoilÃ\u00a0 /", "RenÃ©."}},
		{[]string{"Q &amp; A /", "Ren&#xE9; and T. S. Roy."}, []string{"Q &amp; A /", "Ren&#xE9; and T.S. Roy."}},
	} {
		subfields := func(values []string) []marc.Subfield {
			return []marc.Subfield{{Code: 'a', Value: values[0]}, {Code: 'c', Value: values[1]}}
		}
		r := &marc.Record{Leader: "00000nam a2200000 i 4500", Fields: []marc.Field{{Tag: "245", Ind1: '#', Ind2: '0', Subfields: subfields(test.before)}}}
		checker(t, marc.Auto).Mend(r)
		if got := r.Fields[0]; got.Ind1 != '#' || !slices.Equal(got.Subfields, subfields(test.after)) {
			t.Errorf("%q became %c %q", test.before, got.Ind1, got.Subfields)
		}
	}
}

func TestFixesInTheCorpus(t *testing.T) {
	corpus := testkit.Corpus(t, "")
	fixes := 0
	err := filepath.WalkDir(corpus, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !strings.Contains(path, "marc") {
			return err
		}
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		defer file.Close()
		for r, err := range marc.NewReader(file, marc.Options{}).All() {
			if err == nil {
				format, _ := marc.Detect(r)
				fixes += checkFixes(t, checker(t, format), r)
			}
		}
		return nil
	})
	if err != nil || fixes == 0 {
		t.Errorf("%d fixes, %v", fixes, err)
	}
}
