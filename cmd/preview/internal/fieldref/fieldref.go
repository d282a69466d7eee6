// Package fieldref writes the tables of package constants out for a terminal.
// Its test writes them out for the manual.
package fieldref

import (
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/cmd/preview/internal/terminal"
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// AppendList appends the tag and name of each title field of a format.
func AppendList(dst []byte, s terminal.Screen, m *locales.Messages, t *constants.Table) []byte {
	var rows []render.Fact
	for i := range t.Fields {
		if f := &t.Fields[i]; !f.CardOnly {
			rows = append(rows, render.Fact{Topic: f.Tag, Text: title(m, f)})
		}
	}
	dst = s.AppendLine(dst, 0, terminal.Run{Style: terminal.Bold, Text: m.Text(t.Name)})
	return s.AppendTable(dst, terminal.Cyan, rows, 0)
}

func title(m *locales.Messages, f *constants.Field) string {
	if f.Obsolete {
		return obsolete(m, f.Title(m.Text))
	}
	return f.Title(m.Text)
}

func obsolete(m *locales.Messages, name string) string {
	return m.Format("reference.obsolete", locales.Args{Name: name})
}

// AppendField appends a field's indicators, constants and subfields.
func AppendField(dst []byte, s terminal.Screen, m *locales.Messages, t *constants.Table, f *constants.Field) []byte {
	dst = s.AppendLine(dst, 4,
		terminal.Run{Style: terminal.Bold, Text: f.Tag + " " + title(m, f)},
		terminal.Run{Style: terminal.Faint, Text: " (" + m.Text(t.Name) + ")"})
	section := func(heading string, rows []render.Fact) {
		if len(rows) > 0 {
			dst = s.AppendLine(dst, 4, terminal.Run{Style: terminal.Cyan, Text: "  " + heading})
			dst = s.AppendTable(dst, terminal.Plain, rows, 3)
		}
	}
	for n, ind := range []*constants.Indicator{&f.Ind1, &f.Ind2} {
		heading := m.Format("explain.indicator", locales.Args{Count: n + 1})
		if ind.Name != "" {
			section(heading+m.Text("label.colon")+m.Text(ind.Name), values(m, ind))
		} else if !f.CardOnly {
			section(heading, []render.Fact{{Topic: "#", Text: m.Text("indicator.undefined")}})
		}
	}
	var rows []render.Fact
	for _, c := range labelsOf(f) {
		rows = append(rows, render.Fact{Topic: c.usedWhen(m), Text: describe(m, c.Constant)})
	}
	section(m.Text("reference.constants"), rows)
	section(m.Text("reference.subfields"), subfields(m, f))
	return dst
}

func values(m *locales.Messages, ind *constants.Indicator) (rows []render.Fact) {
	if ind.Nonfiling {
		rows = append(rows, render.Fact{Topic: "0-9", Text: m.Text("indicator.nonfiling_count")})
	}
	for _, v := range ind.Values {
		row := render.Fact{Topic: sign(v.Code), Text: m.Text(v.Meaning)}
		if v.Effect&constants.NoteOnlyIfLeadIn != 0 {
			row.Text = m.Format("reference.no_note", locales.Args{Name: row.Text})
		}
		if v.Obsolete {
			row.Text = obsolete(m, row.Text)
		}
		rows = append(rows, row)
	}
	return rows
}

func sign(code byte) string { return strings.Replace(string(rune(code)), " ", "#", 1) }

func describe(m *locales.Messages, c constants.Constant) string {
	args := locales.Args{Name: m.Text(c.Message), Cause: m.Text(c.Source.Message())}
	if m.Unverified(c.Message) {
		args.Cause = m.Format("explain.unverified", args)
	}
	return m.Format("reference.constant", args)
}

func subfields(m *locales.Messages, f *constants.Field) (rows []render.Fact) {
	for _, list := range []struct{ id, codes string }{
		{"reference.once", f.Once}, {"reference.repeatable", f.Repeatable}, {"reference.retired", f.Retired},
	} {
		codes := strings.Split(list.codes, "")
		// The standard lists letters before digits.
		slices.SortFunc(codes, func(a, b string) int { return int((a[0]-'a')%128) - int((b[0]-'a')%128) })
		if len(codes) > 0 {
			rows = append(rows, render.Fact{Topic: m.Text(list.id), Text: "$" + strings.Join(slices.Compact(codes), " $")})
		}
	}
	return rows
}
