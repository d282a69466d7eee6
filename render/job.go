package render

import (
	"sync"

	"github.com/vedette-marc/vedette/internal/langtag"
)

// job is the work on one record, with a field for each stage. Jobs are pooled, so
// their slices grow once and a display costs only the memory that it keeps.
type job struct {
	source    source
	slots     []slot
	composer  composer
	arranger  arranger
	assembler assembler
}

var jobs = sync.Pool{New: func() any {
	j := &job{arranger: arranger{firstWith: map[uint64]int{}}}
	j.composer = composer{src: &j.source, languageTags: map[langtag.Query]string{}}
	return j
}}

// A job that an enormous record has grown is not worth keeping.
const maxPooledSpans, maxPooledText, maxLanguageTags = 1 << 12, 1 << 18, 1 << 10

// end empties the job and returns it to the pool.
func (j *job) end() {
	c := &j.composer
	if cap(c.out.spans)+cap(j.source.entries) > maxPooledSpans ||
		cap(j.assembler.text)+cap(j.arranger.words) > maxPooledText || len(c.languageTags) > maxLanguageTags {
		return
	}
	j.source, j.slots = source{entries: j.source.entries[:0]}, j.slots[:0]
	c.drafts, c.out = c.drafts[:0], phrase{spans: c.out.spans[:0]}
	jobs.Put(j)
}
