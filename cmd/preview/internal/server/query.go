package server

import (
	"cmp"
	"encoding"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/vedette-marc/vedette/internal/enum"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// query is a request's parameters. They are named after the command's flags, and,
// as with flags, the last one counts if a name is repeated.
type query url.Values

// The values of the parameters that are a choice.
var (
	formatNames = sync.OnceValue(func() []string { return enum.Strings(enum.Values[marc.Format]()) })
	inputNames  = sync.OnceValue(func() []string { return enum.Strings(enum.Values[marc.Input]()) })
	viewNames   = sync.OnceValue(func() []string { return enum.Strings(render.Views()) })
)

// readQuery takes the parameters that every route has. A misspelt one is refused,
// since the answer would otherwise be silently wrong.
func (s *Server) readQuery(c *call, known []string) error {
	values, err := s.parseQuery(c.request.URL.RawQuery)
	if err != nil {
		return refusal(http.StatusBadRequest, "bad-parameter", "server.bad_query", locales.Args{})
	}
	for name := range values {
		if !slices.Contains(known, name) {
			return refusal(http.StatusBadRequest, "unknown-parameter", "server.unknown_parameter", locales.Args{Name: name, Wanted: strings.Join(known, ", ")})
		}
	}
	c.query = query(values)
	if c.language, err = s.language(c, c.query.text("lang")); err != nil {
		return refusal(http.StatusBadRequest, "bad-parameter", "server.bad_language", locales.Args{Value: c.query.text("lang"), Wanted: render.RecordLanguage})
	}
	if c.reading.Encoding = c.query.text("encoding"); c.reading.Validate() != nil {
		return badChoice("encoding", c.reading.Encoding, []string{"utf-8", "marc-8", "iso-5426", "windows-1252", "…"})
	}
	return cmp.Or(
		c.query.choose("marc", &c.reading.Format, formatNames()...),
		c.query.choose("input", &c.reading.Input, inputNames()...),
	)
}

// parseQuery returns values that are shared, since a catalogue sends the same few
// short queries all day.
func (s *Server) parseQuery(raw string) (url.Values, error) {
	const longestKept = 200
	if len(raw) > longestKept {
		return url.ParseQuery(raw)
	}
	return s.queries.get(raw, url.ParseQuery)
}

func (q query) text(name string) string {
	if values := q[name]; len(values) > 0 {
		return values[len(values)-1]
	}
	return ""
}

// list returns the values of a parameter that may be repeated, or hold commas.
func (q query) list(name string) []string {
	return strings.FieldsFunc(strings.Join(q[name], ","), func(r rune) bool { return r == ',' || r == ' ' })
}

// oneOf returns a parameter that must be one of names, or "" if it is not given.
func (q query) oneOf(name string, names ...string) (string, error) {
	value := strings.ToLower(q.text(name))
	if value != "" && !slices.Contains(names, value) {
		return "", badChoice(name, q.text(name), names)
	}
	return value, nil
}

// choose is oneOf for a value that knows its own names.
func (q query) choose(name string, into encoding.TextUnmarshaler, names ...string) error {
	value, err := q.oneOf(name, names...)
	if value == "" {
		return err
	}
	return into.UnmarshalText([]byte(value))
}

// flag returns a parameter that is true or false. Its name alone is true.
func (q query) flag(name string) (bool, error) {
	value, err := q.oneOf(name, "true", "false", "1", "0")
	return len(q[name]) > 0 && value != "false" && value != "0", err
}

func badChoice(name, value string, names []string) error {
	return refusal(http.StatusBadRequest, "bad-parameter", "server.bad_choice", locales.Args{Name: name, Value: value, Wanted: strings.Join(names, ", ")})
}
