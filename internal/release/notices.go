package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const noticesPreface = `Vedette's preview command holds the work of others, under the terms below.

Its MARC-8 and ISO 5426 character tables are derived from the Library of
Congress's code tables and from those that Index Data distributes with YAZ under
the BSD 3-Clause licence. Its names of languages are from the Unicode Common
Locale Data Repository, copyright Unicode, Inc., by way of golang.org/x/text.
`

// notices gathers the licence of Go, of the fonts, and of each module that the
// target's binary links. A module without one is an error.
func (t target) notices() ([]byte, error) {
	goRoot, err := t.goCommand("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	list, err := t.goCommand("list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Version}}\t{{.Dir}}{{end}}{{end}}", command)
	if err != nil {
		return nil, err
	}
	modules := slices.Compact(slices.Sorted(strings.FieldsFuncSeq(list, func(r rune) bool { return r == '\n' })))

	out := bytes.NewBufferString(noticesPreface)
	for _, line := range append([]string{"Go\t" + goRoot, "The Liberation fonts\tcatalog/internal/fonts"}, modules...) {
		name, folder, _ := strings.Cut(line, "\t")
		text, err := licences(folder)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		fmt.Fprintf(out, "\n%[1]s\n%[2]s\n%[1]s\n\n%[3]s", strings.Repeat("=", 78), name, text)
	}
	return out.Bytes(), nil
}

func licences(folder string) (text []byte, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		name := strings.ToUpper(entry.Name())
		named := func(prefix string) bool { return strings.HasPrefix(name, prefix) }
		if !entry.IsDir() && !strings.HasSuffix(name, ".GO") && slices.ContainsFunc([]string{"LICEN", "COPYING", "NOTICE", "OFL"}, named) {
			data, err := os.ReadFile(filepath.Join(folder, entry.Name()))
			if err != nil {
				return nil, err
			}
			text = append(append(text, data...), '\n')
		}
	}
	if text == nil {
		return nil, fmt.Errorf("no licence file in %s", folder)
	}
	return text, nil
}
