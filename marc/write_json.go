package marc

import "github.com/go-json-experiment/json/jsontext"

// appendJSON appends a record of MARC-in-JSON, on one line.
func appendJSON(dst []byte, r Record) ([]byte, *Problem) {
	dst = appendQuoted(dst, `{"leader":`, r.Leader, `,"fields":[`)
	for i := range r.Fields {
		f := &r.Fields[i]
		dst = appendQuoted(dst, objectOpening(i), f.Tag, ":")
		if f.isControl() {
			dst = appendQuoted(dst, "", f.Value, "}")
			continue
		}
		indicators := f.indicators()
		dst = appendQuoted(dst, `{"ind1":`, string(indicators[:1]), "")
		dst = appendQuoted(dst, `,"ind2":`, string(indicators[1:]), `,"subfields":[`)
		for j, s := range f.Subfields {
			dst = appendQuoted(dst, objectOpening(j), string(rune(s.Code)), "")
			dst = appendQuoted(dst, ":", s.Value, "}")
		}
		dst = append(dst, "]}}"...)
	}
	return append(dst, "]}\n"...), nil
}

// objectOpening returns what opens the object at an index of an array.
func objectOpening(index int) string {
	if index == 0 {
		return "{"
	}
	return ",{"
}

// appendQuoted appends a JSON string between two pieces of syntax.
func appendQuoted(dst []byte, before, text, after string) []byte {
	// The only error is for invalid UTF-8, which has been ruled out.
	dst, _ = jsontext.AppendQuote(append(dst, before...), text)
	return append(dst, after...)
}
