// Package testkit holds what the tests of several packages share: the paths of
// the project and of the corpus, golden files, and outside programs.
package testkit

import (
	"os"
	"path/filepath"
	"testing"
)

// startDir is the folder of the package under test, before any test changes it.
var startDir, _ = os.Getwd()

// Path returns the path of a file that is named from the project's root.
func Path(t testing.TB, name string) string {
	t.Helper()
	for dir := startDir; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return filepath.Join(dir, name)
		}
	}
	t.Fatalf("there is no go.mod above %s", startDir)
	return ""
}

// Corpus returns the path of a file or folder in ../shared/corpus, a collection
// of real records that is kept outside the project. The test is skipped if there
// is no corpus at all, and fails if the corpus lacks the file.
func Corpus(t testing.TB, name string) string {
	t.Helper()
	corpus := Path(t, "../shared/corpus")
	if _, err := os.Stat(corpus); err != nil {
		t.Skip("the corpus of real records is not in ../shared/corpus")
	}
	path := filepath.Join(corpus, name)
	if _, err := os.Stat(path); err != nil {
		t.Fatal(err)
	}
	return path
}

// Read returns the content of a file.
func Read(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
