package render

import (
	"iter"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// composeCodes puts a field's codes into words. A code that is not known stays
// out, and the field's own terms show only if nothing in it is known.
func (c *composer) composeCodes(d *draft) {
	e := d.entry
	d.Label = c.src.label(e)
	c.out.restart()
	type word struct{ prefix, text string }
	said := make([]word, 0, 8) // no longer than the lists of codes
	for _, s := range e.field.Subfields {
		pt := e.rule.parts.of(s.Code)
		for text := range c.src.rules.decode(pt, strings.TrimSpace(s.Value)) {
			if w := (word{pt.prefix, text}); text != "" && !pt.hidden && !slices.Contains(said, w) {
				said = append(said, w)
				c.out.add(pt, c.out.markBefore(pt), keyed.Text{Value: text})
			}
		}
	}
	if len(said) == 0 && e.rule.parts.of(e.first.Code).Form == constants.ResourceType {
		c.write(e, constants.InNote)
	}
	c.out.finish(false)
}

// decode yields the words for each code of a subfield, or "" for one that is not known.
func (b *formatRules) decode(pt *part, value string) iter.Seq[string] {
	return func(yield func(string) bool) {
		var term vocabulary.Term
		switch pt.Form {
		case constants.ResourceType:
			term, _ = vocabulary.ResourceType(keyed.Clean(value).Value)
		case constants.TypeOfRecord:
			term, _ = vocabulary.Material(value, b.format == marc.Unimarc)
		case constants.LanguageCodes:
			// Old records run several codes together.
			for value = strings.ToLower(value); value != "" && len(value)%3 == 0; value = value[3:] {
				if !yield(b.languageName(constants.Language(value[:3]))) {
					return
				}
			}
			if len(value) == 2 { // ISO 639-1
				yield(b.languageName(value))
			}
		}
		if term.Message != "" {
			yield(b.messages.Text(term.Message))
		}
	}
}

// languageName remembers the names of languages, which are slow to get.
func (l *localizedRules) languageName(code string) string {
	if name, known := l.languageNames.Load(code); known {
		return name.(string)
	}
	name := l.messages.LanguageName(code)
	if name != "" {
		l.languageNames.Store(strings.Clone(code), name)
	}
	return name
}
