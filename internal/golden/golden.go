// Package golden compares what a test made with a file that is kept in the project.
package golden

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// Check fails the test if the file differs from got. With VEDETTE_UPDATE set in
// the environment, it writes the file instead.
func Check(t *testing.T, path, got string) {
	t.Helper()
	if os.Getenv("VEDETTE_UPDATE") != "" {
		if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if string(want) == got {
		return
	}
	report := func(sign string, lines, others []string) {
		for _, line := range lines {
			if !slices.Contains(others, line) {
				t.Log(sign, line)
			}
		}
	}
	kept, made := strings.Split(string(want), "\n"), strings.Split(got, "\n")
	report("-", kept, made)
	report("+", made, kept)
	t.Errorf("%s is out of date; if the change is meant, run the test with VEDETTE_UPDATE=1", path)
}
