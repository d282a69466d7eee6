package render

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// readLeadIn finds the field's own introductory words, and the relationship that
// they or its $4 name.
func readLeadIn(src *source, e *entry) {
	rules := src.rules
	translate := !rules.policy.keyedTerms
	keyed, worded := make([]string, 0, 2), make([]string, 0, 2)
	for value := range e.controls(constants.LeadIn) {
		if value, _ = punct.CutDangling(value); value == "" {
			continue
		}
		if phrase, rest, found := strings.Cut(value, ": "); found && e.first.Code != 0 && e.afterLeadIn == "" && rules.wordPhrase(phrase, e).label != "" {
			value, e.afterLeadIn = strings.TrimSpace(phrase), strings.TrimSpace(rest)
		}
		keyed, worded = append(keyed, value), append(worded, value)
		if !translate {
			continue
		}
		if known := rules.wordPhrase(value, e); known.label != "" {
			e.term, worded[len(worded)-1] = known.Term, known.label
		}
	}
	phrase := strings.Join(keyed, ", ")
	switch code := e.control(constants.ReferenceCode); {
	case code != "" && code[0] == rules.References.Instruction:
		e.instruction, e.term = phrase, vocabulary.Term{}
	case phrase != "":
		if e.leadIn = phrase; e.term.Message != "" {
			e.termLabel = strings.Join(worded, ", ")
		}
	case translate && e.ind2.Joint == nil && (e.rule.Refers != "" || !e.isBareName()):
		for value := range e.controls(constants.RelatorCode) {
			if term, known := vocabulary.RelationshipByCode(value); known {
				e.term, e.termLabel = term, rules.termLabel(term)
				return
			}
		}
	}
}

// wordedTerm is a relationship with its label. It is empty for free text.
type wordedTerm struct {
	vocabulary.Term
	label string
}

func (b *formatRules) wordPhrase(phrase string, e *entry) wordedTerm {
	beforeName, answers := e.rule.Access == constants.NameAccess, &b.titlePhrases
	if beforeName {
		answers = &b.namePhrases
	}
	return answers.get(phrase, func(phrase string) wordedTerm {
		if term, known := vocabulary.RelationshipByWords(phrase, beforeName); known {
			return wordedTerm{term, b.termLabel(term)}
		}
		return wordedTerm{}
	})
}

// termLabel returns a relationship as a label. The public views leave out
// "(work)" and its like, and say "Contains" for "Container of".
func (b *formatRules) termLabel(term vocabulary.Term) string {
	switch {
	case b.view.labelsAll() && term.IsContainer():
		return b.messages.Text("label.contains")
	case b.view.labelsAll() || term.Entity == "":
		return capitalize(b.messages.Text(term.Message))
	}
	return capitalize(b.messages.Format("label.qualified", locales.Args{Name: b.messages.Text(term.Message), Value: b.messages.Text(term.Entity)}))
}

func capitalize(words string) string {
	first, size := utf8.DecodeRuneInString(words)
	if !unicode.IsLower(first) {
		return words
	}
	return string(unicode.ToTitle(first)) + words[size:]
}
