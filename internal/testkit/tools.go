package testkit

import (
	"bytes"
	"os"
	"os/exec"
	"strings"
	"testing"
)

// Skip skips a test because a tool is missing, or fails it if VEDETTE_NO_SKIP is set.
func Skip(t testing.TB, tool string) {
	t.Helper()
	if os.Getenv("VEDETTE_NO_SKIP") != "" {
		t.Fatalf("%s is not installed, and VEDETTE_NO_SKIP is set", tool)
	}
	t.Skipf("%s is not installed", tool)
}

// Run returns what a program prints. Anything on its standard error fails the test.
func Run(t testing.TB, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		Skip(t, program)
	}
	var stderr bytes.Buffer
	command := exec.Command(program, args...)
	command.Stderr = &stderr
	out, err := command.Output()
	// "No word list" is what pdftotext says of a blank page.
	if err != nil || strings.ReplaceAll(stderr.String(), "no word list\n", "") != "" {
		t.Fatalf("%s: %v\n%s%s", program, err, out, stderr.Bytes())
	}
	return string(out)
}
