package main

import (
	"bytes"
	"os"
	"os/exec"
	"testing"
	"time"
)

// BenchmarkFixMillionRecords pipes a million records through "check" and through
// "check --fix", repeating those of the ISO 2709 file that VEDETTE_BENCH_FILE names.
func BenchmarkFixMillionRecords(b *testing.B) {
	data, err := os.ReadFile(benchFile(b))
	records := bytes.Count(data, []byte{0x1D})
	if records == 0 {
		b.Fatal("no ISO 2709 records: ", err)
	}
	preview := build(b, ".")
	run := func(args ...string) (cpu time.Duration, megabytes float64) {
		cmd := exec.Command(preview, args...)
		stdin, _ := cmd.StdinPipe()
		if err := cmd.Start(); err != nil {
			b.Fatal(err)
		}
		for sent := 0; sent < 1_000_000; sent += records {
			stdin.Write(data)
		}
		megabytes = peakMemory(b, cmd.Process.Pid)
		stdin.Close()
		if err := cmd.Wait(); err != nil && cmd.ProcessState.ExitCode() != exitPartial {
			b.Fatal(err)
		}
		return cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime(), megabytes
	}
	for b.Loop() {
		checking, _ := run("check")
		fixing, megabytes := run("check", "--fix")
		b.ReportMetric(float64(checking)/float64(fixing), "x-rate-of-check")
		b.ReportMetric(megabytes, "peak-MB")
	}
}
