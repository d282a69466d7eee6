// Package enum gives names to the values of an option, the same way in every package.
package enum

import (
	"slices"
	"strconv"
	"strings"
)

// Names are the names of a type's values, from zero.
type Names[T ~uint8] struct {
	List []string
	// Unknown makes the error for a name that is not among those wanted.
	Unknown func(name, wanted string) error
}

// String returns a value's name, or its number if it has none.
func (n Names[T]) String(value T) string {
	if int(value) >= len(n.List) {
		return strconv.Itoa(int(value))
	}
	return n.List[value]
}

// Marshal returns a value's name. A value with none is an error.
func (n Names[T]) Marshal(value T) ([]byte, error) {
	if int(value) >= len(n.List) {
		return nil, n.Refuse(n.String(value))
	}
	return []byte(n.List[value]), nil
}

// Set sets a value by its name, in any case.
func (n Names[T]) Set(value *T, name string) error {
	i := slices.Index(n.List, strings.ToLower(name))
	if i < 0 {
		return n.Refuse(name)
	}
	*value = T(i)
	return nil
}

// Refuse returns the error for a name.
func (n Names[T]) Refuse(name string) error { return n.Unknown(name, strings.Join(n.List, ", ")) }
