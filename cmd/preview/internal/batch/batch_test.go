package batch

import (
	"errors"
	"io"
	"runtime"
	"strings"
	"sync/atomic"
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

func TestEnormousRecordsAreHeldOneAtATime(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(8))
	const count = 6
	input := strings.Repeat("245 00 $a"+strings.Repeat("River ", 200_000)+"\n\n", count)
	var held atomic.Int32
	work := func(b *marc.Batch, out *[]int) {
		positions(b, out)
		if n := held.Add(int32(len(*out))); n > 1 {
			t.Errorf("%d records are held at once", n)
		}
	}
	seen := 0
	err := Run(t.Context(), marc.NewReader(strings.NewReader(input), marc.Options{}), work, func(out *[]int) error {
		if seen == 2 {
			for range 1000 {
				runtime.Gosched() // a slow writer, behind which the workers could run ahead
			}
		}
		seen += len(*out)
		held.Add(-int32(len(*out)))
		return nil
	})
	if err != nil || seen != count {
		t.Errorf("%d records, %v", seen, err)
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
