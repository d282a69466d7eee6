// Package templates lays displays out: on a styled page of its own, or through a
// library's Go template.
package templates

import (
	_ "embed"
	"html/template"
	"io"
	"sync"
)

var (
	//go:embed vedette.css
	stylesheet string
	//go:embed page.html
	pageSource string
)

// Stylesheet returns the CSS for the HTML output. It styles nothing outside a
// record, and takes its colours from the page around it.
func Stylesheet() string { return stylesheet }

// Page is a self-contained HTML page. Write the displays, as HTML, between the
// calls of Begin and End.
type Page struct {
	// Lang is a BCP 47 tag.
	Lang  string
	Title string
}

var pageTemplate = sync.OnceValue(func() *template.Template {
	style := func() template.CSS { return template.CSS(stylesheet) }
	return template.Must(template.New("page").Funcs(template.FuncMap{"stylesheet": style}).Parse(pageSource))
})

// Begin writes what comes before the records.
func (p Page) Begin(w io.Writer) error { return pageTemplate().ExecuteTemplate(w, "begin", p) }

// End writes what comes after them.
func (p Page) End(w io.Writer) error { return pageTemplate().ExecuteTemplate(w, "end", p) }
