//go:build ignore

// This program writes the names of languages, from the Unicode CLDR data in
// x/text. Linking that data would add a millisecond to every start.
package main

import (
	"bytes"
	"fmt"
	"log"
	"os"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

func main() {
	for _, lang := range []language.Tag{language.English, language.French} {
		var out bytes.Buffer
		out.WriteString("# Names of languages, by ISO 639 code, from the Unicode CLDR.\n")
		out.WriteString("# Written by gen_languages.go; do not edit.\n\n[language]\n")
		for n := range 26 * 26 * 26 {
			code := string([]byte{'a' + byte(n/676), 'a' + byte(n/26%26), 'a' + byte(n%26)})
			if base, ok := named(code); ok {
				name := display.Languages(lang).Name(base)
				if code == "nor" {
					// x/text answers for Bokmål, and MARC means Norwegian of either kind.
					name, _, _ = strings.Cut(name, " ")
				}
				fmt.Fprintf(&out, "%s = %q\n", code, name)
			}
		}
		if err := os.WriteFile("messages/language."+lang.String()+".toml", out.Bytes(), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

// named reports whether code is the preferred code of one language that has a
// name in both English and French.
func named(code string) (language.Base, bool) {
	tag, err := language.Parse(code)
	base, _, _ := tag.Raw()
	special := code == "und" || code == "mul" || code == "mis" || code == "zxx"
	return base, err == nil && !special && base.ISO3() == code &&
		display.English.Languages().Name(base) != "" && display.French.Languages().Name(base) != ""
}
