package escape

import (
	"html"
	"strings"
	"testing"
)

func TestHTMLFindsEveryByteInEveryPlace(t *testing.T) {
	oracle := strings.NewReplacer("&#34;", "&quot;", "&#39;", "'")
	for size := 1; size <= 25; size++ {
		for place := range size {
			for c := range 256 {
				text := strings.Repeat("a", place) + string([]byte{byte(c)}) + strings.Repeat("b", size-place-1)
				if got := string(HTML(nil, text)); got != oracle.Replace(html.EscapeString(text)) {
					t.Fatalf("%q gives %q", text, got)
				}
			}
		}
	}
}
