package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/langtag"
	"github.com/vedette-marc/vedette/internal/lookup"
)

// statedLanguage returns the MARC code of the language that a field gives for
// itself, or "". UNIMARC gives that of the catalogue first, and the heading's second.
func (e *entry) statedLanguage() string {
	code := e.control(constants.LanguageCode)
	if len(code) == 6 {
		code = code[3:]
	}
	return constants.Language(code)
}

// statedScript returns the script and the direction that a field gives for
// itself. UNIMARC gives those of the catalogue first, if it gives both.
func (e *entry) statedScript() (script string, rtl bool) {
	if e.alternate || e.substituted {
		link, _ := lookup.LinkOf(e.field)
		return "", link.RTL
	}
	code := e.control(constants.ScriptCode)
	if len(code) == 8 {
		code = code[4:]
	}
	if len(code) < 2 {
		return "", false
	}
	return constants.UnimarcScript(code[:2]), strings.HasPrefix(code[2:], "1") || strings.HasSuffix(code, "/r")
}

// setLanguage gives a draft its language and direction. Codes are often wrong,
// so they count only where the letters leave a doubt.
func (c *composer) setLanguage(d *draft) {
	e := d.entry
	q := langtag.Query{Language: e.statedLanguage(), Script: langtag.Latin}
	q.Stated = q.Language != ""
	if c.out.nonLatin {
		var tally langtag.Tally
		for _, s := range c.out.spans[d.from:d.to] {
			if s.Kind != constants.ConstantText {
				tally.Add(s.Text)
			}
		}
		script, rtl := e.statedScript()
		q.Script, d.RTL = tally.Script(), tally.StartsRTL || tally.HasRTL && rtl
		if q.Script == "Hani" && (script == "Jpan" || script == "Kore") {
			q.Script = script
		}
	}
	// Only the title proper is sure to be in the language of the item.
	if !q.Stated && (d.Role == constants.Title || q.Script != langtag.Latin) {
		q.Language = c.src.language
	}
	if q.Language == "" && q.Script == langtag.Latin {
		return
	}
	tag, known := c.languageTags[q]
	if !known {
		q.Language = strings.Clone(q.Language)
		tag = langtag.Tag(q)
		c.languageTags[q] = tag
	}
	d.Lang = tag
}
