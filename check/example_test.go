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

func ExampleChecker_Mend() {
	checker, err := check.New(check.Options{})
	if err != nil {
		log.Fatal(err)
	}
	input := strings.NewReader("245 00 $aThe river\n490 1# $aBlue books")
	for record, err := range marc.NewReader(input, marc.Options{Verbatim: true}).All() {
		if err != nil || record.Incomplete {
			log.Fatal("a record could not be read whole")
		}
		changes, left := checker.Mend(record)
		for _, c := range changes {
			fmt.Println(c.Before, "is now", record.Fields[c.Index], c.Codes)
		}
		fmt.Println("left:", left[0].Code)
	}
	// Output:
	// 245 00 $aThe river is now 245 04 $aThe river. [nonfiling-count final-punctuation]
	// left: tracing-missing
}
