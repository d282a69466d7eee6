package marc

// Problem is something wrong with the input. It is plain data: package render
// puts it into words, in the reader's language.
type Problem struct {
	// Code names the kind of problem, such as "record-length".
	Code string
	// Position and ID name the record, where they are known.
	Position int
	ID       string
	// Tag names the field, where there is one.
	Tag string
	// Value is the piece of input, or the name, that the problem is about.
	Value string
}
