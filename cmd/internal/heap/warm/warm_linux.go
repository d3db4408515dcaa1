package warm

import (
	"runtime"
	"syscall"
	"unsafe"
)

// Advice that package syscall has no names for. A kernel that lacks one ignores it.
const (
	populateRead = 22
	collapse     = 25
)

const (
	page     = 64 << 10 // a multiple of every page size
	hugePage = 2 << 20
)

// onHeap is a variable, so it lies after the program's code and constants.
var onHeap = new([64]byte)

func init() {
	first := runtime.Gosched // the runtime's code comes first
	code := **(**uintptr)(unsafe.Pointer(&first)) &^ (page - 1)
	advise(code, uintptr(unsafe.Pointer(&onHeap))-code, populateRead)

	onHeap = new([64]byte)
	start := uintptr(unsafe.Pointer(onHeap)) &^ (hugePage - 1)
	advise(start, 2*hugePage, syscall.MADV_HUGEPAGE)
	advise(start, hugePage, collapse)
}

func advise(address, size, advice uintptr) {
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, address, size, advice) // it is only advice
}
