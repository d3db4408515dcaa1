// Package heap suits Go's memory management to a process that runs one
// compilation. Such a process starts with an empty heap and at first keeps most
// of what it allocates, so the collections that Go would make then find nothing;
// and it touches each page once, so page faults are a large share of its time.
// Nothing here has any effect until Own is called.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// The heap grows by its headroom between two collections, or doubles if that is more.
const (
	minHeadroom           = 64 << 20
	maxHeadroom           = 512 << 20
	headroomPerSourceByte = 12

	// firstGoal is the size at which Go collects for the first time, at GOGC=100.
	firstGoal = 4 << 20
)

var owned bool

// Own says that the process runs one compilation and nothing else. It stops
// the collector until Expect is called. The user's GOGC overrides it.
func Own() {
	if owned = os.Getenv("GOGC") == ""; owned {
		debug.SetGCPercent(-1)
	}
}

// Expect sizes the heap for sources of this many bytes. Only the first call counts.
func Expect(sourceBytes int64) {
	if !owned {
		return
	}
	owned = false
	headroom := min(minHeadroom+headroomPerSourceByte*sourceBytes, maxHeadroom)
	const leastWorthHugePages = 200 << 10
	if sourceBytes >= leastWorthHugePages {
		useHugePages(int(headroom + headroom/2))
	}
	pace(headroom, firstGoal)
}

// pace sets the next collection, and does so again after it. By then the heap is
// mostly trees, which stay, so less headroom keeps the peak where it was.
func pace(headroom, live int64) {
	debug.SetGCPercent(int(max(100, 100*headroom/max(live, firstGoal))))
	runtime.AddCleanup(new(*byte), func(headroom int64) {
		sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(sample)
		pace(headroom/2, int64(sample[0].Value.Uint64()))
	}, headroom)
}
