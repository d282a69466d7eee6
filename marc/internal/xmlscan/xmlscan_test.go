package xmlscan

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

func TestTagsAgreeWithEncodingXML(t *testing.T) {
	const document = `<?xml version="1.0"?><m:a xmlns:m="x" id = 'a>"b'><!-- <c> --><d note='id="no"' id="e"/><![CDATA[<f>]]><?g <h>?></m:a >`
	var want, got []string
	for d := xml.NewDecoder(strings.NewReader(document)); ; {
		token, err := d.Token()
		if err != nil {
			break
		}
		switch token := token.(type) {
		case xml.StartElement:
			want = append(want, token.Name.Local+" "+token.Attr[len(token.Attr)-1].Value)
		case xml.EndElement:
			want = append(want, "/"+token.Name.Local)
		}
	}
	s := Scanner{Rest: []byte(document)}
	for tag, ok := s.Next(); ok; tag, ok = s.Next() {
		if !tag.End {
			got = append(got, string(tag.Name)+" "+string(tag.Attribute("id")))
		}
		if tag.End || tag.Empty {
			got = append(got, "/"+string(tag.Name))
		}
	}
	if len(want) != 4 || !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestPlainLength(t *testing.T) {
	for c := range 256 {
		for place := range 20 {
			text := []byte(strings.Repeat("é='", 5))
			text[place] = byte(c)
			want := len(text)
			if c < ' ' || c == '<' || c == '&' {
				want = place
			}
			if got := PlainLength(text); got != want {
				t.Fatalf("%q: got %d, want %d", text, got, want)
			}
		}
	}
}
