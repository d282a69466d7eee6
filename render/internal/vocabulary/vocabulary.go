// Package vocabulary recognises the controlled terms of a record, by their codes or
// by their words in English or French, and gives the message that says each one in
// the reader's language.
//
// Each list is a file beside this one, with a row for each term. A list is read
// when it is first needed.
package vocabulary

import (
	"embed"
	"strings"
	"sync"

	"github.com/vedette-marc/vedette/locales"
)

// Term is a role, a relationship or a type of resource.
type Term struct {
	// Message is the id of its words.
	Message string
	// Relator is the MARC 21 relator code of a role, if it has one.
	Relator string
	// Entity is the message id of a relationship's qualifier, as in "Based on (work)".
	Entity string
}

//go:embed *.tsv
var files embed.FS

// list is one file, with the area of the messages that it names.
type list struct {
	file, area string

	// Codes are enough for many records, and need no message file.
	codesOnce, wordsOnce sync.Once
	byCode, byWords      map[string]Term
}

var (
	roles         = list{file: "roles.tsv", area: "role"}
	functions     = list{file: "functions.tsv", area: "function"}
	relationships = list{file: "relationships.tsv", area: "relationship"}
	resources     = list{file: "resources.tsv", area: "resource"}
	materials     = list{file: "materials.tsv", area: "resource"}
)

// row is a line of a file.
type row struct {
	Term
	codes, wordings string
}

func (l *list) rows(yield func(row) bool) {
	data, _ := files.ReadFile(l.file)
	for line := range strings.Lines(string(data)) {
		cells := strings.Split(strings.TrimSpace(line)+"\t\t\t", "\t")
		if line[0] != '#' && !yield(row{Term{Message: l.area + "." + cells[0], Relator: cells[1]}, cells[2], cells[3]}) {
			return
		}
	}
}

// code returns the term that has a code. Of several, the first in the file wins.
func (l *list) code(code string) (Term, bool) {
	l.codesOnce.Do(func() {
		l.byCode = map[string]Term{}
		for r := range l.rows {
			for code := range strings.FieldsSeq(r.codes) {
				code, r.Entity = cutEntity(code)
				addNew(l.byCode, code, r.Term)
			}
		}
	})
	term, ok := l.byCode[code]
	return term, ok
}

// words returns the term that has some words, which must be normalized. They are
// those of the built-in messages: a library that rewords a label does not change
// what its records say.
func (l *list) words(words string) (Term, bool) {
	l.wordsOnce.Do(func() {
		l.byWords = map[string]Term{}
		for _, lang := range [...]string{"en", "fr"} {
			messages, _ := (*locales.Set)(nil).Messages(lang)
			for r := range l.rows {
				addNew(l.byWords, normalize(messages.Text(r.Message)), r.Term)
			}
		}
		for r := range l.rows {
			for wording := range strings.SplitSeq(r.wordings, "|") {
				addNew(l.byWords, wording, r.Term)
			}
		}
	})
	term, ok := l.byWords[words]
	return term, ok
}

func addNew(terms map[string]Term, key string, term Term) {
	if _, taken := terms[key]; !taken && key != "" {
		terms[key] = term
	}
}

// normalize removes what varies from one record to another: case, the marks at
// the edges, and the form of an apostrophe or a ligature.
func normalize(words string) string {
	words = strings.ToLower(strings.Trim(words, " .,:;[]\u00a0\u202f"))
	return strings.ReplaceAll(strings.ReplaceAll(words, "’", "'"), "œ", "oe")
}
