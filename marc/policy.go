package marc

import (
	"strings"
	"sync/atomic"
)

// A policy is what a Reader and its batches share: which fields and records
// to leave out.
type policy struct {
	Options
	// verbatim is true if the caller vouches for the input's UTF-8.
	verbatim bool
	// answers has two bits for each format and numeric tag: asked, and skipped.
	answers    [UnimarcAuthority][1000/tagsPerWord + 1]atomic.Uint32
	passedOver atomic.Int64
}

const tagsPerWord = 16

// The bits of an answer.
const (
	asked = 1 << iota
	skipped
)

// skips reports whether fields with the tag, whose number is n, are left out.
func (p *policy) skips(format Format, n int, tag []byte) bool {
	word, shift := &p.answers[format-Bibliographic][uint(n)/tagsPerWord], uint(n)%tagsPerWord*2
	answer := word.Load() >> shift
	if answer&asked == 0 {
		answer = p.ask(format, n, tag)
		word.Or(answer << shift)
	}
	return answer&skipped != 0
}

func (p *policy) ask(format Format, n int, tag []byte) uint32 {
	if n != 1 && !tellsFormat(n) && p.Skip(format, string(tag)) {
		return asked | skipped
	}
	return asked
}

// passesOver reports whether r is a holdings or classification record, and
// counts it. UNIMARC gives two of their type codes to authority records, and
// some bibliographic records carry them by mistake.
func (p *policy) passesOver(r *Record) bool {
	if strings.IndexByte("uvwxy", recordType(r.Leader)) < 0 || p.Format == Unimarc || p.Format == UnimarcAuthority {
		return false
	}
	format, evidence := Detect(r)
	switch {
	case evidence == byTitle && format == Bibliographic:
		// Some systems copy the title into their holdings, which link to it by 004.
		if r.Field("004") == nil {
			return false
		}
	case evidence != byDefault && evidence != byFields && (format == Unimarc || format == UnimarcAuthority):
		return false
	}
	p.passedOver.Add(1)
	return true
}
