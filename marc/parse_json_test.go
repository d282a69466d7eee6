package marc

import (
	"strings"
	"testing"
)

func TestJSON(t *testing.T) {
	title := func(text string) string {
		return `{"leader":"` + bookLeader + `","fields":[{"245":{"subfields":[{"a":"` + text + `"}],"ind1":"1","ind2":"0"}}]}`
	}
	a, b := title("A"), title("B")
	const first, then = "245 10|aA", " ¶ -- ¶ 245 10|aB"
	runCases(t, Options{}, []readCase{
		{"an object", a, first},
		{"an array", "\uFEFF[\n  " + a + ",\n  " + b + "\n]\n", first + then},
		{"lines", a + "\r\n" + b + "\r\n", first + then},
		{"an answer", `{"total":2,"records":[{"id":1,"marc":` + a + `},{"id":2,"marc":` + b + `}],"next":null}`, first + then},
		{"other members", `{"_id":{"n":[1]},` + a[1:], first},
		{"escapes", title(`\u00e9\ud83d\ude00 \"{\"leader\"}\\ \u001f`), `245 10|aé😀 "{"leader"}\ `},
		{"numbers and nulls", `{"leader":null,"fields":[{"001":7},{"245":{"ind1":1,"ind2":null,"subfields":{"a":"A"}}}]}`, "001 7 ¶ 245 1#|aA"},
		{"a wrong kind of value", `{"fields":[true,{"001":"b1"}]}`, "!json-value-skipped ¶ 001 b1"},
		{"pasted from Markdown", "```\n" + a + "\n```\n", first},
		{"a title line", "Export\n" + a, "!text-skipped ¶ " + first},
		{"a line cut off", a[:60] + "\n" + b, "ERROR cut-off" + then},
		{"a line without its start", a + "\n" + a[40:] + "\n" + b, first + " ¶ -- ¶ ERROR not-marc-in-json" + then},
		{"a stray quotation mark", "[" + title(`A"`) + "," + b + "]", "ERROR ill-formed-json" + then},
		{"the last line cut off", a + "\n" + b[:5], first + " ¶ -- ¶ ERROR not-marc-in-json"},
		{"too deep", `{"fields":[],"x":` + strings.Repeat("[", 100) + strings.Repeat("]", 100) + "}" + b, "ERROR nested-too-deeply" + then},
		{"an empty array", "[]", ""},
		{"other JSON", `{"title":"A"}`, "ERROR not-marc-in-json"},
	})
}

func TestJSONOfJavaScriptLibraries(t *testing.T) {
	runCases(t, Options{}, sameAs("001 b1 ¶ 245 1#|aA|bB",
		`{"leader":"","fields":[{"tag":"001","value":"b1"},{"tag":"245","ind1":"1","ind2":" ","subfields":[{"code":"a","value":"A"},{"code":"b","value":"B"}]}]}`,
		`{"fields":[{"value":"b1","tag":"001"},{"ind1":"1","subfields":[{"value":"A","code":"a"},{"code":"b","value":"B"}],"tag":"245","id":7}],"leader":""}`,
		`{"leader":"","fields":[["001","b1"],["245","1 ","a","A","b","B"]]}`))
	runCases(t, Options{}, []readCase{
		{"other names for the text", `{"fields":[{"tag":"500","content":"A"},{"tag":"245","subfields":[{"code":"a","data":"A"}]}]}`, "!json-value-skipped ¶ 245 ##"},
		{"no tag", `{"fields":[{"value":"x"},[],["001","b1"]]}`, "!bad-tag ¶ 001 b1"},
	})
}

func TestJSONCutOffBetweenRecords(t *testing.T) {
	const a = `{"fields":[{"001":"a"}]}`
	runCases(t, Options{}, sameAs("001 a ¶ -- ¶ ERROR file-cut-off", "["+a, "[\n"+a+",\n", `{"records":[`+a, `{"records":[`+a+`],"next":"x`))
	runCases(t, Options{}, sameAs("001 a ¶ -- ¶ ERROR cut-off", "["+a+","+a[:15]))
	runCases(t, Options{}, sameAs("001 a", a, "[["+a+"]]", `{"records":[{"marc":`+a+`}],"next":{"page":[2]}}`))
}
