package constants

import (
	"strings"

	"github.com/vedette-marc/vedette/marc"
)

// LanguageAt returns the first language code that a record has in one of the
// places, or "".
func LanguageAt(r *marc.Record, places []Place) string {
	for _, p := range places {
		f := r.Field(p.Tag)
		if f == nil {
			continue
		}
		value := f.Value
		if p.Code != 0 {
			value = f.Subfield(p.Code)
		}
		if len(value) >= p.Offset+3 {
			if code := Language(value[p.Offset : p.Offset+3]); code != "" {
				return code
			}
		}
	}
	return ""
}

// Language returns the current MARC code of a language, and "" for a code that is
// blank, fill, or one for no language or several.
func Language(code string) string {
	if len(code) != 3 || code == "und" || code == "mul" || code == "zxx" || code == "mis" {
		return ""
	}
	for _, c := range []byte(code) {
		if c < 'a' || c > 'z' {
			return ""
		}
	}
	if at := strings.Index(withdrawnLanguages, code+">"); at >= 0 {
		return strings.TrimSpace(withdrawnLanguages[at+4 : at+7])
	}
	return code
}

// withdrawnLanguages gives each withdrawn MARC code the one that took its place, if
// one did. ISO 639-3 has since given most of them to other languages.
const withdrawnLanguages = "ajm>    cam>khm esk>    esp>epo eth>gez far>fao fri>fry gae>gla gag>glg gal>orm gua>grn " +
	"int>ina iri>gle kus>kos lan>oci lap>smi max>glv mla>mlg mol>rum sao>smo scc>srp scr>hrv sho>sna snh>sin sso>sot " +
	"swz>ssw tag>tgl taj>tgk tar>tat tru>chk tsw>tsn"
