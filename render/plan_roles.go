package render

import (
	"hash/maphash"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// This file makes the roles of a name its label, in the views that label everything.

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
		if roles = appendRoles(roles, e); e.original != nil {
			roles = appendRoles(roles, e.original)
		}
	}
	return roles
}

// labelNames makes one item of the fields that name one person or body, and gives
// each name its roles as a label.
func labelNames(src *source) {
	names := make([]*entry, 0, 16)
	for i := range src.entries {
		e := &src.entries[i]
		if e.noItem == 0 && e.isBareName() && e.leadIn == "" && e.termLabel == "" {
			names = append(names, e)
		}
	}
	joinNames(names)
	for _, e := range names {
		if e.noItem == 0 && e.profileLabel == "" {
			labelName(src.rules, e)
		}
	}
	placeNames(src, names)
}

// placeNames moves up, beside the main entry, the names that have its label. In the
// full view the other names follow the title, as they would be lost among the notes.
func placeNames(src *source, names []*entry) {
	var mainLabel string
	if len(names) > 1 && names[0].role == constants.Heading {
		mainLabel = src.label(names[0])
	}
	for _, e := range names {
		switch {
		case e.role != constants.Related:
		case mainLabel != "" && src.label(e) == mainLabel:
			e.rank = names[0].rank
		case src.rules.view == Full:
			e.rank = rankOf(constants.Title)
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
	for _, e := range names {
		if e.alternate || e.rule.Refers != "" || e.first.Code == 0 {
			continue
		}
		key := e.wordsKey() + maphash.String(seed, e.profileLabel)
		if first := firstWith[key]; first != nil {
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
	if e.role == constants.Heading && e.next != nil && len(appendRoles(nil, e)) == 0 && !e.hasRelatorTerm() {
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

func (e *entry) hasRelatorTerm() bool {
	return slices.ContainsFunc(e.field.Subfields, func(s marc.Subfield) bool { return e.rule.parts.of(s.Code).Kind == constants.RelatorText })
}
