package marc

import (
	"strings"
	"testing"
)

func TestISO2709Damage(t *testing.T) {
	good := iso(bookLeader, "001b1", "24510|aRivière :|bessai", "74002|aLac")
	const fields = "001 b1 ¶ 245 10|aRivière :|bessai ¶ 740 02|aLac"
	const then = " ¶ -- ¶ " + fields
	change := func(old, new string) string { return strings.Replace(good, old, new, 1) + good }
	long := strings.Repeat("x", 120_000)

	runCases(t, Options{}, []readCase{
		{"sound", good + good, fields + then},
		{"filler", "\r\n" + good + "\r\n\x00\x00  \x1d\uFEFF" + good + "\n\x1a", fields + then},
		{"numbers left blank", "     " + good[5:] + "     " + good[5:12] + "     " + good[17:], fields + then},
		{"too long a length", "00999" + good[5:] + good, "!wrong-record-length ¶ " + fields + then},
		{"too short a length", "00030" + good[5:] + good, "!wrong-record-length ¶ " + fields + then},
		{"base address", change("2200061", "2200073"), "!wrong-base-address ¶ " + fields + then},
		{"a length in characters", change("245002200003740000800025", "245002100003740000800024"), "!wrong-directory ¶ " + fields + then},
		{"letters in the directory", change("245002200003", "245002x0?003"), "!wrong-directory ¶ " + fields + then},
		{"a byte lost from the directory", change("245002200003", "24500220003"), "!wrong-directory ¶ " + fields + then},
		{"an entry lost", change("740000800025", ""), "!wrong-directory ¶ 001 b1 ¶ 245 10|aRivière :|bessai" + then},
		{"no end to the directory", change("\x1eb1", " b1"), "!wrong-directory ¶ " + fields + then},
		{"no end to a field", change("essai\x1e", "essai "), "!wrong-directory ¶ " + fields + then},
		{"a short leader", change("nam a", "nam"), "!leader-mended ¶ " + fields + then},
		{"a leader that is one byte short", strings.Replace(iso(bookLeader, "001a1", "020  |a0-00-000000-0", "0247 |a55501"), "4500", "450", 1),
			"!leader-mended ¶ 001 a1 ¶ 020 ##|a0-00-000000-0 ¶ 024 7#|a55501"},
		{"a leader that is one byte long", change("4500", "45000"), "!leader-mended ¶ " + fields + then},
		{"no terminator", change("\x1d", "\n"), "!terminator-missing ¶ " + fields + then},
		{"a stray terminator", change("Lac", "L\x1dc"), "001 b1 ¶ 245 10|aRivière :|bessai ¶ 740 02|aL\x1dc" + then},
		{"wrapped", good[:40] + "\r\n" + good[40:80] + "\r\n" + good[80:], "!wrong-record-length ¶ " + fields},
		{"cut off in a field", good + good[:strings.Index(good, "sai")], fields + " ¶ -- ¶ !end-missing ¶ 001 b1 ¶ 245 10|aRivière :|bes"},
		{"cut off before another", good[:strings.Index(good, "sai")] + good, "!end-missing ¶ 001 b1 ¶ 245 10|aRivière :|bes" + then},
		{"cut off in the directory", good[:40] + good, "ERROR cut-off" + then},
		{"beyond repair", "0005?\x1d" + good, "ERROR not-a-record" + then},
		{"no fields", iso(bookLeader) + good, "ERROR no-fields" + then},
		{"a title", "Export of May\n" + good, "!text-skipped ¶ " + fields},
		{"over 99,999 bytes", iso(bookLeader, "500  |a"+long, "24500|aA") + good, "!wrong-directory ¶ 500 ##|a" + long + " ¶ 245 00|aA" + then},
		{"out of order", change("245002200003740000800025", "740000800025245002200003"), "001 b1 ¶ 740 02|aLac ¶ 245 10|aRivière :|bessai" + then},
		{"a bad tag", change("001", "0 1"), "!bad-tag ¶ 245 10|aRivière :|bessai ¶ 740 02|aLac" + then},
	})
}

func TestFieldDamage(t *testing.T) {
	field := func(s string) string { return iso(bookLeader, s) }
	runCases(t, Options{}, []readCase{
		{"no indicators", field("245|aA"), "!bad-indicators ¶ 245 ##|aA"},
		{"one indicator", field("2451|aA"), "!bad-indicators ¶ 245 1#|aA"},
		{"three indicators", field("245100|aA"), "!bad-indicators ¶ 245 10|aA"},
		{"control characters", field("245\x00é|aA"), "!bad-indicators ¶ 245 ##|aA"},
		{"visible blanks", field(`245#\|aA`), "245 ##|aA"},
		{"no first delimiter", field("24510Rivers|bB"), "!missing-subfield-code ¶ 245 10|aRivers|bB"},
		{"only text", field("245Rivers"), "!bad-indicators ¶ !missing-subfield-code ¶ 245 ##|aRivers"},
		{"no code", field("24510|Été||bB|"), "!missing-subfield-code ¶ 245 10|aÉté|bB"},
		{"subfields in a control field", field("00100|ab1"), "001 b1"},
	})
}
