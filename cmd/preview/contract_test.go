package main

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/vedette-marc/vedette/internal/testkit"
)

// Scripts rely on the commands, their flags and the values of those. Each is in the manual.
func TestFlagsAreKept(t *testing.T) {
	var manual strings.Builder
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, page := range pages {
		manual.WriteString(readFile(t, page))
	}
	root := (&app{}).rootCommand()
	var lines []string
	for _, cmd := range append([]*cobra.Command{root}, root.Commands()...) {
		cmd.LocalFlags().VisitAll(func(f *pflag.Flag) {
			line := fmt.Sprintf("%s --%s %s", cmd.CommandPath(), f.Name, f.Value.Type())
			if c, ok := f.Value.(*choice); ok {
				for _, name := range c.names {
					lines = append(lines, line+" "+name)
				}
			}
			if f.Shorthand != "" {
				lines = append(lines, line+" as -"+f.Shorthand)
			}
			if lines = append(lines, line); !strings.Contains(manual.String(), "--"+f.Name) {
				t.Errorf("the manual does not describe %s", line)
			}
		})
	}
	testkit.Contract(t, "flags.txt", lines)
}
