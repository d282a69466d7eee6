package marc

import (
	"fmt"
	"slices"
	"strings"
)

func nameOf[T ~uint8](value T, names []string, typeName string) string {
	if int(value) >= len(names) {
		return fmt.Sprintf("%s(%d)", typeName, uint8(value))
	}
	return names[value]
}

func setByName[T ~uint8](value *T, name string, names []string, what string) error {
	i := slices.Index(names, name)
	if i < 0 {
		return fmt.Errorf("unknown %s %q: use one of %s", what, name, strings.Join(names, ", "))
	}
	*value = T(i)
	return nil
}
