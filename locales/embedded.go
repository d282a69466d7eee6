package locales

import (
	"embed"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/pelletier/go-toml/v2"
)

//go:embed messages/*.toml
var embedded embed.FS

// loadEmbedded reads a built-in file. To parse a vocabulary as TOML would take longer
// than the rest of a short run, so go-i18n gets only the lines that are not simple.
func loadEmbedded(name, lang string) *section {
	data, _ := embedded.ReadFile("messages/" + name)
	area, _ := splitFileName(name)
	simple, rest := cutSimpleMessages(string(data), area)
	others, err := i18n.ParseMessageBytes(rest, toml.Unmarshal)
	if err != nil {
		panic("locales: built-in " + name + ": " + err.Error())
	}
	return newSection(lang, append(simple, others...), plainFiller)
}

// cutSimpleMessages takes the simple lines out of the table of an area.
func cutSimpleMessages(file, area string) (messages []*i18n.Message, rest []byte) {
	if strings.Contains(file, `"""`) || strings.Contains(file, "'''") {
		return nil, []byte(file) // a line may be part of a longer text
	}
	inArea := false
	for line := range strings.Lines(file) {
		if line[0] == '[' {
			inArea = strings.TrimSpace(line) == "["+area+"]"
		}
		if m, ok := simpleMessage(line); ok && inArea {
			m.ID = area + "." + m.ID
			messages = append(messages, &m)
		} else {
			rest = append(rest, line...)
		}
	}
	return messages, rest
}

// simpleMessage reads a line with no escapes that has one of these forms:
//
//	key = "text"
//	key = { description = "unverified", other = "text" }
func simpleMessage(line string) (m i18n.Message, ok bool) {
	key, value, _ := strings.Cut(strings.TrimRight(line, "\r\n"), " = ")
	if inner, found := strings.CutPrefix(value, `{ description = "unverified", other = `); found {
		value, m.Description = strings.TrimSuffix(inner, " }"), "unverified"
	}
	m.ID, m.Other = key, strings.Trim(value, `"`)
	return m, !strings.ContainsAny(key, `#."' `) && len(m.Other) == len(value)-2 && !strings.ContainsAny(m.Other, `"\`)
}
