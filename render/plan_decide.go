package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/render/internal/vocabulary"
)

// decision is what a field makes in a view, and why.
type decision struct {
	// role is that of its item, where noItem is zero. rank orders the roles.
	role constants.Role
	rank int
	// noItem and noTracing say why it makes none.
	noItem, noTracing reason

	// leadIn is the field's own label, from $i, as it was keyed. instruction is
	// such a phrase that leads from the field to the heading, and so is no label.
	leadIn, instruction string
	// afterLeadIn is text that was keyed in $i, after the colon of a known phrase.
	afterLeadIn string
	// termLabel is its relationship or its roles in the reader's language.
	termLabel string
	// term is that relationship, or the first of those roles.
	term vocabulary.Term
	// profileLabel is the library's own label.
	profileLabel string
	// labelledBy is the rule that labels it, where a heading and a parallel form have changed places.
	labelledBy *rule

	// relators are the codes of its roles, once the last stage has looked them up.
	relators    []string
	hasRelators bool

	// Fields that make one item are a chain: head is its first and next the one
	// after this. The head keeps the last.
	head, next, last *entry
}

// reason is why a field makes no item or no tracing. Zero says that it does.
type reason uint8

const (
	_ reason = iota
	neverMakesOne
	notInView
	byIndicator
	byTypeOfTitle
	byReferenceCode
	byProfile
	otherInstitution
	nameOnly
	inTracings
	originalScript
	titleIsMainEntry
	titleAlreadyTraced
	noNumber
	partOfAnother
	sameName
	saidByAnother
)

// decide gives each entry its decision: first from the field alone, and then from
// the rest of the record.
func decide(src *source) {
	mayReplace := false
	for i := range src.entries {
		e := &src.entries[i]
		decideAlone(src, e)
		mayReplace = mayReplace || e.noItem == notInView
	}
	if mayReplace {
		showReplacements(src)
	}
	if src.keyTitle != nil && src.rules.view == Card {
		dropEquatedISSN(src)
	}
	decideTracings(src, chooseMainEntry(src))
	if src.rules.policy.readersHeading {
		promoteParallelForm(src)
	}
}

// decideAlone decides what does not depend on the record's other fields.
func decideAlone(src *source, e *entry) {
	r, profile := e.rule, e.rule.overrideFor(e.field)
	e.role, e.rank, e.profileLabel = r.Role, r.rank, profile.label
	if why := leftOut(src, e, profile); why != 0 {
		e.noItem, e.noTracing = why, why
		return
	}
	if e.has(constants.LeadIn) || e.has(constants.RelatorCode) && r.controls[constants.LeadIn] != "" {
		readLeadIn(src, e)
	}
	switch {
	case r.Trace == constants.Untraced:
		e.noTracing = neverMakesOne
	case e.effect&constants.NoTracing != 0:
		e.noTracing = byIndicator
	}
	if !profile.show {
		e.noItem = hiddenByRecord(src, e)
	}
	if e.noItem == 0 {
		e.noItem = placeInView(src.rules.view, e, profile.show)
	}
}

// leftOut says why a field makes nothing at all, if that is so.
func leftOut(src *source, e *entry, profile override) reason {
	switch r := e.rule; {
	case profile.hide, e.alternate && src.rules.hidesAlternates:
		return byProfile
	case e.ind1.Private, e.partner != nil && e.partner.ind1.Private:
		return byIndicator
	case e.absorbed:
		return partOfAnother
	case e.has(constants.Institution) && !isAboutOurCopy(src.rules.policy.institution, e):
		return otherInstitution
	case !r.inView && !profile.show:
		return notInView
	case r.CardOnly && r.Required != "" && e.field.Subfield(r.Required[0]) == "":
		return noNumber // only a cancelled one, and its qualifiers
	case r.Access == constants.LCNumber && !strings.ContainsAny(e.first.Value+e.field.Subfield('b'), "0123456789"):
		return noNumber // a remark such as "IN PROCESS" or "ISSN RECORD"
	}
	return 0
}

// hiddenByRecord says why the record itself asks that the field not show, if it does.
func hiddenByRecord(src *source, e *entry) reason {
	switch effect := e.effect; {
	case e.rule.Access == constants.SeriesAccess && src.rules.view.labelsAll() && !src.statesSeries:
		return 0 // it asks for no note as it is traced, and this view has no tracings
	case e.rule.Last && src.rules.view == Full:
		return 0 // a number is no note here
	case effect&constants.NoNote != 0:
		return byIndicator
	case effect&constants.NoteOnlyIfLeadIn != 0 && e.leadIn == "":
		return byTypeOfTitle
	}
	if !e.has(constants.ReferenceCode) {
		return 0
	}
	at, hiddenIf := src.rules.References.HiddenAt, src.rules.References.HiddenIf
	if e.rule.Refers == constants.Parallel {
		at, hiddenIf = 0, src.rules.References.ParallelHiddenIf
	}
	if code := e.control(constants.ReferenceCode); len(code) > at && strings.IndexByte(hiddenIf, code[at]) >= 0 {
		return byReferenceCode
	}
	return 0
}

// placeInView gives an entry the role that it has in a view, or says why it has none.
func placeInView(view View, e *entry, shownByProfile bool) reason {
	switch r, labelled := e.rule, view.labelsAll(); {
	case labelled && r.Access == constants.SeriesAccess:
		e.setRole(constants.Series)
	case r.Role == "" && r.Access == constants.SubjectAccess && !labelled:
		return neverMakesOne
	case r.Role == "" && r.Access == constants.SubjectAccess:
		e.setRole(constants.Subject)
	case r.Role == "" && labelled && r.label != "":
		e.setRole(constants.Related) // with no tracings, an added entry is an item
	case r.Role == "" && shownByProfile:
		e.setRole(constants.Note)
	case r.Role == "":
		return neverMakesOne
	case e.effect&constants.AsArea != 0:
		e.setRole(constants.Description)
	case labelled && r.Last:
		e.setRole(constants.Identifier)
	case !labelled && r.Role == constants.Related && e.isBareName():
		return nameOnly
	case view == Card && r.Role == constants.Related && e.leadIn == "" && e.termLabel == "":
		return inTracings
	}
	return 0
}

func (d *decision) setRole(role constants.Role) {
	d.role, d.rank = role, rankOf(role)
}

var roles = constants.Roles()

func rankOf(role constants.Role) int { return slices.Index(roles, role) }

// isAboutOurCopy is false of a field that describes only another library's copy.
func isAboutOurCopy(institution string, e *entry) bool {
	if institution == "" {
		return true
	}
	ours := true
	for value := range e.controls(constants.Institution) {
		// UNIMARC follows the code with a colon and the copy's number.
		code, _, _ := strings.Cut(value, ":")
		code = strings.TrimRight(code, " .")
		if ours = code == "" || strings.EqualFold(code, institution) || strings.EqualFold(value, institution); ours {
			break
		}
	}
	return ours
}
