package marc

import (
	"bytes"
	"io"
	"iter"
	"strings"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

// Reader reads records from a stream, in any form and encoding, gzipped or not.
// Its methods are for one goroutine at a time, except [Reader.PassedOver].
type Reader struct {
	policy   policy
	window   window
	encoding encodingChooser
	form     Input
	framer   framer

	position   int
	unreadable int // frames in a row that were nothing like a record
	done       bool

	unframed []byte // what ReadBatch read beyond its last record
	batch    *Batch // the records that Read has yet to return
}

// NewReader returns a reader of the records in r.
func NewReader(r io.Reader, o Options) *Reader {
	size := firstReadSize
	if inMemory, ok := r.(interface{ Len() int }); ok {
		size = min(max(inMemory.Len(), 0)+1, batchSize)
	}
	return &Reader{policy: policy{Options: o}, window: window{src: r, size: size}}
}

// Read returns the next record, which is the caller's to keep, or [io.EOF].
//
// Any other error is a [*Problem]. Most cost one record only, so read on. After
// one that ends the input (it is not MARC, it passes a limit, or a read fails)
// the next call returns io.EOF.
func (r *Reader) Read() (*Record, error) {
	if r.batch == nil {
		r.batch = new(Batch)
	}
	b := r.batch
	for {
		for b.next < len(b.frames) {
			b.draft.release()
			if record, err := b.decodeNext(); record != nil || err != nil {
				return record, err
			}
		}
		if err := r.ReadBatch(b); err != nil {
			return nil, err
		}
	}
}

// All yields what [Reader.Read] returns, up to the end of the input.
func (r *Reader) All() iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		for {
			record, err := r.Read()
			if err == io.EOF || !yield(record, err) {
				return
			}
		}
	}
}

// Input returns the form of the input, once something has been read. It is zero
// before that, and if the input is empty or is not MARC.
func (r *Reader) Input() Input { return r.form }

// PassedOver returns the number of holdings and classification records that
// have been left out so far. It may be called while batches are being decoded.
func (r *Reader) PassedOver() int { return int(r.policy.passedOver.Load()) }

// ReadBatch fills b with the next records, undecoded, reusing its storage. It
// takes about a hundred kilobytes, or what the source has ready if that is less.
//
// The only error is [io.EOF], when nothing is left. Every [*Problem] comes from
// [Batch.All], in its place among the records. Use either ReadBatch or Read on
// one Reader, not both.
func (r *Reader) ReadBatch(b *Batch) error {
	b.frames, b.next, b.policy = b.frames[:0], 0, &r.policy
	if r.done {
		return io.EOF
	}
	if cap(b.data) > 4*batchSize {
		*b = Batch{policy: b.policy} // one huge record must not collectLetters on the rest of the run
	}
	w := &r.window
	w.buf, w.pos, w.held = append(b.data[:0], r.unframed...), 0, false

	var fatal *Problem
	if r.framer == nil {
		fatal = r.start()
	}
	if fatal == nil {
		fatal = r.fill(b)
	}
	if fatal != nil {
		r.done = true
		b.frames = append(b.frames, frame{problem: fatal, position: fatal.Position, offset: w.offset})
	}
	b.data, b.framer = w.buf, r.framer
	if !r.done {
		r.unframed = append(r.unframed[:0], w.rest()...)
	}
	if len(b.frames) == 0 {
		return io.EOF
	}
	return nil
}

// start settles the form and the encoding of the input.
func (r *Reader) start() *Problem {
	w, o := &r.window, r.policy.Options
	var stated *charset.Charset
	if o.Encoding != "" {
		if stated = charset.Lookup(o.Encoding); stated == nil {
			return o.Validate().(*Problem)
		}
	}
	r.encoding.stated = unwrap(w, stated)
	r.policy.statedUTF8, r.encoding.warnEach = stated == charset.UTF8, o.Verbatim

	if r.form = o.Input; r.form == 0 {
		r.form = detectForm(w)
	}
	head := w.rest()
	head = head[span(head, isFiller):]
	switch r.form {
	case ISO2709:
		r.framer = new(isoFramer)
	case MARCXML:
		r.framer = new(xmlFramer)
	case JSON:
		r.framer = new(jsonFramer)
	case MRK, Aleph, Lines:
		r.framer = new(lineFramer)
	default:
		if kind := otherFileType(head); kind != "" {
			return &Problem{Code: "not-marc-but", Value: kind}
		}
		if len(bytes.TrimPrefix(head, []byte(byteOrderMark))) > 0 && (!w.ended() || w.err == io.EOF) {
			line, _, _ := strings.Cut(string(head[:min(len(head), 200)]), "\n")
			return &Problem{Code: "not-marc", Value: excerpt(line)}
		}
		r.framer = new(lineFramer)
	}
	return nil
}

// fill frames records until the window has no more to give at once.
func (r *Reader) fill(b *Batch) *Problem {
	w := &r.window
	for {
		if len(b.frames) == batchRecords {
			return nil
		}
		f, ok := r.framer.next(w)
		if !ok {
			break
		}
		r.position++
		f.position = r.position
		if f.problem == nil {
			r.unreadable = 0
			r.encoding.choose(&f)
		} else if r.unreadable++; r.unreadable > maxUnreadable {
			return &Problem{Code: "too-many-errors", Position: r.position, Count: maxUnreadable}
		}
		b.frames, w.held = append(b.frames, f), true
	}

	switch {
	case !w.ended() && w.held:
		return nil
	case w.full():
		return &Problem{Code: "record-too-large", Position: r.position + 1, Count: maxRecordSize >> 20}
	case !w.ended():
		return &Problem{Code: "no-record-in-sight", Count: maxGap >> 20}
	case w.err != io.EOF:
		return &Problem{Code: "read-failed", Value: w.err.Error(), cause: w.err}
	}
	r.done = true
	return r.framer.finish(r.position)
}
