package main

import "testing"

func TestNearDataSegmentsAreJoined(t *testing.T) {
	const (
		header = "\x00asm\x01\x00\x00\x00"
		memory = "\x05\x03\x01\x00\x01"
		custom = "\x00\x02\x01x"
		far    = "\x00\x41\xe8\x07\x0b\x01d" // "d" at 1000
	)
	apart := "\x0b\x15\x03" + "\x00\x41\x05\x0b\x01c" + far + "\x00\x41\x01\x0b\x02ab"
	together := "\x0b\x12\x02" + "\x00\x41\x01\x0b\x05ab\x00\x00c" + far
	if got, want := string(joinDataSegments([]byte(header+memory+apart+custom))), header+memory+together+custom; got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}
