package marc

// The limits bound the time and memory that any input can take. They stand far
// above real use, and docs/input.md states them.
const (
	maxRecordSize  = 16 << 20
	maxGap         = 16 << 20 // bytes in a row that belong to no record
	maxPreamble    = 1 << 20  // bytes within which the form of the input must be detected
	maxUnreadable  = 10_000   // pieces in a row that are nothing like a record
	maxFields      = 100_000
	maxSubfields   = 500_000   // in all the fields of a record
	maxDepth       = 64        // of JSON values
	maxLayers      = 4         // of gzip and zip, one inside another
	maxUnpackedGap = 128 << 20 // bytes in a row that gzip and zip give, and that belong to no record
	maxWarnings    = 20        // kept for one record
)
