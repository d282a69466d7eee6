package catalog_test

import (
	"html"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark/v2/parser"
	markdownhtml "github.com/yuin/goldmark/v2/renderer/html"

	"github.com/vedette-marc/vedette/catalog"
	"github.com/vedette-marc/vedette/marc"
)

// shown returns the text of some HTML, with single spaces.
func shown(markup string) string {
	return strings.Join(strings.Fields(html.UnescapeString(regexp.MustCompile(`<[^>]*>`).ReplaceAllString(markup, ""))), " ")
}

func TestRecordTextStaysText(t *testing.T) {
	bits := strings.Fields("* ** _ ` [ ] (x) <b> <script> &amp; & \\ # - + 1. ! | ~ \" . : é river שלום")
	random := rand.New(rand.NewPCG(8, 9))
	noise := func() (text string) {
		for range 1 + random.IntN(5) {
			text += bits[random.IntN(len(bits))] + strings.Repeat(" ", random.IntN(2))
		}
		return text
	}
	field := func(tag, codes string) marc.Field {
		f := marc.Field{Tag: tag, Ind1: '1', Ind2: '0'}
		for _, code := range []byte(codes) {
			f.Subfields = append(f.Subfields, marc.Subfield{Code: code, Value: noise()})
		}
		return f
	}
	for range 200 {
		c, _ := catalog.New(catalog.Options{Title: noise(), By: catalog.Order(random.IntN(2)), Indexes: allIndexes})
		c.Add(&marc.Record{Fields: []marc.Field{field("100", "ae"), field("245", "abc"), field("246", "a"), field("500", "a"), field("830", "av")}})
		var parsed strings.Builder
		markdown := write(t, c, catalog.Markdown)
		if err := markdownhtml.New().Render(&parsed, []byte(markdown), parser.New().Parse([]byte(markdown))); err != nil {
			t.Fatal(err)
		}
		isolates := strings.NewReplacer("\u2067", "", "\u2069", "")
		fromMarkdown, fromHTML := isolates.Replace(shown(parsed.String())), shown(write(t, c, catalog.HTML))
		for line := range strings.Lines(isolates.Replace(write(t, c, catalog.Text))) {
			line, _, _ = strings.Cut(strings.TrimPrefix(line, "1  "), " ... 1")
			line = strings.Join(strings.Fields(line), " ")
			if strings.Trim(line, "=-") == "" || strings.HasPrefix(line, "[ ") {
				continue
			}
			if !strings.Contains(fromMarkdown, line) || !strings.Contains(fromHTML, line) {
				t.Fatalf("%q is not in both\n%s\nand\n%s", line, markdown, fromHTML[strings.LastIndex(fromHTML, "}"):])
			}
		}
	}
}

func TestLinksLeadSomewhere(t *testing.T) {
	opts := catalog.Options{Indexes: allIndexes, Preface: "[run](javascript:alert(1)) ![plan](plan.png) <script>alert(2)</script>"}
	c := catalogOf(t, opts, sample(t)+"\nLDR 00000nz  a2200000n  4500\n130 #0 $aTides\n430 #0 $aEbb and flow\n")
	for format, link := range map[catalog.Output]string{catalog.HTML: `href="([^"]*)"`, catalog.Markdown: `\]\(([^)]*)\)`} {
		page := write(t, c, format)
		links := regexp.MustCompile(link).FindAllStringSubmatch(page, -1)
		if len(links) < 80 {
			t.Errorf("%v has only %d links", format, len(links))
		}
		for _, l := range links {
			if id, inside := strings.CutPrefix(l[1], "#"); !inside || strings.Count(page, ` id="`+id+`"`) != 1 {
				t.Errorf("%v links to %q", format, l[1])
			}
		}
		if outside := regexp.MustCompile(`<script|<img|<link|url\(|ZgotmplZ`).FindString(page); outside != "" {
			t.Errorf("%v has %q", format, outside)
		}
	}
}

func TestHTMLPage(t *testing.T) {
	page := write(t, catalogOf(t, catalog.Options{Lang: "fr", Title: "Eaux & forêts", Paper: catalog.Letter}, sample(t)), catalog.HTML)
	assertInOrder(t, page, `<html lang="fr">`, "<title>Eaux &amp; forêts</title>", "@media print", "size: letter", `dir="rtl"`, "</html>")
}
