package server

import (
	"context"
	"log/slog"
	"net"
	"net/http"
)

// Serve answers the requests that come to l until ctx is done. Then it takes no
// more, and returns when those under way have been answered.
func (s *Server) Serve(ctx context.Context, l net.Listener) error {
	srv := &http.Server{
		Handler:           s,
		MaxHeaderBytes:    s.limits.header,
		ReadHeaderTimeout: s.limits.headerTime,
		ReadTimeout:       s.limits.readTime,
		WriteTimeout:      s.limits.wholeTime(),
		IdleTimeout:       s.limits.idleTime,
		ErrorLog:          slog.NewLogLogger(s.opts.Log.Handler(), slog.LevelError),
	}
	s.opts.Log.Info("listening", "addr", l.Addr().String())
	failed := make(chan error, 1)
	go func() { failed <- srv.Serve(l) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}

	s.opts.Log.Info("stopping")
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.limits.wholeTime())
	defer cancel()
	if srv.Shutdown(grace) != nil {
		return srv.Close()
	}
	return nil
}
