package templates_test

import (
	"log"
	"os"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
	"github.com/vedette-marc/vedette/templates"
)

func display(title string) render.Display {
	renderer, err := render.New(render.Options{Profile: render.Profile{Settings: render.Settings{
		Links: render.Links{Title: "/search(1)?q={query}"},
	}}})
	if err != nil {
		log.Fatal(err)
	}
	return renderer.RenderField(marc.Field{Tag: "246", Ind1: '0', Ind2: '8', Subfields: []marc.Subfield{{Code: 'a', Value: title}}})
}

func Example() {
	layout, err := templates.Parse("list.html", []byte(`{{range .Items}}<li><b>{{.Label}}</b> {{.Text}}</li>{{end}}`), render.HTML)
	if err != nil {
		log.Fatal(err)
	}
	out, err := layout.Append(nil, display("Rivers & <lakes>"))
	if err != nil {
		log.Fatal(err)
	}
	os.Stdout.Write(out)
	// Output: <li><b>Spine title</b> Rivers &amp; &lt;lakes&gt;</li>
}

func TestWhatATemplatePrintsIsEscaped(t *testing.T) {
	const source = `{{define "text"}}{{.Text}}{{end}}{{range .Tag "246"}}{{$t := .Text}}{{if eq $t "*\"A\"*"}}` +
		`{{template "text" .}} {{printf "%s" $t}} {{with .Href}}({{.}}){{end}}{{end}}{{end}}`
	for output, want := range map[render.Output]string{
		render.Text:     `*"A"* *"A"* (/search(1)?q=%2A%22A%22%2A)`,
		render.Markdown: `\*"A"\* \*"A"\* (/search%281%29?q=%2A%22A%22%2A)`,
		render.JSON:     `*\"A\"* *\"A\"* (/search(1)?q=%2A%22A%22%2A)`,
		render.HTML:     `*&#34;A&#34;* *&#34;A&#34;* (/search(1)?q=%2A%22A%22%2A)`,
	} {
		layout, err := templates.Parse("t", []byte(source), output)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := layout.Append(nil, display(`*"A"*`)); err != nil || string(got) != want {
			t.Errorf("%s: got %s, %v", output, got, err)
		}
	}
}

func TestTemplateCanListPartsAndRelators(t *testing.T) {
	layout, err := templates.Parse("t", []byte(`{{range .Items}}{{range .Relators}}({{.}}){{end}}{{range .Parts}}<li>{{.}}{{end}}{{end}}`), render.HTML)
	if err != nil {
		t.Fatal(err)
	}
	renderer, _ := render.New(render.Options{View: render.Full})
	record, _ := marc.NewReader(strings.NewReader("100 1# $aRoy, Ann.$4ill\n505 0# $aR & D -- Thaw"), marc.Options{}).Read()
	if got, err := layout.Append(nil, renderer.Render(record)); string(got) != "(ill)<li>R &amp; D<li>Thaw" {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestMarkdownValueCannotOpenABlock(t *testing.T) {
	layout, _ := templates.Parse("t", []byte(`- {{range .Items}}{{.Text}}{{end}}`), render.Markdown)
	if got, _ := layout.Append(nil, display("# 1")); string(got) != `- \# 1` {
		t.Errorf("got %s", got)
	}
}

func TestFaultsNameFileAndLine(t *testing.T) {
	for _, output := range []render.Output{render.Text, render.HTML} {
		for source, want := range map[string]string{
			"\n{{range .Items}}":                        `C:\t.tmpl:2: unexpected EOF`,
			"\n\n{{shout .ID}}":                         `C:\t.tmpl:3: function "shout" not defined`,
			"{{range .Role \"note\"}}\n{{.Txt}}{{end}}": `C:\t.tmpl:2: at <.Txt>: can't evaluate field Txt`,
		} {
			if _, err := templates.Parse(`C:\t.tmpl`, []byte(source), output); err == nil || !strings.HasPrefix(err.Error(), want) {
				t.Errorf("%s %q: got %v", output, source, err)
			}
		}
	}
}

func TestFaultThatOnlyARecordShows(t *testing.T) {
	layout, err := templates.Parse("t", []byte("\n{{(index (.Tag \"245\") 0).Text}}"), render.Text)
	if err != nil {
		t.Fatal(err)
	}
	if out, err := layout.Append([]byte("kept"), display("Rivers")); err == nil || !strings.HasPrefix(err.Error(), "t:2: ") || string(out) != "kept" {
		t.Errorf("got %q, %v", out, err)
	}
}

func TestPageTitleStaysText(t *testing.T) {
	var page strings.Builder
	if err := (templates.Page{Lang: "fr", Title: "<b>.mrc"}).Begin(&page); err != nil || !strings.Contains(page.String(), "<title>&lt;b&gt;.mrc</title>") {
		t.Errorf("got %s, %v", &page, err)
	}
}
