package server

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"net/http"
	"os"
	"strings"

	"github.com/vedette-marc/vedette/locales"
)

// readBody reads the request's body whole. Its content type counts for nothing,
// since records are known by their content, and curl calls every body a form.
func (s *Server) readBody(c *call) error {
	r := c.request
	err := s.receive(c)
	if err != nil && (len(c.body) > 0 || r.Header.Get("Expect") == "") {
		// Many clients look for the answer only when they have sent everything.
		io.CopyN(io.Discard, r.Body, int64(s.limits.unpacked))
	}
	if err == nil && strings.HasPrefix(r.Header.Get("Content-Type"), "multipart/") {
		return refusal(http.StatusUnsupportedMediaType, "multipart", "server.multipart", locales.Args{})
	}
	return err
}

// receive pays for memory as the bytes arrive, so that a client cannot reserve
// it by announcing what it never sends.
func (s *Server) receive(c *call) error {
	overLimit := func() error { return tooLarge("body-too-large", "server.body_too_large", s.limits.body/megabyte) }
	if c.request.ContentLength > int64(s.limits.body) {
		return overLimit()
	}
	if err := s.hold(c, lightSize, 2*s.limits.memory); err != nil {
		return err
	}
	for {
		if len(c.body) == cap(c.body) {
			size := min(max(2*len(c.body), 8<<10), s.limits.body+1)
			if size > lightSize {
				if err := s.hold(c, size-len(c.body), s.limits.memory); err != nil {
					return err
				}
			}
			c.body = append(make([]byte, 0, size), c.body...)
		}
		n, err := c.request.Body.Read(c.body[len(c.body):cap(c.body)])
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

func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte("\x1f\x8b")) }

// checkUnpackedSize unpacks a gzipped body, through every layer, only to measure
// it. The MARC reader then gets the body as it came, and reports any damage.
func (s *Server) checkUnpackedSize(c *call) error {
	const mostLayers = 8 // more than the reader opens
	room := int64(s.limits.unpacked)
	source := bufio.NewReader(bytes.NewReader(c.body))
	for range mostLayers {
		if head, _ := source.Peek(2); !isGzip(head) {
			break
		}
		layer, err := gzip.NewReader(source)
		if err != nil {
			break
		}
		source = bufio.NewReader(&metered{layer, &room})
	}
	if io.Copy(io.Discard, source); room < 0 {
		return tooLarge("unpacked-too-large", "server.unpacked_too_large", s.limits.unpacked/megabyte)
	}
	return nil
}

// metered is a reader that draws on a shared number of bytes, and ends when they are overdrawn.
type metered struct {
	source io.Reader
	room   *int64
}

func (m *metered) Read(p []byte) (int, error) {
	if *m.room < 0 {
		return 0, io.ErrUnexpectedEOF
	}
	n, err := m.source.Read(p)
	*m.room -= int64(n)
	return n, err
}
