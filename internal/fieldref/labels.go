package fieldref

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/locales"
)

// Label is one of a field's constants, with when it is used.
type Label struct {
	constants.Constant
	when string // a message id
	args locales.Args
}

// When says when the label is used.
func (l Label) When(m *locales.Messages) string { return m.Format(l.when, l.args) }

// Labels lists every word that a display can put before or inside a field.
func Labels(f *constants.Field) []Label {
	var labels []Label
	add := func(c constants.Constant, when string, args locales.Args) {
		if c.Message != "" && (when == "reference.when_indicator" || !slices.ContainsFunc(labels, func(l Label) bool { return l.Constant == c })) {
			labels = append(labels, Label{c, when, args})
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
	add(f.Label, "reference.when_opac", locales.Args{})
	add(f.Trace.Constant(), "reference.when_traced", locales.Args{})
	return labels
}

// Markdown returns the manual's tables of every field and its labels.
func Markdown(english, french *locales.Messages) string {
	var out strings.Builder
	word := func(m *locales.Messages, c constants.Constant) string {
		if m.Description(c.Message) == "unverified" {
			return m.Text(c.Message) + " †"
		}
		return m.Text(c.Message)
	}
	sources := map[constants.Source]string{constants.Standard: "constant", constants.StandardName: "name", constants.Ours: "ours"}
	for _, format := range constants.Formats() {
		t := constants.For(format)
		fmt.Fprintf(&out, "\n## %s\n\n| Tag | Field | Role | When | English | French | Source |\n|---|---|---|---|---|---|---|\n", english.Text(t.Name))
		for i := range t.Fields {
			f := &t.Fields[i]
			role := string(f.Role)
			if role == "" {
				role = string(constants.Tracing)
			}
			if f.CardOnly {
				role += " (card)"
			}
			head := fmt.Sprintf("| %s | %s | %s |", f.Tag, title(english, f), role)
			labels := Labels(f)
			if len(labels) == 0 {
				fmt.Fprintf(&out, "%s | | | |\n", head)
			}
			for _, l := range labels {
				fmt.Fprintf(&out, "%s %s | %s | %s | %s |\n", head, l.When(english), word(english, l.Constant), word(french, l.Constant), sources[l.Source])
				head = "| | | |"
			}
		}
	}
	return out.String()
}
