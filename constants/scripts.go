package constants

// UnimarcScript returns the ISO 15924 code of a script that UNIMARC codes in
// two letters, or "".
//
// Deprecated: only Vedette's own packages need this.
func UnimarcScript(code string) string {
	for _, row := range unimarcScripts {
		if row[0] == code {
			return row[1]
		}
	}
	return ""
}

var unimarcScripts = [][2]string{
	{"ba", "Latn"}, {"ca", "Cyrl"}, {"da", "Jpan"}, {"db", "Jpan"}, {"dc", "Jpan"}, {"ea", "Hani"}, {"fa", "Arab"}, {"ga", "Grek"},
	{"ha", "Hebr"}, {"ia", "Thai"}, {"ja", "Deva"}, {"ka", "Kore"}, {"la", "Taml"}, {"ma", "Geor"}, {"mb", "Armn"},
}
