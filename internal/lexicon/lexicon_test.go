package lexicon

import (
	"slices"
	"testing"
)

// The list is searched by halves, so a word out of order would be missed.
func TestAbbreviationsAreSorted(t *testing.T) {
	if !slices.IsSorted(abbreviations) {
		t.Error("the abbreviations are out of order")
	}
}
