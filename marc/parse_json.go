package marc

import (
	"bytes"
	"errors"
	"io"

	"github.com/go-json-experiment/json/jsontext"
)

// A jsonParser reads one record of MARC-in-JSON. After an error it reads
// nothing more, so that its callers need not check at each step.
type jsonParser struct {
	*draft
	tokens  *jsontext.Decoder
	err     error
	scratch []byte
}

func (*jsonFramer) parse(d *draft, f *frame) {
	j := jsonParser{draft: d}
	j.tokens = jsontext.NewDecoder(bytes.NewBuffer(d.asUTF8(f.data)), jsontext.AllowDuplicateNames(true), jsontext.AllowInvalidUTF8(true))
	j.object(func(name []byte) {
		switch string(name) {
		case "leader":
			d.setLeader(j.scalar())
		case "fields":
			j.each(j.field)
		default:
			j.skip()
		}
	})
	switch {
	case errors.Is(j.err, io.ErrUnexpectedEOF):
		d.fail(Problem{Code: "cut-off"})
	case j.err != nil:
		d.fail(Problem{Code: "ill-formed-json", Value: excerpt(bytes.TrimLeft(j.tokens.UnreadBuffer(), ",: "))})
	}
}

func (j *jsonParser) field(tag []byte) {
	kind := j.tokens.PeekKind()
	switch {
	case kind != '{' && isLeaderTag(string(tag)):
		j.setLeader(j.scalar())
	case !j.open(tag):
		j.skip()
	case kind == '{':
		j.dataField()
		j.close()
	default:
		j.write(j.scalar())
		j.close()
	}
}

func (j *jsonParser) dataField() {
	// The indicators may come after the subfields.
	indicators := len(j.text)
	j.text = append(j.text, "  "...)
	j.object(func(name []byte) {
		switch string(name) {
		case "ind1":
			j.text[indicators] = indicatorByte(j.scalar())
		case "ind2":
			j.text[indicators+1] = indicatorByte(j.scalar())
		case "subfields":
			j.each(func(code []byte) {
				j.subfield(code)
				j.write(j.scalar())
			})
		default:
			j.skip()
		}
	})
}

// each visits the members of every object in an array, or of a lone object.
func (j *jsonParser) each(member func(name []byte)) {
	if j.tokens.PeekKind() != '[' {
		j.object(member)
		return
	}
	for j.token(); j.err == nil && j.tokens.PeekKind() != ']'; {
		j.object(member)
	}
	j.token()
}

// object calls member with each name, and member reads the value.
func (j *jsonParser) object(member func(name []byte)) {
	if j.tokens.PeekKind() != '{' {
		j.unexpected()
		return
	}
	for j.token(); j.err == nil && j.tokens.PeekKind() != '}'; {
		if name := j.scalar(); j.err == nil {
			member(name)
		}
	}
	j.token()
}

// scalar returns the text of a string or a number, valid until the next is read.
func (j *jsonParser) scalar() []byte {
	kind := j.tokens.PeekKind()
	if j.err != nil || kind != '"' && kind != '0' {
		j.unexpected()
		return nil
	}
	var value jsontext.Value
	switch value, j.err = j.tokens.ReadValue(); {
	case j.err != nil || kind == '0':
		j.scratch = append(j.scratch[:0], value...)
	case bytes.IndexByte(value, '\\') < 0:
		j.scratch = append(j.scratch[:0], value[1:len(value)-1]...)
	default:
		// The only error left is a lone surrogate, which becomes U+FFFD.
		j.scratch, _ = jsontext.AppendUnquote(j.scratch[:0], value)
	}
	return j.scratch
}

// unexpected passes a value of the wrong kind. Null is just an empty one.
func (j *jsonParser) unexpected() {
	if kind := j.tokens.PeekKind(); j.err == nil && kind != 'n' && kind != 0 {
		j.warnOfLoss(Problem{Code: "json-value-skipped"})
	}
	j.skip()
}

func (j *jsonParser) skip() {
	if j.err == nil {
		_, j.err = j.tokens.ReadValue()
	}
}

func (j *jsonParser) token() {
	if j.err == nil {
		_, j.err = j.tokens.ReadToken()
	}
}
