package render

import (
	"slices"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// writeOtherRoles adds to a name the roles that neither its label nor its own
// subfields give: the unknown terms of its other fields and, under a label from the
// profile, every known role.
func (c *composer) writeOtherRoles(e *entry) {
	said := map[string]bool{}
	var written []vocabulary.Term
	for other := e; other != nil; other = other.next {
		for _, s := range other.field.Subfields {
			if pt := other.rule.parts.of(s.Code); pt.Kind != constants.RelatorText || pt.hidden {
				continue
			}
			text := keyed.Clean(s.Value)
			words := string(endWord(appendWords(nil, text.Value)))
			switch {
			case said[words]:
			case other == e:
				written, _ = vocabulary.AppendRoles(written, text.Value)
			case !isKnownRole(text.Value):
				c.addRole(text)
			}
			said[words] = true
		}
	}
	if e.profileLabel == "" || e.leadIn != "" || e.shownPartner() != nil {
		return
	}
	for _, role := range rolesOf(e, nil) {
		if !role.IsVague() && !slices.ContainsFunc(written, role.IsSameRole) {
			c.addRole(keyed.Clean(c.src.rules.wordRole(role).later))
		}
	}
}

func (c *composer) addRole(text keyed.Text) {
	c.out.finishBare()
	c.out.add(&rolePart, rolePart.Mark, text)
}
