package catalog_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"slices"
	"strings"

	"github.com/vedette-marc/vedette/catalog"
	"github.com/vedette-marc/vedette/marc"
)

func Example() {
	const export = `
100 1# $aRoy, Ann.
245 14 $aThe river /$cAnn Roy.
246 18 $aYears afloat

245 00 $aMills of Acadia.
`
	c, err := catalog.New(catalog.Options{Title: "Local history"})
	if err != nil {
		log.Fatal(err)
	}
	for record, err := range marc.NewReader(strings.NewReader(export), marc.Options{}).All() {
		if err != nil {
			log.Print(err) // an unreadable record costs no other
			continue
		}
		c.Add(record)
	}
	// With catalog.PDF, the warnings name each character that no font has.
	if _, err := c.Write(context.Background(), os.Stdout, catalog.Text); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Local history
	// =============
	// 2 entries
	//
	// Contents
	// --------
	//
	// Author catalogue
	// Title index
	//
	// Author catalogue
	// ----------------
	//
	// [ M ]
	//
	// 1  Mills of Acadia.
	//
	// [ R ]
	//
	// 2  Roy, Ann.
	//      The river / Ann Roy.
	//      Spine title: Years afloat.
	//      I. Title. II. Title: Years afloat.
	//
	// Title index
	// -----------
	// Numbers refer to entries, not to pages.
	//
	// [ M ]
	//
	// Mills of Acadia ... 1
	//
	// [ R ]
	//
	// The river ... 2
	//
	// [ Y ]
	//
	// Years afloat ... 2
}

func ExampleFiler() {
	headings := []string{"Newark", "Œuvres", "New York", "Étés", "1,001 nights", "Offshore", "99 songs"}
	slices.SortFunc(headings, catalog.NewFiler("fr").Compare)
	fmt.Println(strings.Join(headings, " | "))
	// Output: 99 songs | 1,001 nights | Étés | New York | Newark | Œuvres | Offshore
}
