package server

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/vedette-marc/vedette/internal/testkit"
)

const renderTarget = "/v1/render?view=opac&format=html&lang=fr"

// BenchmarkLoad keeps 64 connections busy on loopback, for 30 seconds with
// /v1/render and for 30 with /healthz. The two take turns, so that other work on
// the machine slows both alike.
//
// The clients share the service's cores, so their own cost brings the two rates
// closer. That of net/http is an ordinary one, and the bare one costs next to nothing.
//
//	go test ./cmd/preview/internal/server -run '^$' -bench Load
func BenchmarkLoad(b *testing.B) {
	records := realRecords(b)
	b.Run("net-http", func(b *testing.B) { measureLoad(b, records, ordinaryClient) })
	b.Run("bare", func(b *testing.B) { measureLoad(b, records, bareClient) })
}

// client posts a record over its own connection or, given none, gets /healthz.
type client func(record []byte) error

func measureLoad(b *testing.B, records [][]byte, connect func(b *testing.B, addr string) client) {
	const connections, turns = 64, 30
	log, err := os.Create(filepath.Join(b.TempDir(), "log"))
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { log.Close() })
	defer TuneCollector()()
	addr, _ := listen(b, newServer(b, Options{Log: slog.New(slog.NewJSONHandler(log, nil))}))
	clients := make([]client, connections)
	for i := range clients {
		clients[i] = connect(b, addr)
	}

	var rendered, checked float64
	var heaps []float64
	for range turns {
		rendered += loadForASecond(b, clients, records) / turns
		heaps = append(heaps, liveHeap())
		checked += loadForASecond(b, clients, [][]byte{nil}) / turns
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(rendered, "render/s")
	b.ReportMetric(checked, "healthz/s")
	b.ReportMetric(100*rendered/checked, "%-of-healthz")
	b.ReportMetric(slices.Max(heaps[:turns/3]), "MB-early")
	b.ReportMetric(slices.Max(heaps[2*turns/3:]), "MB-late")
}

// realRecords returns the records of the ISO 2709 file that VEDETTE_BENCH_FILE
// names, or else the 2,000 of a university library's export.
func realRecords(b *testing.B) [][]byte {
	path := os.Getenv("VEDETTE_BENCH_FILE")
	if path == "" {
		path = testkit.Corpus(b, "marc21-bib/solrmarc/uva_001_2000.mrc")
	}
	file := []byte(testkit.Read(b, path))
	return slices.DeleteFunc(bytes.SplitAfter(file, []byte{0x1D}), func(record []byte) bool { return len(record) == 0 })
}

// loadForASecond returns the rate at which the clients were answered.
func loadForASecond(b *testing.B, clients []client, records [][]byte) float64 {
	var answered atomic.Int64
	var running sync.WaitGroup
	start := time.Now()
	for _, exchange := range clients {
		running.Go(func() {
			for time.Since(start) < time.Second {
				if err := exchange(records[answered.Add(1)%int64(len(records))]); err != nil {
					b.Error(err)
					return
				}
			}
		})
	}
	if running.Wait(); b.Failed() {
		b.FailNow()
	}
	return float64(answered.Load()) / time.Since(start).Seconds()
}

func ordinaryClient(b *testing.B, addr string) client {
	c := &http.Client{Transport: &http.Transport{}, Timeout: 10 * time.Second}
	b.Cleanup(c.CloseIdleConnections)
	return func(record []byte) (err error) {
		var answer *http.Response
		if record == nil {
			answer, err = c.Get("http://" + addr + "/healthz")
		} else {
			answer, err = c.Post("http://"+addr+renderTarget, "application/marc", bytes.NewReader(record))
		}
		if err != nil {
			return err
		}
		defer answer.Body.Close()
		if answer.StatusCode != http.StatusOK {
			return fmt.Errorf("the answer is %s", answer.Status)
		}
		_, err = io.Copy(io.Discard, answer.Body)
		return err
	}
}

func bareClient(b *testing.B, addr string) client {
	conn, err := net.Dial("tcp", addr)
	if err != nil {
		b.Fatal(err)
	}
	b.Cleanup(func() { conn.Close() })
	conn.SetDeadline(time.Now().Add(3 * time.Minute))
	answers := bufio.NewReaderSize(conn, 16*kilobyte)
	var request []byte
	return func(record []byte) error {
		if record == nil {
			request = append(request[:0], "GET /healthz HTTP/1.1\r\nHost: vedette\r\n\r\n"...)
		} else {
			request = fmt.Appendf(request[:0], "POST %s HTTP/1.1\r\nHost: vedette\r\nContent-Length: %d\r\n\r\n", renderTarget, len(record))
			request = append(request, record...)
		}
		if _, err := conn.Write(request); err != nil {
			return err
		}
		return skipAnswer(answers)
	}
}

func skipAnswer(answers *bufio.Reader) error {
	line, err := answers.ReadSlice('\n')
	if err == nil && !bytes.HasPrefix(line, []byte("HTTP/1.1 200 ")) {
		return fmt.Errorf("the answer is %s", line)
	}
	length := 0
	for err == nil && len(line) > len("\r\n") {
		line, err = answers.ReadSlice('\n')
		if value, found := bytes.CutPrefix(line, []byte("Content-Length: ")); found {
			length, err = strconv.Atoi(string(bytes.TrimSpace(value)))
		}
	}
	if err == nil {
		_, err = answers.Discard(length)
	}
	return err
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / megabyte
}
