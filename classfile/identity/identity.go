// Package identity has a hash table whose keys are pointers, for the tables that a worker keeps
// beside symbols which it must not change. It is about three times as fast as Go's map there.
package identity

import (
	"math/bits"
	"unsafe"
)

// A Map has values for objects, which it tells apart by address: Go does not move what is on the heap.
// The zero Map is empty. No key may be nil.
type Map[K, V any] struct {
	slots []slot[K, V] // the length is a power of two
	used  int
	shift uint8 // of a hash, to leave an index
}

type slot[K, V any] struct {
	key   *K
	value V
}

// find returns the slot for key, which may be free. The map must have slots.
func (m *Map[K, V]) find(key *K) *slot[K, V] {
	for at := uint64(uintptr(unsafe.Pointer(key))) * 0x9E3779B97F4A7C15 >> (m.shift & 63); ; at++ {
		if s := &m.slots[at&uint64(len(m.slots)-1)]; s.key == key || s.key == nil {
			return s
		}
	}
}

// Get returns the value for key, or the zero value.
func (m *Map[K, V]) Get(key *K) (value V) {
	if m.used > 0 {
		value = m.find(key).value
	}
	return value
}

// Set makes value that for key.
func (m *Map[K, V]) Set(key *K, value V) {
	if 3*m.used >= 2*len(m.slots) {
		m.grow()
	}
	s := m.find(key)
	if s.key == nil {
		m.used++
	}
	s.key, s.value = key, value
}

const firstSize = 256

func (m *Map[K, V]) grow() {
	old := m.slots
	m.resize(max(2*len(old), firstSize))
	for _, s := range old {
		if s.key != nil {
			*m.find(s.key) = s
		}
	}
}

func (m *Map[K, V]) resize(size int) {
	m.slots, m.shift = make([]slot[K, V], size), uint8(64-bits.TrailingZeros(uint(size)))
}

// Clear empties m. It keeps its memory unless that is much, which would make it slow to clear for good.
func (m *Map[K, V]) Clear() {
	if len(m.slots) > 4*firstSize {
		m.resize(4 * firstSize)
	} else if m.used > 0 {
		clear(m.slots)
	}
	m.used = 0
}
