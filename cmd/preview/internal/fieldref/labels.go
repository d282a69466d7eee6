package fieldref

import (
	"slices"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/locales"
)

// label is one of a field's constants, with when it is used.
type label struct {
	constants.Constant
	when string // a message id
	args locales.Args
}

// usedWhen says when the label is used.
func (l label) usedWhen(m *locales.Messages) string { return m.Format(l.when, l.args) }

// labelsOf lists every word that a display can put before or inside a field.
func labelsOf(f *constants.Field) []label {
	var labels []label
	add := func(c constants.Constant, when string, args locales.Args) {
		if c.Message != "" && (when == "reference.when_indicator" || !slices.ContainsFunc(labels, func(l label) bool { return l.Constant == c })) {
			labels = append(labels, label{c, when, args})
		}
	}
	for n, ind := range []*constants.Indicator{&f.Ind1, &f.Ind2} {
		for _, v := range ind.Values {
			add(v.Constant, "reference.when_indicator", locales.Args{Count: n + 1, Value: sign(v.Code)})
		}
	}
	otherwise := "reference.when_always"
	if len(labels) > 0 || f.SerialConstant.Message != "" {
		otherwise = "reference.when_otherwise"
	}
	add(f.SerialConstant, "reference.when_serial", locales.Args{})
	add(f.Constant, otherwise, locales.Args{})
	for _, v := range f.Ind2.Values {
		if v.Joint != nil {
			add(v.Joint.And, "reference.when_joined", locales.Args{})
			add(v.Joint.Result, "reference.when_joined", locales.Args{})
			add(v.Joint.Alone, "reference.when_alone", locales.Args{})
		}
	}
	view := "reference.when_opac"
	if f.CardOnly && !f.EveryView {
		view = "reference.when_full"
	}
	add(f.Label, view, locales.Args{})
	for _, v := range f.Ind2.Values {
		add(v.Label, view, locales.Args{})
	}
	add(f.WorkLabel, "reference.when_work", locales.Args{})
	add(f.Trace.Constant(), "reference.when_traced", locales.Args{})
	return labels
}
