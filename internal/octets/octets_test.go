package octets

import "testing"

func TestEveryByteInEveryPlace(t *testing.T) {
	for c := range 256 {
		for place := range 8 {
			text := []byte("abcdefgh")
			text[place] = byte(c)
			w := At(string(text))
			ascii := c < 0x80
			if w.Any() == ascii || w.Above('~').Any() != (c > '~') || ascii && (w.Below(' ').Any() != (c < ' ') || w.Is('<').Any() != (c == '<')) {
				t.Errorf("%q is tested wrongly", text)
			}
			want := place
			if ' ' <= c && c <= '~' && c != '<' {
				want = 8
			}
			if got := (w.Below(' ') | w.Above('~') | w.Is('<')).First(); got != want {
				t.Errorf("in %q the first is at %d, want %d", text, got, want)
			}
		}
	}
}
