package parallel

import (
	"cmp"
	"slices"
)

// Spread is Each for tasks of known sizes, of which neighbours use much the same data, as the files of a package do.
// A goroutine takes a run of neighbours at a time, and so finds that data in its cache.
func Spread(sizes []int, workers int, newWorker func() func(task int)) *Panic {
	return inRuns(divide(sizes, workers), workers, newWorker)
}

// A run is the tasks from start to before end.
type run struct{ start, end, size int }

// divide returns runs that cover the tasks, the largest first. They shrink towards the end, so that the workers finish together.
func divide(sizes []int, workers int) []run {
	left := 0
	for _, size := range sizes {
		left += size
	}
	var runs []run
	for start := 0; start < len(sizes); {
		const runsPerWorker = 4 // of what is left
		r, share := run{start, start + 1, sizes[start]}, left/(runsPerWorker*workers)
		for ; r.end < len(sizes) && r.size+sizes[r.end] < share; r.end++ {
			r.size += sizes[r.end]
		}
		runs, start, left = append(runs, r), r.end, left-r.size
	}
	slices.SortStableFunc(runs, func(a, b run) int { return cmp.Compare(b.size, a.size) })
	return runs
}
