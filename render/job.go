package render

import (
	"strings"
	"sync"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/internal/keyed"
	"github.com/vedette-marc/vedette/internal/langtag"
	"github.com/vedette-marc/vedette/internal/lookup"
	"github.com/vedette-marc/vedette/marc"
)

// job is the work on one record. Jobs are pooled, so that their slices grow once
// and a display costs only the memory that it keeps.
type job struct {
	*rulebook
	record   *marc.Record
	evidence marc.Evidence
	lookups

	entries []entry
	slots   []slot
	drafts  []draft
	items   []Item // of a display that is written and not kept
	phrase
	diagnostics []Diagnostic
	// joined is the text of all the spans, and offsets says where each begins in it.
	joined  []byte
	offsets []int
	// article is room for the nonfiling part of the subfield in hand.
	article [1]keyed.Range

	// firsts gives the first draft that has some hash of its words.
	firsts map[uint64]int
	// languageTags remembers the answers of x/text, which are slow to get.
	languageTags map[langtag.Query]string
}

// lookups are what a field's display needs from the rest of the record. Each is
// found once, so that the time for a record grows only in step with its fields.
type lookups struct {
	// language and catalogingLanguage are MARC codes, or "".
	language, catalogingLanguage string
	// agency is the code of the agency whose numbers the record uses.
	agency string
	// issn goes with a key title.
	issn string
	// series counts the series statements and added entries.
	series int
}

var jobs = sync.Pool{New: func() any { return &job{firsts: map[uint64]int{}, languageTags: map[langtag.Query]string{}} }}

func (r *Renderer) begin(record *marc.Record) *job {
	j := jobs.Get().(*job)
	format := r.format
	if format == marc.Auto {
		format, j.evidence = marc.Detect(record)
	}
	j.record, j.rulebook = record, r.voiceFor(record, format).books[format]()
	j.language = constants.LanguageAt(record, j.ItemLanguage)
	if j.NonSortMarks {
		j.catalogingLanguage = constants.LanguageAt(record, j.CatalogingLanguage)
	}
	if j.linked {
		if f := record.Field(constants.AgencyTag); f != nil {
			j.agency = strings.TrimSpace(f.Value)
		}
	}
	j.unpunctuated = j.OmitsPunctuation(record)
	for i := range record.Warnings {
		j.diagnostics = append(j.diagnostics, diagnose(&record.Warnings[i], Warning, j.messages))
	}
	j.readFields()
	return j
}

func (r *Renderer) voiceFor(record *marc.Record, format marc.Format) *voice {
	if len(r.voices) > 1 {
		code := constants.LanguageAt(record, lookup.TitleTable(format).CatalogingLanguage)
		for _, v := range r.voices {
			if langtag.Same(code, v.lang) {
				return v
			}
		}
	}
	return r.voices[0]
}

// A job that an enormous record has grown is not worth keeping.
const maxPooledSpans, maxPooledText, maxLanguageTags = 1 << 12, 1 << 18, 1 << 10

func (j *job) end() {
	if cap(j.spans)+cap(j.entries) > maxPooledSpans || cap(j.joined) > maxPooledText || len(j.languageTags) > maxLanguageTags {
		return
	}
	*j = job{
		entries: j.entries[:0], slots: j.slots[:0], drafts: j.drafts[:0], items: j.items,
		phrase: phrase{spans: j.spans[:0]}, joined: j.joined, offsets: j.offsets, firsts: j.firsts, languageTags: j.languageTags,
	}
	jobs.Put(j)
}
