package render

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/langtag"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/internal/tagnum"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// localizedRules is a renderer's tables in one language.
type localizedRules struct {
	messages *locales.Messages
	lang     string // of the messages
	reader   string // the language that was asked for, which may have none
	// chosenByRecord says that it is one of several, among which each record chooses.
	chosenByRecord bool
	formats        [marc.UnimarcAuthority + 1]func() *formatRules
}

func (r *Renderer) newLocalizedRules(set *locales.Set, lang string) (*localizedRules, error) {
	messages, err := set.Messages(lang)
	if err != nil {
		return nil, err
	}
	v := &localizedRules{messages: messages, lang: messages.Lang(), reader: lang}
	if lang == "" {
		v.reader = v.lang
	}
	for _, format := range constants.Formats() {
		v.formats[format] = sync.OnceValue(func() *formatRules { return newFormatRules(v, format, r.view, r.policies[format]) })
	}
	return v, nil
}

// rulesFor chooses the language of a record's labels.
func (r *Renderer) rulesFor(record *marc.Record, format marc.Format) *localizedRules {
	if len(r.languages) > 1 {
		code := constants.LanguageAt(record, lookup.TitleTable(format).CatalogingLanguage)
		for _, v := range r.languages {
			if langtag.Same(code, v.lang) {
				return v
			}
		}
	}
	return r.languages[0]
}

// formatRules is one format's table as one renderer applies it: with its messages
// looked up and the library's policy applied. Each rule is made on first use.
type formatRules struct {
	*localizedRules
	*constants.Table
	policy          *policy
	format          marc.Format
	view            View
	noteLabel       string
	colon           string
	linked          bool // whether items link
	hidesAlternates bool
	// labelsRoles says that a name's roles are its label, and listsContents that a
	// contents note is a list.
	labelsRoles, listsContents bool
	// These remember the words for a $i, for the codes of each form, and for a role's message.
	titlePhrases, namePhrases memo[wordedTerm]
	codes                     [16]memo[[]string]
	roleWords                 memo[wordedRole]
	// leader is the rule that shows a code of the leader, if one does.
	leader *rule

	// alsoRead marks the numeric tags that rules read outside their own field.
	alsoRead [1000]bool
	rules    []lazyRule
	// slots gives each numeric tag its place in rules, from 1. Other tags can only
	// come from a profile, and are in lettered.
	slots    [1000]uint16
	lettered map[string]uint16
}

func newFormatRules(v *localizedRules, format marc.Format, view View, p *policy) *formatRules {
	table := lookup.TitleTable
	if view == Card || view == Full || p.showsAny() {
		table = lookup.Table
	}
	b := &formatRules{
		localizedRules: v, Table: table(format), policy: p, format: format, view: view,
		colon: v.messages.Text("label.colon"), noteLabel: v.messages.Text("label.note"), linked: view.labelsAll() || p.hasLinks,
		labelsRoles:   view.labelsAll() && !p.keyedTerms,
		listsContents: view.labelsAll() && (p.contents == ContentsList || p.contents == "" && view == Full),
		lettered:      map[string]uint16{},
	}
	b.hidesAlternates = slices.ContainsFunc(p.choices, func(s selection) bool { return s.tag == b.Alternate && s.hide && s.code == 0 })
	b.alsoReads(constants.Place{Tag: b.Alternate})
	b.alsoReads(b.ItemLanguage...)
	if v.chosenByRecord || b.NonSortMarks {
		b.alsoReads(b.CatalogingLanguage...)
	}
	if b.linked {
		b.alsoReads(constants.Place{Tag: constants.AgencyTag})
	}
	for i := range b.Blocks {
		block := &b.Blocks[i]
		for n := range 100 {
			// A tag with a 9 in it is local, and may be anything.
			if tag := fmt.Sprintf("%c%02d", block.Tag[0], n); !strings.Contains(tag, "9") && b.Field(tag) == nil {
				b.register(tag, block)
			}
		}
	}
	for i := range b.Fields {
		b.register(b.Fields[i].Tag, &b.Fields[i])
	}
	for local, standard := range p.treatAs {
		if f := b.Field(standard); f != nil {
			b.register(local, f)
		}
	}
	return b
}

func (b *formatRules) alsoReads(places ...constants.Place) {
	for _, p := range places {
		if n := tagnum.Of(p.Tag); n >= 0 {
			b.alsoRead[n] = true
		}
	}
}

func (b *formatRules) register(tag string, f *constants.Field) {
	if !b.view.shows(f) && f.Replaces == nil && !b.policy.shows(tag) && !b.policy.shows(f.Tag) {
		return
	}
	if f.Offset > 0 && tagnum.Of(f.Tag) < 0 {
		b.leader = b.newRule(tag, f)
		return
	}
	b.alsoReads(f.ISSN)
	b.rules = append(b.rules, lazyRule{tag: tag, row: f, made: new(atomic.Pointer[rule])})
	slot := uint16(len(b.rules))
	if n := tagnum.Of(tag); n >= 0 {
		b.slots[n] = slot
	} else {
		b.lettered[tag] = slot
	}
}

func (b *formatRules) slot(tag string) uint16 {
	if n := tagnum.Of(tag); n >= 0 {
		return b.slots[n]
	}
	return b.lettered[tag]
}

// rule returns the rule for a tag, or nil if the view has no use for it.
func (b *formatRules) rule(tag string) *rule {
	slot := b.slot(tag)
	if slot == 0 {
		return nil
	}
	lazy := &b.rules[slot-1]
	if r := lazy.made.Load(); r != nil {
		return r
	}
	lazy.made.CompareAndSwap(nil, b.newRule(lazy.tag, lazy.row))
	return lazy.made.Load()
}

// lazyRule is a rule that may not have been made yet.
type lazyRule struct {
	tag  string
	row  *constants.Field
	made *atomic.Pointer[rule]
}

// uses reports whether a display can depend on a tag.
func (b *formatRules) uses(tag string) bool {
	if n := tagnum.Of(tag); n >= 0 {
		return b.slots[n] > 0 || b.alsoRead[n]
	}
	return b.lettered[tag] > 0
}

// text returns the words of a constant, or "" for none.
func (b *formatRules) text(c constants.Constant) string {
	if c.Message == "" {
		return ""
	}
	return b.messages.Text(c.Message)
}
