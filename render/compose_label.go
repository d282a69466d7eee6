package render

import (
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/locales"
)

// label returns the words that introduce an entry's item, or "".
func (src *source) label(e *entry) string {
	e = e.labelledLike()
	_, words := src.constant(e)
	switch {
	case e.leadIn == "":
	case e.termLabel != "":
		return e.termLabel
	case words != "" && e.rule.Refers != "" && !strings.ContainsFunc(e.leadIn, unicode.IsLetter): // dates
		return src.rules.messages.Format("label.qualified", locales.Args{Name: words, Value: e.leadIn})
	case src.rules.view.labelsAll():
		return capitalize(e.leadIn)
	default:
		return e.leadIn
	}
	// A card labels only its notes, whatever the library calls the rest on its screens.
	if e.profileLabel != "" && (src.rules.view != Card || words != "" || e.role == constants.Note) {
		return e.profileLabel
	}
	if e.termLabel != "" {
		return e.termLabel
	}
	if qualifier := src.qualifier(e); qualifier != "" && words != "" {
		return src.rules.messages.Format("label.qualified", locales.Args{Name: words, Value: qualifier})
	}
	return words
}

// constant returns the display constant that an entry's tag and indicators
// select, and its words. A view that labels everything falls back on a label.
func (src *source) constant(e *entry) (constants.Constant, string) {
	r, labelled := e.labelRule(), src.rules.view.labelsAll()
	noConstant := e.effect&constants.NoConstant != 0
	switch {
	case e.role == constants.Heading && !labelled:
	case r.Access == constants.LCNumber && e.first.Value != "" && !startsWithLetter(strings.TrimLeft(e.first.Value, " [")):
		own := constants.Constant{Message: "card.call_number"} // an LC class begins with a letter
		return own, src.rules.text(own)
	case labelled && e.hasTitle && r.workLabel != "":
		return r.WorkLabel, r.workLabel
	case e.ind2.label != "" && (labelled || src.rules.view == Card && r.constant != ""):
		return e.ind2.Label, e.ind2.label
	case r.Role == constants.Related && e.isBareName(), e.role != r.Role && r.label != "" && !r.CardOnly:
		return r.Label, r.label // an added entry that stands as an item
	case e.ind1.constant != "":
		return e.ind1.Constant, e.ind1.constant
	case e.ind2.constant != "":
		return e.ind2.Constant, e.ind2.constant
	case noConstant && !labelled:
	case noConstant && r.label != "":
		return r.Label, r.label
	case r.serialConstant != "" && src.leaderIs(7, constants.SerialLevels):
		return r.SerialConstant, r.serialConstant
	case r.constant != "":
		return r.Constant, r.constant
	case labelled || r.FullOnly:
		return r.Label, r.label
	}
	return constants.Constant{}, ""
}

func (e *entry) labelRule() *rule {
	if e.labelledBy != nil {
		return e.labelledBy
	}
	return e.rule
}

// qualifier returns a word that narrows a reference's label: the language of a
// parallel form or, where the public reads it, how two headings are related.
func (src *source) qualifier(e *entry) string {
	r := e.labelRule()
	if r.NamesLanguage {
		return src.rules.messages.LanguageName(e.statedLanguage())
	}
	if r.Refers != constants.SeeAlso || src.rules.view == Titles {
		return ""
	}
	if code := e.control(constants.ReferenceCode); code != "" {
		for _, v := range src.rules.References.Relations {
			if v.Code == code[0] {
				return src.rules.text(v.Constant)
			}
		}
	}
	return ""
}
