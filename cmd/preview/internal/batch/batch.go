// Package batch works through a stream of records on every core, and gives the
// results in the order of the input.
package batch

import (
	"cmp"
	"context"
	"runtime"

	"github.com/vedette-marc/vedette/marc"
)

// task is one batch on its way through the pipeline. Tasks are used again, so that
// the pipeline's memory is bounded.
type task[R any] struct {
	batch  marc.Batch
	result R
	done   chan struct{}
	// free takes it back to its worker.
	free chan<- *task[R]
}

// isHuge is true of a batch that must be emitted, and its memory freed, before
// another is read. Otherwise every core could hold such a record at once.
func (t *task[R]) isHuge() bool { return t.batch.Size() > 1<<20 }

// tasksEach is how many batches a worker may have that are not yet emitted.
const tasksEach = 2

// ballast returns a block that is allocated and never touched. A long run has so
// little memory in use that the garbage collector would otherwise run all the time.
// Raising GOGC would help too, but would multiply what one huge record costs. More
// workers hold more memory themselves, and need less of it.
func ballast(workers int) []byte { return make([]byte, 32<<20/max(2, workers)) }

// Run calls work for each batch on one of several goroutines, and passes each
// result to emit in order, on the calling goroutine. work gets a result that was
// used before, to reset and fill. Run ends at the end of the input, or when emit
// fails or ctx is done.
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

// runInParallel has the workers take turns to read, so that a batch is decoded on
// the core whose cache holds it.
func runInParallel[R any](ctx context.Context, r *marc.Reader, work func(*marc.Batch, *R), emit func(*R) error) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	workers := runtime.GOMAXPROCS(0)
	defer runtime.KeepAlive(ballast(workers))

	ordered := make(chan *task[R], workers*tasksEach)
	// Whoever takes the turn may read. It is not given back at the end of the input.
	turn := make(chan struct{}, 1)
	turn <- struct{}{}
	// read gives a task the next batch, and its place in the order.
	read := func(t *task[R]) bool {
		if _, ok := receive(ctx, turn); !ok {
			return false
		}
		if r.ReadBatch(&t.batch) != nil {
			close(ordered)
			return false
		}
		ordered <- t
		if !t.isHuge() {
			turn <- struct{}{}
		}
		return true
	}
	for range workers {
		go func() {
			free := make(chan *task[R], tasksEach)
			for range tasksEach {
				free <- &task[R]{done: make(chan struct{}, 1), free: free}
			}
			for t, ok := receive(ctx, free); ok && read(t); t, ok = receive(ctx, free) {
				work(&t.batch, &t.result)
				t.done <- struct{}{}
				runtime.Gosched() // the workers hold every core, and the result waits for one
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
		if t.isHuge() {
			*t = task[R]{done: t.done, free: t.free}
			turn <- struct{}{}
		}
		t.free <- t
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
