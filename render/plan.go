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
	// order sorts the slots: by role, then by the field that they stand with, then by turn.
	order int64
}

// The turns of the items that stand with one field.
const (
	turnArea = iota // an area that precedes it
	turnOriginalFirst
	turnOwn
	turnOriginal
)

func orderOf(group, index, turn int) int64 { return int64(group)<<48 + int64(index)<<2 + int64(turn) }

// plan lists the items to make, in their order.
func plan(src *source, slots []slot) []slot {
	view := src.rules.view
	if view != Titles {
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
		if e.noTracing == 0 && !view.labelsAll() {
			slots = append(slots, tracingSlot(e))
		}
	}
	sortSlots(slots)
	return slots
}

func itemSlot(src *source, e *entry) slot {
	group := 2 * e.rank
	if e.rule.Last {
		group++
	}
	index, turn := src.position(e)
	return slot{entry: e, order: orderOf(group, index, turn)}
}

// position returns the field that an entry stands with, and its turn there.
func (src *source) position(e *entry) (index, turn int) {
	index, turn = e.index, turnOwn
	switch p := e.partner; {
	case e.effect&constants.AsArea != 0:
		if first, found := src.firstIndexOf(e.rule.Precedes); found {
			index, turn = first, turnArea
		}
	case p != nil && p.rank == e.rank && src.rules.policy.originalFirst:
		index, turn = p.index, turnOriginalFirst
	case p != nil && p.rank == e.rank:
		index, turn = p.index, turnOriginal
	}
	return index, turn
}

// firstIndexOf returns the place of the first field that an area precedes. A format
// has one such area, so the answer is kept.
func (src *source) firstIndexOf(tags []string) (index int, found bool) {
	if src.afterArea == 0 {
		src.afterArea = -1
		for i := len(src.entries) - 1; i >= 0; i-- {
			if e := &src.entries[i]; slices.Contains(tags, e.rule.Tag) {
				src.afterArea = 1 + e.index
			}
		}
	}
	return src.afterArea - 1, src.afterArea > 0
}

func tracingSlot(e *entry) slot {
	return slot{entry: e, tracing: true, order: orderOf(tracingGroup(e), e.index, turnOwn)}
}

var tracingRank = rankOf(constants.Tracing)

func tracingGroup(e *entry) int { return 2*tracingRank + int(e.rule.Trace) }

// sortSlots is stable. A record's fields are nearly in order, which suits a sort by insertion.
func sortSlots(slots []slot) {
	if len(slots) > 100 {
		slices.SortStableFunc(slots, func(a, b slot) int { return cmp.Compare(a.order, b.order) })
		return
	}
	for i := 1; i < len(slots); i++ {
		s, k := slots[i], i
		for ; k > 0 && slots[k-1].order > s.order; k-- {
			slots[k] = slots[k-1]
		}
		slots[k] = s
	}
}
