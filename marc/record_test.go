package marc

import (
	"reflect"
	"slices"
	"testing"
)

func TestCloneSharesNothing(t *testing.T) {
	read := func() *Record { return readAll(t, "Title\n245 00 $aA", Options{})[0] }
	original := read()
	c := original.Clone()
	if !reflect.DeepEqual(c, original) {
		t.Fatalf("the clone is %v", c)
	}
	c.Fields[0].Tag, c.Fields[0].Subfields[0].Value, c.Warnings[0].Code = "246", "B", "other"
	if !reflect.DeepEqual(original, read()) {
		t.Errorf("the original is now %v", original)
	}
}

func TestFieldsByTag(t *testing.T) {
	var got []string
	for f := range book(1).FieldsByTag("740", "650") {
		got = append(got, f.Subfield('a'))
	}
	if want := []string{"Rivers", "Rivers", "Winter song."}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
