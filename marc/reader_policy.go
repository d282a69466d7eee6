package marc

import (
	"strings"
	"sync/atomic"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

// A policy is the options and the counter that a Reader shares with its batches.
type policy struct {
	Options
	// stated is the encoding that the options name; nil if they name none that is known.
	stated     *charset.Charset
	passedOver atomic.Int64
}

// isHoldings reports whether r is a MARC 21 holdings or classification record.
// The leader is not enough: UNIMARC gives two of their type codes to authority
// records, and some bibliographic records carry them by mistake.
func isHoldings(r *Record) bool {
	if strings.IndexByte("uvwxy", r.recordType()) < 0 {
		return false
	}
	format, evidence := Detect(r)
	if evidence == byTitle && format == Bibliographic {
		// Some systems copy the title into their holdings, which link to it by 004.
		return r.Field("004") != nil
	}
	return !format.isUnimarc() || evidence == byDefault || evidence == byFields
}
