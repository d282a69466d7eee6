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

// composeJoint makes one note of all the fields that tell of one merger or split:
// "Merged with: A, to form: B." The note in the original script has each title
// in that script where the record gives it.
func (j *job) composeJoint(d *draft) {
	joint := d.entry.joint()
	members, result := j.jointMembers(d.entry)
	d.Label = j.label(d.entry)
	if len(members) == 1 && members[0] == result && d.entry.ownLabel == "" {
		d.Label = j.text(joint.Alone)
	}
	listed := len(members)
	if result != nil && listed > 0 && members[listed-1] == result {
		listed--
	}
	for i, e := range members {
		// Titles hold commas, so that semicolons part a list of three.
		mark := ", "
		if listed > 2 {
			mark = "; "
		}
		if i > 0 {
			j.emitMark(mark)
		}
		switch {
		case i > 0 && e == result:
			j.emitJoiner(joint.Result)
		case i > 0 && i == listed-1:
			j.emitJoiner(joint.And)
		}
		if d.Alternate && e.original != nil {
			e = e.original
		}
		rd := j.write(e, constants.InNote)
		if i < len(members)-1 {
			j.finishBare()
		} else {
			j.finish(j.closes(e))
		}
		j.link(d, rd)
	}
	d.fileFrom, d.fileTo = d.from, len(j.spans)
}

func (j *job) emitJoiner(c constants.Constant) {
	j.emit(constants.ConstantText, j.text(c)+strings.TrimRight(j.colon, " "))
	j.emitMark(" ")
}

// jointMembers returns the fields that show in the same note as first, and the
// one that names the result of a merger: the last, whether or not it shows.
func (j *job) jointMembers(first *entry) (members []*entry, result *entry) {
	all := 0
	for i := range j.entries {
		e := &j.entries[i]
		if e.partner != nil || e.alternate && !first.alternate || !first.sameJoint(e) {
			continue
		}
		all, result = all+1, e
		if e.noItem == 0 && j.hasText(e) {
			members = append(members, e)
		}
	}
	if all < 2 || first.joint().Result.Message == "" {
		result = nil
	}
	return members, result
}

func (j *job) hasText(e *entry) bool {
	j.write(e, constants.InNote)
	j.finishBare()
	has := !j.empty()
	j.spans = j.spans[:j.start]
	return has
}
