package main

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// selection is the records that --id and --record pick. The zero value picks all.
type selection struct {
	ids    []string
	ranges ranges
}

func (s *selection) all() bool { return len(s.ids) == 0 && len(s.ranges) == 0 }

func (s *selection) picks(position int, id string) bool {
	within := func(r positions) bool { return r.first <= position && position <= r.last }
	return s.all() || slices.ContainsFunc(s.ranges, within) || slices.Contains(s.ids, id)
}

// concerns reports whether a record that could not be read may be one that was
// picked. What is wrong with the file as a whole matters to every selection.
func (s *selection) concerns(n notice) bool {
	return n.position == 0 || s.picks(n.position, n.id) || len(s.ids) > 0 && n.id == ""
}

// passed reports whether no record after a position can be picked, so that the
// rest of a large file need not be read.
func (s *selection) passed(position int) bool {
	ahead := func(r positions) bool { return r.last > position }
	return len(s.ids) == 0 && len(s.ranges) > 0 && !slices.ContainsFunc(s.ranges, ahead)
}

// ranges is the value of --record: N, N-M or N-, or several with commas.
type ranges []positions

type positions struct{ first, last int }

func (r *ranges) String() string { return "" }
func (r *ranges) Type() string   { return "range" }

func (r *ranges) Set(list string) error {
	for text := range strings.SplitSeq(list, ",") {
		from, to, isRange := strings.Cut(strings.TrimSpace(text), "-")
		first, err := strconv.Atoi(from)
		last := first
		if isRange && to == "" {
			last = math.MaxInt
		} else if isRange && err == nil {
			last, err = strconv.Atoi(to)
		}
		if err != nil || first < 1 || last < first {
			return strconv.ErrRange
		}
		*r = append(*r, positions{first, last})
	}
	return nil
}
