package render

import (
	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/enum"
	"github.com/vedette-marc/vedette/locales"
)

// View is a choice of what to show, and for whom.
type View uint8

// The views.
const (
	Titles View = iota // the standard's constants, notes and tracings
	OPAC               // everything labelled, no tracings, no repeats
	Card               // the whole description, with all tracings
	Full               // the whole public record, labelled as in OPAC
)

var viewNames = enum.Names[View]{List: []string{"titles", "opac", "card", "full"}, Unknown: unknown("error.view")}

// Views lists the views.
func Views() []View { return upTo[View](len(viewNames.List)) }

// String returns the view's name, such as "opac".
func (v View) String() string { return viewNames.String(v) }

// MarshalText returns the view's name.
func (v View) MarshalText() ([]byte, error) { return viewNames.Marshal(v) }

// UnmarshalText sets v to the view with that name.
func (v *View) UnmarshalText(name []byte) error { return viewNames.Set(v, string(name)) }

// labelsAll is true of the views that give every item a label, and have no tracings.
func (v View) labelsAll() bool { return v == OPAC || v == Full }

// shows reports whether the view has a field, whatever the record and the profile say.
func (v View) shows(f *constants.Field) bool {
	return !f.CardOnly || f.EveryView || v == Full || v == Card && !f.FullOnly
}

// upTo lists the first n values of an option.
func upTo[T ~uint8](n int) []T {
	values := make([]T, n)
	for i := range values {
		values[i] = T(i)
	}
	return values
}

func unknown(id string) func(name, wanted string) error {
	return func(name, wanted string) error {
		return &locales.Error{ID: id, Args: locales.Args{Value: name, Wanted: wanted}}
	}
}
