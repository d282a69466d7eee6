package marc

import "fmt"

// unknown makes the errors for the names of one kind of thing.
func unknown(what string) func(name, wanted string) error {
	return func(name, wanted string) error { return fmt.Errorf("unknown %s %q: use one of %s", what, name, wanted) }
}
