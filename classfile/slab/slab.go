// Package slab allocates values in chunks that are used again and again, for
// data that all dies at once, such as that of one class.
package slab

import "slices"

// A Slab hands out zeroed values. Its zero value is empty, and ready for use.
type Slab[T any] struct {
	chunks [][]T
	next   int // the chunk after the one that free is part of
	free   []T
}

const (
	firstChunk = 16
	doublings  = 6
	keptChunks = 64 // one huge class must not hold its memory for good
)

// New returns one value.
func (s *Slab[T]) New() *T { return &s.Take(1)[0] }

// Add returns a pointer to a copy of value.
func (s *Slab[T]) Add(value T) *T {
	if len(s.free) == 0 {
		s.free = s.nextChunk()
	}
	p := &s.free[0]
	*p, s.free = value, s.free[1:]
	return p
}

func (s *Slab[T]) nextChunk() []T {
	if s.next == len(s.chunks) {
		s.chunks = append(s.chunks, make([]T, firstChunk<<min(s.next, doublings)))
	}
	s.next++
	return s.chunks[s.next-1]
}

// Take returns n values, with no room to append more.
func (s *Slab[T]) Take(n int) []T {
	if n > len(s.free) {
		if n > firstChunk<<min(s.next, doublings) {
			return make([]T, n)
		}
		s.free = s.nextChunk()
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

// Copy returns a copy of values, or nil if there are none.
func (s *Slab[T]) Copy(values []T) []T {
	if len(values) == 0 {
		return nil
	}
	copied := s.Take(len(values))
	copy(copied, values)
	return copied
}

// Reset takes back all that was handed out.
func (s *Slab[T]) Reset() {
	if s.next > keptChunks {
		clear(s.chunks[keptChunks:])
		s.chunks, s.next, s.free = s.chunks[:keptChunks], keptChunks, nil
	}
	for i, chunk := range s.chunks[:s.next] {
		if i == s.next-1 {
			chunk = chunk[:len(chunk)-len(s.free)]
		}
		clear(chunk)
	}
	s.next, s.free = 0, nil
}

// Extend returns list with one more value, which is zero. It doubles a list that is full: append
// adds only a quarter to a large one, and so leaves four times its final size behind.
func Extend[T any](list []T) []T {
	if len(list) == cap(list) {
		list = slices.Grow(list, len(list)+1)
	}
	var zero T
	return append(list, zero)
}
