// Package tooltest lets tests check a PDF with independent programs: qpdf and
// Poppler's. Where one is missing the test is skipped, unless the environment
// variable VEDETTE_NO_SKIP is set.
package tooltest

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// Skip skips a test for want of something, or fails it under VEDETTE_NO_SKIP.
func Skip(t testing.TB, wanting string) {
	t.Helper()
	if os.Getenv("VEDETTE_NO_SKIP") != "" {
		t.Fatalf("%s is not installed, and VEDETTE_NO_SKIP is set", wanting)
	}
	t.Skipf("%s is not installed", wanting)
}

// Run returns what a program prints. A complaint from it fails the test.
func Run(t testing.TB, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		Skip(t, program)
	}
	var complaint bytes.Buffer
	command := exec.Command(program, args...)
	command.Stderr = &complaint
	out, err := command.Output()
	// "No word list" is what pdftotext says of a blank page.
	if err != nil || strings.ReplaceAll(complaint.String(), "no word list\n", "") != "" {
		t.Fatalf("%s: %v\n%s%s", program, err, out, complaint.Bytes())
	}
	return string(out)
}

// PDF is the path of a PDF file.
type PDF string

// Save puts a PDF in a temporary file, and has qpdf check it.
func Save(t testing.TB, data []byte) PDF {
	t.Helper()
	path := filepath.Join(t.TempDir(), "test.pdf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	Run(t, "qpdf", "--check", path)
	return PDF(path)
}

// Text returns the text in the order it was drawn, with a form feed after each page.
func (p PDF) Text(t testing.TB) string {
	t.Helper()
	return Run(t, "pdftotext", "-raw", "-enc", "UTF-8", "-eol", "unix", string(p), "-")
}

// Page is the words on a page.
type Page struct {
	Width  float64 `xml:"width,attr"`
	Height float64 `xml:"height,attr"`
	Words  []Word  `xml:"word"`
}

// Word is a word and its box, in points from the top left corner.
type Word struct {
	Text   string  `xml:",chardata"`
	Left   float64 `xml:"xMin,attr"`
	Top    float64 `xml:"yMin,attr"`
	Right  float64 `xml:"xMax,attr"`
	Bottom float64 `xml:"yMax,attr"`
}

// Pages returns where every word stands.
func (p PDF) Pages(t testing.TB) []Page {
	t.Helper()
	var document struct {
		Pages []Page `xml:"body>doc>page"`
	}
	if err := xml.Unmarshal([]byte(Run(t, "pdftotext", "-bbox", "-enc", "UTF-8", string(p), "-")), &document); err != nil {
		t.Fatal(err)
	}
	return document.Pages
}
