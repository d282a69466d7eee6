package server

import (
	"errors"
	"io"
	"net/http"
	"os"
	"strings"

	"github.com/vedette-marc/vedette/locales"
)

// readBody reads the request's body whole. Its content type is ignored: the form
// of the records is detected, and curl labels every body as a web form.
func (s *Server) readBody(c *call) error {
	r := c.request
	if err := s.receive(c); err != nil {
		// Many clients look for the answer only when they have sent everything.
		stillSending := len(c.body) > 0 || r.Header.Get("Expect") == ""
		c.body = nil
		c.bodyMemory.release()
		if stillSending {
			io.CopyN(io.Discard, r.Body, int64(s.limits.unpacked))
		}
		return err
	}
	if strings.HasPrefix(strings.ToLower(r.Header.Get("Content-Type")), "multipart/") {
		return refusal(http.StatusUnsupportedMediaType, "multipart", "server.multipart", locales.Args{})
	}
	return c.checkContentEncoding()
}

// checkContentEncoding refuses any compression but gzip, which the MARC reader
// detects with or without the header.
func (c *call) checkContentEncoding() error {
	for coding := range strings.SplitSeq(c.headerList("Content-Encoding"), ",") {
		switch coding = strings.TrimSpace(coding); strings.ToLower(coding) {
		case "", "identity", "gzip", "x-gzip":
		default:
			c.header.Set("Accept-Encoding", "gzip") // RFC 9110, 12.5.3
			return refusal(http.StatusUnsupportedMediaType, "unsupported-encoding", "server.unsupported_encoding", locales.Args{Value: coding})
		}
	}
	return nil
}

// receive charges for memory as the bytes arrive, so that a client cannot reserve
// it by announcing what it never sends.
func (s *Server) receive(c *call) error {
	overLimit := func() error { return tooLarge("body-too-large", "server.body_too_large", s.limits.body/megabyte) }
	if c.request.ContentLength > int64(s.limits.body) {
		return overLimit()
	}
	for {
		size := cap(c.body)
		if len(c.body) == size {
			size = min(max(2*size, 8*kilobyte), s.limits.body+1)
		}
		if err := c.chargeBody(size, &s.queues[s.queueFor(len(c.body), 0)]); err != nil {
			return err
		}
		if size > cap(c.body) {
			c.body = append(make([]byte, 0, size), c.body...)
		}
		n, err := c.request.Body.Read(c.body[len(c.body):size])
		c.body = c.body[:len(c.body)+n]
		switch {
		case len(c.body) > s.limits.body:
			return overLimit()
		case err == io.EOF:
			return nil
		case errors.Is(err, os.ErrDeadlineExceeded):
			return refusal(http.StatusRequestTimeout, "too-slow", "server.too_slow", locales.Args{Count: int(s.limits.readTime.Seconds())})
		case err != nil:
			return refusal(http.StatusBadRequest, "body-cut-off", "server.body_cut_off", locales.Args{})
		}
	}
}
