package render

import (
	"cmp"
	"slices"

	"github.com/vedette-marc/vedette/constants"
)

// slot is the place of an item in the display.
type slot struct {
	*entry
	tracing bool
	// Slots are ordered by group, then by the field that they stand with, then by turn.
	group int
	with  *entry
	turn  int
}

// plan lists the items to make, in their order.
func plan(src *source, slots []slot) []slot {
	if src.rules.view.labelsAll() {
		joinContents(src)
	}
	if src.rules.labelsRoles {
		labelNames(src)
	}
	for i := range src.entries {
		e := &src.entries[i]
		if e.noItem == 0 {
			slots = append(slots, itemSlot(src, e))
		}
		if e.noTracing == 0 && !src.rules.view.labelsAll() {
			slots = append(slots, tracingSlot(e))
		}
	}
	sortSlots(slots)
	return slots
}

func itemSlot(src *source, e *entry) slot {
	s := slot{entry: e, group: 2 * e.rank, with: e}
	if e.rule.Last {
		s.group++
	}
	if e.alternate && e.partner != nil && e.partner.rank == e.rank {
		s.with, s.turn = e.partner, 1
		if src.rules.policy.originalFirst {
			s.turn = -1
		}
	}
	return s
}

func tracingSlot(e *entry) slot {
	return slot{entry: e, tracing: true, group: 2*len(constants.Roles()) + int(e.rule.Trace), with: e}
}

func sortSlots(slots []slot) {
	slices.SortFunc(slots, func(a, b slot) int {
		if a.group != b.group {
			return a.group - b.group
		}
		return cmp.Or(a.with.index-b.with.index, a.turn-b.turn, a.index-b.index)
	})
}
