package marc

import (
	"slices"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

// An encodingChooser settles the encoding of each record. It sees them in order,
// so that its verdicts do not depend on how batches are cut or shared out.
type encodingChooser struct {
	stated  *charset.Charset
	guesser charset.Guesser
	warned  []Problem
	// warnEach repeats the warning on each record that it makes incomplete.
	warnEach bool
}

// choose replaces the encoding that the frame's form leads one to expect with
// the one that its bytes are in: nil, if they are UTF-8 as they stand.
func (j *encodingChooser) choose(f *frame) {
	if j.stated != nil && j.stated != charset.UTF8 {
		f.encoding = j.stated
		return
	}
	expected := f.encoding
	guess, verdict := j.guesser.Guess(f.data, expected)
	switch {
	case verdict == charset.Valid:
		f.encoding = nil
	case j.stated != nil, verdict == charset.Damaged && !f.declared:
		f.encoding = charset.UTF8
	case f.declared:
	case verdict == charset.Unknown:
		f.encoding, f.incomplete = guess, true
		j.warnOnce(f, "encoding-not-recognised")
	default:
		f.encoding = guess
		if guess != expected || guess == charset.Windows1252 {
			j.warnOnce(f, "encoding-guessed")
		}
	}
}

func (j *encodingChooser) warnOnce(f *frame, code string) {
	p := Problem{Code: code, Value: f.encoding.Name}
	if !slices.Contains(j.warned, p) {
		j.warned = append(j.warned, p)
		f.warn(p)
	} else if j.warnEach && f.incomplete {
		f.warn(p)
	}
}
