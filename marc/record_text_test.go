package marc

import (
	"reflect"
	"strings"
	"testing"
)

func TestReferencesAreDecodedOnce(t *testing.T) {
	title := func(text string) string { return iso(bookLeader, "24500|a"+text) }
	runCases(t, Options{}, []readCase{
		{"named", title("&lt;A&gt; &amp; &quot;B&apos;s&quot;"), `245 00|a<A> & "B's"`},
		{"decimal", title("l&#39;&#233;t&#233; &#146;"), "245 00|al'été &#146;"},
		{"twice escaped", title("&amp;lt; &#x26;amp;"), "245 00|a&lt; &amp;"},
		{"in XML", xmlTitle("A &amp;amp; B"), "245 00|aA & B"},
		{"ordinary text", title("R&D; AT&T &c; &amp"), "245 00|aR&D; AT&T &c; &amp"},
	})
}

func TestVerbatim(t *testing.T) {
	runCases(t, Options{Verbatim: true}, []readCase{
		{"references", iso(marc8Leader, "24500|a\xe2e&#x2BC; &amp; "), "245 00|ae\u0301&#x2BC; &amp; "},
		{"double encoding", iso(bookLeader, "24500|arÃ©sumÃ©"), "245 00|arÃ©sumÃ©"},
		{"escapes left in UTF-8", iso(bookLeader, "24500|aH\x1bb2\x1bsO"), "245 00|aH\x1bb2\x1bsO"},
		{"MARC-8 in seven bits", iso(marc8Leader, "24500|aH\x1bb2\x1bsO"), "245 00|aH₂O"},
		{"an odd indicator", iso(bookLeader, `245\0|aA`), `245 \0|aA`},
		{"MarcEdit", `=245  \0$a{U+00E9} &#xE9; {dollar}`, "245 #0|aé &#xE9; $"},
		{"typed lines", "245 #0 $a&#x20;&#xE9; &#x24;", "245 #0|a &#xE9; $"},
		{"holdings", iso("00000nx  a22000001n 4500", "004b1"), "004 b1"},
		{"an empty subfield", iso(bookLeader, "24500|aA|"), "!empty-subfield-dropped ¶ 245 00|aA"},
		{"a control field with a code", iso(bookLeader, "00100|ab1"), "!control-field-mended ¶ 001 b1"},
		{"a short leader", `{"leader":"00000nam","fields":[{"001":"b1"}]}`, "!leader-mended ¶ 001 b1"},
		{"a separator in JSON", `{"fields":[{"001":"b\u001f1"}]}`, "!separator-dropped ¶ 001 b1"},
	})
}

func TestDecodedGivesTheOrdinaryReading(t *testing.T) {
	input := iso(bookLeader, "001a&amp;b", "245#0|aH\x1bb2\x1bsO|brÃ©sumÃ©|c&#x2BC;|dplain")
	verbatim, want := readAll(t, input, Options{Verbatim: true})[0], readAll(t, input, Options{})[0]
	before := verbatim.Clone()
	for i, f := range verbatim.Fields {
		if got := f.Decoded(); !reflect.DeepEqual(got, want.Fields[i]) {
			t.Errorf("got %v, want %v", got, want.Fields[i])
		}
	}
	if !reflect.DeepEqual(verbatim, before) {
		t.Errorf("the record was changed to %v", verbatim)
	}
}

func TestLossIsToldFromMending(t *testing.T) {
	good := iso(bookLeader, "001b1", "24510|aRivers", "74002|aLac")
	for _, c := range []struct {
		name, input          string
		incomplete, lostText bool
	}{
		{"a wrong length", "00999" + good[5:], false, false},
		{"a wrong directory", strings.Replace(good, "2450011", "2450010", 1), false, false},
		{"a bare ampersand", xmlTitle("R & D"), false, false},
		{"a title above the record", "My records\n245 00 $aA", false, true},
		{"a bad tag", strings.Replace(good, "740", "7 0", 1), true, true},
		{"a record that is cut off", good[:len(good)-4], true, true},
		{"a mistyped first tag", "10 1# $aRoy\n245 00 $aA", true, true},
		{"a mistyped tag", "245 00 $aA\n74 02 $aB", true, true},
		{"an entry lost", strings.Replace(good, "740000800014", "", 1), true, false},
		{"an undefined byte", iso(marc8Leader, "24500|aQu\xe2ebec\x81"), true, false},
		{"an entity", xmlTitle("&e;"), true, false},
		{"italics", xmlTitle("R & D <i>x</i>"), true, false},
	} {
		r := readAll(t, c.input, Options{Verbatim: true})[0]
		if len(r.Warnings) == 0 || r.Incomplete != c.incomplete || r.Warnings[0].LostText() != c.lostText {
			t.Errorf("%s: Incomplete is %t, with %v", c.name, r.Incomplete, r.Warnings)
		}
	}
}
