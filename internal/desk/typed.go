package desk

import (
	"strings"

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
		dst = append(append(dst, field.String()...), '\n')
	}
	return dst
}
