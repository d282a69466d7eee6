package server

import (
	"sync"

	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

type rendererKey struct {
	lang   string
	view   render.View
	format marc.Format
}

// renderer is a renderer that remembers which tags it ignores. A reader asks once
// for each tag, but there is a new reader for each request.
type renderer struct {
	*render.Renderer
	ignored func() *[1000]bool
}

func (s *Server) renderer(key rendererKey) (*renderer, error) {
	return s.renderers.get(key, s.newRenderer)
}

func (s *Server) newRenderer(key rendererKey) (*renderer, error) {
	r, err := render.New(render.Options{Lang: key.lang, View: key.view, Format: key.format, Profile: s.opts.Profile, Locales: s.opts.Locales})
	if err != nil {
		return nil, err
	}
	return &renderer{r, sync.OnceValue(func() *[1000]bool {
		var ignored [1000]bool
		for n := range ignored {
			ignored[n] = r.Ignores(string([]byte{'0' + byte(n/100), '0' + byte(n/10%10), '0' + byte(n%10)}))
		}
		return &ignored
	})}, nil
}

func (r *renderer) ignores(tag string) bool {
	if len(tag) == 3 {
		if a, b, c := tag[0]-'0', tag[1]-'0', tag[2]-'0'; a <= 9 && b <= 9 && c <= 9 {
			return r.ignored()[int(a)*100+int(b)*10+int(c)]
		}
	}
	return r.Ignores(tag)
}
