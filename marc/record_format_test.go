package marc

import "testing"

func TestDetect(t *testing.T) {
	const (
		authorityData = "100 ## $a19790723afrey0103####ba0\n"
		bookData      = "100 ## $a19970701d1927####m##y0frey0103####ba\n"
		authority008  = "008 860211n| acannaabn          |a aaa      \n"
	)
	leader := func(kind, ending string) string { return "LDR 00000n" + kind + "   2200000   " + ending + "\n" }
	for _, c := range []struct {
		input    string
		format   Format
		evidence Evidence
	}{
		{leader("a", "4500") + "245 00 $aA", Bibliographic, "title"},
		{leader("z", "4500") + "245 00 $aA", Bibliographic, "title"},
		{leader("a", "4500") + "100 1# $aRoy", Bibliographic, "leader"},
		{leader("z", "4500") + "100 1# $aRoy", Authority, "leader"},
		{leader("q", "4500") + "245 #0 $aA", Community, "leader"},
		{leader("q", "4500") + authority008 + "130 #0 $aA", Authority, "fixed-field"},
		{leader("a", "4500") + bookData + "200 1# $aA", Unimarc, "coded-data"},
		{leader("x", "45  ") + bookData + "200 1# $aA", Unimarc, "coded-data"},
		{leader("x", "45  ") + "008 Tb5\n" + authorityData + "245 ## $aA$tB", UnimarcAuthority, "coded-data"},
		{leader("z", "45  ") + "250 ## $aA", UnimarcAuthority, "leader"},
		{leader("x", "4500") + "230 ## $aA", UnimarcAuthority, "leader"},
		{"008 990101aaaaaaeng\n245 #0 $aA", Community, "fixed-field"},
		{"246 #2 $aA", Bibliographic, "default"},
		{"100 1# $a1984 Collective, The\n740 02 $aA", Bibliographic, "default"},
		{"740 02 $aA$tmiscoded$81\\c", Bibliographic, "default"},
		{"100 1# $aRoy\n512 1# $aA", Bibliographic, "default"},
		{"673 #0 $aA", Authority, "fields"},
		{"100 1# $aRoy\n400 1# $aLeroy", Authority, "fields"},
		{"430 #4 $aThe nights", Authority, "fields"},
		{"430 #1 $tLe moulin", Unimarc, "fields"},
		{"225 2# $aLivres bleus", Unimarc, "fields"},
		{"700 #1 $aRoy$bAnne", Unimarc, "fields"},
		{"241 ## $aHomère$tIliade\n741 ## $aHomer$tIliad", UnimarcAuthority, "fields"},
		{"215 ## $aParis\n415 ## $aLutèce", UnimarcAuthority, "fields"},
		{"250 ## $aRivières\n450 ## $aFleuves", UnimarcAuthority, "fields"},
		{"516 1# $aDos", Unimarc, "fields"},
		{"532 11 $aA", Unimarc, "fields"},
		{"200 1# $aA", Unimarc, "title"},
		{"200 #1 $aRoy$bAnne", UnimarcAuthority, "title"},
		{"740 ## $aRoy$tA", UnimarcAuthority, "fields"},
		{"730 ## $8freeng$aA", UnimarcAuthority, "fields"},
		{"240 ## $1200#1$aRoy$1230##$aA", UnimarcAuthority, "fields"},
	} {
		record := readAll(t, c.input, Options{})[0]
		if format, evidence := Detect(record); format != c.format || evidence != c.evidence {
			t.Errorf("%q: %s by %s, want %s by %s", c.input, format, evidence, c.format, c.evidence)
		}
		skipped := readAll(t, c.input, Options{Skip: func(Format, string) bool { return true }})[0]
		if format, _ := Detect(skipped); format != c.format {
			t.Errorf("%q with every tag skipped: %s, want %s", c.input, format, c.format)
		}
		if n := testing.AllocsPerRun(1, func() { Detect(record) }); n > 0 {
			t.Errorf("%q: %v allocations", c.input, n)
		}
	}
}

func TestDetectOddLiterals(t *testing.T) {
	for _, r := range []Record{{}, {Leader: "short"}, {Fields: []Field{{}, {Tag: "1"}, {Tag: "008"}, {Tag: "100"}}}} {
		if format, evidence := Detect(&r); format != Bibliographic || evidence != "default" {
			t.Errorf("%+v: %s by %s", r, format, evidence)
		}
	}
}
