package render

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/punct"
)

// Links are the address patterns of a library's catalogue. Each is an http,
// https or relative address; an empty one makes no links.
type Links struct {
	// Title, Name, Series and Subject lead to a search. In them {query} stands for
	// the access point, and {name} and {title} for the halves of a name/title.
	Title   string `toml:"title"`
	Name    string `toml:"name"`
	Series  string `toml:"series"`
	Subject string `toml:"subject"`
	// Authority and Record lead to the record that a field names by its number. In
	// them {id} stands for the number as keyed, and {number} for the same without
	// the agency's code in parentheses.
	Authority string `toml:"authority"`
	Record    string `toml:"record"`
}

// link gives the phrase just written its link: to the record that the field names,
// or else to a search of the catalogue, or else to the field's own web address.
func (c *composer) link(d *draft, w fieldWriter) {
	if !c.src.rules.linked {
		return
	}
	e := w.entry
	uri := e.webAddress()
	href := c.recordLink(e)
	d.identified = d.identified || href != ""
	if href == "" {
		href = cmp.Or(c.searchLink(e), uri)
	}
	d.Href, d.URI = cmp.Or(d.Href, href), cmp.Or(d.URI, uri)
	if href != "" {
		c.linkSpans(c.out.start, min(w.accessEnd, len(c.out.spans)), href)
	}
}

func (c *composer) linkSpans(from, to int, href string) {
	if to <= from {
		to = len(c.out.spans)
	}
	// A closing parenthesis goes with the one that opened inside the link.
	for to < len(c.out.spans) && c.out.spans[to].Kind == constants.PunctuationText && strings.ContainsAny(c.out.spans[to].Text, ")]") {
		to++
	}
	// The mark that ends an access point introduces what follows it.
	last := c.out.spans[to-1]
	if text, marks := punct.CutDangling(last.Text); marks != "" && text != "" && to < len(c.out.spans) {
		c.out.spans[to-1].Text, last.Text = text, marks
		c.out.spans = slices.Insert(c.out.spans, to, last)
	}
	for i := from; i < to; i++ {
		c.out.spans[i].Href = href
	}
}

// webAddress returns the first http or https address among a field's identifiers.
func (e *entry) webAddress() string {
	for _, use := range [...]constants.Use{constants.AuthorityID, constants.Address, constants.RecordID} {
		for value := range e.controls(use) {
			if address := asWebAddress(value); address != "" {
				return address
			}
		}
	}
	return ""
}

func asWebAddress(value string) string {
	// Before 2016 an address was keyed after "(uri)". Some end with the field's stop.
	value = strings.TrimSuffix(strings.TrimSpace(strings.TrimPrefix(value, "(uri)")), ".")
	if !strings.Contains(value, "://") {
		return ""
	}
	u, err := url.Parse(value)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" {
		return ""
	}
	return strings.ReplaceAll(u.String(), " ", "%20")
}

func (c *composer) recordLink(e *entry) string {
	links := &c.src.rules.policy.links
	if links.Record != "" {
		if id := cmp.Or(c.ownID(e, constants.RecordID), e.embeddedID()); id != "" {
			return expandID(links.Record, id)
		}
	}
	if links.Authority != "" {
		if id := c.ownID(e, constants.AuthorityID); id != "" {
			return expandID(links.Authority, id)
		}
	}
	return ""
}

// ownID chooses among a field's numbers: that of the library or of the record's
// own agency, or else the first.
func (c *composer) ownID(e *entry, use constants.Use) string {
	var first string
	for id := range e.controls(use) {
		if id, _ = punct.CutDangling(id); id == "" || strings.Contains(id, "://") {
			continue
		}
		if code, _ := splitID(id); code != "" && (strings.EqualFold(code, c.src.rules.policy.institution) || code == c.src.agency) {
			return id
		}
		first = cmp.Or(first, id)
	}
	return first
}

// splitID splits "(OCoLC)123" into an agency's code and a number.
func splitID(id string) (agency, number string) {
	if rest, coded := strings.CutPrefix(id, "("); coded {
		if agency, number, closed := strings.Cut(rest, ")"); closed {
			return agency, strings.TrimSpace(number)
		}
	}
	return "", id
}

func expandID(pattern, id string) string {
	_, number := splitID(id)
	return expand(pattern, placeholder{"{id}", id}, placeholder{"{number}", number})
}

func (c *composer) searchLink(e *entry) string {
	links := &c.src.rules.policy.links
	// A variant form is not one under which anything is catalogued.
	if e.rule.Access == "" || e.rule.Refers == constants.See || *links == (Links{Authority: links.Authority, Record: links.Record}) {
		return ""
	}
	p := c.accessPoint(e)
	var pattern string
	switch access := e.rule.Access; {
	case access == constants.SeriesAccess:
		pattern = links.Series
	case access == constants.SubjectAccess:
		pattern = links.Subject
	case access == constants.NameAccess && p.Title == "":
		pattern, p.Name = links.Name, p.Text
	case access == constants.NameAccess, access == constants.TitleAccess, access == constants.RecordAccess:
		pattern = links.Title
	}
	if pattern == "" || p.Text == "" {
		return ""
	}
	if p.Name == "" {
		p.Title = p.Text
	}
	return expand(pattern, placeholder{"{query}", p.Text}, placeholder{"{name}", p.Name}, placeholder{"{title}", p.Title})
}

type placeholder struct{ name, value string }

// expand fills in a pattern, escaping each value for the part of the address where it stands.
func expand(pattern string, values ...placeholder) string {
	path, query, hasQuery := strings.Cut(pattern, "?")
	for _, v := range values {
		escaped := url.QueryEscape(v.value)
		path = strings.ReplaceAll(path, v.name, strings.ReplaceAll(escaped, "+", "%20"))
		query = strings.ReplaceAll(query, v.name, escaped)
	}
	if !strings.HasPrefix(pattern, "//") && strings.HasPrefix(path, "//") {
		path = "/" + strings.TrimLeft(path, "/") // an empty value must not make a host of the next
	}
	if hasQuery {
		return path + "?" + query
	}
	return path
}
