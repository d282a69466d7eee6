package locales

import (
	"embed"
	"io/fs"
	"path"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/language"
)

//go:embed messages/*.toml
var embedded embed.FS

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
			l = &layer{lang: lang, areas: map[string]func() *section{}, rest: constant(newSection(lang, nil))}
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

func loadEmbedded(name, lang string) *section {
	data, _ := embedded.ReadFile("messages/" + name)
	messages, err := i18n.ParseMessageBytes(data, toml.Unmarshal)
	if err != nil {
		panic("locales: built-in " + name + ": " + err.Error())
	}
	return newSection(lang, messages)
}

// section is a group of parsed messages.
type section struct {
	messages  map[string]*i18n.Message
	localizer func() *i18n.Localizer
}

func newSection(lang string, messages []*i18n.Message) *section {
	s := &section{messages: make(map[string]*i18n.Message, len(messages))}
	for _, m := range messages {
		s.messages[m.ID] = m
	}
	s.localizer = sync.OnceValue(func() *i18n.Localizer {
		tag := language.Make(lang)
		bundle := i18n.NewBundle(tag)
		if bundle.AddMessages(tag, messages...) != nil {
			// go-i18n knows no plural rule for this language: count as in English.
			tag = language.English
			bundle = i18n.NewBundle(tag)
			bundle.MustAddMessages(tag, messages...)
		}
		return i18n.NewLocalizer(bundle, tag.String())
	})
	return s
}

func (s *section) format(id string, args Args) (text string, ok bool) {
	m := s.messages[id]
	if m == nil {
		return "", false
	}
	text, _ = s.localize(m, args)
	return text, text != ""
}

func (s *section) localize(m *i18n.Message, args Args) (string, error) {
	plural := m.Zero != "" || m.One != "" || m.Two != "" || m.Few != "" || m.Many != ""
	if !plural && m.LeftDelim == "" && !strings.Contains(m.Other, "{{") {
		// Most labels are fixed words, which need no plural rules and no template.
		return m.Other, nil
	}
	config := i18n.LocalizeConfig{MessageID: m.ID, TemplateData: args}
	if plural {
		config.PluralCount = args.Count
	}
	// Where a plural form is missing, go-i18n returns the "other" form and an error.
	text, err := s.localizer().Localize(&config)
	if text != "" {
		return text, nil
	}
	return "", err
}
