package marc

import (
	"slices"
	"strings"
)

// A MARC 21 record names its character set in Leader/09. A UNIMARC record names
// it in the coded data of 100 $a, where four characters give two sets.
const (
	leaderCharset           = 9
	marc21UTF8              = 'a'
	unimarcCharset          = 26
	unimarcAuthorityCharset = 13
	unimarcUTF8             = "50  "
)

// formatToWrite is Detect, except that it knows holdings records for MARC 21.
func formatToWrite(r *Record) Format {
	if isHoldings(r) {
		return Bibliographic
	}
	format, _ := Detect(r)
	return format
}

// findUnimarcCharset returns the field, the subfield and the position in it
// where a UNIMARC record names its character sets.
func findUnimarcCharset(r *Record, format Format) (field, subfield, position int, found bool) {
	position = unimarcCharset
	if format == UnimarcAuthority {
		position = unimarcAuthorityCharset
	}
	for i := range r.Fields {
		if r.Fields[i].Tag != "100" {
			continue
		}
		for j, s := range r.Fields[i].Subfields {
			if s.Code == 'a' && isCodedData(s.Value) && len(s.Value) >= position && all(s.Value, isPrintable) {
				return i, j, position, true
			}
		}
	}
	return 0, 0, 0, false
}

// declaresUTF8 reports whether the record says that it is in UTF-8.
func declaresUTF8(r *Record) bool {
	format := formatToWrite(r)
	if !format.isUnimarc() {
		return at(r.Leader, leaderCharset) == marc21UTF8
	}
	i, j, position, found := findUnimarcCharset(r, format)
	return found && strings.HasPrefix(r.Fields[i].Subfields[j].Value[position:], unimarcUTF8[:2])
}

// markedAsUTF8 returns a copy of r that says it is in UTF-8, if it has a place
// to say so. The copy shares whatever did not have to change.
func markedAsUTF8(r *Record, needsLeader bool) Record {
	marked, format := *r, formatToWrite(r)
	if marked.Leader == "" && needsLeader {
		if marked.Leader = defaultLeader(format); isHoldings(r) {
			marked.Leader = overwrite(marked.Leader, 6, string(rune(r.recordType())))
		}
	}
	if !format.isUnimarc() {
		if marked.Leader != "" && marked.Leader[leaderCharset] != marc21UTF8 {
			marked.Leader = overwrite(marked.Leader, leaderCharset, string(marc21UTF8))
		}
	} else if i, j, position, found := findUnimarcCharset(r, format); found && !declaresUTF8(r) {
		marked.Fields = slices.Clone(r.Fields)
		subfields := slices.Clone(r.Fields[i].Subfields)
		subfields[j].Value = overwrite(subfields[j].Value, position, unimarcUTF8)
		marked.Fields[i].Subfields = subfields
	}
	return marked
}

func overwrite(s string, position int, text string) string {
	return s[:position] + text + s[min(position+len(text), len(s)):]
}

// defaultLeader returns the leader of a new record that claims as little as it
// can: a bibliographic record is a book, of unknown level and cataloguing rules.
func defaultLeader(format Format) string {
	switch format {
	case Authority:
		return "00000nz  a2200000o  4500"
	case Community:
		return "00000nqz a2200000   4500"
	case Unimarc:
		return "00000nam  22000003  450 "
	case UnimarcAuthority:
		return "00000nx   22000003  450 "
	}
	return "00000nam a2200000uu 4500"
}
