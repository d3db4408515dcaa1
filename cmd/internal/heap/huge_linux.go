package heap

import (
	"runtime"
	"strings"
	"syscall"
	"unsafe"
)

// useHugePages asks the kernel to back the next size bytes of the heap with huge
// pages, which most distributions grant only on request. Go has no call for
// that, so a block is allocated, marked and freed, for the allocator to reuse.
// A Builder does not clear its block, which therefore takes no memory by itself.
func useHugePages(size int) {
	var b strings.Builder
	b.Grow(size)
	b.WriteByte(0)
	_ = syscall.Madvise(unsafe.Slice(unsafe.StringData(b.String()), size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()
}
