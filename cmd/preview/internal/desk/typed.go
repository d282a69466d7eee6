package desk

import (
	"strings"

	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/marc"
)

// AppendTyped appends a record as a cataloguer types it, a field to a line, with
// a blank line between it and any record before.
func AppendTyped(dst []byte, record *marc.Record) []byte {
	if len(dst) > 0 {
		dst = append(dst, '\n')
	}
	if record.Leader != "" {
		dst = append(dst, "LDR "+strings.ReplaceAll(record.Leader, " ", "#")+"\n"...)
	}
	for _, field := range record.Fields {
		dst = append(append(dst, typedLine(field)...), '\n')
	}
	return dst
}

// typedLine writes a system's own field, such as Aleph's FMT, as MarcEdit does:
// in a plain line, a tag of letters would be taken for a word.
func typedLine(f marc.Field) string {
	if tagnum.Of(f.Tag) >= 0 {
		return f.String()
	}
	return marcEditLine(f)
}

func marcEditLine(f marc.Field) string {
	escaper := strings.NewReplacer("$", "{dollar}", "{", "{lcub}", "}", "{rcub}", "\n", " ", "\r", " ")
	if len(f.Subfields) == 0 {
		return "=" + f.Tag + "  " + escaper.Replace(f.Value)
	}
	return "=" + f.Tag + "  " + indicators(f, `\`) + subfields(f, "$", escaper)
}

func indicators(f marc.Field, blank string) string {
	return strings.ReplaceAll(string([]byte{max(f.Ind1, ' '), max(f.Ind2, ' ')}), " ", blank)
}

func subfields(f marc.Field, delimiter string, escaper *strings.Replacer) string {
	var b strings.Builder
	for _, s := range f.Subfields {
		b.WriteString(delimiter + string(rune(s.Code)) + escaper.Replace(s.Value))
	}
	return b.String()
}
