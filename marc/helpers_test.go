package marc

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

// outline reads an input into lines that are easy to compare: "!code" for a
// warning, "ERROR code" for a problem, and each field as "245 10|aTitle".
// Records are parted by "--".
func outline(r io.Reader, o Options) []string {
	var lines []string
	for record, err := range NewReader(r, o).All() {
		if len(lines) > 0 {
			lines = append(lines, "--")
		}
		if p, ok := errors.AsType[*Problem](err); ok {
			lines = append(lines, "ERROR "+p.Code)
			continue
		}
		for _, w := range record.Warnings {
			lines = append(lines, "!"+w.Code)
		}
		lines = append(lines, outlineFields(record)...)
	}
	return lines
}

func outlineFields(r *Record) (lines []string) {
	for _, f := range r.Fields {
		s := f.Tag + " " + f.Value
		if f.Ind1 != 0 {
			s += strings.ReplaceAll(string([]byte{f.Ind1, f.Ind2}), " ", "#")
		}
		for _, sub := range f.Subfields {
			s += fmt.Sprintf("|%c%s", sub.Code, sub.Value)
		}
		lines = append(lines, s)
	}
	return lines
}

// A readCase is an input and its outline, with " ¶ " between the lines.
type readCase struct{ name, input, want string }

// runCases reads each input whole, and again a byte at a time.
func runCases(t *testing.T, o Options, cases []readCase) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := strings.Join(outline(strings.NewReader(c.input), o), " ¶ "); got != c.want {
				t.Fatalf("input %q\n got %q\nwant %q", c.input, got, c.want)
			}
			whole, dripped := withoutRemarks(outline(strings.NewReader(c.input), o)), withoutRemarks(outline(drip(c.input, 1), o))
			if !slices.Equal(whole, dripped) {
				t.Errorf("a byte at a time\n got %q\nwant %q", dripped, whole)
			}
		})
	}
}

// withoutRemarks drops the word of skipped lines. Which record carries it
// depends on how much of the input had arrived.
func withoutRemarks(lines []string) []string {
	return slices.DeleteFunc(lines, func(s string) bool { return s == "--" || strings.HasSuffix(s, "lines-skipped") })
}

type readerFunc func([]byte) (int, error)

func (f readerFunc) Read(p []byte) (int, error) { return f(p) }

// drip gives the input in reads of at most size bytes.
func drip(input string, size int) io.Reader {
	r := strings.NewReader(input)
	return readerFunc(func(p []byte) (int, error) { return r.Read(p[:min(len(p), size)]) })
}

func readAll(t fataler, input string, o Options) (records []*Record) {
	for record, err := range NewReader(strings.NewReader(input), o).All() {
		if err != nil {
			t.Fatal(err)
		}
		records = append(records, record)
	}
	return records
}

const bookLeader = "00000nam a2200000 a 4500"

// iso writes a record of ISO 2709 from fields such as "24510|aTitle".
func iso(leader string, fields ...string) string {
	var directory, content strings.Builder
	for _, f := range fields {
		fmt.Fprintf(&directory, "%s%04d%05d", f[:3], (len(f)-2)%10_000, content.Len()%100_000)
		content.WriteString(strings.ReplaceAll(f[3:], "|", "\x1f") + "\x1e")
	}
	base := leaderLength + directory.Len() + 1
	return fmt.Sprintf("%05d%s%05d%s%s\x1e%s\x1d", (base+content.Len()+1)%100_000, leader[5:12], base, leader[17:], &directory, &content)
}

func gzipped(s string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	io.WriteString(w, s)
	w.Close()
	return b.String()
}

// A form writes records as some system does.
type form struct {
	name                string
	head, between, tail string
	record              func(r *Record, position int) string
}

func (f form) write(records []*Record) string {
	var parts []string
	for i, r := range records {
		parts = append(parts, f.record(r, i+1))
	}
	return f.head + strings.Join(parts, f.between) + f.tail
}

var forms = []form{
	{"iso2709", "", "", "", writeISO},
	{"marcxml", "<collection>\n", "\n", "</collection>", writeXML("", `"`)},
	{"prefixed", `<?xml version="1.0"?><m:collection xmlns:m="x">`, "", "</m:collection>", writeXML("m:", `"`)},
	{"irregular", "", "<!-- next -->", "", writeXML("", "'")},
	{"packed", "<answer>", "", "</answer>", func(r *Record, i int) string {
		return "<record><recordData>" + escapeXML(writeXML("", `"`)(r, i)) + "</recordData></record>"
	}},
	{"json", "[", ",", "]", writeJSON},
	{"jsonl", "", "\n", "\n", writeJSON},
	{"mrk", "", "\r\n", "", writeMRK},
	{"aleph", "", "", "", writeAleph},
	{"lines", "", "\n", "", func(r *Record, _ int) string { return writeLines("LDR "+r.Leader, r, "\n", Field.String) }},
}

func writeLines(leader string, r *Record, end string, line func(Field) string) string {
	lines := []string{leader}
	for _, f := range r.Fields {
		lines = append(lines, line(f))
	}
	return strings.Join(lines, end) + end
}

// content writes what follows a field's tag.
func content(f Field, afterIndicators, delimiter string, escape func(string) string) string {
	if isControlTag(f.Tag) {
		return escape(f.Value)
	}
	s := string([]byte{f.Ind1, f.Ind2}) + afterIndicators
	for _, sub := range f.Subfields {
		s += delimiter + string(rune(sub.Code)) + escape(sub.Value)
	}
	return s
}

func writeISO(r *Record, _ int) string {
	var fields []string
	for _, f := range r.Fields {
		fields = append(fields, f.Tag+content(f, "", "|", isoEscape.Replace))
	}
	return iso(r.Leader, fields...)
}

func escapeXML(s string) string {
	var b strings.Builder
	xml.EscapeText(&b, []byte(s))
	return b.String()
}

func writeXML(prefix, quote string) func(*Record, int) string {
	syntax := strings.NewReplacer("</", "</"+prefix, "<", "<"+prefix, `"`, quote)
	return func(r *Record, _ int) string {
		var b strings.Builder
		fmt.Fprintf(&b, "<record>\n  <leader>%s</leader>\n", r.Leader)
		for _, f := range r.Fields {
			if isControlTag(f.Tag) {
				fmt.Fprintf(&b, "  <controlfield tag=%q>%s</controlfield>\n", f.Tag, escapeXML(f.Value))
				continue
			}
			fmt.Fprintf(&b, "  <datafield tag=%q ind1=\"%c\" ind2=\"%c\">\n", f.Tag, f.Ind1, f.Ind2)
			for _, sub := range f.Subfields {
				fmt.Fprintf(&b, "    <subfield code=\"%c\">%s</subfield>\n", sub.Code, escapeXML(sub.Value))
			}
			b.WriteString("  </datafield>\n")
		}
		return syntax.Replace(b.String() + "</record>")
	}
}

func writeJSON(r *Record, _ int) string {
	type object = map[string]any
	var fields []object
	for _, f := range r.Fields {
		if isControlTag(f.Tag) {
			fields = append(fields, object{f.Tag: f.Value})
			continue
		}
		var subfields []object
		for _, sub := range f.Subfields {
			subfields = append(subfields, object{string(rune(sub.Code)): sub.Value})
		}
		fields = append(fields, object{f.Tag: object{"ind1": string(rune(f.Ind1)), "ind2": string(rune(f.Ind2)), "subfields": subfields}})
	}
	data, _ := json.Marshal(struct {
		Leader string   `json:"leader"`
		Fields []object `json:"fields"`
	}{r.Leader, fields})
	return string(data)
}

var (
	mnemonics   = strings.NewReplacer("$", "{dollar}", "{", "{lcub}", "}", "{rcub}", `\`, "{bsol}")
	alephEscape = strings.NewReplacer("$$", "&#x24;$")
	isoEscape   = strings.NewReplacer("|", "&#x7C;")
)

func writeMRK(r *Record, _ int) string {
	return writeLines("=LDR  "+r.Leader, r, "\r\n", func(f Field) string {
		if f.Ind1 == ' ' {
			f.Ind1 = '\\'
		}
		return "=" + f.Tag + "  " + content(f, "", "$", mnemonics.Replace)
	})
}

func writeAleph(r *Record, position int) string {
	number := fmt.Sprintf("%09d ", position)
	return writeLines(number+"LDR   L "+strings.ReplaceAll(r.Leader, " ", "^"), r, "\n", func(f Field) string {
		if isControlTag(f.Tag) {
			return number + f.Tag + "   L " + f.Value
		}
		return number + f.Tag + content(f, " L ", "$$", alephEscape.Replace)
	})
}
