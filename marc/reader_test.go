package marc

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"
)

// book is a record of ordinary size and shape.
func book(n int) *Record {
	return readAll(panicker{}, fmt.Sprintf(`LDR %s
001 b%d
005 20200101120000.0
008 990101s1999####nsca#####b####001#0#eng#d
020 ## $a9780000000002$qpaperback
035 ## $a(OCoLC)%[2]d
040 ## $aCaQMBN$beng$cCaQMBN
050 00 $aGB1203$b.R69 1999
100 1# $aRoy, Anne,$d1950-$eauthor.
245 14 $aThe rivers of Québec & Labrador :$ba natural history /$cAnne Roy.
246 18 $aRivers of Québec
264 #1 $aHalifax :$bMill Press,$c1999.
300 ## $axii, 320 pages :$billustrations, maps ;$c24 cm.
336 ## $atext$btxt$2rdacontent
490 1# $aBlue books ;$v4
504 ## $aIncludes bibliographical references (pages 301-312) and index.
520 ## $aA year on the water, from the break-up of the ice to the first snow, with an account of each river's mills, dams and fish.
650 #0 $aRivers$zQuébec (Province)$xHistory.
650 #0 $aRivers$zNewfoundland and Labrador$xHistory.
740 02 $aWinter song.
830 #0 $aBlue books ;$v4.
856 42 $3Table of contents$uhttps://example.org/contents/%[2]d
`, bookLeader, n), Options{})[0]
}

type panicker struct{}

func (panicker) Fatal(args ...any) { panic(fmt.Sprint(args...)) }

func books(n int) (records []*Record) {
	for i := range n {
		records = append(records, book(i+1))
	}
	return records
}

func TestNotMARC(t *testing.T) {
	runCases(t, Options{}, []readCase{
		{"nothing", "", ""},
		{"blanks", "\uFEFF \r\n\n", ""},
		{"nothing gzipped", gzipped(""), ""},
		{"a table", "title,year\nRivers,1999\n100,200\n", "ERROR not-marc"},
		{"prose", "Dear Ann,\n\nI have sent\nyou the first\n100 Years of it.\n", "ERROR not-marc"},
		{"numbered rows", "id\ttitle\n98\tA\n99\tB\n100\tRivers\n", "ERROR not-marc"},
		{"a PDF", "%PDF-1.7\n245 0 obj\n", "ERROR not-marc-but"},
		{"a spreadsheet", zipped(zip.Deflate, true, "xl/workbook.xml", "<workbook/>"), "ERROR no-marc-in-zip"},
		{"bytes", "\x89\x01\x1e\x02\x1d\xff", "ERROR not-marc"},
	})
	for _, form := range []Input{MARCXML, Lines} {
		runCases(t, Options{Input: form}, []readCase{{"the wrong form", iso(bookLeader, "24500|aA"), "ERROR no-marc-records"}})
	}
}

func TestGzip(t *testing.T) {
	a, b := iso(bookLeader, "24500|aA"), iso(bookLeader, "24500|aB")
	const both = "245 00|aA ¶ -- ¶ 245 00|aB"
	runCases(t, Options{}, []readCase{
		{"members and padding", gzipped(a) + gzipped(b) + "\x00\x00", both},
		{"twice", gzipped(gzipped(a + b)), both},
		{"cut off", strings.TrimSuffix(gzipped(a+b), "\x00"), both + " ¶ -- ¶ ERROR read-failed"},
		{"only its magic", gzipMagic, "ERROR read-failed"},
	})
}

func TestFailedRead(t *testing.T) {
	failure := errors.New("disk on fire")
	r := NewReader(io.MultiReader(strings.NewReader(iso(bookLeader, "24500|aA")), iotest.ErrReader(failure)), Options{})
	if _, err := r.Read(); err != nil {
		t.Fatalf("the record before the failure: %v", err)
	}
	if _, err := r.Read(); !errors.Is(err, failure) {
		t.Errorf("got %v, want the failure", err)
	}
	if _, err := r.Read(); err != io.EOF {
		t.Errorf("after the failure: %v, want EOF", err)
	}
}

func TestProblemNamesItsPlace(t *testing.T) {
	first := writeJSON(book(1), 1) + "\n"
	r := NewReader(strings.NewReader(first+`{"fields":[{"001":"b2"},oops]}`), Options{})
	r.Read()
	_, err := r.Read()
	if want := `record 2 (b2): the JSON is not well formed at "oops]}"`; err == nil || err.Error() != want {
		t.Fatalf("got %v, want %s", err, want)
	}
	if p, _ := errors.AsType[*Problem](err); p.Offset != int64(len(first)) {
		t.Errorf("offset %d, want %d", p.Offset, len(first))
	}
}

func TestHoldingsArePassedOver(t *testing.T) {
	ofType := func(kind string, fields ...string) string {
		return iso(strings.Replace(bookLeader, "na", "n"+kind, 1), fields...)
	}
	input := ofType("x", "004b1", "8520 |aMain") + ofType("a", "24500|aA") + ofType("w", "153  |a551") +
		ofType("y", "004b1", "24500|aA", "8520 |aMain") + ofType("x", "200 1|aRoy") + ofType("v", "24500|aB")
	r := NewReader(strings.NewReader(input), Options{})
	var positions []int
	for record := range r.All() {
		positions = append(positions, record.Position)
	}
	if want := []int{2, 5, 6}; !slices.Equal(positions, want) || r.PassedOver() != 3 {
		t.Errorf("read %v and passed over %d, want %v and 3", positions, r.PassedOver(), want)
	}
}

func TestSkip(t *testing.T) {
	for _, f := range forms {
		asked := map[string]int{}
		records := readAll(t, f.write(books(3)), Options{Skip: func(_ Format, tag string) bool { asked[tag]++; return tag != "740" }})
		var tags []string
		for _, field := range records[2].Fields {
			tags = append(tags, field.Tag)
		}
		if want := []string{"001", "008", "100", "245", "740"}; !slices.Equal(tags, want) || asked["650"] != 1 {
			t.Errorf("%s: kept %v, want %v; asked about 650 %d times", f.name, tags, want, asked["650"])
		}
	}
}

func TestSkipGoesByEachRecordsFormat(t *testing.T) {
	book := iso(bookLeader, "24500|aRivers", "500  |aNote")
	authority := iso("00000nz  a2200000n  4500", "1001 |aRoy", "5001 |aFort")
	var counts []int
	for _, r := range readAll(t, book+authority+authority+book, Options{Skip: func(f Format, _ string) bool { return f == Bibliographic }}) {
		counts = append(counts, len(r.Fields))
	}
	if !slices.Equal(counts, []int{1, 2, 2, 1}) {
		t.Errorf("the records have %v fields", counts)
	}
}

func TestBatchesOnSeveralGoroutines(t *testing.T) {
	want := books(400)
	for _, f := range forms {
		r := NewReader(strings.NewReader(f.write(want)), Options{})
		got := make([][]string, len(want))
		var reading sync.Mutex
		var workers sync.WaitGroup
		for range 3 {
			workers.Go(func() {
				var b Batch
				next := func() error { reading.Lock(); defer reading.Unlock(); return r.ReadBatch(&b) }
				for next() == nil {
					for record, err := range b.All() {
						if err != nil {
							t.Errorf("%s: %v", f.name, err)
							continue
						}
						got[record.Position-1] = outlineFields(record)
					}
				}
			})
		}
		workers.Wait()
		for i, record := range want {
			if !reflect.DeepEqual(got[i], outlineFields(record)) {
				t.Fatalf("%s: record %d is %q", f.name, i+1, got[i])
			}
		}
	}
}

func TestABatchGivesWhatReadDoes(t *testing.T) {
	var input strings.Builder
	for i := range 5 * groupSize {
		if i%3 == 0 {
			fmt.Fprintf(&input, "// remark %d\n", i) // for a warning
		}
		fmt.Fprintf(&input, "001 b%d\n245 00 $a%s\n\n", i, strings.Repeat("River ", 1+i%11/10*batchSize/20))
	}
	batches, one := NewReader(strings.NewReader(input.String()), Options{}), NewReader(strings.NewReader(input.String()), Options{})
	seen := 0
	for b := new(Batch); batches.ReadBatch(b) == nil; {
		for got, err := range b.All() {
			if want, _ := one.Read(); err != nil || !reflect.DeepEqual(got, want) || (len(got.Warnings) > 0) != (seen%3 == 0) {
				t.Fatalf("record %d: got %.20v (%v), want %.20v", seen, got, err, want)
			}
			seen++
		}
	}
	if seen != 5*groupSize {
		t.Errorf("got %d records", seen)
	}
}

func TestWholeRecordsAreNotKeptWaiting(t *testing.T) {
	for _, f := range forms {
		for name, wrap := range map[string]func(string) string{"plain": strings.Clone, "gzipped": gzipped} {
			input := f.head + f.record(book(1), 1) + f.between + f.record(book(2), 2)[:45]
			waiting := readerFunc(func([]byte) (int, error) {
				t.Errorf("%s, %s: read on while holding a whole record", f.name, name)
				return 0, io.EOF
			})
			record, err := NewReader(io.MultiReader(strings.NewReader(wrap(input)), waiting), Options{}).Read()
			if err != nil || record.ID() != "b1" {
				t.Errorf("%s, %s: %v", f.name, name, err)
			}
		}
	}
}

func TestNames(t *testing.T) {
	var in Input
	if err := in.UnmarshalText([]byte("aleph")); err != nil || in != Aleph || Lines.String() != "lines" {
		t.Errorf("aleph is %v, %v", in, err)
	}
	if err := in.UnmarshalText([]byte("csv")); err == nil || !strings.Contains(err.Error(), "iso2709") {
		t.Errorf("csv: %v, want the list of forms", err)
	}
	if (Options{Encoding: "KOI8-R"}).Validate() != nil || (Options{Encoding: "runes"}).Validate() == nil {
		t.Error("Validate does not tell a known encoding from an unknown one")
	}
}
