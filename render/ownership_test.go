package render_test

import (
	"reflect"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/constants"
	"github.com/vedette-marc/vedette/marc"
	"github.com/vedette-marc/vedette/render"
)

// A renderer reuses its buffers, which a display that it has returned must not share.
func TestDisplayOutlivesTheNextRecord(t *testing.T) {
	renderer := newRenderer(t, render.Options{View: render.Full})
	first := renderer.Render(typed(t, "100 1# $aRoy, Ann$4cmp", "245 10 $aTides /$cAnn Roy.", "505 0# $aEbb -- Flood."))
	want := string(first.Append(first.Append(nil, render.HTML), render.JSON))
	for range 20 { // a pool may drop its buffers at any time
		renderer.Render(typed(t, "100 1# $aLi, Bo$4ill", "245 10 $aLakes /$cBo Li.", "505 0# $aIce -- Thaw."))
	}
	if got := string(first.Append(first.Append(nil, render.HTML), render.JSON)); got != want {
		t.Errorf("the display has changed to\n%s", got)
	}
}

func TestRenderLeavesTheRecordAlone(t *testing.T) {
	record := typed(t, "100 1# $aRoy, Ann,$eauthor.", "245 10 $6880-01$aKawa$n2", "400 11 $aHer$tTales",
		"880 10 $6245-01$a川", "880 10 $6245-01$n2")
	before := record.Clone()
	for _, view := range render.Views() {
		newRenderer(t, render.Options{View: view}).Explain(record)
	}
	if !reflect.DeepEqual(record, before) {
		t.Errorf("the record has changed to %v", record.Fields)
	}
}

func TestChangingATableAltersNoRenderer(t *testing.T) {
	record := typed(t, "245 00 $aTides.", "246 18 $aRivers$bof ice", "490 0# $aThe mill books", "008 "+strings.Repeat(" ", 35)+"eng")
	display := func() string {
		return string(newRenderer(t, render.Options{View: render.Card}).Render(record).Append(nil, render.JSON))
	}
	want := display()
	for _, table := range []*constants.Table{constants.For(marc.Bibliographic), constants.ForTitles(marc.Bibliographic)} {
		row := table.Field("246")
		row.Role = constants.Heading
		for i := range row.Subfields {
			row.Subfields[i].Mark = " ! "
		}
	}
	clear(constants.Articles("eng"))
	if got := display(); got != want || constants.For(marc.Bibliographic).Field("246").Role != constants.Note {
		t.Errorf("the display has changed to %s", got)
	}
}

func TestWriteRefusesAnUnknownOutput(t *testing.T) {
	var out strings.Builder
	err := newRenderer(t, render.Options{}).Render(typed(t, "245 00 $aTides.")).Write(&out, render.Output(99))
	if err == nil || !strings.Contains(err.Error(), "99") || out.Len() > 0 {
		t.Errorf("wrote %q, with the error %v", out.String(), err)
	}
}
