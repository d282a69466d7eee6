package locales

import (
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
)

// Rewrite returns a set in which every message has gone through edit, which gets
// the message's language and its text. Placeholders are filled in afterwards, so
// edit never sees the text of a record. It must be safe for concurrent use.
func (s *Set) Rewrite(edit func(lang, text string) string) *Set {
	rewritten := &Set{}
	for _, l := range s.layers() {
		lazily := func(load func() *section) func() *section {
			return sync.OnceValue(func() *section { return rewriteSection(load(), l.lang, edit) })
		}
		areas := make(map[string]func() *section, len(l.areas))
		for area, load := range l.areas {
			areas[area] = lazily(load)
		}
		rewritten.all = append(rewritten.all, &layer{lang: l.lang, areas: areas, rest: lazily(l.rest)})
	}
	return rewritten
}

func rewriteSection(s *section, lang string, edit func(lang, text string) string) *section {
	var messages []*i18n.Message
	for _, original := range s.messages {
		m := *original
		for _, form := range []*string{&m.Zero, &m.One, &m.Two, &m.Few, &m.Many, &m.Other} {
			if *form != "" {
				*form = edit(lang, *form)
			}
		}
		messages = append(messages, &m)
	}
	return newSection(lang, messages, s.newFiller)
}
