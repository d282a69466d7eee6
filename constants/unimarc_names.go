package constants

// unimarcResponsibility is the 7XX block, in which no field is a title.
func unimarcResponsibility() []Field {
	entry := func(nameID, label, workLabel string) Field {
		return Field{Name: name(nameID), Label: ours(label), WorkLabel: ours(workLabel), End: Open, Trace: TraceEntry}
	}
	primary := entry("field.primary_responsibility", "label.author", "label.uniform_title")
	primary.Role, primary.Trace = Heading, Untraced
	// An alternative responsibility is a share in the primary one.
	alternative := entry("field.alternative_responsibility", "label.author", "label.related_title")
	added := func(nameID string) Field { return entry(nameID, "label.contributor", "label.related_title") }
	legal := heading{
		digits: "40", name: "field.legal_heading", access: NameAccess,
		ind2: indicator("indicator.name_form", means('1', "indicator.jurisdiction_name"), means('2', "indicator.direct_name"), fill()),
		once: "aeft", repeatable: "bciln",
		subfields: []Subfield{
			sub('a', NameText, stop), sub('b', NameText, stop), qualifier('c', NameText, semicolon), sub('e', NameText, stop),
			sub('f', DateText, stop), sub('i', PartText, stop), sub('l', PartText, stop), enclosed('n', PartText, parentheses),
			sub('t', TitleText, stop),
		},
	}
	var fields []Field
	for _, h := range []heading{unimarcPerson(), unimarcBody(), unimarcFamily(), legal} {
		h.once, h.repeatable = h.once+"p23567", h.repeatable+"or8"
		for level, f := range []Field{primary, alternative, added("field.secondary_responsibility")} {
			h.digits = h.digits[:1] + "012"[level:level+1]
			fields = append(fields, h.in("7", f))
		}
	}
	unstructured := heading{
		digits: "30", name: "label.name", access: NameAccess, once: "a67", repeatable: "4",
		ind1: indicator("indicator.name_type",
			means('0', "indicator.no_information"), means('1', "field.personal_name"), means('2', "indicator.not_personal_name"), fill()),
		subfields: []Subfield{sub('a', NameText, stop)},
	}
	trademark := unimarcTerm("16", "field.trademark", NameAccess)
	return append(fields, trademark.in("7", entry("field.responsibility", "field.trademark", "label.related_title")), unstructured.in("7", added("field.responsibility")))
}
