package locales

import (
	"io/fs"
	"path"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
)

// layer is one source of messages in one language.
type layer struct {
	lang string
	// areas holds files that each have the messages of one id prefix. They are
	// parsed on first use, so that a short run pays only for what it shows.
	areas map[string]func() *section
	// rest holds files that may have any message.
	rest func() *section
}

// section returns the messages among which id would be.
func (l *layer) section(id string) *section {
	area, _, _ := strings.Cut(id, ".")
	if load := l.areas[area]; load != nil {
		return load()
	}
	return l.rest()
}

// builtIn returns a layer for each embedded language. A file is named either
// AREA.LANG.toml or LANG.toml.
var builtIn = sync.OnceValue(func() []*layer {
	var layers []*layer
	byLang := map[string]*layer{}
	files, _ := fs.ReadDir(embedded, "messages")
	for _, file := range files {
		area, lang := splitFileName(file.Name())
		l := byLang[lang]
		if l == nil {
			l = &layer{lang: lang, areas: map[string]func() *section{}, rest: constant(newSection(lang, nil, plainFiller))}
			byLang[lang], layers = l, append(layers, l)
		}
		load := sync.OnceValue(func() *section { return loadEmbedded(file.Name(), lang) })
		if area == "" {
			l.rest = load
		} else {
			l.areas[area] = load
		}
	}
	return layers
})

func constant(s *section) func() *section { return func() *section { return s } }

// splitFileName reads a go-i18n file name, [ANYTHING.]LANG.FORMAT.
func splitFileName(name string) (prefix, lang string) {
	name = strings.TrimSuffix(name, path.Ext(name))
	dot := strings.LastIndexByte(name, '.')
	return name[:max(dot, 0)], name[dot+1:]
}

// section is a group of parsed messages.
type section struct {
	messages map[string]*i18n.Message
	fill     filler
	// newFiller made fill, and can make that of a rewritten section.
	newFiller newFiller
}

func newSection(lang string, messages []*i18n.Message, newFiller newFiller) *section {
	s := &section{messages: make(map[string]*i18n.Message, len(messages)), fill: newFiller(lang, messages), newFiller: newFiller}
	for _, m := range messages {
		s.messages[m.ID] = m
	}
	return s
}

func (s *section) format(id string, args Args) (text string, ok bool) {
	switch m := s.messages[id]; {
	case m == nil:
	case !hasPlurals(m) && m.LeftDelim == "" && !strings.Contains(m.Other, "{{"):
		text = m.Other // Most labels are fixed words.
	default:
		text = s.fill(m, args)
	}
	return text, text != ""
}
