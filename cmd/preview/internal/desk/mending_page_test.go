package desk_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

func TestAllFixesAreAppliedAndUndoneAtOnce(t *testing.T) {
	const typed = "# Box 1\n245 02 $aThe river\n500 ## ‡a A gift.\n740 01 $aOld\n   mill\n\n245 00 $aLakes\n490 1# $aBlue books"
	tab := openDesk(t, newService(t))
	tab.paste(typed)
	tab.waitForText("#findings", "tracing-missing")
	tab.press("#apply-all")
	tab.waitForRecords("# Box 1\n245 04 $aThe river.\n500 ## ‡a A gift.\n740 0# $aOld mill.\n\n245 00 $aLakes.\n490 1# $aBlue books")
	tab.waitForText("#status", "Fields mended: 3. Warnings: 1")
	tab.waitUntil(`document.querySelector("#apply-all").hidden && document.activeElement.id === "findings-heading"`)
	tab.press("#undo")
	tab.waitForRecords(typed)
}

func TestOpenedFileIsDownloadedWithNothingElseChanged(t *testing.T) {
	const file = "=LDR  00000nam a2200000 i 4500\n=245  02$aThe river\n=500  \\\\$a Qur&#x02bc;an, e\u0301te\u0301 \n=999  \\\\$aLocal{dollar}5\n\n" +
		"=LDR  00000nx  a22000001n 4500\n=004  b1\n=852  0\\$bMAIN\n\n"
	path := filepath.Join(t.TempDir(), "books.mrk")
	if err := os.WriteFile(path, []byte(file), 0o600); err != nil {
		t.Fatal(err)
	}
	tab := openDesk(t, newService(t))
	tab.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
	tab.waitForText("#findings", "nonfiling-count")
	evaluate[string](tab, `document.querySelector("#form").value = "mrk"`)
	if got, want := tab.download("#download", "mended.mrk"), strings.Replace(file, "02$aThe river", "04$aThe river.", 1); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestDownloadNamesTheRecordThatItLeavesOut(t *testing.T) {
	tab := openDesk(t, newService(t))
	tab.paste("245 00 $aRivers\n\n001 b2\n245 00 $aLakes\n500 ## $a" + strings.Repeat("long ", 2000))
	tab.waitForText("#findings", "Lakes")
	if got := tab.download("#download", "mended.mrc"); !strings.HasSuffix(got, "\x1faRivers.\x1e\x1d") || strings.Count(got, "\x1d") != 1 {
		t.Errorf("got %.200q", got)
	}
	tab.waitForText("#status", "Record 2 (b2)")
}
