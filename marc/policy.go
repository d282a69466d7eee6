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
	verbatim   bool
	passedOver atomic.Int64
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
