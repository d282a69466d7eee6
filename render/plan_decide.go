package render

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/langtag"
	"github.com/vedette-marc/vedette/internal/punct"
)

// decision is what a field makes in a view, and why.
type decision struct {
	// role is that of its item, where noItem is zero.
	role constants.Role
	rank int
	// noItem and noTracing say why it makes none.
	noItem, noTracing reason
	// leadIn is the field's own label, from $i; profileLabel is the library's.
	leadIn, profileLabel string
	// labelledBy is the rule that labels it, where a heading and a parallel form have changed places.
	labelledBy *rule
}

// reason is why a field makes no item or no tracing. Zero says that it does.
type reason uint8

const (
	_ reason = iota
	neverMakesOne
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
	alreadyAnEntry
	noNumber
)

// decide gives each entry its decision.
func decide(src *source) {
	hasHeading := false
	for i := range src.entries {
		e := &src.entries[i]
		decideAlone(src, e)
		hasHeading = hasHeading || e.rule.Role == constants.Heading
	}
	titleTraced := false
	for i := range src.entries {
		e := &src.entries[i]
		if p := e.partner; p != nil && (p.noItem == otherInstitution || p.noItem == byProfile) {
			e.noItem, e.noTracing = p.noItem, p.noItem
		}
		switch {
		case e.noTracing != 0:
		case e.alternate:
			e.noTracing = originalScript
		case repeatsEarlier(src, i):
			e.noTracing = alreadyAnEntry
		case e.rule.Trace != constants.TraceTitleProper:
		case !hasHeading:
			e.noTracing = titleIsMainEntry
		case titleTraced:
			e.noTracing = titleAlreadyTraced
		default:
			titleTraced = true
		}
	}
	if src.rules.policy.readersHeading {
		promoteParallelForm(src)
	}
}

// repeatsEarlier reports whether a name or a subject is already the heading or a
// tracing. Records repeat one for each of its relator codes or thesauri, which do
// not show. Such fields stand close together, so that it looks only so far back.
func repeatsEarlier(src *source, i int) bool {
	const window = 64
	e := &src.entries[i]
	if e.rule.Access != constants.NameAccess && e.rule.Access != constants.SubjectAccess {
		return false
	}
	for k := max(0, i-window); k < i; k++ {
		earlier := &src.entries[k]
		shows := earlier.noTracing == 0 || earlier.role == constants.Heading && earlier.noItem == 0
		if shows && !earlier.alternate && earlier.rule.Access == e.rule.Access && sameWords(earlier, e) {
			return true
		}
	}
	return false
}

// sameWords reports whether two fields have the same subfields, of those that show.
func sameWords(a, b *entry) bool {
	next := func(e *entry, from int) int {
		for from < len(e.field.Subfields) && !e.rule.parts.of(e.field.Subfields[from].Code).Use.Shows() {
			from++
		}
		return from
	}
	x, y := a.field.Subfields, b.field.Subfields
	i, k := next(a, 0), next(b, 0)
	for i < len(x) && k < len(y) && x[i].Code == y[k].Code && strings.TrimSuffix(x[i].Value, ".") == strings.TrimSuffix(y[k].Value, ".") {
		i, k = next(a, i+1), next(b, k+1)
	}
	return i == len(x) && k == len(y)
}

// decideAlone decides what does not depend on the record's other fields.
func decideAlone(src *source, e *entry) {
	r, own := e.rule, e.rule.overrideFor(e.field)
	e.role, e.rank, e.profileLabel, e.leadIn = r.Role, r.rank, own.label, leadIn(e)
	switch {
	case own.hide, e.alternate && src.rules.hidesAlternates:
		e.noItem, e.noTracing = byProfile, byProfile
		return
	case !isAboutOurCopy(src, e):
		e.noItem, e.noTracing = otherInstitution, otherInstitution
		return
	case r.CardOnly && r.Required != "" && e.field.Subfield(r.Required[0]) == "":
		e.noItem, e.noTracing = noNumber, neverMakesOne // only a cancelled one, and its qualifiers
		return
	case r.Trace == constants.Untraced:
		e.noTracing = neverMakesOne
	case e.effect()&constants.NoTracing != 0:
		e.noTracing = byIndicator
	}
	if e.noItem = hiddenByRecord(src, e); e.noItem != 0 && !own.show {
		return
	}
	e.noItem = 0
	bareName := r.Role == constants.Related && r.titleParts != nil && !e.hasTitle()
	switch {
	case src.rules.view == OPAC && r.Role == "" && r.label != "":
		// With no tracings to stand in, added entries are items of their own.
		e.setRole(constants.Related)
		if r.Access == constants.SeriesAccess {
			e.setRole(constants.Series)
		}
	case r.Role == "" && own.show:
		e.setRole(constants.Note)
	case r.Role == "":
		e.noItem = neverMakesOne
	case bareName && src.rules.view != OPAC:
		e.noItem = nameOnly
	case src.rules.view == OPAC && r.Role == constants.Note && r.Access == constants.SeriesAccess:
		e.setRole(constants.Series)
	case src.rules.view == Card && r.Role == constants.Related && e.leadIn == "":
		e.noItem = inTracings
	}
}

func (v *decision) setRole(role constants.Role) {
	v.role, v.rank = role, slices.Index(constants.Roles(), role)
}

// hiddenByRecord says why the record itself asks that the field not show, if it does.
func hiddenByRecord(src *source, e *entry) reason {
	switch effect := e.effect(); {
	case effect&constants.NoNote != 0:
		return byIndicator
	case effect&constants.NoteOnlyIfLeadIn != 0 && e.leadIn == "":
		return byTypeOfTitle
	}
	code, refs := e.control(constants.ReferenceCode), &src.rules.References
	if len(code) > refs.HiddenAt && strings.IndexByte(refs.HiddenIf, code[refs.HiddenAt]) >= 0 {
		return byReferenceCode
	}
	return 0
}

// isAboutOurCopy is false of a field that describes only another library's copy.
func isAboutOurCopy(src *source, e *entry) bool {
	if src.rules.policy.institution == "" {
		return true
	}
	ours := true
	for value := range e.controls(constants.Institution) {
		// UNIMARC follows the code with a colon and the copy's number.
		code, _, _ := strings.Cut(value, ":")
		code = strings.TrimRight(code, " .")
		if ours = code == "" || strings.EqualFold(code, src.rules.policy.institution) || strings.EqualFold(value, src.rules.policy.institution); ours {
			break
		}
	}
	return ours
}

// leadIn returns the field's own introductory words, without their colon.
func leadIn(e *entry) string {
	phrases := make([]string, 0, 2)
	for value := range e.controls(constants.LeadIn) {
		if value, _ = punct.CutDangling(value); value != "" {
			phrases = append(phrases, value)
		}
	}
	return strings.Join(phrases, ", ")
}

// promoteParallelForm makes an authority's form in the reader's language its heading.
func promoteParallelForm(src *source) {
	var form *entry
	for i := range src.entries {
		e := &src.entries[i]
		switch inReaders := e.noItem == 0 && langtag.Same(e.statedLanguage(), src.rules.reader); {
		case inReaders && e.role == constants.Heading:
			return
		case inReaders && e.rule.Refers == constants.Parallel && form == nil:
			form = e
		}
	}
	if form == nil {
		return
	}
	for i := range src.entries {
		if e := &src.entries[i]; e.role == constants.Heading {
			e.setRole(constants.Reference)
			e.labelledBy, form.labelledBy = form.rule, e.rule
			e.profileLabel, form.profileLabel = form.profileLabel, e.profileLabel
		}
	}
	form.setRole(constants.Heading)
}
