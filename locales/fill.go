package locales

import (
	"cmp"
	"strconv"
	"strings"
	"sync"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"golang.org/x/text/feature/plural"
	"golang.org/x/text/language"
)

// filler chooses a message's plural form and fills in its arguments. It returns
// "" if it cannot.
type filler func(*i18n.Message, Args) string

// newFiller is templateFiller or plainFiller.
type newFiller func(lang string, messages []*i18n.Message) filler

func hasPlurals(m *i18n.Message) bool { return cmp.Or(m.Zero, m.One, m.Two, m.Few, m.Many) != "" }

// templateFiller runs the messages of a library's own files as go-i18n templates.
func templateFiller(lang string, messages []*i18n.Message) filler {
	localizer := sync.OnceValue(func() *i18n.Localizer {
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
	return func(m *i18n.Message, args Args) string {
		config := i18n.LocalizeConfig{MessageID: m.ID, TemplateData: args}
		if hasPlurals(m) {
			config.PluralCount = args.Count
		}
		// Where a plural form is missing, go-i18n returns the "other" form and an error.
		text, _ := localizer().Localize(&config)
		return text
	}
}

// plainFiller serves the built-in messages, which hold only placeholders such as
// {{.Tag}}. A program that can run a template keeps every exported method of every
// type that it links, and that would make the WebAssembly engine a quarter larger.
func plainFiller(lang string, _ []*i18n.Message) filler {
	tag := language.Make(lang)
	return func(m *i18n.Message, a Args) string {
		forms := [...]string{plural.Zero: m.Zero, plural.One: m.One, plural.Two: m.Two, plural.Few: m.Few, plural.Many: m.Many}
		form := plural.Cardinal.MatchPlural(tag, max(a.Count, -a.Count), 0, 0, 0, 0)
		if form == plural.Other && m.Few == "" && a.Count != 0 && a.Count%1_000_000 == 0 {
			form = plural.Many // "1000000 de notices": x/text lacks this rule of the Romance languages.
		}
		return fillPlaceholders(cmp.Or(forms[form], m.Other), &a)
	}
}

func fillPlaceholders(text string, a *Args) string {
	var out strings.Builder
	for text != "" {
		before, rest, _ := strings.Cut(text, "{{.")
		name, after, _ := strings.Cut(rest, "}}")
		out.WriteString(before)
		out.WriteString(a.named(name))
		text = after
	}
	return out.String()
}

func (a *Args) named(name string) string {
	switch name {
	case "Count":
		return strconv.Itoa(a.Count)
	case "Total":
		return strconv.Itoa(a.Total)
	case "File":
		return a.File
	case "Tag":
		return a.Tag
	case "Code":
		return a.Code
	case "Name":
		return a.Name
	case "Value":
		return a.Value
	case "Wanted":
		return a.Wanted
	case "Cause":
		return a.Cause
	}
	return ""
}
