package locales

import (
	"errors"
	"strconv"
)

// Error is an error that can be worded in any language: see [Messages.Describe].
type Error struct {
	// File and Line say where the fault is, if it is in a file.
	File string
	Line int

	ID   string
	Args Args
}

// Error returns the message in English.
func (e *Error) Error() string {
	english, _ := (*Set)(nil).Messages(fallbackLanguage)
	return english.Describe(e)
}

// Describe puts an error into words: those of m if it is or wraps an [*Error],
// its own otherwise.
func (m *Messages) Describe(err error) string {
	e, ok := errors.AsType[*Error](err)
	if !ok {
		return err.Error()
	}
	text := m.Format(e.ID, e.Args)
	switch {
	case e.File != "" && e.Line > 0:
		return e.File + ":" + strconv.Itoa(e.Line) + ": " + text
	case e.File != "":
		return e.File + ": " + text
	}
	return text
}
