package templates

import (
	"bytes"
	htmltemplate "html/template"
	"io"
	"strconv"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/textfile"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// Layout is a library's own template for one record. It is safe for concurrent use.
type Layout struct {
	name     string
	template executor
}

// executor is a template of package text/template or html/template.
type executor interface {
	Execute(w io.Writer, data any) error
}

// Parse reads a Go template whose data is a [Record]. Whatever it prints is
// escaped for the output: by html/template for HTML, as text for Markdown, and as
// the inside of a string for JSON. A fault is a [*locales.Error] with the file's
// name and the line.
func Parse(name string, source []byte, output render.Output) (*Layout, error) {
	source, badLine := textfile.Decode(source)
	if badLine > 0 {
		return nil, &locales.Error{File: name, Line: badLine, ID: "error.not_unicode"}
	}
	l := &Layout{name: name}
	var err error
	if output == render.HTML {
		l.template, err = htmltemplate.New(templateName).Parse(string(source))
	} else {
		l.template, err = parseEscaped(string(source), output)
	}
	if err != nil {
		return nil, l.locate(err)
	}
	// Most mistakes show only when a template runs: find them before the first record does.
	if _, err := l.Append(nil, trialDisplay()); err != nil && !strings.Contains(err.Error(), "out of range") {
		return nil, err
	}
	return l, nil
}

// Append appends a display to dst, as the template lays it out.
func (l *Layout) Append(dst []byte, d render.Display) ([]byte, error) {
	out := bytes.NewBuffer(dst)
	if err := l.template.Execute(out, newRecord(d)); err != nil {
		return dst, l.locate(err)
	}
	return out.Bytes(), nil
}

func trialDisplay() render.Display {
	var d render.Display
	for _, role := range constants.Roles() {
		d.Items = append(d.Items, render.Item{Role: role, Label: "x", Text: "x", Href: "x"})
	}
	return d
}

// templateName stands for the file's name, which may hold the colons that separate
// the pieces of an error.
const templateName = "record"

// locate takes the line out of an error such as `template: record:3:7: ...`.
func (l *Layout) locate(err error) error {
	fault := &locales.Error{File: l.name, ID: "error.template", Args: locales.Args{Cause: err.Error()}}
	_, rest, found := strings.Cut(err.Error(), templateName+":")
	if !found {
		return fault
	}
	position, cause, _ := strings.Cut(rest, " ")
	line, _, _ := strings.Cut(position, ":")
	fault.Line, _ = strconv.Atoi(line)
	fault.Args.Cause = strings.TrimPrefix(cause, `executing "`+templateName+`" `)
	return fault
}
