package check

// Finding is one fault in one field, or the lack of a field.
type Finding struct {
	File string `json:"file,omitempty"`
	// Position is the record's rank in its file, and ID its control number.
	Position int    `json:"position"`
	ID       string `json:"id,omitempty"`
	Tag      string `json:"tag"`
	// Line is where the field starts, in the forms of input that have lines.
	Line int `json:"line,omitempty"`

	// Code is stable, and Message is for people.
	Code     string   `json:"code"`
	Severity Severity `json:"severity"`
	Message  string   `json:"message"`

	// Field is the field as a cataloguer would type it. Fix is what to put in
	// its place, where there is one right answer. It mends this fault alone.
	Field string `json:"field,omitempty"`
	Fix   string `json:"fix,omitempty"`
	// Index is the field's place in Record.Fields, or -1 if the field is missing.
	Index int `json:"-"`
}

// Severity is how much a finding matters.
type Severity string

// The severities.
const (
	Error   Severity = "error"   // the format forbids it, or it spoils display or filing
	Warning Severity = "warning" // it is out of date, against a convention, or probably a slip
)
