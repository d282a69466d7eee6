// Package pdftest lets tests read a PDF with independent programs: qpdf and Poppler's.
package pdftest

import (
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/internal/testkit"
)

// PDF is the path of a PDF file.
type PDF string

// Save puts a PDF in a temporary file, and has qpdf check it.
func Save(t testing.TB, data []byte) PDF {
	t.Helper()
	path := filepath.Join(t.TempDir(), "test.pdf")
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
	testkit.Run(t, "qpdf", "--check", path)
	return PDF(path)
}

// Text returns the text in the order it was drawn, with a form feed after each page.
func (p PDF) Text(t testing.TB) string {
	t.Helper()
	return testkit.Run(t, "pdftotext", "-raw", "-enc", "UTF-8", "-eol", "unix", string(p), "-")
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
	if err := xml.Unmarshal([]byte(testkit.Run(t, "pdftotext", "-bbox", "-enc", "UTF-8", string(p), "-")), &document); err != nil {
		t.Fatal(err)
	}
	return document.Pages
}

// Structure returns the tree of tags with their text, an element or a text to a
// line and indented by depth, as a screen reader would follow it.
func (p PDF) Structure(t testing.TB) string {
	t.Helper()
	return testkit.Run(t, "pdfinfo", "-struct-text", "-enc", "UTF-8", string(p))
}

// Objects returns the file's objects as JSON.
func (p PDF) Objects(t testing.TB) string {
	t.Helper()
	return testkit.Run(t, "qpdf", "--json", string(p))
}

// Validate has veraPDF check files as PDF/A-2u and PDF/UA-1.
func Validate(t testing.TB, files ...PDF) {
	t.Helper()
	for _, standard := range []string{"2u", "ua1"} {
		args := []string{"--flavour", standard, "--format", "text", "--verbose"}
		for _, file := range files {
			args = append(args, string(file))
		}
		if verdicts := testkit.Run(t, "verapdf", args...); strings.Count("\n"+verdicts, "\nPASS ") != len(files) {
			t.Errorf("not every file has passed as %s:\n%s", standard, verdicts)
		}
	}
}
