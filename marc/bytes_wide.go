package marc

import (
	"bytes"

	"github.com/vedette-marc/vedette/marc/internal/charset"
)

const byteOrderMark = "\uFEFF"

// startsWith reports whether the unframed bytes begin with the prefix.
func (w *window) startsWith(prefix string) bool {
	w.need(len(prefix))
	return bytes.HasPrefix(w.rest(), []byte(prefix))
}

// decodeWide makes UTF-8 of UTF-16 and UTF-32, which hide the structure of the
// input, and drops a byte-order mark. It returns the stated encoding if that
// still applies.
func decodeWide(w *window, stated *charset.Charset) *charset.Charset {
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
	w.attach(wide.Wide().NewDecoder().Reader(w.detach()))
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
