package textfile

import "testing"

func TestDecode(t *testing.T) {
	for _, test := range []struct {
		file, want string
		badLine    int
	}{
		{"\ufeffé\r\nb", "é\r\nb", 0},
		{"\xff\xfe\xe9\x00\r\x00b\x00", "é\nb", 0},
		{"a\rb\r\r\nc\r", "a\nb\n\r\nc\n", 0},
		{"a\rb\r\xe9", "", 3},
	} {
		file := []byte(test.file)
		if got, badLine := Decode(file); string(got) != test.want || badLine != test.badLine || string(file) != test.file {
			t.Errorf("%q gives %q and line %d, and is then %q", test.file, got, badLine, file)
		}
	}
}
