package marc

import (
	"strings"
	"testing"
)

// skipForTitles leaves out about what a view of titles does.
func skipForTitles(_ Format, tag string) bool {
	return strings.ContainsAny(tag[:1], "03569") || tag == "856"
}

func BenchmarkBatches(b *testing.B) {
	const count = 2000
	records := books(count)
	for _, f := range forms {
		b.Run(f.name, func(b *testing.B) {
			input := f.write(records)
			b.SetBytes(int64(len(input)))
			var batch Batch
			for b.Loop() {
				r := NewReader(strings.NewReader(input), Options{Skip: skipForTitles})
				for r.ReadBatch(&batch) == nil {
					for range batch.All() {
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*count), "ns/record")
		})
	}
}

// BenchmarkOneRecord is what a service pays for each request.
func BenchmarkOneRecord(b *testing.B) {
	for _, f := range forms {
		input := f.write(books(1))
		b.Run(f.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				for range NewReader(strings.NewReader(input), Options{Skip: skipForTitles}).All() {
				}
			}
		})
	}
}

func BenchmarkRefusal(b *testing.B) {
	for _, c := range endlessInputs {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				lastProblem(endless(c.head, c.body))
			}
		})
	}
}

func BenchmarkDetect(b *testing.B) {
	record := book(1)
	for b.Loop() {
		Detect(record)
	}
}
