package server

import (
	"strings"
	"testing"
)

func TestCatalogLists(t *testing.T) {
	s := newServer(t, Options{})
	const records = "008 260115s2025\n245 00 $aWeirs.\n500 ## $aTorn.\n650 #0 $aRivers.\n\n008 251231s2025\n245 00 $aDams.\n\n245 00 $aMills."
	w := ask(s, "POST /v1/catalog?by=subject&entries=brief&added-since=2026", records, "Accept: text/csv")
	if _, rows, _ := strings.Cut(w.Body.String(), "\r\n"); w.Code != 200 || rows != `"1","Rivers",,"Weirs",,,,`+"\r\n" ||
		w.Header().Get("Content-Type") != typeCSV || w.Header().Get("Vedette-Undated") != "1" {
		t.Errorf("status %d, headers %v, body %q", w.Code, w.Header(), w.Body)
	}
	wantProblem(t, ask(s, "POST /v1/catalog?added-since=2027", records), 400, "none-selected")
	wantProblem(t, ask(s, "POST /v1/catalog?entries=short", records), 400, "bad-parameter")
	if p := wantProblem(t, ask(s, "POST /v1/catalog?added-since=soon", records), 400, "bad-parameter"); !strings.Contains(p.Detail, "YYYY-MM-DD") {
		t.Errorf("the accepted forms are not in %q", p.Detail)
	}
}
