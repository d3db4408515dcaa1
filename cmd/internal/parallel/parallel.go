// Package parallel runs numbered tasks on a few goroutines, and turns a panic in
// one of them into a value.
package parallel

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// A Panic is a fault of our own in one task.
type Panic struct {
	Task  int
	Value string
	Stack []byte
}

// For runs the tasks 0 to n-1, started in that order, on up to workers
// goroutines. The result is the panic of the lowest task, or nil.
func For(n, workers int, do func(task int)) *Panic {
	return Each(n, workers, func() func(int) { return do })
}

// Each is For where a goroutine has state of its own. It gets its function from
// newWorker, and a fresh one after a panic.
func Each(n, workers int, newWorker func() func(task int)) *Panic {
	runs := make([]run, n)
	for i := range runs {
		runs[i] = run{start: i, end: i + 1}
	}
	return inRuns(runs, workers, newWorker)
}

// inRuns is Each where a goroutine takes a run of tasks at a time.
func inRuns(runs []run, workers int, newWorker func() func(task int)) *Panic {
	var (
		next  atomic.Int64
		mu    sync.Mutex
		first *Panic
	)
	work := func() {
		var do func(int)
		growStack(len(runs))
		for i := int(next.Add(1)) - 1; i < len(runs); i = int(next.Add(1)) - 1 {
			for task := runs[i].start; task < runs[i].end; task++ {
				p := Guard(func() {
					if do == nil {
						do = newWorker()
					}
					do(task)
				})
				if p != nil {
					p.Task, do = task, nil
					mu.Lock()
					if first == nil || task < first.Task {
						first = p
					}
					mu.Unlock()
				}
			}
		}
	}
	var group sync.WaitGroup
	for range min(workers, len(runs)) - 1 {
		group.Go(work)
	}
	work()
	group.Wait()
	return first
}

// Guard runs f, and returns its panic or nil. A mapped file that shrinks
// meanwhile is a panic too, and not the end of the process.
func Guard(f func()) (p *Panic) {
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if value := recover(); value != nil {
			p = &Panic{Value: fmt.Sprint(value), Stack: debug.Stack()}
		}
	}()
	f()
	return nil
}

// growStack has the goroutine's stack copied now, while there is little on it. Left to itself, Go would
// double it five times in the depths of the first task, and adjust every frame each time.
//
//go:noinline
func growStack(i int) byte {
	var frame [40 << 10]byte
	frame[i%len(frame)] = 1
	return frame[i/2%len(frame)]
}
