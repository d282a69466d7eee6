package desk

import (
	"context"
	"strings"

	"github.com/vedette-marc/vedette/marc"
)

// Edit replaces the first lines of a text.
type Edit struct {
	Replaced int      `json:"replaced"`
	Lines    []string `json:"lines"`
}

// Mend returns the edit that puts fix in the place of the field that opens lines.
//
// Where a wrapped field ends is for the MARC reader to say, so it is asked: a line
// belongs to the field if the field reads differently with it. Comments stay.
func Mend(ctx context.Context, lines []string, fix string) (Edit, bool) {
	mended, isField := soleField(fix)
	if !isField || len(lines) == 0 {
		return Edit{}, false
	}
	first := lines[0]
	alone, isField := soleField(first)
	if !isField {
		return Edit{}, false
	}
	edit := Edit{Replaced: 1, Lines: []string{inStyleOf(first, alone.Tag, mended)}}
	for i := 1; i < len(lines) && strings.TrimSpace(lines[i]) != "" && ctx.Err() == nil; i++ {
		joined, stillOne := soleField(first + "\n" + lines[i])
		if !stillOne {
			break
		}
		if joined.String() != alone.String() {
			edit.Lines = append(edit.Lines, lines[edit.Replaced:i]...)
			edit.Replaced = i + 1
		}
	}
	return edit, ctx.Err() == nil
}

// soleField reads a text that should be one field and nothing more.
func soleField(text string) (field marc.Field, ok bool) {
	for record, err := range marc.NewReader(strings.NewReader(text), marc.Options{Input: marc.Lines}).All() {
		if ok || err != nil || len(record.Fields) != 1 || record.Leader != "" {
			return marc.Field{}, false
		}
		field, ok = record.Fields[0], true
	}
	return field, ok
}

// inStyleOf writes a field in the form of the line that it replaces, and after the
// same indent, bullet or record number, so that the text stays of one piece.
func inStyleOf(line, tag string, f marc.Field) string {
	typed := f.String()
	number, rest, _ := strings.Cut(line, " ")
	before, _, _ := strings.Cut(line, tag)
	styled := before + typed
	switch {
	case strings.HasSuffix(before, "="):
		styled = strings.TrimSuffix(before, "=") + marcEditLine(f)
	case len(number) >= 6 && strings.HasPrefix(rest, tag) && strings.Contains(rest, "$$"):
		styled = number + " " + f.Tag + indicators(f, " ") + " L " + subfields(f, "$$", strings.NewReplacer())
	}
	if read, ok := soleField(styled); ok && read.String() == typed {
		return styled
	}
	return typed
}
