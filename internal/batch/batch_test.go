package batch

import (
	"errors"
	"io"
	"runtime"
	"strings"
	"testing"

	"github.com/vedette-marc/vedette/marc"
)

// Enough records for some tens of batches.
const records = 20_000

func input() io.Reader {
	return strings.NewReader(strings.Repeat("245 00 $a"+strings.Repeat("River ", 30)+"\n\n", records))
}

func positions(b *marc.Batch, out *[]int) {
	*out = (*out)[:0]
	for record, err := range b.All() {
		if err == nil {
			*out = append(*out, record.Position)
		}
	}
}

func TestResultsComeInOrderOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 16} {
		runtime.GOMAXPROCS(cores)
		seen := 0
		err := Run(t.Context(), marc.NewReader(input(), marc.Options{}), positions, func(out *[]int) error {
			for _, position := range *out {
				if seen++; position != seen {
					t.Fatalf("on %d cores, record %d came in place %d", cores, position, seen)
				}
			}
			return nil
		})
		if err != nil || seen != records {
			t.Errorf("on %d cores: %d records, %v", cores, seen, err)
		}
	}
}

func TestASilentSourceHoldsBackNeitherResultsNorTheEnd(t *testing.T) {
	silent, w := io.Pipe()
	defer w.Close()
	errEnough, seen := errors.New("enough"), 0
	err := Run(t.Context(), marc.NewReader(io.MultiReader(input(), silent), marc.Options{}), positions, func(out *[]int) error {
		if seen += len(*out); seen == records {
			return errEnough
		}
		return nil
	})
	if err != errEnough {
		t.Errorf("after %d records: %v", seen, err)
	}
}
