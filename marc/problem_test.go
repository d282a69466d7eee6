package marc

import (
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/internal/testkit"
)

func TestErrorIsASentence(t *testing.T) {
	_, err := NewReader(strings.NewReader("%PDF-1.7"), Options{}).Read()
	if want := "the input is a PDF file, not MARC"; err == nil || err.Error() != want {
		t.Errorf("got %v, want %s", err, want)
	}
}

// The message file has every code, since a test in package locales compares it with the code.
func TestEveryCodeHasASentence(t *testing.T) {
	count := 0
	for line := range strings.Lines(testkit.Read(t, testkit.Path(t, "locales/messages/input.en.toml"))) {
		if code, _, found := strings.Cut(line, " = "); found && !strings.HasPrefix(code, "evidence-") {
			if count++; (&Problem{Code: code}).Error() == code {
				t.Errorf("%s has no sentence", code)
			}
		}
	}
	if count != len(sentences) {
		t.Errorf("there are %d messages and %d sentences", count, len(sentences))
	}
}
