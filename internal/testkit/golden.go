package testkit

import (
	"os"
	"slices"
	"strings"
	"testing"
)

func updating() bool { return os.Getenv("VEDETTE_UPDATE") != "" }

// Golden fails the test if a file, named from the project's root, differs from
// got. If VEDETTE_UPDATE is set, it writes the file instead.
func Golden(t testing.TB, name, got string) {
	t.Helper()
	path := Path(t, name)
	if updating() {
		write(t, path, got)
	}
	want := Read(t, path)
	if want == got {
		return
	}
	kept, made := strings.Split(want, "\n"), strings.Split(got, "\n")
	t.Errorf("%s is out of date; if the change is meant, run the test with VEDETTE_UPDATE=1\nremoved:\n%s\nadded:\n%s",
		name, strings.Join(without(kept, made), "\n"), strings.Join(without(made, kept), "\n"))
}

// Contract compares what the product offers with a file of testdata/contract.
// A line of the file that is no longer offered always fails the test. So does a
// new line, unless VEDETTE_UPDATE is set, which adds it to the file.
func Contract(t testing.TB, name string, offered []string) {
	t.Helper()
	checkContract(t, Path(t, "testdata/contract/"+name), offered)
}

func checkContract(t testing.TB, path string, offered []string) {
	t.Helper()
	offered = slices.Compact(slices.Sorted(slices.Values(offered)))
	promised := strings.Split(strings.TrimSuffix(Read(t, path), "\n"), "\n")
	switch missing, added := without(promised, offered), without(offered, promised); {
	case len(missing) > 0:
		t.Errorf("%s promises what is no longer offered; put it back:\n%s", path, strings.Join(missing, "\n"))
	case len(added) > 0 && updating():
		write(t, path, strings.Join(offered, "\n")+"\n")
	case len(added) > 0:
		t.Errorf("%s lacks these lines; to promise them for good, run the test with VEDETTE_UPDATE=1:\n%s", path, strings.Join(added, "\n"))
	}
}

// without returns the lines that are not among the others.
func without(lines, others []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return slices.Contains(others, line) })
}

func write(t testing.TB, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
}
