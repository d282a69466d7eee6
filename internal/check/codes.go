package check

// The codes of findings. They are promised for good.
const (
	indicatorObsolete = "indicator-obsolete"
)

// Codes lists the codes that a finding can have.
func Codes() []string { return []string{indicatorObsolete} }
