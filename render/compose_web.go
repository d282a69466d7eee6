package render

import (
	"net/url"
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
)

// composeWebLinks makes an item for each address of an 856. Each takes the next
// subfield of link text, and the field's other words follow as a note.
func (c *composer) composeWebLinks(e *entry) {
	subfields := e.field.Subfields
	var textCode byte
	for _, code := range []byte(e.rule.LinkText) {
		if textCode == 0 && !e.rule.parts.of(code).hidden && strings.TrimSpace(e.field.Subfield(code)) != "" {
			textCode = code
		}
	}
	unused := 0 // the link text before this index has been used
	link := func(address string) {
		c.draft(e, func(d *draft) {
			for c.out.restart(); c.out.empty() && unused < len(subfields); unused++ {
				if s := subfields[unused]; s.Code == textCode && textCode != 0 {
					c.out.add(e.rule.parts.of(textCode), "", keyed.Clean(s.Value))
					c.out.finish(false)
				}
			}
			if c.out.empty() {
				c.out.emit(constants.IdentifierText, address)
			}
			d.Label, d.address, d.Href = c.src.label(e), address, asWebAddress(address)
			for i := d.from; i < len(c.out.spans); i++ {
				c.out.spans[i].Href = d.Href
			}
		})
	}
	first := e.control(constants.Address)
	if first == "" {
		link("")
	}
	for address := range e.controls(constants.Address) {
		link(address)
	}
	c.draft(e, func(d *draft) {
		d.Label, d.address = c.src.rules.noteLabel, first
		c.out.restart()
		for i, s := range subfields {
			if pt := e.rule.parts.of(s.Code); pt.Use.Shows() && !pt.hidden && (s.Code != textCode || i >= unused) {
				c.out.add(pt, pt.Mark, keyed.Clean(s.Value))
			}
		}
		c.out.finish(false)
	})
}

// linkAddresses makes a link of each web address that stands in a subfield of its own.
func linkAddresses(spans []Span) {
	for i := range spans {
		if s := &spans[i]; s.Kind == constants.IdentifierText && s.Href == "" {
			s.Href = asWebAddress(withoutFinalStop(s.Text))
		}
	}
}

// webAddress returns the first http or https address among a field's identifiers.
func (e *entry) webAddress() string {
	for _, use := range [...]constants.Use{constants.AuthorityID, constants.Address, constants.RecordID} {
		for i := 0; e.has(use) && i < len(e.field.Subfields); i++ {
			// Most of these are numbers, which need no cleaning.
			if s := &e.field.Subfields[i]; e.rule.parts.of(s.Code).Use == use && strings.IndexByte(s.Value, '/') >= 0 && !e.rule.parts.of(s.Code).hidden {
				if address := asWebAddress(withoutFinalStop(keyed.Clean(s.Value).Value)); address != "" {
					return address
				}
			}
		}
	}
	return ""
}

// withoutFinalStop removes the stop that ends a field. An 856 has none.
func withoutFinalStop(value string) string { return strings.TrimSuffix(value, ".") }

func asWebAddress(value string) string {
	// Before 2016 an address was keyed after "(uri)".
	value = strings.TrimSpace(strings.TrimPrefix(value, "(uri)"))
	if !strings.Contains(value, "://") {
		return ""
	}
	if isPlainAddress(value) {
		return value
	}
	u, err := url.Parse(value)
	if err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" {
		return ""
	}
	return strings.ReplaceAll(u.String(), " ", "%20")
}

// isPlainAddress is true of the usual address, which parsing would leave as it is.
func isPlainAddress(value string) bool {
	rest, ok := strings.CutPrefix(value, "https://")
	if !ok {
		rest, ok = strings.CutPrefix(value, "http://")
	}
	if !ok || rest == "" || lowerAlnum[rest[0]] == 0 {
		return false
	}
	inQuery := false
	for _, c := range []byte(rest) {
		switch {
		case lowerAlnum[c] != 0, c == '/', c == '.', c == '-', c == '_':
		case c == '?':
			inQuery = true
		case !inQuery || c != '=' && c != '&' && c != '+' && c != '%':
			return false
		}
	}
	return true
}
