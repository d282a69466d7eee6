package render

import (
	"cmp"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/punct"
)

// link gives the phrase just written its link: to the record that the field names,
// or else to a search of the catalogue, or else to the field's own web address.
func (c *composer) link(d *draft, w fieldWriter) {
	e, rules := w.entry, c.src.rules
	if rules.view == Full && e.rule.CardOnly && e.role != constants.Subject {
		linkAddresses(c.out.spans[c.out.start:])
	}
	if !rules.linked || !rules.policy.hasLinks && e.next == nil && !e.has(constants.AuthorityID) && !e.has(constants.Address) && !e.has(constants.RecordID) {
		return
	}
	var href, uri string
	for part := e; part != nil; part = part.next {
		href, uri = cmp.Or(href, c.recordLink(part)), cmp.Or(uri, part.webAddress())
	}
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

// recordLink returns the address of the record that a field names by its number, or "".
func (c *composer) recordLink(e *entry) string {
	p := c.src.rules.policy
	if p.links.Record != "" || p.recordLinks != nil {
		if href := c.linkByNumber(e, constants.RecordID, p.recordPattern); href != "" {
			return href
		}
		if id := e.embeddedID(); id != "" {
			if href := expandID(p.recordPattern(id), id); href != "" {
				return href
			}
		}
	}
	if p.links.Authority == "" {
		return ""
	}
	return c.linkByNumber(e, constants.AuthorityID, func(string) string { return p.links.Authority })
}

// recordPattern returns the pattern for a record's number, or "". With a table of
// organisations, the general pattern is only for a number that names none.
func (p *policy) recordPattern(id string) string {
	if agency, _ := splitID(id); agency != "" && p.recordLinks != nil {
		return p.recordLinks[strings.ToLower(agency)]
	}
	return p.links.Record
}

// linkByNumber links by one of a field's numbers that have a pattern: that of the
// library or of the record's own agency, or else the first.
func (c *composer) linkByNumber(e *entry, use constants.Use, patternFor func(id string) string) string {
	var chosen string
	for id := range e.controls(use) {
		if id, _ = punct.CutDangling(id); id == "" || strings.Contains(id, "://") || patternFor(id) == "" {
			continue
		}
		if code, _ := splitID(id); code != "" && (strings.EqualFold(code, c.src.rules.policy.institution) || code == c.src.agency) {
			chosen = id
			break
		}
		chosen = cmp.Or(chosen, id)
	}
	if chosen == "" {
		return ""
	}
	return expandID(patternFor(chosen), chosen)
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
	if e.rule.Access == "" || e.rule.Refers == constants.See || len(links.Title)+len(links.Name)+len(links.Series)+len(links.Subject) == 0 {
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
	if e.rule.Access == constants.SeriesAccess {
		p.Text, p.Title = p.Filing, p.TitleFiling
	}
	if p.Name == "" {
		p.Title = p.Text
		if e.role == constants.UniformTitle {
			p.Name = c.mainName()
		}
	}
	words := strings.Join(strings.FieldsFunc(p.Text, isBetweenWords), " ")
	return expand(pattern, placeholder{"{query}", p.Text}, placeholder{"{name}", p.Name}, placeholder{"{title}", p.Title}, placeholder{"{words}", words})
}

func isBetweenWords(r rune) bool {
	return !isLetterOrDigit(r) && !unicode.IsMark(r) && r != '\'' && r != '’'
}

// mainName returns the name in the main entry, under which a uniform title stands.
func (c *composer) mainName() string {
	if c.src.mainName == nil {
		c.src.mainName = new(string)
		if e := c.src.mainEntry(); e != nil && e.rule.Access == constants.NameAccess {
			p := c.accessPoint(e)
			*c.src.mainName = keyed.Shorten(cmp.Or(p.Name, p.Text), 500) // every uniform title repeats it
		}
	}
	return *c.src.mainName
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
