package server

import (
	"log/slog"
	"net/http"
	"time"
)

// log writes a line about a call. It holds the service's own words and numbers,
// and nothing that the client wrote: even a path or a method could be a title.
func (s *Server) log(c *call) {
	level := slog.LevelInfo
	if c.status >= http.StatusInternalServerError {
		level = slog.LevelError
	}
	handler := s.opts.Log.Handler()
	if !handler.Enabled(c.ctx, level) {
		return
	}
	line := slog.NewRecord(time.Now(), level, "request", 0)
	line.AddAttrs(
		slog.String("method", knownMethod(c.request.Method)),
		slog.String("route", c.route),
		slog.Int("status", c.status),
		slog.Int64("microseconds", line.Time.Sub(c.start).Microseconds()),
	)
	if c.request.Method == http.MethodPost {
		line.AddAttrs(slog.Int("records", c.tally.read))
	}
	if c.code != "" {
		line.AddAttrs(slog.String("code", c.code))
	}
	handler.Handle(c.ctx, line) // a log that cannot be written must not stop the service
}

func knownMethod(method string) string {
	switch method {
	case http.MethodGet, http.MethodHead, http.MethodPost, http.MethodOptions, http.MethodPut, http.MethodPatch, http.MethodDelete:
		return method
	}
	return ""
}
