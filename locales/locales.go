// Package locales holds every word that Vedette shows, as go-i18n message
// files, and chooses among them for a reader's language.
//
// English and French are built in. [Load] lays a library's own files over
// them, to reword a label or to add a language. Each message falls back on its
// own: from fr-CA to fr, and then to English.
package locales

import (
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

//go:generate go run gen_languages.go

// Set is the built-in message files, with a library's own files on top.
// A nil *Set holds the built-in files alone. A Set is safe for concurrent use.
type Set struct {
	// all holds the layers, those that win first, or nothing for the built-in ones alone.
	all []*layer
}

// Languages returns the BCP 47 tags of the languages that have messages,
// English first.
func (s *Set) Languages() []string {
	tags := []string{fallbackLanguage}
	for _, l := range s.layers() {
		if !slices.Contains(tags, l.lang) {
			tags = append(tags, l.lang)
		}
	}
	return tags
}

// Messages returns the messages for a language, named by a BCP 47 tag or a MARC
// language code. A language with no messages, or "", gets English, and an unknown
// region is ignored. A name that is no language's is an error.
func (s *Set) Messages(lang string) (*Messages, error) {
	chain, err := fallbacks(lang)
	if err != nil {
		return nil, err
	}
	m, all := &Messages{}, s.layers()
	for _, tag := range chain {
		for _, l := range all {
			if l.lang == tag {
				m.layers = append(m.layers, l)
			}
		}
	}
	return m, nil
}

// Match returns the most wanted language that has messages, from a list in the
// form of an Accept-Language header: "de, fr-CA;q=0.8" gives "fr-CA". It reports
// false if none has. An ill-formed member of the list is ignored, and one with an
// unknown region or variant, such as "en-EN", stands for its language.
func (s *Set) Match(preferences string) (lang string, ok bool) {
	offered := s.Languages()
	isOffered := func(lang string) bool { return slices.Contains(offered, lang) }
	var best float32
	for member := range strings.SplitSeq(preferences, ",") {
		if tag, quality := parsePreference(member); quality > best && slices.ContainsFunc(truncations(tag), isOffered) {
			lang, best = tag.String(), quality
		}
	}
	return lang, best > 0
}

// parsePreference reads one member of an Accept-Language header, such as
// "fr-CA;q=0.8". The quality of one that cannot be read is 0.
func parsePreference(member string) (tag language.Tag, quality float32) {
	name, weight, _ := strings.Cut(strings.ToLower(member), ";")
	base, _, _ := strings.Cut(strings.ReplaceAll(name, "_", "-"), "-")
	for _, name := range []string{name, base} {
		if tags, qualities, _ := language.ParseAcceptLanguage(name + ";" + weight); len(tags) > 0 {
			return tags[0], qualities[0]
		}
	}
	return language.Und, 0
}

const fallbackLanguage = "en"

// layers lists the sources of messages, those that win first.
func (s *Set) layers() []*layer {
	if s == nil || s.all == nil {
		return builtIn()
	}
	return s.all
}

// fallbacks lists the languages to try for a message, in order.
func fallbacks(lang string) ([]string, error) {
	if lang == "" {
		return []string{fallbackLanguage}, nil
	}
	tag, err := language.Parse(lang)
	base, _, _ := tag.Raw()
	// Parse leaves out a subtag that it does not know, as in the "en-EN" of some web pages.
	if _, unknown := errors.AsType[language.ValueError](err); err != nil && (!unknown || base.String() == "und") {
		return nil, &Error{ID: "error.language", Args: Args{Value: lang}}
	}
	return append(truncations(tag), fallbackLanguage), nil
}

// truncations gives fr-Latn-CA, fr-Latn, fr: the look-up order of RFC 4647.
func truncations(tag language.Tag) []string {
	name := tag.String()
	names := []string{name}
	for {
		cut := strings.LastIndexByte(name, '-')
		if cut < 0 {
			return names
		}
		name = name[:cut]
		names = append(names, name)
	}
}
