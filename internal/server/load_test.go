package server

import (
	"bufio"
	"bytes"
	"fmt"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/vedette-marc/vedette/internal/tooltest"
)

// BenchmarkLoad keeps 64 connections busy on loopback, for 30 seconds with
// /v1/render and for 30 with /healthz. The two take turns, so that other work on
// the machine slows both alike.
//
//	go test ./internal/server -run '^$' -bench Load
func BenchmarkLoad(b *testing.B) {
	const connections, turns, turn = 64, 30, time.Second
	renders := renderRequests(b)
	checks := [][]byte{[]byte("GET /healthz HTTP/1.1\r\nHost: vedette\r\n\r\n")}

	log, err := os.Create(filepath.Join(b.TempDir(), "log"))
	if err != nil {
		b.Fatal(err)
	}
	defer log.Close()
	defer TuneCollector()()
	addr, _ := listen(b, newServer(b, Options{Log: slog.New(slog.NewJSONHandler(log, nil))}))
	clients := make([]*client, connections)
	for i := range clients {
		conn, err := net.Dial("tcp", addr)
		if err != nil {
			b.Fatal(err)
		}
		defer conn.Close()
		clients[i] = &client{conn, bufio.NewReaderSize(conn, 16<<10), i * len(renders) / connections}
	}

	var rendered, checked float64
	var heaps []float64
	for range turns {
		rendered += load(b, clients, renders, turn) / turns
		heaps = append(heaps, liveHeap())
		checked += load(b, clients, checks, turn) / turns
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(rendered, "render/s")
	b.ReportMetric(checked, "healthz/s")
	b.ReportMetric(100*rendered/checked, "%-of-healthz")
	b.ReportMetric(slices.Max(heaps[:turns/3]), "MB-early")
	b.ReportMetric(slices.Max(heaps[2*turns/3:]), "MB-late")
}

// renderRequests returns a request for each of 2,000 real records.
func renderRequests(b *testing.B) (requests [][]byte) {
	file, err := os.ReadFile("../../../shared/corpus/marc21-bib/solrmarc/uva_001_2000.mrc")
	if err != nil {
		tooltest.Skip(b, "../shared/corpus")
	}
	s := newServer(b, Options{})
	for record := range bytes.SplitAfterSeq(file, []byte{0x1D}) {
		const request = "POST /v1/render?view=opac&format=html&lang=fr"
		if ask(s, request, string(record)).Code == 200 {
			requests = append(requests, fmt.Appendf(nil, "%s HTTP/1.1\r\nHost: vedette\r\nContent-Length: %d\r\n\r\n%s", request, len(record), record))
		}
	}
	return requests
}

// load returns how many requests a second the clients had answered.
func load(b *testing.B, clients []*client, requests [][]byte, length time.Duration) float64 {
	var answered atomic.Int64
	var running sync.WaitGroup
	start := time.Now()
	for _, c := range clients {
		running.Go(func() {
			c.conn.SetDeadline(start.Add(length + 10*time.Second))
			for ; time.Since(start) < length; c.next++ {
				if err := c.exchange(requests[c.next%len(requests)]); err != nil {
					b.Error(err)
					return
				}
				answered.Add(1)
			}
		})
	}
	if running.Wait(); b.Failed() {
		b.FailNow()
	}
	return float64(answered.Load()) / time.Since(start).Seconds()
}

// client costs much less than that of net/http, whose own work would bring the
// two rates closer than they are.
type client struct {
	conn    net.Conn
	answers *bufio.Reader
	next    int
}

func (c *client) exchange(request []byte) error {
	if _, err := c.conn.Write(request); err != nil {
		return err
	}
	line, err := c.answers.ReadSlice('\n')
	if err == nil && !bytes.HasPrefix(line, []byte("HTTP/1.1 200 ")) {
		return fmt.Errorf("the answer is %s", line)
	}
	length := 0
	for err == nil && len(line) > len("\r\n") {
		line, err = c.answers.ReadSlice('\n')
		if value, found := bytes.CutPrefix(line, []byte("Content-Length: ")); found {
			length, err = strconv.Atoi(string(bytes.TrimSpace(value)))
		}
	}
	if err == nil {
		_, err = c.answers.Discard(length)
	}
	return err
}

func liveHeap() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / megabyte
}
