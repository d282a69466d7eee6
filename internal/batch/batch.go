// Package batch works through a stream of records on every core, and gives the
// results in the order of the input.
package batch

import (
	"cmp"
	"context"
	"runtime"

	"github.com/vedette-marc/vedette/marc"
)

// task is one batch on its way through the pipeline. Tasks go round, so that
// their memory is reused and the pipeline's is bounded.
type task[R any] struct {
	batch  marc.Batch
	result R
	done   chan struct{}
}

// A long run has so little memory in use that the collector would run all the
// time. Ballast is never touched, and only makes it wait. Raising GOGC would do
// the same, and also multiply what one enormous record costs.
const ballast = 20 << 20

// Run frames records on one goroutine, calls work for each batch on one of
// several, and passes each result to emit in order, on the calling goroutine.
// work gets a result that was used before, to reset and fill. Run ends at the
// end of the input, or when emit fails or ctx is done.
func Run[R any](ctx context.Context, r *marc.Reader, work func(*marc.Batch, *R), emit func(*R) error) error {
	// A short input ends within two batches, and is not worth a thread.
	var first task[R]
	for range 2 {
		if r.ReadBatch(&first.batch) != nil {
			return nil
		}
		work(&first.batch, &first.result)
		if err := cmp.Or(context.Cause(ctx), emit(&first.result)); err != nil {
			return err
		}
	}
	return runInParallel(ctx, r, work, emit)
}

func runInParallel[R any](ctx context.Context, r *marc.Reader, work func(*marc.Batch, *R), emit func(*R) error) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	defer runtime.KeepAlive(make([]byte, ballast))

	workers := runtime.GOMAXPROCS(0)
	depth := 2*workers + 1
	free, todo, ordered := make(chan *task[R], depth), make(chan *task[R], depth), make(chan *task[R], depth)
	for range depth {
		free <- &task[R]{done: make(chan struct{}, 1)}
	}
	go func() {
		defer close(ordered)
		defer close(todo)
		for {
			t, ok := receive(ctx, free)
			if !ok || r.ReadBatch(&t.batch) != nil {
				return
			}
			todo <- t
			ordered <- t
		}
	}()
	for range workers {
		go func() {
			for t := range todo {
				work(&t.batch, &t.result)
				t.done <- struct{}{}
			}
		}()
	}
	for {
		t, ok := receive(ctx, ordered)
		if !ok {
			return context.Cause(ctx)
		}
		<-t.done
		if err := emit(&t.result); err != nil {
			return err
		}
		free <- t
	}
}

func receive[T any](ctx context.Context, c <-chan T) (value T, ok bool) {
	if ctx.Err() == nil {
		select {
		case value, ok = <-c:
		case <-ctx.Done():
		}
	}
	return value, ok
}
