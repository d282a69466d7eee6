package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
)

// joins reports whether two slots belong to one note that spans several fields.
func (s slot) joins(other slot) bool {
	return s.alternate == other.alternate && s.sameJoint(other.entry)
}

func (e *entry) sameJoint(other *entry) bool {
	return e.rule == other.rule && e.joint() == other.joint()
}

// composeJoint makes one note of all the fields about one merger or split:
// "Merged with: A, to form: B." The note in the original script has each title
// in that script where the record gives it.
func (c *composer) composeJoint(d *draft) {
	joint := d.entry.joint()
	members, result := c.jointMembers(d.entry)
	d.Label = c.src.label(d.entry)
	if len(members) == 1 && members[0] == result && d.entry.profileLabel == "" {
		d.Label = c.src.rules.text(joint.Alone)
	}
	listed := len(members)
	if result != nil && listed > 0 && members[listed-1] == result {
		listed--
	}
	for i, e := range members {
		// Titles hold commas, so a list of three takes semicolons.
		mark := ", "
		if listed > 2 {
			mark = "; "
		}
		written := e
		if d.Alternate && e.original != nil && c.hasText(e.original) {
			written = e.original
		}
		if i > 0 {
			c.out.emitMark(mark)
		}
		switch {
		case i > 0 && e == result:
			c.emitJoiner(joint.Result)
		case i > 0 && i == listed-1:
			c.emitJoiner(joint.And)
		}
		w := c.write(written, constants.InNote)
		if i < len(members)-1 {
			c.out.finishBare()
		} else {
			c.out.finish(c.src.closes(e))
		}
		c.link(d, w)
	}
	d.fileFrom, d.fileTo = d.from, len(c.out.spans)
}

func (c *composer) emitJoiner(joiner constants.Constant) {
	c.out.emit(constants.ConstantText, c.src.rules.text(joiner)+strings.TrimRight(c.src.rules.colon, " "))
	c.out.emitMark(" ")
}

// jointMembers returns the fields that show in the same note as first, and the
// one that names the result of a merger: the last, whether or not it shows.
func (c *composer) jointMembers(first *entry) (members []*entry, result *entry) {
	all := 0
	for i := range c.src.entries {
		e := &c.src.entries[i]
		if e.partner != nil || e.alternate && !first.alternate || !first.sameJoint(e) {
			continue
		}
		all, result = all+1, e
		if e.noItem == 0 && c.hasText(e) {
			members = append(members, e)
		}
	}
	if all < 2 || first.joint().Result.Message == "" {
		result = nil
	}
	return members, result
}

func (c *composer) hasText(e *entry) bool {
	c.write(e, constants.InNote)
	c.out.finishBare()
	has := !c.out.empty()
	c.out.spans = c.out.spans[:c.out.start]
	return has
}
