package server

import (
	"cmp"

	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// language is the language of a call.
type language struct {
	// tag is that of the labels. It may be more exact than the messages, for the
	// sake of a profile, or be [render.RecordLanguage].
	tag      string
	messages *locales.Messages
}

// languageKey is a lang parameter and an Accept-Language header.
type languageKey struct{ asked, accepted string }

func (s *Server) language(c *call, asked string) (language, error) {
	return s.languages.get(languageKey{asked, c.request.Header.Get("Accept-Language")}, s.chooseLanguage)
}

// anyLanguage is the language of a call that must be answered whatever it asks for.
func (s *Server) anyLanguage(c *call) language {
	l, err := s.language(c, c.request.URL.Query().Get("lang"))
	if err != nil {
		l, _ = s.language(c, "") // New has tried the default
	}
	return l
}

func (s *Server) chooseLanguage(key languageKey) (language, error) {
	accepted, _ := s.opts.Locales.Match(key.accepted)
	readers := cmp.Or(accepted, s.opts.Lang)
	tag := cmp.Or(key.asked, readers)
	// Where each record has its own labels, the messages are still the reader's.
	spoken := tag
	for _, next := range []string{readers, "en"} {
		if spoken == render.RecordLanguage {
			spoken = next
		}
	}
	messages, err := s.opts.Locales.Messages(spoken)
	return language{tag, messages}, err
}
