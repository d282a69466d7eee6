package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/vedette-marc/vedette/cmd/preview/internal/findings"
	"github.com/vedette-marc/vedette/cmd/preview/internal/terminal"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/render"
)

// tally counts findings, from several goroutines at once.
type tally struct {
	mu                               sync.Mutex
	records, errors, warnings, fixes int
	byCode                           map[string]int
}

// add counts one record and its findings.
func (t *tally) add(found []findings.Finding) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.records++; t.byCode == nil {
		t.byCode = map[string]int{}
	}
	for _, f := range found {
		t.byCode[f.Code]++
		if f.Severity == render.Error {
			t.errors++
		} else {
			t.warnings++
		}
		if f.Fix != "" {
			t.fixes++
		}
	}
}

// summary returns the closing count. On a terminal, where findings scroll away,
// a count of each code comes first.
func (t *tally) summary(screen terminal.Screen, m *locales.Messages) (out []byte) {
	const screenful = 10
	if all := t.errors + t.warnings; screen.Width > 0 && all > screenful {
		codes := slices.SortedFunc(maps.Keys(t.byCode), func(a, b string) int { return cmp.Or(t.byCode[b]-t.byCode[a], strings.Compare(a, b)) })
		for _, code := range codes {
			out = fmt.Appendf(out, "  %*d  %s\n", len(strconv.Itoa(all)), t.byCode[code], code)
		}
	}
	count := func(id string, n int) string { return m.Format(id, locales.Args{Count: n}) }
	found, style := m.Text("check.nothing_found"), terminal.Green
	switch {
	case t.errors > 0 && t.warnings > 0:
		found, style = count("check.errors", t.errors)+", "+count("check.warnings", t.warnings), terminal.Red
	case t.errors > 0:
		found, style = count("check.errors", t.errors), terminal.Red
	case t.warnings > 0:
		found, style = count("check.warnings", t.warnings), terminal.Yellow
	}
	if t.fixes > 0 {
		found = m.Format("check.fixes", locales.Args{Value: found, Count: t.fixes})
	}
	text := m.Format("check.summary", locales.Args{Name: count("check.records", t.records), Value: found})
	return screen.AppendLine(out, 2, terminal.Run{Style: style, Text: text})
}
