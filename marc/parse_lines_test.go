package marc

import (
	"slices"
	"strings"
	"testing"
)

func TestTypedField(t *testing.T) {
	var cases []readCase
	for want, inputs := range map[string][]string{
		"245 10|aRivers :|ba history.": {
			"245 10 $aRivers :$ba history.", "24510$aRivers :$ba history.", "245 1 0 $a Rivers : $b a history.",
			"245 10 $$a Rivers : $$b a history.", "245 10‡aRivers : ‡ba history.", "245 10 ‡aRivers : ǂb a history.",
			"245 10 Rivers : ǂb a history.", "245 10 Rivers :|ba history.", "245 10 Rivers :$ba history.",
			"245 10Rivers : $b a history.", "245\t1\t0\t|a Rivers : |b a history.", "245 10#aRivers :#ba history.",
			"245 10#A#Rivers :#Ba history.", "245 10 ƒaRivers :ƒba history.", "245 10 _aRivers :\n       _ba history.",
			"245\u00A010\u00A0$a\u00A0Rivers :\u00A0$ba history.", "• 245 10 $aRivers :$ba history.",
			"EX 1 \uF035 245 10 $aRivers :$ba history.", "1. 245 10 $aRivers :$ba history.", "245: 10 $aRivers :$ba history.",
			"245 10 $aRivers :\n$ba history.", "245 10 $aRivers :$ba\nhistory.", "245 10\n$aRivers :\n$ba history.",
			"=245  10$aRivers :$ba history.", "=245 10 $aRivers :$ba history.", "245 10 \x1faRivers :\x1fba history.",
			"245 10 $ARivers :$Ba history.", "245 10 $ a Rivers : $ b a history.", "245 [10] $aRivers :$ba history.",
			"'245 10 $aRivers :$ba history.'", "\x1b[32m245 10 $aRivers :$ba history.\x1b[0m",
			"\x1b[01;31m\x1b[K245\x1b[m\x1b[K 10 $aRivers :$ba\n\x1b[1mhistory.\x1b[0m",
			"000000001 24510 L $$aRivers :$$ba history.", "245\t10\tRivers : ǂb a history.\t",
		},
		"740 0#|aOld mill.": {
			"740 0# $aOld mill.", `740 0\$aOld mill.`, "740 0_ ‡a Old mill.", "740 0␣‡aOld mill.", "740 0∅‡aOld mill.",
			"740 0b#aOld mill.", "740 0ƀ $aOld mill.", "740 0  $a Old mill.", "740 0 $aOld mill.", "740 0#A#Old mill.",
			"740 0  Old mill.", "740 0# Old mill.", "740 0##aOld mill.", "000000001 7400  L $$aOld mill.",
		},
		"830 #4|aThe mill.": {
			"830 #4 $aThe mill.", "830  4 $a The mill.", "830  4 The mill.", "830 #4 The mill.", "830 _4 |aThe mill.",
			"830\t\t4\t|a The mill.", "830 b4#aThe mill.", "830 #4#aThe mill.", "830 _4 The mill.",
		},
		"500 ##|aA note.":  {"500 $aA note.", "500    $a A note.", "500 bb#aA note.", "500 #B#A#A note.", "500 ## A note.", "500    A note.", "500\tA note."},
		"225 |1|aBlue":     {"225 |1 $aBlue", "225 |1 |aBlue"},
		"008 990101s  xx ": {`008 990101s##xx#`, `=008  990101s\\xx\`, "000000001 008   L 990101s^^xx^"},
		"240 ##|1200 1|aRoy|1230  |aRiver": {
			"240 ## $1200#1$aRoy$1230##$aRiver", "240    $1 200 1 $a Roy $1 230   $a River",
		},
	} {
		for _, input := range inputs {
			cases = append(cases, readCase{input, input, want})
		}
	}
	runCases(t, Options{}, cases)
}

func TestSignsInTitlesSurvive(t *testing.T) {
	runCases(t, Options{}, []readCase{
		{"another delimiter", "245 00 |aRivers for $5 :|ba #1 history.", "245 00|aRivers for $5 :|ba #1 history."},
		{"a price", "245 00 $aEurope on $5 a day :$bor $12.50.$5DLC", "245 00|aEurope on $5 a day :|bor $12.50.|5DLC"},
		{"a code after a space", "700 1# Roy, Ann. $4 aut $0 http://example.org/1", "700 1#|aRoy, Ann.|4aut|0http://example.org/1"},
		{"a price and one word", "245 00 $aLunch for $5 only", "245 00|aLunch for $5 only"},
		{"a short number first", "740 ## $312$aRoy", "740 ##|312|aRoy"},
		{"a price as the first word", "246 30 $5 a day", "246 30|a$5 a day"},
		{"a coloured line", "100 1# $aRoy\n\x1b[32m245 00 $aA\x1b[2JB\x1b[0m", "100 1#|aRoy ¶ 245 00|aA\x1b[2JB"},
		{"a hashtag", "245 00 #metoo at work / ǂc Ann Roy.", "245 00|a#metoo at work /|cAnn Roy."},
		{"low lines", "245 00 _aOn snake_case :_ba history", "245 00|aOn snake_case :|ba history"},
		{"a price at the end", "740 0# $aA meal for $20", "740 0#|aA meal for $20"},
		{"a price as a subfield", "020 ## $a0394800168$c$7.99", "020 ##|a0394800168|c$7.99"},
		{"numbers after codes", "700 #1 $3027269604$aRoy $4070", "700 #1|3027269604|aRoy|4070"},
		{"no first delimiter", "245 04 The $64,000 question #2", "245 04|aThe $64,000 question #2"},
		{"a price first", "245 00 $100 bills / ǂc Ann Roy.", "245 00|a$100 bills /|cAnn Roy."},
		{"within a word", "245 00 $a Ke$ha : $b a life.", "245 00|aKe$ha :|ba life."},
		{"a number first", "245 10 10 rivers / ǂc Ann Roy.", "245 10|a10 rivers /|cAnn Roy."},
		{"an jsonPiece", "300    24 pages ; ǂc 21 cm", "300 ##|a24 pages ;|c21 cm"},
		{"a short word", "245 It ǂc by S.", "245 ##|aIt|cby S."},
		{"a currency", "020 ## $cCr$800.00$81.2\\x", "020 ##|cCr$800.00|81.2\\x"},
		{"a script code", "880 10 $6245-01/$1$a京\n880 10 $6 245-01/$1 $a 京\n=880  10$6245-01/$1$a京", "880 10|6245-01/$1|a京 ¶ 880 10|6245-01/$1|a京 ¶ 880 10|6245-01/$1|a京"},
		{"a system's own code", "852 ## $b Main $= 26217", "852 ##|bMain|=26217"},
		{"Aleph", "000000001 020   L $$cUS$$$qpaper", "020 ##|cUS$|qpaper"},
	})
}

func TestLinesAndRecords(t *testing.T) {
	const a, b = "245 00 $aA", "245 00 $aB"
	const both = "245 00|aA ¶ -- ¶ 245 00|aB"
	runCases(t, Options{}, []readCase{
		{"blank lines", "\n\n" + a + "\n \t\n\n" + b + "\n\n", both},
		{"Windows", "\uFEFF" + a + "\r\n\r\n" + b + "\r\n\x1a", both},
		{"old Macintosh", a + "\r\r" + b + "\r", both},
		{"Unicode separators", a + "\u2028\u2028" + b + "\u0085", both},
		{"files joined", "\uFEFF" + a + "\n\n\uFEFF" + b, both},
		{"leaders", "LDR " + bookLeader + "\n" + a + "\n" + bookLeader + "\n" + b, both},
		{"Aleph's numbers", "000000001 24500 L $$aA\n000000002 24500 L $$aB", both},
		{"a list of examples", "- " + a + "\n  500 ## $aC\n- " + b, "245 00|aA ¶ 500 ##|aC ¶ -- ¶ 245 00|aB"},
		{"a list of fields", "- " + a + "\n- 500 ## $aC", "245 00|aA ¶ 500 ##|aC"},
		{"a title", "My records\nMay 2020\n\n" + a, "!lines-skipped ¶ 245 00|aA"},
		{"a comment", a + "\n# to check\n500 ## $aC", "!comments-skipped ¶ 245 00|aA ¶ 500 ##|aC"},
		{"last words", a + "\n\nThat is all for today", "!lines-skipped ¶ 245 00|aA"},
		{"a remark of the manual", a + "\nCet exemple illustre la technique.", "!lines-skipped ¶ 245 00|aA"},
		{"a doubtful wrap", a + "\nBureau of Rivers.", "!line-joined ¶ 245 00|aA Bureau of Rivers."},
		{"a wrap before a number", a + "\n    100 Rivers\n250 key chemicals", "!line-joined ¶ 245 00|aA 100 Rivers 250 key chemicals"},
		{"a mistyped tag", a + "\n74 0# $aB", "!lines-skipped ¶ 245 00|aA"},
		{"names of fields", "246 Variante du titre (R)\n245 10 - TITLE STATEMENT\n" + a, "!lines-skipped ¶ 245 00|aA"},
		{"only a tag", "245 Rivers.", "!field-guessed ¶ 245 ##|aRivers."},
		{"a local field", a + "\nCAT ## $aAnn", "245 00|aA ¶ CAT ##|aAnn"},
		{"a local field with no $a", a + "\nCAT ## $bAnn\nZ30 1# $lMain", "245 00|aA ¶ CAT ##|bAnn ¶ Z30 1#|lMain"},
		{"a wrap before an acronym", a + "\n  USA $cby Ann", "245 00|aA USA|cby Ann"},
		{"Aleph's own fields", "000000001 FMT   L BK\n000000001 24500 L $$aA", "FMT BK ¶ 245 00|aA"},
		{"Aleph's cut between subfields", "000000001 50500 L $$tA --\n000000001 50500 L $$9^$$tB", "505 00|tA --|tB"},
		{"Aleph's cuts in a subfield", "000000001 5050  L $$aA --^\n000000001 5050  L $$9^^$$aB.\n000000001 5050  L $$9^^$$aC", "505 0#|aA -- B. C"},
		{"spaces after Aleph's cut", "000000001 5050  L $$aA --^ \t\n000000001 5050  L $$9^^$$aB", "505 0#|aA -- B"},
		{"a piece of no field above", "000000001 24500 L $$aA\n000000001 5050  L $$9^^$$aB", "245 00|aA ¶ 505 0#|9^^|aB"},
		{"only a leader", "LDR " + bookLeader, "ERROR no-fields"},
	})
}

func TestMnemonics(t *testing.T) {
	runCases(t, Options{}, []readCase{
		{"diacritics", "=245  00$aCaf{acute}e {Ostrok}l for {dollar}5 {eacute}", "245 00|aCafe\u0301 Øl for $5 e\u0301"},
		{"beside UTF-8", "=245  00$aÉté {macr}æ {U+263A}", "245 00|aÉté æ\u0304 ☺"},
		{"other braces", "=245  00$a{lcub}acute{rcub} {sic} {12}", "245 00|a{acute} {sic} {12}"},
		{"other scripts", "=880  00$a{esc}(NrEKI{esc}(B$b{esc}{dollar}1!0a{esc}(B", "880 00|aРеки|b京"},
	})
}

func TestFieldLine(t *testing.T) {
	records := readAll(t, "Title\r\n\r\n100 1# $aRoy\r\n245 10 $aA\r\n  river\r\n740 0# $aB\r\n\r\n\r\n245 00 $aC", Options{})
	var got []int
	for _, r := range records {
		for _, f := range r.Fields {
			got = append(got, f.Line)
		}
	}
	if want := []int{3, 4, 6, 9}; !slices.Equal(got, want) {
		t.Errorf("lines = %v, want %v", got, want)
	}
	if w := records[0].Warnings[0]; w.Line != 1 || w.Value != "Title" || w.Position != 1 {
		t.Errorf("warning = %+v", w)
	}
}

func TestLeaderIsMended(t *testing.T) {
	for input, want := range map[string]string{
		"LDR 00000nam#a2200000#a#4500":               bookLeader,
		"LEADER 00000nam a2200000 a 4500":            bookLeader,
		"000 00000nam_a2200000_a_4500":               bookLeader,
		`=LDR  00000nam\a2200000\a\4500`:             bookLeader,
		"LDR 00000nam␣a2200000␣a␣4500":               bookLeader,
		"000000001 LDR   L -----nas-a22------i-4500": "     nas a22      i 4500",
		"LDR      nam a22      c 4500":               "     nam a22      c 4500",
		"LDR 00000nam0 2200000   450":                "00000nam0 2200000   450 ",
		"LDR 00000nz a2200000n 4500":                 "00000nz  a2200000n  4500",
		"LDR 00000nam 2200000 c 4500":                "00000nam  2200000 c 4500",
		"LDR cx f22 3 45":                            "     cx  f22     3  45  ",
		"LDR 00000nq":                                "00000nq" + strings.Repeat(" ", 17),
	} {
		field := "\n245 00 $aA"
		if strings.Contains(input, " L ") {
			field = "\n000000001 24500 L $$aA"
		}
		if got := readAll(t, input+field, Options{Format: Unimarc})[0].Leader; got != want {
			t.Errorf("%q gives %q, want %q", input, got, want)
		}
	}
}
