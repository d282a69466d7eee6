package terminal

import (
	"cmp"
	"os"
	"strings"
)

// Languages returns the languages that the user's environment asks for, the
// best first, as BCP 47 tags.
func Languages() []string {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_MESSAGES"), os.Getenv("LANG"))
	if locale == "C" || locale == "POSIX" {
		return nil // as in gettext, these switch LANGUAGE off too
	}
	var tags []string
	for name := range strings.SplitSeq(os.Getenv("LANGUAGE")+":"+locale, ":") {
		// A locale is named language_TERRITORY.encoding@modifier.
		if end := strings.IndexAny(name, ".@"); end >= 0 {
			name = name[:end]
		}
		if len(name) >= 2 {
			tags = append(tags, strings.ReplaceAll(name, "_", "-"))
		}
	}
	if len(tags) == 0 {
		return systemLanguages()
	}
	return tags
}
