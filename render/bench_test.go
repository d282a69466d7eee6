package render_test

import (
	"fmt"
	"io"
	"testing"

	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

func typicalRecord(t testing.TB) *marc.Record {
	return typed(t,
		"LDR 00000nam a2200000 a 4500", "001 b1234", "008 990101s1999    nsca          000 0 eng d",
		"020 ## $a0000000000", "100 1# $aRoy, Hélène,$d1950-",
		"245 14 $aThe river in winter :$ba history of the ice roads /$cHélène Roy ; translated by Jean Fort.",
		"246 18 $aRiver tales", "260 ## $aHalifax :$bMill Press,$c1999.", "300 ## $a120 p. ;$c21 cm.",
		"490 1# $aBlue books ;$v4", "504 ## $aIncludes index.", "650 #0 $aRivers$zCanada.",
		"700 1# $aFort, Jean.", "740 02 $aWinter song.", "830 #0 $aBlue books (Halifax, N.S.) ;$v4.")
}

func BenchmarkRecordToHTML(b *testing.B) {
	record := typicalRecord(b)
	for _, view := range render.Views() {
		renderer := newRenderer(b, render.Options{Lang: "fr", View: view})
		b.Run(view.String(), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				renderer.Render(record).Write(io.Discard, render.HTML)
			}
		})
		b.Run(view.String()+"/append", func(b *testing.B) {
			b.ReportAllocs()
			var out []byte
			for b.Loop() {
				out, _ = renderer.Append(out[:0], record, render.HTML)
			}
		})
	}
}

// Callers share no lock, so that the time falls in step with -cpu. Append allocates
// nothing, which keeps the collector out of the figure.
func BenchmarkRecordToHTMLInParallel(b *testing.B) {
	record, renderer := typicalRecord(b), newRenderer(b, render.Options{Lang: "fr"})
	b.ReportAllocs()
	b.RunParallel(func(pb *testing.PB) {
		var out []byte
		for pb.Next() {
			out, _ = renderer.Append(out[:0], record, render.HTML)
		}
	})
}

// The time for each field stays the same, however many a record has.
func BenchmarkManyFields(b *testing.B) {
	for _, n := range []int{1000, 10000} {
		var lines []string
		for i := 0; i < n; i += 5 {
			lines = append(lines, fmt.Sprintf("740 02 $6880-%d$aRivers %d", i, i), fmt.Sprintf("880 02 $6740-%d$aРеки %d", i, i),
				fmt.Sprint("785 06 $tLakes ", i), fmt.Sprint("440 #0 $aBlue books ", i), fmt.Sprint("700 1# $aRoy ", i))
		}
		record := typed(b, lines...)
		for _, view := range render.Views() {
			renderer := newRenderer(b, render.Options{View: view})
			b.Run(fmt.Sprint(view, "/", n), func(b *testing.B) {
				for b.Loop() {
					renderer.Render(record)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/field")
			})
		}
	}
}
