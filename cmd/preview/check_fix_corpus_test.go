package main

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/vedette-marc/vedette/internal/testkit"
)

var (
	mendedLine  = regexp.MustCompile(`, record (\d+)\b.*?: mended: (\d{3}) `)
	leftOutLine = regexp.MustCompile(`, record (\d+)\b.*?: left out: `)
)

// dumped is a record as yaz reads it.
type dumped struct {
	Leader string
	Fields []map[string]json.RawMessage
}

func dump(t *testing.T, path, form, encoding string) (records []dumped) {
	output := testkit.Run(t, "yaz-marcdump", "-i", form, "-f", encoding, "-t", "utf-8", "-o", "json", path)
	for decoder := json.NewDecoder(strings.NewReader(output)); decoder.More(); {
		var r dumped
		if err := decoder.Decode(&r); err != nil {
			t.Fatal(err)
		}
		records = append(records, r)
	}
	return records
}

// Every difference that yaz sees between a real file and its mended copy must be
// in the report, and every change in the report must be such a difference.
func TestFixChangesOnlyWhatItReports(t *testing.T) {
	records, fields := 0, 0
	for _, folder := range []string{"marc21-bib", "marc21-auth", "unimarc-bib", "unimarc-auth", "pairs"} {
		filepath.WalkDir(testkit.Corpus(t, folder), func(path string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() {
				t.Run(entry.Name(), func(t *testing.T) {
					compared, changed := compareMended(t, path)
					records, fields = records+compared, fields+changed
				})
			}
			return err
		})
	}
	t.Logf("%d records compared, with %d fields mended", records, fields)
}

// readableByYaz returns the path of a file's content, unpacked and with nothing
// between its records, and its encoding. It skips a file that yaz cannot read.
func readableByYaz(t *testing.T, path string) (plain, form, encoding string) {
	content := testkit.Read(t, path)
	if unpacker, err := gzip.NewReader(strings.NewReader(content)); err == nil {
		unpacked, _ := io.ReadAll(unpacker)
		content = string(unpacked)
	}
	content = strings.ReplaceAll(content, "\x1d\n", "\x1d")
	plain, isBinary := writeFile(t, "records", content), strings.Contains(content, "\x1d")
	// These have several roots, SRU diagnostics among the records, and short leaders.
	defeatsYaz := slices.Contains([]string{"serials_marc21.xml", "bnf_anywhere_all_peter.xml", "idref_009_605.xml"}, filepath.Base(path))
	switch {
	case isBinary && utf8.ValidString(content) && !strings.Contains(content, "\x1b"):
		return plain, "marc", "utf-8"
	case isBinary && !strings.Contains(path, "unimarc"):
		return plain, "marc", "marc-8"
	case strings.Contains(content, "datafield") && !defeatsYaz:
		return plain, "marcxml", "utf-8"
	}
	t.Skip("yaz cannot read this file")
	return "", "", ""
}

func compareMended(t *testing.T, path string) (records, fields int) {
	path, form, encoding := readableByYaz(t, path)
	mended := filepath.Join(t.TempDir(), "mended")
	got := runCommand(t, "", "check", "--fix", "--encoding", encoding, "-o", mended, path)
	if got.status == exitFailed {
		t.Fatal(got.stderr)
	}
	reported, leftOut := map[int][]string{}, map[int]bool{}
	for line := range strings.Lines(got.stderr) {
		position := func(m []string) int { n, _ := strconv.Atoi(m[1]); return n }
		if m := mendedLine.FindStringSubmatch(line); m != nil {
			reported[position(m)] = append(reported[position(m)], m[2])
		} else if m := leftOutLine.FindStringSubmatch(line); m != nil {
			leftOut[position(m)] = true
		}
	}

	// yaz takes the <record> of an SRU or OAI wrapper for one with no fields.
	before := slices.DeleteFunc(dump(t, path, form, encoding), func(r dumped) bool { return len(r.Fields) == 0 })
	after := dump(t, mended, form, "utf-8")
	if len(after)+len(leftOut) != len(before) {
		t.Fatalf("of %d records, %d were written and %d named as left out", len(before), len(after), len(leftOut))
	}
	for i, old := range before {
		if leftOut[i+1] {
			continue
		}
		changed := changedTags(t, old, after[0])
		if after = after[1:]; !slices.Equal(changed, reported[i+1]) {
			t.Errorf("record %d: %v changed, and %v were reported", i+1, changed, reported[i+1])
		}
		records, fields = records+1, fields+len(changed)
	}

	again := runCommand(t, "", "check", "--fix", mended)
	if first, _ := os.ReadFile(mended); again.stdout != string(first) || mendedLine.MatchString(again.stderr) {
		t.Error("a second run changed something")
	}
	return records, fields
}

// changedTags lists the fields that differ, apart from the codes for the character set.
func changedTags(t *testing.T, before, after dumped) (tags []string) {
	fixedPart := func(leader string) string { return leader[5:9] + leader[17:20] }
	if len(before.Fields) != len(after.Fields) || fixedPart(before.Leader) != fixedPart(after.Leader) {
		t.Errorf("%q with %d fields became %q with %d", before.Leader, len(before.Fields), after.Leader, len(after.Fields))
		return nil
	}
	for i, field := range before.Fields {
		for tag, raw := range field {
			old, now := string(raw), string(after.Fields[i][tag])
			if old != now && !(tag == "100" && differsOnlyInCharset(old, now)) {
				tags = append(tags, tag)
			}
		}
	}
	return tags
}

// differsOnlyInCharset is true if some four characters became UNIMARC's code for UTF-8.
func differsOnlyInCharset(old, now string) bool {
	for i := 0; len(old) == len(now) && i+4 <= len(now); i++ {
		if now[i:i+4] == "50  " && old[:i] == now[:i] && old[i+4:] == now[i+4:] {
			return true
		}
	}
	return false
}
