package check_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/vedette-marc/vedette/check"
	"github.com/vedette-marc/vedette/marc"
)

func Example() {
	checker, err := check.New(check.Options{Lang: "en"})
	if err != nil {
		log.Fatal(err)
	}
	input := strings.NewReader("245 00 $aThe river.\n490 1# $aBlue books")
	for record, err := range marc.NewReader(input, marc.Options{}).All() {
		if err != nil {
			log.Fatal(err)
		}
		for _, f := range checker.Check(record) {
			fmt.Println(f.Severity, f.Code, "in", record.Fields[f.Index])
			if f.Fix != nil {
				fmt.Println("fix:", f.Fix)
			}
		}
	}
	// Output:
	// warning nonfiling-count in 245 00 $aThe river.
	// fix: 245 04 $aThe river.
	// warning tracing-missing in 490 1# $aBlue books
}
