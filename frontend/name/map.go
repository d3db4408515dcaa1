package name

import "iter"

// A Map is a hash table with names as its keys. Unlike Go's it is one block of memory, so that
// a look-up in one that is not in the cache waits only once. The zero Map is empty.
// Many goroutines may read it, if none writes.
type Map[V any] struct {
	slots []slot[V] // the length is a power of two
	used  int
}

type slot[V any] struct {
	key   Name // plus one; zero in a free slot
	value V
}

// find returns the slot for n, which may be free. The map must have slots.
func (m *Map[V]) find(n Name) *slot[V] {
	for at := uint(uint64(n) * 0x9E3779B97F4A7C15 >> 32); ; at++ {
		if s := &m.slots[at&uint(len(m.slots)-1)]; s.key == n+1 || s.key == 0 {
			return s
		}
	}
}

// Lookup returns the value for n, and whether there is one.
func (m *Map[V]) Lookup(n Name) (value V, ok bool) {
	if m.used == 0 {
		return value, false
	}
	s := m.find(n)
	return s.value, s.key != 0
}

// Get returns the value for n, or the zero value.
func (m *Map[V]) Get(n Name) (value V) {
	if m.used > 0 {
		value = m.find(n).value
	}
	return value
}

// Set makes value that for n.
func (m *Map[V]) Set(n Name, value V) {
	m.Reserve(m.used + 1)
	s := m.find(n)
	if s.key == 0 {
		m.used++
	}
	*s = slot[V]{n + 1, value}
}

// Reserve makes room for a number of entries in all.
func (m *Map[V]) Reserve(entries int) {
	size := len(m.slots)
	for 4*entries > 3*size {
		size = max(2*size, 4)
	}
	if old := m.slots; size > len(old) {
		m.slots = make([]slot[V], size)
		for _, s := range old {
			if s.key != 0 {
				*m.find(s.key - 1) = s
			}
		}
	}
}

// Clear empties m, and keeps its memory unless that is much.
func (m *Map[V]) Clear() {
	const large = 512
	if len(m.slots) > large {
		m.slots = nil
	} else if m.used > 0 {
		clear(m.slots)
	}
	m.used = 0
}

// All returns the entries, in an order that no output may depend on.
func (m *Map[V]) All() iter.Seq2[Name, V] {
	return func(yield func(Name, V) bool) {
		for _, s := range m.slots {
			if s.key != 0 && !yield(s.key-1, s.value) {
				return
			}
		}
	}
}
