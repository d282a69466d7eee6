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
func (j *job) plan() {
	j.decide()
	for i := range j.entries {
		e := &j.entries[i]
		if e.noItem == 0 {
			j.slots = append(j.slots, j.itemSlot(e))
		}
		if e.noTracing == 0 && j.view != OPAC {
			j.slots = append(j.slots, tracingSlot(e))
		}
	}
	sortSlots(j.slots)
}

func (j *job) itemSlot(e *entry) slot {
	s := slot{entry: e, group: 2 * e.rank, with: e}
	if e.rule.Last {
		s.group++
	}
	if e.alternate && e.partner != nil && e.partner.rank == e.rank {
		s.with, s.turn = e.partner, 1
		if j.policy.originalFirst {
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
