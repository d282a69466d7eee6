package render

import (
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
		for _, text := range c.src.rules.wordsFor(pt.Form, s.Value) {
			// "German; original: German" would say nothing.
			isOnlyWord := len(said) == 1 && said[0].text == text
			if w := (word{pt.prefix, text}); text != "" && !pt.hidden && !isOnlyWord && !slices.Contains(said, w) {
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

// wordsFor returns the words for the codes of a subfield.
func (b *formatRules) wordsFor(form constants.Form, value string) []string {
	return b.codes[form].get(value, func(value string) []string { return b.decode(form, keyed.Clean(value).Value) })
}

// decode gives "" for a code that is not known.
func (b *formatRules) decode(form constants.Form, value string) (words []string) {
	var term vocabulary.Term
	switch form {
	case constants.ResourceType:
		term, _ = vocabulary.ResourceType(value)
	case constants.TypeOfRecord:
		term, _ = vocabulary.Material(value, b.format == marc.Unimarc)
	case constants.LanguageCodes:
		if len(value) == 2 { // ISO 639-1
			return []string{b.messages.LanguageName(value)}
		}
		if value != strings.ToLower(value) && value != strings.ToUpper(value) {
			return nil // a word, such as "German"
		}
		// Old records run several codes together.
		for value = strings.ToLower(value); value != "" && len(value)%3 == 0; value = value[3:] {
			words = append(words, b.messages.LanguageName(constants.Language(value[:3])))
		}
	}
	if term.Message != "" {
		words = append(words, b.messages.Text(term.Message))
	}
	return words
}
