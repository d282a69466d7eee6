package marc

import (
	"strings"
	"testing"
)

// sameAs makes a case of each input, all with one outline.
func sameAs(want string, inputs ...string) (cases []readCase) {
	for _, input := range inputs {
		cases = append(cases, readCase{input, input, want})
	}
	return cases
}

func TestQuotedLine(t *testing.T) {
	runCases(t, Options{}, sameAs("740 02|aThe thaw",
		"“740 02 $aThe thaw”", "« 740 02 $aThe thaw »", "«\u00A0740 02 $aThe thaw\u202F»", "„740 02 $aThe thaw“", "»740 02 $aThe thaw«",
		"‘740 02 $aThe thaw’.", "「740 02 $aThe thaw」", "”740 02 The thaw”", `"740 02 $aThe thaw",`, "- `=740  02$aThe thaw`",
		"“740 02 $aThe\n  thaw”"))
	runCases(t, Options{}, []readCase{
		{"a title's own marks", "“740 02 $aThe “thaw””", "740 02|aThe “thaw”"},
		{"one cell", `"740 02 $aThe ""thaw"""`, `740 02|aThe "thaw"`},
		{"a wrapped quotation", "245 00 $aSongs :$b\n“500 Miles” and others", "245 00|aSongs :|b“500 Miles” and others"},
	})
}

func TestRow(t *testing.T) {
	runCases(t, Options{}, sameAs(`830 #4|aThe "river", in winter`,
		"830\t\t4\t"+`"$aThe ""river"", in winter"`, "830\t 4\t"+`"The ""river"", in winter"`+"\t", "830\t\t4\t"+`The "river", in winter`,
		`830,,4,"$aThe ""river"", in winter",,`, `"830";"#";"4";"$aThe ""river"", in winter"`, "830\t\u00A0\t4\t"+`"$aThe ""river"", in winter"`))
	runCases(t, Options{}, []readCase{
		{"a number first", "300\t\t\t24 pages", "300 ##|a24 pages"},
		{"no indicators", "500\t\t\t\"$aA, B\"", "500 ##|aA, B"},
		{"a quoted title", "245\t1\t1\t\"Electre\"", `245 11|a"Electre"`},
		{"a cell of two lines", "500\t\t\t\"$aA\nb\"", "500 ##|aA b"},
		{"control fields", "LDR,,," + bookLeader + "\n001,,,b1\n245,0,0,$aA", "001 b1 ¶ 245 00|aA"},
		{"another table", "001,Roy,1950\n002,Li,1960", "ERROR not-marc"},
	})
}

func TestSierraLine(t *testing.T) {
	runCases(t, Options{}, sameAs("100 1#|aRoy, Anne,|d1950-",
		"a\t100\t1\t\tRoy, Anne,|d1950-", "a 100 1  Roy, Anne,|d1950-", "a1001 |aRoy, Anne,|d1950-", "AUTHOR\t100\t1\t \tRoy, Anne,|d1950-"))
	runCases(t, Options{}, []readCase{
		{"a record", "_\t\t\t\t#####nam  22#####Ia 4500\no\t001\t\t\tb1\nr\t300\t\t\t24 p.\ns\t830\t\t0\tBlue ;|v4", "001 b1 ¶ 300 ##|a24 p. ¶ 830 #0|aBlue ;|v4"},
		{"a field that is not MARC", "t\t245\t0\t0\tRivers\nb\t\t\t\tgift", "!lines-skipped ¶ 245 00|aRivers"},
		{"a wrapped article", "245 00 Rivers :|b\na 100 year history /|cRoy", "245 00|aRivers :|ba 100 year history /|cRoy"},
	})
}

func TestSymphonyFile(t *testing.T) {
	const record = "*** DOCUMENT BOUNDARY ***\nFORM=MARC   \n.000. |aam7i0c a\n.001. |ab1\n.024. 1 |a55\n.500.   |aA\n.650.  0|aB|zC\n"
	const fields = "001 b1 ¶ 024 1#|a55 ¶ 500 ##|aA ¶ 650 #0|aB|zC"
	runCases(t, Options{}, sameAs(fields+" ¶ -- ¶ "+fields, record+record))
	if got, want := readAll(t, record, Options{})[0].Leader, "00000cam  22000007i 4500"; got != want {
		t.Errorf("the leader is %q, want %q", got, want)
	}
}

func TestCodesBeforeBars(t *testing.T) {
	runCases(t, Options{}, sameAs("245 10|aRivers :|ba history | $5 /|cRoy",
		"245 1 0 a| Rivers : b| a history | $5 / c| Roy", "245\t1\t0\ta| Rivers : b| a history | $5 / c| Roy",
		"24510a| Rivers : b| a history\n  | $5 / c| Roy", "245\n1\n0\na| Rivers :\nb| a history | $5 /\nc| Roy"))
	runCases(t, Options{}, []readCase{
		{"a digit first", "700 1  6| 880-01 a| Roy", "700 1#|6880-01|aRoy"},
		{"no indicators", "500 a| A note", "500 ##|aA note"},
		{"a bar in the text", "245 00 ‡aA b| c", "245 00|aA b| c"},
		{"a bar as an indicator", "225 1| $aBlue\n225 1| Blue", "225 1||aBlue ¶ 225 1||aBlue"},
	})
}

func TestTagAlone(t *testing.T) {
	runCases(t, Options{}, sameAs("001 123 ¶ 650 #0|aRivers ¶ 740 02|aThaw",
		"001\n123\n650\n 0 |a Rivers\n740\n02 |a Thaw", "LEADER\n"+bookLeader+"\n001\n123\n650\n\u00A0\n0\n$aRivers\n740\n02\n$aThaw\n",
		"  001\n  123\n  650\n\n  0\n  $aRivers\n  740\n  02 Thaw"))
	runCases(t, Options{}, []readCase{
		{"the end of a wrapped field", "245 00 $aThe first\n  100\n500 ## $aA", "245 00|aThe first 100 ¶ 500 ##|aA"},
		{"the end of a record", "245 00 $aThe first\n  100\n\n245 00 $aB", "245 00|aThe first 100 ¶ -- ¶ 245 00|aB"},
		{"a list of numbers", "100\n200\n300\n", "ERROR not-marc"},
	})
}

func TestIndicatorsWithoutGaps(t *testing.T) {
	runCases(t, Options{}, []readCase{
		{"Connexion", "08204813.54\n1001 Roy, Anne\n24510Rivers : ǂb a history\n24618River tales\n264 1[Paris]\n4901 1001 books\n830 0Blue",
			"082 04|a813.54 ¶ 100 1#|aRoy, Anne ¶ 245 10|aRivers :|ba history ¶ 246 18|aRiver tales ¶ 264 #1|a[Paris] ¶ 490 1#|a1001 books ¶ 830 #0|aBlue"},
		{"numbers in fixed columns", "24510Rivers\n264 4ǂc ©1999\n300  24 pages\n5050 1. Ebb\n7001 de Vos\n830 01001 books",
			"245 10|aRivers ¶ 264 #4|c©1999 ¶ 300 ##|a24 pages ¶ 505 0#|a1. Ebb ¶ 700 1#|ade Vos ¶ 830 #0|a1001 books"},
		{"an extent with its blanks collapsed", "300 1 volume ; ǂc 21 cm", "300 ##|a1 volume ;|c21 cm"},
		{"any first character", "245 11\"Go\"\n245 13al-Nahr\n245 101984\n245 00日本", `245 11|a"Go" ¶ 245 13|aal-Nahr ¶ 245 10|a1984 ¶ 245 00|a日本`},
		{"a note that opens with a number", "500 3D maps ǂ5 DLC.\n250 12th ed. ǂb Roy", "500 ##|a3D maps|5DLC. ¶ 250 ##|a12th ed.|bRoy"},
		{"a year", "24510Rivers of\n1950 Paris", "!line-joined ¶ 245 10|aRivers of 1950 Paris"},
		{"a number among spaced fields", "245 10 Songs of\n10000 Maniacs", "!line-joined ¶ 245 10|aSongs of 10000 Maniacs"},
		{"an address", "12345 Main Street\nHalifax", "ERROR not-marc"},
	})
}

func TestWrappedLineThatBeginsWithDigits(t *testing.T) {
	var cases []readCase
	for _, rest := range []string{"500 miles /|cRoy", "500 Miles /|cRoy", "300 miles /|cRoy", "007 films", "001 days", "100 10 mile walks", "500 |cRoy", "10000 Lakes"} {
		want := "001 b1 ¶ 245 14|aThe walk of " + strings.Replace(rest, " |", "|", 1)
		cases = append(cases, sameAs(want, "001 b1\n245 14 The walk of\n       "+rest, "\t001 b1\n\t245 14 |aThe walk of\n\t\t"+rest)...)
	}
	runCases(t, Options{}, append(cases, []readCase{
		{"not indented", "245 14 The walk of\n500 miles /|cRoy", "!line-joined ¶ 245 14|aThe walk of 500 miles /|cRoy"},
		{"not indented, in capitals", "245 14 The walk of\n500 Miles /|cRoy", "!field-guessed ¶ 245 14|aThe walk of ¶ 500 ##|aMiles /|cRoy"},
		{"all indented alike", "    245 00 A.\n    336 text ǂb txt\n    500    B", "245 00|aA. ¶ 336 ##|atext|btxt ¶ 500 ##|aB"},
		{"the first line trimmed", "100 1  Roy\n    245 10 A\n    500    B", "100 1#|aRoy ¶ 245 10|aA ¶ 500 ##|aB"},
		{"indented with a tab", "245 14 The walk of\n\t500 miles /|cRoy", "245 14|aThe walk of 500 miles /|cRoy"},
	}...))
}

func TestSecondControlNumber(t *testing.T) {
	const a, b, leader = "001 a\n245 00 $aA\n", "001 b\n245 00 $aB\n", "LDR " + bookLeader + "\n"
	runCases(t, Options{}, sameAs("001 a ¶ 245 00|aA ¶ -- ¶ 001 b ¶ 245 00|aB", a+b, leader+a+b, "=001  a\n=245  00$aA\n=001  b\n=245  00$aB"))
	runCases(t, Options{}, []readCase{
		{"a record's own", leader + a + "001 b\n999 ## $aB", "001 a ¶ 245 00|aA ¶ 001 b ¶ 999 ##|aB"},
		{"two in a row", "001 z\n" + a, "001 z ¶ 001 a ¶ 245 00|aA"},
	})
}

func TestStrayDagger(t *testing.T) {
	runCases(t, Options{}, sameAs("245 10|aRivers :|ba history /|cRoy",
		"245 10 $aRivers : ǂb a history /$cRoy", "245 10 $aRivers :ǂba history /‡cRoy", "245 10 Rivers : $b a history / ǂc Roy", "245 10 |aRivers :|ba history /ǂcRoy"))
	runCases(t, Options{}, sameAs("245 10|aǂKhomani and ǂAkhoe /|cRoy", "245 10 $aǂKhomani and ǂAkhoe /$cRoy", "245 10 ǂKhomani and ǂAkhoe / ǂc Roy"))
	runCases(t, Options{}, []readCase{
		{"a word or a code", "245 10 $aThe ǂhoan language", "!stray-delimiter ¶ 245 10|aThe ǂhoan language"},
		{"a date", "100 1# $aRoy,$d‡1950", "100 1#|aRoy,|d‡1950"},
	})
	if f := (Field{Tag: "740", Subfields: []Subfield{{'a', "ǂKhomani"}}}); f.String() != "740 ## $aǂKhomani" {
		t.Errorf("got %s", f)
	}
}

func TestHeadingAfterItsNumber(t *testing.T) {
	runCases(t, Options{}, []readCase{
		{"a name", "700 #1$302726960XRoy, Anne (1950-....)$4070", "700 #1|302726960X|aRoy, Anne (1950-....)|4070"},
		{"a subject", "606 ##$3027269604Eau$3027269612Histoire$2rameau", "606 ##|3027269604|aEau|3027269612|xHistoire|2rameau"},
		{"a series", "410 ##$0027269604@Cahiers bleus$v4", "410 ##|0027269604|t@Cahiers bleus|v4"},
		{"another number", "700 #1$3027269604123$aRoy", "700 #1|3027269604123|aRoy"},
	})
}

func TestNoBreakSpaces(t *testing.T) {
	runCases(t, Options{}, sameAs("245 04|aThe river", strings.ReplaceAll("245 04 $aThe river", " ", "\u00A0")))
	runCases(t, Options{}, sameAs("245 04|aThe\u00A0river", "245 04 $aThe\u00A0river"))
	const record = "000000001 001   L b1\n000000001 650 0 L $$aRivers of Gaul"
	runCases(t, Options{}, sameAs("001 b1 ¶ 650 #0|aRivers of Gaul", strings.ReplaceAll(record, " ", "\u00A0"), strings.ReplaceAll(record, "  ", " \u00A0")))
}

func TestLabelledViewIsRefused(t *testing.T) {
	const view = "MARC details\n000 -LEADER\nfixed length control field\t" + bookLeader + "\n001 - CONTROL NUMBER\ncontrol field\tb1\n" +
		"245 14 - TITLE STATEMENT\nTitle\tThe walk of\n500 Miles\n"
	runCases(t, Options{}, sameAs("ERROR labelled-view", view, "200 1# - Titre\nTitre propre\tLe fleuve"))
	runCases(t, Options{Input: Lines}, sameAs("ERROR labelled-view", view))
}
