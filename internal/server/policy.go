package server

import "bytes"

// The content security policies: for an answer that may load and run nothing, and
// for the desk, which may use the service's own files.
const (
	closedPolicy = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
	deskPolicy   = closedPolicy + "; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'"
)

// styledPolicy lets a page use the stylesheet in its head, which comes before any
// record, and the style attributes that are listed.
func styledPolicy(page []byte, attributes ...string) string {
	_, sheet, _ := bytes.Cut(page, []byte("<style>"))
	sheet, _, _ = bytes.Cut(sheet, []byte("</style>"))
	policy := closedPolicy + "; style-src 'sha256-" + digest(sheet) + "'"
	if len(attributes) > 0 {
		policy += " 'unsafe-hashes'"
	}
	for _, attribute := range attributes {
		policy += " 'sha256-" + digest([]byte(attribute)) + "'"
	}
	return policy
}
