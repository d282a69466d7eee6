package catalog_test

import (
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vedette-marc/vedette/catalog"
	"github.com/vedette-marc/vedette/marc"
)

// invented returns n different records, of a size with a library's, in typed
// lines. Their words are made up, some common and most rare, as real ones are.
func invented(n int) string {
	random := rand.New(rand.NewPCG(20, 26))
	rank := rand.NewZipf(random, 1.1, 8, 300_000)
	syllables := strings.Fields("ba ce di fo gu la mé ni or pa qui re sta tu vè xi yo zan the an")
	word := func() (w string) {
		for i := rank.Uint64() + 1; i > 0; i /= uint64(len(syllables)) {
			w += syllables[i%uint64(len(syllables))]
		}
		return w
	}
	phrase := func(most int) string {
		words := make([]string, 1+most/2+random.IntN(most/2+1))
		for i := range words {
			words[i] = word()
		}
		text := strings.Join(words, " ")
		return strings.ToUpper(text[:1]) + text[1:]
	}
	w := &strings.Builder{}
	for i := range n {
		surname, forename, year := phrase(0), phrase(0), 1850+random.IntN(170)
		fmt.Fprintf(w, "001 b%d\n020 ## $a978%010d\n050 00 $aPQ%d$b.R%d %d\n100 1# $a%s, %s,$d%d-\n245 10 $a%s :$b%s /$c%s %s.\n246 18 $a%s\n"+
			"260 ## $a%s :$b%s,$c%d.\n300 ## $a%d p. :$bill. ;$c24 cm.\n490 1# $a%s ;$v%d\n500 ## $a%s.\n650 #0 $a%s$z%s.\n650 #0 $a%s.\n700 1# $a%s, %s.\n\n",
			i, i, random.IntN(9000), random.IntN(99), year, surname, forename, year-40, phrase(5), phrase(7), forename, surname, phrase(3),
			phrase(0), phrase(2), year, random.IntN(700), phrase(2), random.IntN(90), phrase(16), phrase(1), phrase(0), phrase(2), phrase(0), phrase(0))
	}
	return w.String()
}

// timeCatalog goes the whole way from records to a catalogue, and returns the time taken.
func timeCatalog(b *testing.B, typed string, w io.Writer, format catalog.Output) time.Duration {
	start := time.Now()
	c, err := catalog.New(catalog.Options{})
	if err != nil {
		b.Fatal(err)
	}
	for record, err := range marc.NewReader(strings.NewReader(typed), marc.Options{}).All() {
		if err != nil {
			b.Fatal(err)
		}
		c.Add(record)
	}
	if _, err := c.Write(b.Context(), w, format); err != nil || c.Len() == 0 {
		b.Fatalf("%d entries, error %v", c.Len(), err)
	}
	return time.Since(start)
}

func BenchmarkPDF(b *testing.B) {
	records := invented(5000)
	for b.Loop() {
		timeCatalog(b, records, io.Discard, catalog.PDF)
	}
}

// BenchmarkScale compares 100,000 entries with 10,000. Its memory is all that
// the process has taken from the system.
func BenchmarkScale(b *testing.B) {
	var small, large time.Duration
	for range b.N {
		// Short runs on both sides of the long one even out the machine's load.
		const short = 6
		for i := range short {
			if i == short/2 {
				large += timeCatalog(b, invented(100_000), io.Discard, catalog.PDF)
			}
			small += timeCatalog(b, invented(10_000), io.Discard, catalog.PDF) / short
		}
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(large.Seconds()/float64(b.N), "s/100k")
	b.ReportMetric(large.Seconds()/small.Seconds(), "times-10k")
	b.ReportMetric(float64(memory.Sys)/1e6, "MB")
}

// BenchmarkWeasyPrint compares our PDF of 5,000 entries with WeasyPrint's
// setting of our HTML of them. It takes minutes.
func BenchmarkWeasyPrint(b *testing.B) {
	if _, err := exec.LookPath("weasyprint"); err != nil {
		b.Skip("weasyprint is not installed")
	}
	page := filepath.Join(b.TempDir(), "catalogue.html")
	var html strings.Builder
	timeCatalog(b, invented(5000), &html, catalog.HTML)
	if err := os.WriteFile(page, []byte(html.String()), 0o600); err != nil {
		b.Fatal(err)
	}
	var ours, theirs time.Duration
	for range b.N {
		ours += timeCatalog(b, invented(5000), io.Discard, catalog.PDF)
		start := time.Now()
		if out, err := exec.Command("weasyprint", page, page+".pdf").CombinedOutput(); err != nil {
			b.Fatalf("weasyprint: %v\n%s", err, out)
		}
		theirs += time.Since(start)
	}
	b.ReportMetric(ours.Seconds()/float64(b.N), "s/vedette")
	b.ReportMetric(theirs.Seconds()/float64(b.N), "s/weasyprint")
	b.ReportMetric(theirs.Seconds()/ours.Seconds(), "times-faster")
}

// BenchmarkLargeRecord compares one record with another of ten times its size,
// for each way in which a record can be large. Linear work gives about 10.
func BenchmarkLargeRecord(b *testing.B) {
	for _, name := range slices.Sorted(maps.Keys(largeRecords(0))) {
		b.Run(name, func(b *testing.B) {
			var small, large time.Duration
			for range b.N {
				small += timeCatalog(b, largeRecords(2000)[name], io.Discard, catalog.PDF)
				large += timeCatalog(b, largeRecords(20_000)[name], io.Discard, catalog.PDF)
			}
			b.ReportMetric(large.Seconds()/small.Seconds(), "times-tenth")
		})
	}
}
