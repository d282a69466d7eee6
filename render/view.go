package render

import (
	"slices"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/locales"
)

// View is a choice of what to show, and for whom.
type View uint8

// The views.
const (
	Titles View = iota // the standard's constants, notes and tracings
	OPAC               // everything labelled, no tracings, no repeats
	Card               // the whole description, with all tracings
)

var viewNames = []string{"titles", "opac", "card"}

// String returns the view's name: "titles", "opac" or "card".
func (v View) String() string { return nameOf(viewNames, int(v)) }

// MarshalText returns the view's name.
func (v View) MarshalText() ([]byte, error) {
	_, err := indexOf(viewNames, v.String(), "error.view")
	return []byte(v.String()), err
}

// UnmarshalText sets v to the view with that name.
func (v *View) UnmarshalText(name []byte) error {
	i, err := indexOf(viewNames, string(name), "error.view")
	if err == nil {
		*v = View(i)
	}
	return err
}

func nameOf(names []string, i int) string {
	if i >= len(names) {
		return strconv.Itoa(i)
	}
	return names[i]
}

func indexOf(names []string, name, errorID string) (int, error) {
	if i := slices.Index(names, name); i >= 0 {
		return i, nil
	}
	return 0, &locales.Error{ID: errorID, Args: locales.Args{Value: name, Wanted: strings.Join(names, ", ")}}
}
