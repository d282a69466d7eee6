package testkit

import (
	"path/filepath"
	"testing"
)

// spy notes a failure without failing the real test.
type spy struct {
	testing.TB
	failed bool
}

func (s *spy) Errorf(string, ...any) { s.failed = true }

func TestAnUpdateOnlyAddsToAContract(t *testing.T) {
	for _, c := range []struct {
		name, update string
		offered      []string
		fails        bool
		after        string
	}{
		{"unchanged", "", []string{"b", "a"}, false, "a\nb\n"},
		{"added", "", []string{"a", "b", "c"}, true, "a\nb\n"},
		{"added in an update", "1", []string{"a", "c", "b"}, false, "a\nb\nc\n"},
		{"renamed in an update", "1", []string{"a", "c"}, true, "a\nb\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Setenv("VEDETTE_UPDATE", c.update)
			path, s := filepath.Join(t.TempDir(), "api.txt"), &spy{TB: t}
			write(t, path, "a\nb\n")
			checkContract(s, path, c.offered)
			if got := Read(t, path); s.failed != c.fails || got != c.after {
				t.Errorf("failed: %v, file: %q; want %v, %q", s.failed, got, c.fails, c.after)
			}
		})
	}
}
