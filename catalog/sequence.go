package catalog

import (
	"cmp"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/catalog/internal/book"
	"github.com/vedette-marc/vedette/catalog/internal/filing"
)

// filed is something with its place in a sequence.
type filed[T any] struct {
	key string
	// heading is the text that the key starts with.
	heading string
	value   T
}

// file makes the key of a heading and of what orders entries under it. A heading with
// nothing to file by goes last. Once the context is cancelled no key is made,
// so that what is left to do takes no time.
func file[T any](c *compiler, value T, headings ...string) filed[T] {
	if c.ctx.Err() != nil {
		return filed[T]{value: value}
	}
	keys := make([]string, len(headings))
	for i, h := range headings {
		keys[i] = c.filer.Key(h)
	}
	keys[0] = cmp.Or(keys[0], filing.Last)
	return filed[T]{strings.Join(keys, filing.Divider), headings[0], value}
}

func sortFiled[T any](all []filed[T], tie func(a, b T) int) {
	slices.SortFunc(all, func(a, b filed[T]) int {
		if order := strings.Compare(a.key, b.key); order != 0 || a.key == "" {
			return order
		}
		return tie(a.value, b.value)
	})
}

// breakTie orders entries that file together by their text, and then by their
// control numbers, so that the order of the input does not show.
func (c *compiler) breakTie(a, b *book.Entry) int {
	byText := slices.CompareFunc(a.Paragraphs, b.Paragraphs, func(p, q book.Paragraph) int {
		return slices.CompareFunc(p.Runs, q.Runs, func(r, s book.Run) int { return filing.Tie(r.Text, s.Text) })
	})
	return cmp.Or(byText, strings.Compare(c.sources[a.Source-1].id, c.sources[b.Source-1].id), cmp.Compare(a.Source, b.Source))
}

// mainSequence files and numbers the bibliographic entries.
func (c *compiler) mainSequence() book.Section {
	items := make([]filed[*item], len(c.items))
	for i, it := range c.items {
		items[i] = file(c, it, it.filing...)
	}
	if c.opts.By == ByShelf {
		c.shelve(items)
	}
	sortFiled(items, func(a, b *item) int { return c.breakTie(&a.Entry, &b.Entry) })
	titles := [...]string{ByAuthor: "catalog.by_author", ByTitle: "catalog.by_title", ByShelf: "catalog.by_shelf", BySubject: "catalog.by_subject"}
	section := book.Section{ID: "entries", Title: c.messages.Text(titles[c.opts.By])}
	if c.opts.By == BySubject {
		section.Groups = c.bySubject(items)
		return section
	}
	entries := make([]filed[*book.Entry], len(items))
	for i, it := range items {
		c.number(&it.value.record)
		entries[i] = filed[*book.Entry]{it.key, it.heading, &it.value.Entry}
	}
	if c.opts.By == ByShelf {
		section.Groups = byClass(entries)
	} else {
		section.Groups = c.byLetter(entries)
	}
	return section
}

// shelve puts each item's call number before its key, and its class in place of
// its heading.
func (c *compiler) shelve(entries []filed[*item]) {
	numbers := make([]filing.CallNumber, len(c.items))
	for i, it := range c.items {
		numbers[i] = it.callNumber
	}
	shelves := c.filer.ShelveAll(numbers)
	classified := slices.ContainsFunc(shelves, func(s filing.Shelf) bool { return s.Class != "" })
	for i, shelf := range shelves {
		switch {
		case numbers[i].Text == "":
			shelf = filing.Shelf{Key: filing.Last, Class: c.messages.Text("catalog.no_call_number")}
		case shelf.Class == "" && classified:
			shelf.Class = c.messages.Text("catalog.other_call_numbers")
		}
		entries[i].key, entries[i].heading = shelf.Key+filing.Divider+entries[i].key, shelf.Class
	}
}
