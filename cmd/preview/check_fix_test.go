package main

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
)

func TestFixWritesTheFormThatTheOutputNames(t *testing.T) {
	for name, want := range map[string]string{
		"a.mrc": "04\x1faThe river.\x1e", "a.XML": `<subfield code="a">The river.<`, "a.json": `{"a":"The river."}`,
		"a.mrk": "=245  04$aThe river.", "a.txt": "245 04 $aThe river.", "a.dat": "=245  04$aThe river.",
	} {
		path := filepath.Join(t.TempDir(), name)
		got := runCommand(t, "=245  02$aThe river", "check", "--fix", "-o", path)
		if written, _ := os.ReadFile(path); got.status != exitDone || !strings.Contains(string(written), want) {
			t.Errorf("%s: %+v wrote %q", name, got, written)
		}
	}
}

func TestFixKeepsTheOrderOfRecordsAndReport(t *testing.T) {
	const count = 8000 // several batches
	want := numberedRecords(count)
	got := runCommand(t, strings.ReplaceAll(want, ".\n246", "\n246"), "check", "--fix")
	if got.stdout != want {
		t.Error("the records differ")
	}
	for i, line := range strings.Split(got.stderr, "\n")[:count] {
		if m := mendedLine.FindStringSubmatch(line); m == nil || m[1] != strconv.Itoa(i+1) {
			t.Fatalf("line %d of the report is %q", i+1, line)
		}
	}
}

func TestFixNamesEveryRecordThatItLeavesOut(t *testing.T) {
	const count = 150 // more than other commands print
	const good, empty = `<record><datafield tag="245" ind1="0" ind2="0"><subfield code="a">Rivers.</subfield></datafield></record>`, "<record></record>"
	got := runCommand(t, "<collection>"+strings.Repeat(good+empty, count)+"</collection>", "check", "--fix")
	if got.status != exitPartial || strings.Count(got.stderr, ": left out: ") != count || strings.Count(got.stdout, "Rivers.") != count {
		t.Errorf("status %d, with the report %.300q", got.status, got.stderr)
	}
}

func TestFixWritesNoFileUnlessAllTheInputWasRead(t *testing.T) {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	io.WriteString(packer, numberedRecords(8000))
	packer.Close()
	whole := writeFile(t, "whole.txt", numberedRecords(1))
	for name, second := range map[string]string{
		"cut off":  writeFile(t, "cut.gz", packed.String()[:packed.Len()/2]),
		"missing":  filepath.Join(t.TempDir(), "missing.mrc"),
		"not MARC": writeFile(t, "letter.pdf", "%PDF-1.7\n"),
	} {
		output := writeFile(t, "mended.mrc", "the last good file")
		got := runCommand(t, "", "check", "--fix", "-o", output, whole, second)
		files, _ := os.ReadDir(filepath.Dir(output))
		if kept, _ := os.ReadFile(output); got.status != exitFailed || string(kept) != "the last good file" || len(files) != 1 {
			t.Errorf("%s: status %d, and %d files with %.40q", name, got.status, len(files), kept)
		}
	}
}

func TestFixNeverWritesToAnInput(t *testing.T) {
	const record = "245 00 $aRivers"
	path := writeFile(t, "books.txt", record)
	if got := runCommand(t, "", "check", "--fix", "-o", path, path); got.status != exitFailed {
		t.Errorf("with -o: %+v", got)
	}
	appending, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		t.Fatal(err)
	}
	defer appending.Close()
	cmd := process(t, "check", "--fix", path)
	if cmd.Stdout = appending; cmd.Run() == nil {
		t.Error("with >>, it ran")
	}
	if kept, _ := os.ReadFile(path); string(kept) != record {
		t.Errorf("the input is now %q", kept)
	}
}
