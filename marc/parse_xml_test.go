package marc

import (
	"errors"
	"strings"
	"testing"
)

func xmlTitle(text string) string {
	return `<record><datafield tag="245" ind1="0" ind2="0"><subfield code="a">` + text + `</subfield></datafield></record>`
}

func TestXMLContainers(t *testing.T) {
	a, b := xmlTitle("A"), xmlTitle("B")
	const both = "245 00|aA ¶ -- ¶ 245 00|aB"
	sru := func(data string) string {
		return "<zs:record><zs:recordSchema>marcxml</zs:recordSchema><zs:recordData>" + data + "</zs:recordData><zs:recordPosition>1</zs:recordPosition></zs:record>"
	}
	runCases(t, Options{}, []readCase{
		{"several roots", `<?xml version="1.0"?><collection>` + a + `</collection><?xml version="1.0"?>` + b, both},
		{"SRU", "<zs:records>" + sru(a) + sru(b) + "</zs:records>", both},
		{"SRU strings", "<zs:records>" + sru(escapeXML(a)) + sru("\n<![CDATA["+b+"]]>") + "</zs:records>", both},
		{"OAI-PMH", `<OAI-PMH><record><header status="deleted"/></record><record><header/><metadata>` + a + `</metadata></record></OAI-PMH>`, "245 00|aA"},
		{"comments", "<!-- " + b + " -->" + xmlTitle("A<!-- </record> -->B"), "245 00|aAB"},
		{"a title line", "Harvested in May\n" + a, "245 00|aA"},
		{"a bare field", `<datafield ind2='4' tag = '245' id="x"><subfield code=a>A</subfield><subfield code="b"/></datafield>`, "245 #4|aA|b"},
		{"embedded fields", `<record><datafield tag="461" ind1=" " ind2="1"><embeddeddata><controlfield tag="001">b2</controlfield>` +
			`<datafield tag="200" ind1="1" ind2=" "><subfield code="a">A</subfield></datafield></embeddeddata></datafield></record>`, "461 #1|1001b2|12001 |aA"},
		{"an empty collection", `<collection xmlns="http://www.loc.gov/MARC21/slim"/>`, ""},
		{"an empty record", "<collection><record/>" + a + "<record> </record></collection>", "ERROR no-fields ¶ -- ¶ 245 00|aA ¶ -- ¶ ERROR no-fields"},
		{"other XML", "<html><record><title>A</title></record></html>", "ERROR no-marc-records"},
	})
}

func TestXMLText(t *testing.T) {
	runCases(t, Options{}, []readCase{
		{"references", xmlTitle("&lt;&#233;&#xE9;&eacute;&amp;&#152;A&#156;&amp;#x2BC;"), "245 00|a<ééé&\u0098A\u009Cʼ"},
		{"CDATA", xmlTitle("A <![CDATA[</record> &eacute;]]>"), "245 00|aA </record> &eacute;"},
		{"line ends", xmlTitle("A\r\nB"), "245 00|aA\nB"},
		{"a bare ampersand", xmlTitle("R & D"), "!ill-formed-xml ¶ 245 00|aR & D"},
		{"bare brackets", xmlTitle("<<Das>> <May 1970> <1990->"), "!ill-formed-xml ¶ 245 00|a<<Das>> <May 1970> <1990->"},
		{"italics", xmlTitle("On <i>Hamlet</i>"), "!ill-formed-xml ¶ 245 00|aOn Hamlet"},
		{"control characters", xmlTitle("A\x1b\x1f\x1eB"), "!control-character ¶ 245 00|aA\x1bB"},
		{"an entity", `<!DOCTYPE c [<!ENTITY e SYSTEM "file:///secret"><!ENTITY f "` + xmlTitle("B") + `">] >` + xmlTitle("&e;"), "!entity-not-expanded ¶ 245 00|a&e;"},
		{"a declared encoding", `<?xml version="1.0" encoding="ISO-8859-2"?>` + xmlTitle("\xa3\xf3d\xbc"), "245 00|aŁódź"},
		{"a line end in the declaration", "<?xml\r\nversion='1.0'\tencoding='ISO-8859-2'?>" + xmlTitle("\xa3\xf3d\xbc"), "245 00|aŁódź"},
		{"a false declaration", `<?xml version="1.0" encoding="ISO-8859-1"?>` + xmlTitle("Été"), "245 00|aÉté"},
		{"false UTF-8", `<?xml version="1.0" encoding="UTF-8"?>` + xmlTitle("\xc9t\xe9"), "!encoding-guessed ¶ 245 00|aÉté"},
		{"an unknown encoding", `<?xml version="1.0" encoding="runes"?>` + xmlTitle("A"), "!declared-encoding-unknown ¶ 245 00|aA"},
	})
}

func TestXMLDamage(t *testing.T) {
	const open, then = `<record><datafield tag="245" ind1="0" ind2="0"><subfield code="a">A`, " ¶ -- ¶ 245 00|aB"
	next := xmlTitle("B")
	runCases(t, Options{}, []readCase{
		{"no end to a subfield", open + `<subfield code="b">C</subfield></datafield></record>` + next, "!ill-formed-xml ¶ 245 00|aA|bC" + then},
		{"no end to a field", open + `</subfield><datafield tag="500"/></record>` + next, "!ill-formed-xml ¶ 245 00|aA ¶ 500 ##" + then},
		{"a misspelt end", open + `</subfeld></datafield></record>` + next, "!ill-formed-xml ¶ 245 00|aA" + then},
		{"no end to a record", open + next, "!ill-formed-xml ¶ 245 00|aA" + then},
		{"no end to a comment", open + "</subfield></datafield><!-- </record>" + next, "245 00|aA" + then},
		{"a missing quotation mark", `<record><datafield tag="245" ind1="0" ind2="0><subfield code="a>A</subfield></datafield></record>` + next, "!ill-formed-xml ¶ 245 00|aA" + then},
		{"text outside subfields", `<record><datafield tag="245" ind1="0" ind2="0">A</datafield></record>` + next, "!missing-subfield-code ¶ 245 00|aA" + then},
		{"text between subfields", open + `</subfield>C</datafield></record>` + next, "!missing-subfield-code ¶ 245 00|aA|aC" + then},
		{"a NUL between subfields", open + "</subfield><!---->\x00</datafield></record>" + next, "245 00|aA" + then},
		{"a long indicator", `<record><datafield tag="245" ind1="10" ind2="0"/></record>` + next, "!bad-indicators ¶ 245 #0" + then},
		{"cut off", next + open, "245 00|aB ¶ -- ¶ !end-missing ¶ 245 00|aA"},
		{"cut off at the start", next + "<record><lea", "245 00|aB ¶ -- ¶ ERROR cut-off"},
	})
}

func TestXMLCutOffBetweenRecords(t *testing.T) {
	a := xmlTitle("A")
	runCases(t, Options{}, sameAs("245 00|aA ¶ -- ¶ ERROR file-cut-off",
		"<collection>"+a, "<m:collection>"+a+"\n</m:collec", "<collection>"+a+"<rec", a+"<rec", "<collection></collection><collection>"+a,
		"<OAI-PMH><ListRecords><record><metadata>"+a+"</metadata></record></ListRecords>"))
	runCases(t, Options{}, sameAs("245 00|aA", "<collection>"+a+"</collection>\n<!-- end -->", "<p>See<br>"+a, "<record><header></header><metadata>"+a+"</metadata></record>"))
	runCases(t, Options{}, []readCase{
		{"before the first", "<collection>", "ERROR file-cut-off"},
		{"inside a record, said once", "<collection>" + a[:strings.Index(a, "</")], "!end-missing ¶ 245 00|aA"},
	})
}

func TestServerErrorIsPassedOn(t *testing.T) {
	const sru = `<d:diagnostic><d:uri>info:srw/diagnostic/1/16</d:uri><d:details>dc.x</d:details><d:message>Unsupported
		index &amp; more</d:message></d:diagnostic>`
	for input, want := range map[string]Problem{
		"<answer><diagnostics>" + sru + "</diagnostics></answer>":                                {Code: "server-error", Value: "Unsupported index & more: dc.x"},
		"<answer><diagnostic><uri>info:srw/diagnostic/1/2</uri></diagnostic></answer>":           {Code: "server-error", Value: "info:srw/diagnostic/1/2"},
		`<OAI-PMH><error code="badResumptionToken"><![CDATA[It has expired]]></error></OAI-PMH>`: {Code: "server-error", Value: "badResumptionToken: It has expired"},
		`<OAI-PMH><error code="badVerb"/></OAI-PMH>`:                                             {Code: "server-error", Value: "badVerb"},
		`<OAI-PMH><error code="noRecordsMatch">None</error></OAI-PMH>`:                           {Code: "no-marc-records"},
		"<answer><numberOfRecords>0</numberOfRecords><diagnostics/></answer>":                    {Code: "no-marc-records"},
	} {
		_, err := NewReader(strings.NewReader(input), Options{}).Read()
		if p, _ := errors.AsType[*Problem](err); p == nil || p.Code != want.Code || p.Value != want.Value {
			t.Errorf("%s: got %v", input, err)
		}
	}
	runCases(t, Options{}, sameAs("!server-error ¶ 245 00|aA", "<answer><record><recordData>"+sru+"</recordData></record>"+xmlTitle("A")+"</answer>"))
}

func TestAttributesShowTheFormat(t *testing.T) {
	const field = `<datafield tag="300" ind1=" " ind2=" "><subfield code="a">A</subfield></datafield></record>`
	for start, want := range map[string]Format{
		`<record type="Community">`:                      Community,
		`<record type="Authority">`:                      Authority,
		`<record format="UNIMARC">`:                      Unimarc,
		`<record format="Unimarc" type="Bibliographic">`: Unimarc,
		`<record format="UNIMARC" type="Authority">`:     UnimarcAuthority,
	} {
		if got, evidence := Detect(readAll(t, start+field, Options{})[0]); got != want || evidence != byAttributes {
			t.Errorf("%s: %s by %s, want %s", start, got, evidence, want)
		}
	}
	if got, _ := Detect(readAll(t, `<record type="Community"><leader>`+bookLeader+"</leader>"+field, Options{})[0]); got != Bibliographic {
		t.Errorf("against the leader: %s", got)
	}
	runCases(t, Options{}, sameAs("", `<record type="Holdings">`+field))
}
