package render_test

import (
	"os"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/internal/testkit"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// The second set of stored files has the keys that the first lacks. It must open,
// unchanged, in every later release.
func TestSecondStoredSetKeepsOpening(t *testing.T) {
	const set = "testdata/stored/2/"
	read := func(name string) string { return testkit.Read(t, testkit.Path(t, set+name)) }
	messages, err := locales.Load(os.DirFS(testkit.Path(t, set+"locales")))
	if err != nil {
		t.Fatal(err)
	}
	renderer := newRenderer(t, render.Options{View: render.Full, Lang: "fr", Locales: messages, Profile: parseProfile(t, read("profile.toml"))})
	var got []byte
	for record, err := range marc.NewReader(strings.NewReader(read("records.txt")), marc.Options{}).All() {
		if err != nil {
			t.Fatal(err)
		}
		got, _ = renderer.Append(got, record, render.Markdown)
	}
	testkit.Golden(t, set+"expected.md", string(got))
}
