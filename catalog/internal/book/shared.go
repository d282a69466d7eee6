package book

import (
	"iter"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/catalog/internal/filing"
	"github.com/vedette-marc/vedette/internal/punct"
)

// Works is neighbouring entries under a main entry that is printed once for them
// all. Entries that have no such heading make a Works whose Heading is empty.
type Works struct {
	// Heading has a paragraph for each script. The Entries do not repeat it.
	Heading []Paragraph
	Entries []*Entry
}

// ByHeading divides the entries of a group by their main entry.
func (g Group) ByHeading() iter.Seq[Works] {
	key := func(e *Entry) string {
		if !e.UnderHeading {
			return ""
		}
		return filing.MatchKey(e.RunningHead.Text)
	}
	return func(yield func(Works) bool) {
		for rest := g.Entries; len(rest) > 0; {
			n, first := 1, key(rest[0])
			for n < len(rest) && key(rest[n]) == first {
				n++
			}
			works := Works{Entries: rest[:n]}
			if rest = rest[n:]; first != "" {
				works = shareHeading(works.Entries)
			}
			if !yield(works) {
				return
			}
		}
	}
}

// shareHeading takes the heading out of each entry. Where the headings differ, as
// "Roy, Ann." and "Roy, Ann, editor." do, only the name is shared, and the role
// goes before the entry's title.
func shareHeading(entries []*Entry) (w Works) {
	sameRuns := func(a, b Paragraph) bool { return slices.Equal(a.Runs, b.Runs) }
	alike := !slices.ContainsFunc(entries, func(e *Entry) bool { return !slices.EqualFunc(e.heading(), entries[0].heading(), sameRuns) })
	if alike {
		w.Heading = entries[0].heading()
	}
	names := map[string]bool{}
	for _, e := range entries {
		short := *e
		short.Paragraphs = e.Paragraphs[len(e.heading()):]
		if w.Entries = append(w.Entries, &short); alike {
			continue
		}
		var roles []Run
		for _, p := range e.heading() {
			name, role := splitHeading(p.Runs)
			if key := filing.MatchKey(Plain(name)); key != "" && !names[key] {
				names[key], w.Heading = true, append(w.Heading, Paragraph{Heading, name})
			}
			if role.Text != "" && (len(roles) == 0 || roles[len(roles)-2].Text != role.Text) {
				roles = append(roles, Run{Text: "("}, role, Run{Text: ") "})
			}
		}
		short.Paragraphs = slices.Clone(short.Paragraphs)
		short.Paragraphs[0].Runs = append(roles, short.Paragraphs[0].Runs...)
	}
	return w
}

// heading returns the paragraphs of the heading, which come first.
func (e *Entry) heading() []Paragraph {
	return e.Paragraphs[:slices.IndexFunc(e.Paragraphs, func(p Paragraph) bool { return p.Kind != Heading })]
}

// splitHeading separates the name, which is in bold, from the rest of a heading.
func splitHeading(heading []Run) (name []Run, role Run) {
	var rest []Run
	for _, r := range heading {
		if r.Style&Bold != 0 {
			name = append(name, r)
		} else {
			rest, role = append(rest, r), r
		}
	}
	if len(name) > 0 {
		name[len(name)-1].Text = withFullStop(name[len(name)-1].Text)
	}
	_, role.Text = punct.CutLeading(Plain(rest))
	role.Text, _ = punct.CutMark(strings.TrimSpace(role.Text))
	role.Text = strings.Trim(role.Text, "()")
	return name, role
}

// withFullStop returns text with a full stop, unless another mark closes it.
func withFullStop(text string) string {
	if punct.IsClosed(text) {
		return text
	}
	return text + "."
}
