package server

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"net/http"
	"strconv"
	"strings"
	"sync"

	"github.com/vedette-marc/vedette/marc"
)

// call is one request, and its answer as far as that is made.
type call struct {
	ctx     context.Context
	request *http.Request
	writer  http.ResponseWriter
	// route is the request's path, if the service knows it.
	route    string
	query    query
	language language
	reading  marc.Options
	tally    tally

	status      int
	header      http.Header
	contentType string
	// policy is the answer's content security policy.
	policy string
	// code is that of the problem, if the answer is one.
	code string

	// held is the call's share of the server's memory budget.
	held int64
	*buffers
}

// buffers is the memory that one call hands on to the next.
type buffers struct {
	body, output []byte
	batch        marc.Batch
}

var spareBuffers sync.Pool

func newCall(w http.ResponseWriter, r *http.Request) *call {
	b, ok := spareBuffers.Get().(*buffers)
	if !ok {
		b = new(buffers)
	}
	b.body, b.output = b.body[:0], b.output[:0]
	return &call{ctx: r.Context(), request: r, writer: w, status: http.StatusOK, header: w.Header(), policy: closedPolicy, buffers: b}
}

// release gives back what a call held. Large buffers are left to the collector,
// so that one large request does not weigh on the service for good.
func (s *Server) release(c *call) {
	s.memory.give(c.held)
	if c.isLight() && cap(c.body) <= 2*lightSize && cap(c.output) <= 2*lightSize {
		spareBuffers.Put(c.buffers)
	}
}

// Write adds to the answer.
func (c *call) Write(p []byte) (int, error) {
	c.output = append(c.output, p...)
	return len(p), nil
}

func (c *call) send() {
	h := c.header
	h["X-Content-Type-Options"] = []string{"nosniff"}
	h["Content-Security-Policy"] = []string{c.policy}
	if c.contentType == "" {
		c.writer.WriteHeader(c.status)
		return
	}
	h["Content-Type"] = []string{c.contentType}
	h["Content-Length"] = []string{strconv.Itoa(len(c.output))}
	c.writer.WriteHeader(c.status)
	c.writer.Write(c.output) // a client that has gone can be told nothing
}

// file returns the handler of something that changes only with the program. A
// browser may keep it, but asks each time whether it is still the same.
func file(contentType, content string) func(*call) error {
	etag := `"` + digest([]byte(content)) + `"`
	return func(c *call) error {
		c.header.Set("Cache-Control", "no-cache")
		c.header.Set("Etag", etag)
		if strings.Contains(c.request.Header.Get("If-None-Match"), etag) {
			c.status = http.StatusNotModified
		} else {
			c.contentType, c.output = contentType, append(c.output, content...)
		}
		return nil
	}
}

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return base64.StdEncoding.EncodeToString(sum[:])
}
