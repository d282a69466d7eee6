package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// TestCases runs the golden cases, whose format is in testdata/cases/README.md.
func TestCases(t *testing.T) {
	files, _ := filepath.Glob("../../testdata/cases/*.txt")
	if len(files) == 0 {
		t.Fatal("no cases found")
	}
	for _, file := range files {
		for _, c := range loadCases(t, file) {
			t.Run(filepath.Base(file)+"/"+c.name, c.run)
		}
	}
}

type goldenCase struct {
	name  string
	steps []step
}

type step struct{ key, value string }

var escapes = regexp.MustCompile(`⍽|\{U\+[0-9A-F]{4,5}\}|\{x[0-9A-F]{2}\}`)

func expand(escape string) string {
	if escape == "⍽" {
		return "\u00a0"
	}
	n, _ := strconv.ParseUint(strings.Trim(escape, "{U+x}"), 16, 32)
	if escape[1] == 'x' {
		return string([]byte{byte(n)})
	}
	return string(rune(n))
}

func loadCases(t *testing.T, file string) (cases []goldenCase) {
	for line := range strings.SplitSeq(readFile(t, file), "\n") {
		if name, ok := strings.CutPrefix(line, "=== "); ok {
			cases = append(cases, goldenCase{name: name})
		} else if line != "" && line[0] != '#' {
			key, value, _ := strings.Cut(line, ":")
			c := &cases[len(cases)-1]
			c.steps = append(c.steps, step{key, escapes.ReplaceAllStringFunc(strings.TrimPrefix(value, " "), expand)})
		}
	}
	return cases
}

// lines joins the values that a key has, each with a line end.
func (c goldenCase) lines(key string) string {
	var text strings.Builder
	for _, s := range c.steps {
		if s.key == key {
			text.WriteString(s.value + "\n")
		}
	}
	return text.String()
}

var shellWord = regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`)

func shellWords(line string) (words []string) {
	for _, word := range shellWord.FindAllString(line, -1) {
		if word[0] == '\'' || word[0] == '"' {
			word = word[1 : len(word)-1]
		}
		words = append(words, word)
	}
	return words
}

func (c goldenCase) run(t *testing.T) {
	args := shellWords(c.lines("args"))
	if profile := c.lines("profile"); profile != "" {
		args = append(args, "--profile", writeFile(t, "profile.toml", profile))
	}
	got := runCommand(t, c.lines("in"), args...)
	if want := strings.TrimSpace(c.lines("exit")); strconv.Itoa(got.status) != want && (want != "" || got.status != 0) {
		t.Errorf("exit status %d", got.status)
	}
	for key, flags := range map[string][]string{"out": nil, "en": {"--lang", "en"}, "fr": {"--lang", "fr"}} {
		if want := c.lines(key); want != "" {
			if out := runCommand(t, c.lines("in"), slices.Concat(args, flags)...).stdout; out != want {
				t.Errorf("%s: got\n%swant\n%s", key, out, want)
			}
		}
	}
	e := expectations{outcome: got, rest: got.stdout, lines: strings.Split(isolates.Replace(got.stdout), "\n")}
	for _, s := range c.steps {
		if !e.holds(t, s) {
			t.Errorf("%s: %s\ngot:\n%s%s", s.key, s.value, got.stdout, got.stderr)
		}
	}
}

var isolates = strings.NewReplacer("\u2067", "", "\u2068", "", "\u2069", "")

// expectations checks steps against an outcome, of which lines and rest are
// what "line" and "then" have not yet passed.
type expectations struct {
	outcome
	lines []string
	rest  string
}

func (e *expectations) holds(t *testing.T, s step) (ok bool) {
	switch s.key {
	case "args", "in", "profile", "exit", "out", "en", "fr":
		return true
	case "line":
		i := slices.IndexFunc(e.lines, func(line string) bool { return strings.Trim(line, " ") == s.value })
		e.lines = e.lines[i+1:]
		return i >= 0
	case "then":
		_, e.rest, ok = strings.Cut(e.rest, s.value)
		return ok
	case "has", "not":
		return strings.Contains(e.stdout, s.value) == (s.key == "has")
	case "once":
		return strings.Count(e.stdout, s.value) == 1
	case "stderr":
		return strings.Contains(e.stderr, s.value)
	case "silent":
		return strings.TrimSpace(e.stdout) == ""
	}
	want, objects := decode[object](t, s.value), []object{}
	for line := range strings.Lines(e.stdout) {
		if s.key == "item" || s.key == "no-item" {
			objects = append(objects, decode[struct{ Items []object }](t, line).Items...)
		} else {
			objects = append(objects, decode[object](t, line))
		}
	}
	switch s.key {
	case "item", "no-item", "finding":
		return len(objects) > 0 && slices.ContainsFunc(objects, want.within) == (s.key != "no-item")
	case "record":
		return len(objects) > 0 && want.within(objects[0])
	}
	panic(fmt.Sprintf("unknown key %q", s.key))
}

type object map[string]json.RawMessage

// within reports whether got has all the fields of want.
func (want object) within(got object) bool {
	for key, raw := range want {
		var w, g string
		if json.Unmarshal(raw, &w) != nil || json.Unmarshal(got[key], &g) != nil {
			if !bytes.Equal(raw, got[key]) {
				return false
			}
		} else if prefix, open := strings.CutSuffix(w, "*"); g != w && !(open && strings.HasPrefix(g, prefix)) {
			return false
		}
	}
	return true
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %s", err, text)
	}
	return value
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
