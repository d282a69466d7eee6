package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// BenchmarkFile renders the file that VEDETTE_BENCH_FILE names, for a profile:
//
//	VEDETTE_BENCH_FILE=$PWD/records.mrc go test ./cmd/preview -run '^$' -bench File -cpuprofile cpu.prof
func BenchmarkFile(b *testing.B) {
	path := os.Getenv("VEDETTE_BENCH_FILE")
	if path == "" {
		b.Skip("VEDETTE_BENCH_FILE names no file of records")
	}
	b.ReportAllocs()
	for b.Loop() {
		a := &app{stdout: io.Discard, stderr: io.Discard}
		if status := a.run(b.Context(), []string{"--lang", "fr", "--format", "html", path}); status != exitDone {
			b.Fatal("exit status ", status)
		}
	}
}

// build compiles a program as a release is compiled.
func build(b *testing.B, source string) string {
	program := filepath.Join(b.TempDir(), "program.exe")
	cmd := exec.Command("go", "build", "-o", program, source)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0")
	if out, err := cmd.CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, out)
	}
	return program
}

func timed(b *testing.B, cmd *exec.Cmd) time.Duration {
	start := time.Now()
	if err := cmd.Run(); err != nil {
		b.Fatal(err)
	}
	return time.Since(start)
}

// BenchmarkStartUp runs the command on one typed field, in turn with a Go program
// that does nothing.
func BenchmarkStartUp(b *testing.B) {
	source := filepath.Join(b.TempDir(), "empty.go")
	if err := os.WriteFile(source, []byte("package main\n\nfunc main() {}\n"), 0o600); err != nil {
		b.Fatal(err)
	}
	empty, preview := build(b, source), build(b, ".")
	var theirs, ours time.Duration
	for b.Loop() {
		theirs += timed(b, exec.Command(empty))
		ours += timed(b, exec.Command(preview, "--lang", "fr", "-e", "246 18 $aRivers"))
	}
	b.ReportMetric(float64(ours.Nanoseconds())/float64(b.N), "ns/op")
	b.ReportMetric(float64(ours)/float64(theirs), "x-empty-program")
}

// repeated yields a text some number of times, without holding them all.
func repeated(text string, times int) io.Reader {
	readers := make([]io.Reader, times)
	for i := range readers {
		readers[i] = strings.NewReader(text)
	}
	return io.MultiReader(readers...)
}
