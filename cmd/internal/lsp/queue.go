package lsp

import (
	"sync"
	"time"
)

// forever is a pause that only a task ends.
const forever = time.Duration(1<<63 - 1)

// A queue holds the tasks of the server's goroutine. It has no bound, so that the
// input is always read: a client may write much before it reads, and may cancel what waits.
type queue struct {
	mu     sync.Mutex
	tasks  []func()
	filled chan struct{}
}

func newQueue() *queue { return &queue{filled: make(chan struct{}, 1)} }

func (q *queue) push(task func()) {
	q.mu.Lock()
	q.tasks = append(q.tasks, task)
	q.mu.Unlock()
	signal(q.filled)
}

// signal fills a channel of one place, unless it is full.
func signal(c chan<- struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

// pop returns the first task, or nil.
func (q *queue) pop() (task func()) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.tasks) > 0 {
		task, q.tasks[0], q.tasks = q.tasks[0], nil, q.tasks[1:]
	}
	return task
}

// wait returns after a pause, or sooner if there may be a task.
func (q *queue) wait(pause time.Duration) {
	if pause > 0 {
		select {
		case <-q.filled:
		case <-time.After(pause):
		}
	}
}
