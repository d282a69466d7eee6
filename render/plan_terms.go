package render

import (
	"hash/maphash"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/punct"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// This file puts a field's controlled terms into the reader's language: the
// relationship of a related title, and the roles of a name.

// readLeadIn finds the field's own introductory words, and the relationship that
// they or its $4 name.
func readLeadIn(src *source, e *entry) {
	if !e.has(constants.LeadIn) && !(e.has(constants.RelatorCode) && e.rule.controls[constants.LeadIn] != "") {
		return
	}
	rules := src.rules
	translate := !rules.policy.keyedTerms
	keyed, worded := make([]string, 0, 2), make([]string, 0, 2)
	for value := range e.controls(constants.LeadIn) {
		if value, _ = punct.CutDangling(value); value == "" {
			continue
		}
		if phrase, rest, found := strings.Cut(value, ": "); found && e.first.Code != 0 && rules.phrases.get(phrase, rules.wordPhrase).label != "" {
			value, e.afterLeadIn = strings.TrimSpace(phrase), strings.TrimSpace(rest)
		}
		keyed, worded = append(keyed, value), append(worded, value)
		if !translate {
			continue
		}
		if known := rules.phrases.get(value, rules.wordPhrase); known.label != "" {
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

func (b *formatRules) wordPhrase(phrase string) wordedTerm {
	if term, known := vocabulary.RelationshipByWords(phrase); known {
		return wordedTerm{term, b.termLabel(term)}
	}
	return wordedTerm{}
}

// wordedRole is a role as it reads first in a label, and later in one.
type wordedRole struct{ first, later string }

func (b *formatRules) wordRole(role vocabulary.Term) wordedRole {
	return b.roleWords.get(role.Message, func(id string) wordedRole {
		return wordedRole{capitalize(b.messages.Text(id)), b.messages.Text(id)}
	})
}

// appendRoles appends the known roles of a field that are not among dst.
func appendRoles(dst []vocabulary.Term, e *entry) []vocabulary.Term {
	for _, s := range e.field.Subfields {
		from := len(dst)
		switch p := e.rule.parts.of(s.Code); {
		case p.hidden:
		case p.Use == constants.RelatorCode:
			// Some records have a term here, and in UNIMARC "cop." is no MARC 21 code.
			if term, known := vocabulary.RoleByCode(s.Value); known && !(e.rule.functionCodes && !term.IsFunction() && strings.HasSuffix(s.Value, ".")) {
				dst = append(dst, term)
			} else if !strings.Contains(s.Value, "://") {
				dst, _ = vocabulary.AppendRoles(dst, keyed.Clean(s.Value).Value)
			}
		case p.Kind == constants.RelatorText:
			dst, _ = vocabulary.AppendRoles(dst, keyed.Clean(s.Value).Value)
		}
		kept := from
		for _, term := range dst[from:] {
			if !slices.ContainsFunc(dst[:kept], term.IsSameRole) {
				dst[kept], kept = term, kept+1
			}
		}
		dst = dst[:kept]
	}
	return dst
}

// rolesOf returns the roles of the fields that make an entry's item, reusing buffer.
func rolesOf(e *entry, buffer []vocabulary.Term) []vocabulary.Term {
	roles := buffer[:0]
	for ; e != nil; e = e.next {
		roles = appendRoles(roles, e)
	}
	return roles
}

// labelNames makes one item of the fields that name one person or body, and gives
// each name its roles as a label.
func labelNames(src *source) {
	names := make([]*entry, 0, 16)
	for i := range src.entries {
		e := &src.entries[i]
		if e.noItem == 0 && e.isBareName() && e.leadIn == "" && e.termLabel == "" && e.profileLabel == "" {
			names = append(names, e)
		}
	}
	joinNames(names)
	for _, e := range names {
		if e.noItem == 0 {
			labelName(src.rules, e)
		}
	}
	if len(names) > 1 && names[0].role == constants.Heading {
		placeCoauthors(src, names)
	}
}

// placeCoauthors moves up, beside the main entry, the names that have its label.
func placeCoauthors(src *source, names []*entry) {
	label := src.label(names[0])
	for _, e := range names[1:] {
		if e.role == constants.Related && src.label(e) == label {
			e.rank = names[0].rank
		}
	}
}

func joinNames(names []*entry) {
	if len(names) < 2 {
		return
	}
	// The main entry keeps its place, though its field may come late.
	slices.SortStableFunc(names, func(a, b *entry) int { return a.rank - b.rank })
	firstWith := map[uint64]*entry{}
	words := make([]byte, 0, 128)
	for _, e := range names {
		if e.alternate || e.rule.Refers != "" {
			continue
		}
		words = words[:0]
		for _, s := range e.field.Subfields {
			if p := e.rule.parts.of(s.Code); p.Use.Shows() && !p.hidden && p.Kind != constants.RelatorText {
				words = endWord(appendWords(words, keyed.Clean(s.Value).Value))
			}
		}
		key := maphash.Bytes(seed, words)
		if first := firstWith[key]; first != nil && len(words) > 0 {
			first.join(e, sameName)
		} else {
			firstWith[key] = e
		}
	}
}

func labelName(rules *formatRules, e *entry) {
	var buffer [4]vocabulary.Term
	roles := slices.DeleteFunc(rolesOf(e, buffer[:]), vocabulary.Term.IsVague)
	if len(roles) == 0 {
		return
	}
	e.term = roles[0]
	first := rules.wordRole(roles[0]).first
	if e.role == constants.Heading && e.next != nil && len(appendRoles(nil, e)) == 0 {
		first = e.rule.label // a main entry with no role of its own is still the author
	}
	e.termLabel = rules.listRoles(first, roles)
}

// listRoles adds the words of roles to a first word, leaving out any that read the same.
func (b *formatRules) listRoles(first string, roles []vocabulary.Term) string {
	list := append(make([]string, 0, 4), first)
	for _, role := range roles {
		word := b.wordRole(role).later
		if !slices.ContainsFunc(list, func(listed string) bool { return strings.EqualFold(listed, word) }) {
			list = append(list, word)
		}
	}
	return strings.Join(list, ", ")
}

// termLabel returns a role or a relationship as a label. The public is spared
// "(work)" and its like, and reads "Contains" for "Container of".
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
