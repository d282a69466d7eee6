package marc

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"io"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

const (
	byteOrderMark = "\uFEFF"
	gzipMagic     = "\x1f\x8b"
)

// unwrap takes off the layers that hide the structure of the input: gzip, and
// UTF-16 or UTF-32. It returns the encoding that still applies, if one does.
func unwrap(w *window, stated *charset.Charset) *charset.Charset {
	for range maxGzipLayers {
		if w.need(len(gzipMagic)); !bytes.HasPrefix(w.rest(), []byte(gzipMagic)) {
			break
		}
		w.layer(newGunzipper)
	}
	w.need(4)
	head := w.rest()
	if bytes.HasPrefix(head, []byte(byteOrderMark)) {
		w.drop(len(byteOrderMark))
		if stated != charset.UTF8 {
			return nil
		}
	}
	wide := stated
	if name := wideEncoding(head); name != "" {
		wide = charset.Lookup(name)
	}
	if wide == nil || wide.Wide() == nil {
		return stated
	}
	w.layer(wide.Wide().NewDecoder().Reader)
	return nil
}

// wideEncoding knows UTF-16 and UTF-32 by their byte-order mark, or by the
// zeros around the ASCII with which every form begins.
func wideEncoding(head []byte) string {
	if len(head) < 4 {
		if string(head) == "\xff\xfe" || string(head) == "\xfe\xff" {
			return "utf-16"
		}
		return ""
	}
	zeros := [4]bool{head[0] == 0, head[1] == 0, head[2] == 0, head[3] == 0}
	switch {
	case string(head[:4]) == "\xff\xfe\x00\x00":
		return "utf-32le"
	case string(head[:4]) == "\x00\x00\xfe\xff":
		return "utf-32be"
	case string(head[:2]) == "\xff\xfe", zeros == [4]bool{false, true, false, true}:
		return "utf-16le"
	case string(head[:2]) == "\xfe\xff", zeros == [4]bool{true, false, true, false}:
		return "utf-16be"
	}
	return ""
}

// A gunzipper reads the members of a gzip file one after another. Unlike a
// plain gzip.Reader, it hands over a member's last bytes without waiting for
// the next member, and takes no offence at padding after the last.
type gunzipper struct {
	src     *bufio.Reader
	member  *gzip.Reader
	between bool
}

func newGunzipper(src io.Reader) io.Reader {
	return &gunzipper{src: bufio.NewReaderSize(src, 32<<10), member: new(gzip.Reader), between: true}
}

func (g *gunzipper) Read(p []byte) (int, error) {
	if g.between {
		next, err := g.src.Peek(1)
		if err != nil {
			return 0, err
		}
		if isFiller(next[0]) {
			return 0, io.EOF
		}
		if err := g.member.Reset(g.src); err != nil {
			return 0, err
		}
		g.member.Multistream(false)
	}
	n, err := g.member.Read(p)
	if g.between = err == io.EOF; g.between {
		err = nil
	}
	return n, err
}
