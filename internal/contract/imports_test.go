package contract

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/vedette-marc/vedette/"

func dependencies(t *testing.T, pkg string) []string {
	out, err := exec.Command("go", "list", "-deps", module+pkg).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Fields(string(out))
}

// Each public package knows only those before it.
func TestImportsRunOneWay(t *testing.T) {
	for i, pkg := range publicPackages {
		for _, later := range publicPackages[i+1:] {
			if slices.Contains(dependencies(t, pkg), module+later) {
				t.Errorf("%s imports %s", pkg, later)
			}
		}
	}
	for _, pair := range [][2]string{{"locales", "marc"}, {"locales", "constants"}} {
		if slices.Contains(dependencies(t, pair[0]), module+pair[1]) {
			t.Errorf("%s imports %s", pair[0], pair[1])
		}
	}
}

// The shared packages are below render.
func TestSharedPackagesStayBelowRender(t *testing.T) {
	if slices.Contains(dependencies(t, "internal/..."), module+"render") {
		t.Error("a package in internal/ imports render")
	}
}

func TestRenderIsLight(t *testing.T) {
	for _, dependency := range dependencies(t, "render") {
		for _, heavy := range []string{"fonts", "pdf", "typeset", "goldmark", "cobra", "net/http", "html/template", "testing"} {
			if strings.Contains(dependency, heavy) {
				t.Errorf("render links %s", dependency)
			}
		}
	}
}
