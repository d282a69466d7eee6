package server

import (
	"context"
	"errors"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/vedette-marc/vedette/locales"
)

const (
	kilobyte, megabyte = 1 << 10, 1 << 20
	// lightSize is the size up to which a body is worked on at once, so that an
	// OPAC's record never waits behind a whole export.
	lightSize = 64 * kilobyte
)

// limits bound the time and memory that requests can take. docs/service.md states them.
type limits struct {
	header, body, unpacked, entry, output int
	records, entries                      int
	// memory is for the bodies that are not light. As much again is kept for light
	// ones and for answers, so that uploads alone cannot stop the service.
	memory int64

	headerTime, readTime, waitTime, workTime, writeTime, idleTime time.Duration
}

func defaultLimits() limits {
	return limits{
		header: 32 * kilobyte, body: 10 * megabyte, unpacked: 100 * megabyte, entry: 100 * kilobyte, output: 64 * megabyte,
		records: 100_000, entries: 10_000,
		memory: 128 * megabyte,

		headerTime: 5 * time.Second, readTime: 30 * time.Second, waitTime: 15 * time.Second,
		workTime: 30 * time.Second, writeTime: 30 * time.Second, idleTime: 2 * time.Minute,
	}
}

// wholeTime is the longest that a request can be in hand.
func (l limits) wholeTime() time.Duration { return l.readTime + l.waitTime + l.workTime + l.writeTime }

// budget counts the bytes of the bodies and answers in hand.
type budget struct{ used atomic.Int64 }

func (b *budget) take(n, ceiling int64) bool {
	if b.used.Add(n) > ceiling {
		b.give(n)
		return false
	}
	return true
}

func (b *budget) give(n int64) { b.used.Add(-n) }

// hold charges a call for memory, unless the total would pass the ceiling.
func (s *Server) hold(c *call, bytes int, ceiling int64) error {
	if !s.memory.take(int64(bytes), ceiling) {
		return errBusy()
	}
	c.held += int64(bytes)
	return nil
}

func (c *call) isLight() bool { return len(c.body) <= lightSize && !isGzip(c.body) }

// work runs a handler on a body that has been read, and charges for its answer,
// which a slow client may leave in memory for a while.
func (s *Server) work(c *call, handle func(*call) error) error {
	if err := handle(c); err != nil {
		return err
	}
	if err := c.conclude(); err != nil {
		return err
	}
	if len(c.output) <= lightSize {
		return nil
	}
	http.NewResponseController(c.writer).SetWriteDeadline(time.Now().Add(s.limits.writeTime))
	return s.hold(c, cap(c.output), 2*s.limits.memory)
}

// workInTurn is work for what may take long. There is a turn for each core, and
// none is held while a client sends or receives.
func (s *Server) workInTurn(c *call, handle func(*call) error) error {
	select {
	case s.workers <- struct{}{}:
		defer func() { <-s.workers }()
	case <-time.After(s.limits.waitTime):
		return errBusy()
	case <-c.ctx.Done():
		return c.ctx.Err()
	}
	ctx, cancel := context.WithTimeout(c.ctx, s.limits.workTime)
	defer cancel()
	c.ctx = ctx

	err := s.checkUnpackedSize(c)
	if err == nil {
		err = s.work(c, handle)
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return tooLarge("too-much-work", "server.too_much_work", int(s.limits.workTime.Seconds()))
	}
	return err
}

func (s *Server) checkOutputSize(c *call) error {
	if len(c.output) > s.limits.output {
		return tooLarge("output-too-large", "server.output_too_large", s.limits.output/megabyte)
	}
	return nil
}

func tooLarge(code, message string, limit int) error {
	return refusal(http.StatusRequestEntityTooLarge, code, message, locales.Args{Count: limit})
}

func errBusy() error {
	return refusal(http.StatusServiceUnavailable, "busy", "server.busy", locales.Args{})
}
