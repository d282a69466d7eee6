package octets

import "testing"

func TestEveryByteInEveryPlace(t *testing.T) {
	for c := range 256 {
		for place := range 8 {
			text := []byte("abcdefgh")
			text[place] = byte(c)
			w := At(string(text))
			if w.Below(' ') != 0 != (c < ' ') || w.Above('~') != 0 != (c > '~') || w.Is('<') != 0 != (c == '<') {
				t.Errorf("%q is tested wrongly", text)
			}
		}
	}
}
