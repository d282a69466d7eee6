// Package enum gives names to the values of an option, the same way in every package.
package enum

import (
	"encoding"
	"fmt"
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

// Value is a type whose values have [Names].
type Value interface {
	~uint8
	fmt.Stringer
	encoding.TextMarshaler
}

// Values lists the values of a type that have a name.
func Values[T Value]() (values []T) {
	for value := T(0); ; value++ {
		if _, err := value.MarshalText(); err != nil {
			return values
		}
		values = append(values, value)
	}
}

// Strings returns the names of some values.
func Strings[T Value](values []T) []string {
	names := make([]string, len(values))
	for i, value := range values {
		names[i] = value.String()
	}
	return names
}
