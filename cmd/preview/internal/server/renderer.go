package server

import (
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

type rendererKey struct {
	lang   string
	view   render.View
	format marc.Format
}

func (s *Server) renderer(key rendererKey) (*render.Renderer, error) {
	return s.renderers.get(key, s.newRenderer)
}

func (s *Server) newRenderer(key rendererKey) (*render.Renderer, error) {
	return render.New(render.Options{Lang: key.lang, View: key.view, Format: key.format, Profile: s.opts.Profile, Locales: s.opts.Locales})
}
