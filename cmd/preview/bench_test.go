package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func benchFile(b *testing.B) string {
	path := os.Getenv("VEDETTE_BENCH_FILE")
	if path == "" {
		b.Skip("VEDETTE_BENCH_FILE names no file of records")
	}
	return path
}

// BenchmarkFile renders the file that VEDETTE_BENCH_FILE names, for a profile:
//
//	VEDETTE_BENCH_FILE=$PWD/records.mrc go test ./cmd/preview -run '^$' -bench File -cpuprofile cpu.prof
func BenchmarkFile(b *testing.B) {
	path := benchFile(b)
	for _, view := range []string{"titles", "full"} {
		b.Run(view, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				a := &app{stdout: io.Discard, stderr: io.Discard}
				if status := a.run(b.Context(), []string{"--lang", "fr", "--format", "html", "--view", view, path}); status != exitDone {
					b.Fatal("exit status ", status)
				}
			}
		})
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

// BenchmarkMillionRecords pipes 100,000 and then 1,000,000 records through the
// command, repeating those of an ISO 2709 file.
func BenchmarkMillionRecords(b *testing.B) {
	data, err := os.ReadFile(benchFile(b))
	records := bytes.SplitAfter(data, []byte{0x1D})
	if records = records[:len(records)-1]; len(records) == 0 {
		b.Fatal("no ISO 2709 records: ", err)
	}
	preview := build(b, ".")
	run := func(n int) (elapsed time.Duration, megabytes float64) {
		cmd := exec.Command(preview, "--format", "html")
		stdin, _ := cmd.StdinPipe()
		start := time.Now()
		if err := cmd.Start(); err != nil {
			b.Fatal(err)
		}
		w := bufio.NewWriterSize(stdin, 1<<20)
		for i := range n {
			w.Write(records[i%len(records)])
		}
		w.Flush()
		megabytes = peakMemory(b, cmd.Process.Pid)
		if err := errors.Join(stdin.Close(), cmd.Wait()); err != nil {
			b.Fatal(err)
		}
		return time.Since(start), megabytes
	}
	var small, large time.Duration
	var peak float64
	for b.Loop() {
		tenth, _ := run(100_000)
		whole, megabytes := run(1_000_000)
		small, large, peak = small+tenth, large+whole, max(peak, megabytes)
	}
	b.ReportMetric(float64(large)/float64(small), "x-100000-records")
	b.ReportMetric(peak, "peak-MB")
}

func peakMemory(b *testing.B, pid int) (megabytes float64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
	_, line, _ := strings.Cut(string(status), "VmHWM:")
	if _, err := fmt.Sscan(line, &megabytes); err != nil {
		b.Skip("this system does not tell a process's peak memory")
	}
	return megabytes / 1000
}
