//go:build !linux

package heap

// useHugePages does nothing where a process cannot ask for them.
func useHugePages(int) {}
