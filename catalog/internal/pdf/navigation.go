package pdf

import "fmt"

// Anchor names a place in a document. The caller chooses the numbers; zero is
// no place. A link may be made before its anchor is set.
type Anchor int

// Link leads to an anchor or, if it has one, to a URL. The zero Link leads nowhere.
type Link struct {
	Anchor Anchor
	URL    string
	// Description is what a screen reader says of the link.
	Description string
}

// Bookmark is an item of the outline that a viewer shows beside the pages.
type Bookmark struct {
	Title    string
	Anchor   Anchor
	Children []Bookmark
}

type destination struct {
	page ref
	x, y float32
}

func (d destination) String() string { return fmt.Sprintf("[%v/XYZ %.1f %.1f null]", d.page, d.x, d.y) }

// area is the clickable rectangle of a link on one line.
type area struct {
	Link
	ref                      ref
	ownerKey                 int
	left, bottom, right, top float32
}

// Anchor sets an anchor at a point of the page.
func (p *Page) Anchor(a Anchor, x, y float64) {
	if a != 0 {
		p.doc.anchors[a] = destination{p.ref, float32(x), float32(p.up(y))}
	}
}

// link makes a rectangle clickable, for the link element that is being drawn.
func (p *Page) link(t *Tag, left, top, right, bottom float64) {
	a := area{Link: t.link, left: float32(left), bottom: float32(p.up(bottom)), right: float32(right), top: float32(p.up(top))}
	e := p.doc.structure.enter(t, p)
	a.ref, a.ownerKey = p.doc.file.reserve(), p.doc.structure.addOwner(e.ref)
	e.children = fmt.Appendf(e.children, "<</Type/OBJR/Pg %v/Obj %v>>", p.ref, a.ref)
	p.annotations = a.ref.append(p.annotations)
	if _, set := p.doc.anchors[a.Anchor]; set || a.URL != "" {
		p.doc.writeLink(a)
	} else {
		p.doc.forwardLinks = append(p.doc.forwardLinks, a)
	}
}

func (d *Document) writeLink(a area) {
	var action string
	if a.URL != "" {
		action = fmt.Sprintf("/A<</S/URI/URI<%X>>>", a.URL)
	} else if place, set := d.anchors[a.Anchor]; set {
		action = "/Dest" + place.String()
	}
	const printed = 4 // a flag that PDF/A requires
	d.file.put(a.ref, fmt.Sprintf("<</Type/Annot/Subtype/Link/F %d/Border[0 0 0]/Rect[%.1f %.1f %.1f %.1f]/Contents%s/StructParent %d%s>>",
		printed, a.left, a.bottom, a.right, a.top, text(a.Description), a.ownerKey, action))
}

// outline writes the bookmarks and returns the document's entries for them.
func (d *Document) outline(bookmarks []Bookmark) string {
	if len(bookmarks) == 0 {
		return ""
	}
	root := d.file.reserve()
	d.file.put(root, fmt.Sprintf("<</Type/Outlines%s/Count %d>>", d.bookmarks(root, bookmarks), len(bookmarks)))
	return fmt.Sprintf("/Outlines %v/PageMode/UseOutlines", root)
}

// bookmarks writes one level of the outline and returns its parent's entries.
func (d *Document) bookmarks(parent ref, level []Bookmark) string {
	refs := make([]ref, len(level))
	for i := range refs {
		refs[i] = d.file.reserve()
	}
	for i, b := range level {
		item := fmt.Sprintf("<</Title%s/Parent %v", text(b.Title), parent)
		if place, set := d.anchors[b.Anchor]; set {
			item += "/Dest" + place.String()
		}
		if i > 0 {
			item += "/Prev " + refs[i-1].String()
		}
		if i+1 < len(refs) {
			item += "/Next " + refs[i+1].String()
		}
		if len(b.Children) > 0 {
			// A negative count shows the item closed.
			item += fmt.Sprintf("%s/Count %d", d.bookmarks(refs[i], b.Children), -len(b.Children))
		}
		d.file.put(refs[i], item+">>")
	}
	return fmt.Sprintf("/First %v/Last %v", refs[0], refs[len(refs)-1])
}
