package templates

import (
	_ "embed"
	"html/template"
	"io"
	"sync"
)

var (
	//go:embed catalog.html
	catalogHTML string
	//go:embed catalog.css
	catalogCSS string
)

var catalogTemplate = sync.OnceValue(func() *template.Template {
	style := template.FuncMap{"style": func() template.CSS { return template.CSS(catalogCSS) }}
	return template.Must(template.New("catalog").Funcs(style).Parse(catalogHTML))
})

// CatalogPage is the web page in which package catalog writes a catalogue,
// between the calls of Begin and End.
type CatalogPage struct {
	// Lang is a BCP 47 tag.
	Lang  string
	Title string
	// Paper, as CSS names its size, and Columns say how the page is printed.
	Paper   string
	Columns int
}

// Begin writes what comes before the catalogue, with its style sheet.
func (p CatalogPage) Begin(w io.Writer) error {
	return catalogTemplate().ExecuteTemplate(w, "begin", p)
}

// End writes what comes after it.
func (p CatalogPage) End(w io.Writer) error { return catalogTemplate().ExecuteTemplate(w, "end", p) }
