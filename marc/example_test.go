package marc_test

import (
	"fmt"
	"os"
	"strings"

	"github.com/vedette-marc/vedette/marc"
)

func Example() {
	const pasted = `245 04 The cherry orchard ; ǂb Uncle Vanya / ǂc Anton Chekhov.
740 02 Uncle Vanya.

240 ## $aUniversité Laval.$tRépertoire des cours
`
	for record, err := range marc.NewReader(strings.NewReader(pasted), marc.Options{}).All() {
		if err != nil {
			fmt.Println(err) // only this record is lost
			continue
		}
		format, _ := marc.Detect(record)
		fmt.Printf("%s: %s\n", format, record.Fields[0])
	}
	// Output:
	// bibliographic: 245 04 $aThe cherry orchard ;$bUncle Vanya /$cAnton Chekhov.
	// unimarc-authority: 240 ## $aUniversité Laval.$tRépertoire des cours
}

func ExampleReader_ReadBatch() {
	r := marc.NewReader(strings.NewReader("245 00 $aRivers.\n\n245 00 $aLakes.\n"), marc.Options{})
	var batch marc.Batch
	for r.ReadBatch(&batch) == nil {
		// With a Batch each, several goroutines can do this part at once.
		for record, err := range batch.All() {
			if err == nil {
				fmt.Println(record.Position, record.Field("245").Subfield('a'))
			}
		}
	}
	// Output:
	// 1 Rivers.
	// 2 Lakes.
}

func ExampleField_String() {
	fmt.Println(marc.Field{Tag: "740", Ind1: '0', Subfields: []marc.Subfield{{Code: 'a', Value: "Old mill."}, {Code: '5', Value: "DLC"}}})
	fmt.Println(marc.Field{Tag: "740", Ind1: '0', Subfields: []marc.Subfield{{Code: 'a', Value: "Europe on $5 a day."}}})
	// Output:
	// 740 0# $aOld mill.$5DLC
	// 740 0# ‡aEurope on $5 a day.
}

func ExampleWriter() {
	const file = "=LDR  00000nam  2200000 i 4500\n=245  00$aTea for {dollar}5\n"
	w := marc.NewWriter(os.Stdout, marc.Lines)
	for record, err := range marc.NewReader(strings.NewReader(file), marc.Options{Verbatim: true}).All() {
		if err != nil || record.Incomplete {
			continue // a real program would report it
		}
		record.Fields = append(record.Fields, marc.Field{Tag: "500", Subfields: []marc.Subfield{{Code: 'a', Value: "Gift."}}})
		if err := w.Write(record); err != nil {
			fmt.Println(err)
		}
	}
	if err := w.Close(); err != nil {
		fmt.Println(err)
	}
	// Output:
	// LDR 00000nam a2200000 i 4500
	// 245 00 ‡aTea for $5
	// 500 ## $aGift.
}
