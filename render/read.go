package render

import (
	"strings"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/locales"
	"github.com/vedette-marc/vedette/marc"
)

// source is a record as the first stage has read it. Whatever a field needs from
// the rest of the record is found here once, so that the time for a record grows
// only in step with its fields.
type source struct {
	record   *marc.Record
	rules    *formatRules
	evidence marc.Evidence // of its format, if that was detected
	entries  []entry
	// leaderCode and controlCode are the fields of the entries that are coded positions.
	leaderCode, controlCode codeField

	// unpunctuated says that the record leaves its marks to be generated.
	unpunctuated bool
	// language and catalogingLanguage are MARC codes, or "".
	language, catalogingLanguage string
	// agency is the code of the agency whose numbers the record uses.
	agency string
	// issn is the number in issnField, which goes with the first key title.
	issn                string
	keyTitle, issnField *marc.Field
	// series counts the series statements and added entries, and statesSeries says
	// that there is a statement among them.
	series       int
	statesSeries bool
	// effects has those of all the indicators.
	effects constants.Effect
	// afterArea is the answer of firstIndexOf plus one, or -1 if it has found none.
	afterArea int
	// mainName is the name in the main entry, which a link looks up when it needs it.
	mainName *string

	diagnostics []Diagnostic
}

func (src *source) read(r *Renderer, record *marc.Record) {
	format := r.format
	if format == marc.Auto {
		format, src.evidence = marc.Detect(record)
	}
	rules := r.rulesFor(record, format).formats[format]()
	src.record, src.rules, src.unpunctuated = record, rules, rules.OmitsPunctuation(record)
	src.language = constants.LanguageAt(record, rules.ItemLanguage)
	if rules.NonSortMarks {
		src.catalogingLanguage = constants.LanguageAt(record, rules.CatalogingLanguage)
	}
	if rules.linked {
		if f := record.Field(constants.AgencyTag); f != nil {
			src.agency = strings.TrimSpace(f.Value)
		}
	}
	for i := range record.Warnings {
		src.diagnostics = append(src.diagnostics, diagnose(&record.Warnings[i], Warning, rules.messages))
	}
	src.readFields()
}

// readFields makes an entry of each field that the view has a rule for.
func (src *source) readFields() {
	rules := src.rules
	if r := rules.leader; r != nil {
		src.addEntry(src.leaderCode.of(r, src.record.Leader), -1, r, false)
	}
	var alternates bool
	for i := range src.record.Fields {
		f := &src.record.Fields[i]
		r, alternate := rules.rule(f.Tag), false
		if r == nil && f.Tag == rules.Alternate && rules.Alternate != "" {
			link, ok := lookup.LinkOf(f)
			if !ok {
				src.warn("unlinked-alternate", f.Line, locales.Args{Tag: f.Tag})
			}
			r, alternate, alternates = rules.rule(link.Tag), true, true
		}
		switch {
		case r == nil:
		case r.Offset > 0 && src.controlCode.Tag != "": // such a field does not repeat
		case r.Offset > 0:
			src.addEntry(src.controlCode.of(r, f.Value), i, r, alternate)
		default:
			src.addEntry(f, i, r, alternate)
		}
	}
	if alternates {
		src.pairAlternates()
	}
	if src.effects&constants.Pronoun != 0 {
		src.replacePronouns()
	}
}

func (src *source) addEntry(f *marc.Field, index int, r *rule, alternate bool) {
	src.entries = append(src.entries, entry{})
	e := &src.entries[len(src.entries)-1]
	e.field, e.index, e.rule, e.ind1, e.ind2, e.alternate = f, index, r, r.ind1.of(f.Ind1), r.ind2.of(f.Ind2), alternate
	e.effect = e.ind1.Effect | e.ind2.Effect
	e.scan()
	src.effects |= e.effect
	src.statesSeries = src.statesSeries || r.Role == constants.Series
	if r.Access == constants.SeriesAccess && !alternate {
		src.series++
	}
	if r.ISSN.Tag != "" && src.keyTitle == nil && !alternate {
		src.keyTitle, src.issnField = f, src.record.Field(r.ISSN.Tag)
		src.issn = excerpt(keyed.Clean(src.issnField.Subfield(r.ISSN.Code)).Value)
	}
}

// mainEntry returns the record's heading, or nil.
func (src *source) mainEntry() *entry {
	for i := range src.entries {
		if e := &src.entries[i]; e.rule.Role == constants.Heading && !e.alternate {
			return e
		}
	}
	return nil
}

// leaderIs reports whether a position of the leader has one of the codes.
func (src *source) leaderIs(position int, codes string) bool {
	leader := src.record.Leader
	return len(leader) > position && strings.IndexByte(codes, leader[position]) >= 0
}
