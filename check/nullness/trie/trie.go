// Package trie is a persistent map from small integers. A copy costs nothing, and two
// maps that stem from one are merged or compared in the time of their differences.
package trie

// A Map is immutable. The zero Map is empty, and the zero V stands for no entry.
type Map[V comparable] struct{ root *node[V] }

// A node is reached by the bits of key+1, lowest first, without the highest.
type node[V comparable] struct {
	value V
	next  [2]*node[V]
}

// Get returns the value for a key.
func (m Map[V]) Get(key int32) V {
	n := m.root
	for bits := key + 1; n != nil && bits > 1; bits >>= 1 {
		n = n.next[bits&1]
	}
	return n.parts().value
}

// Set returns m with a value for a key.
func (m Map[V]) Set(key int32, value V) Map[V] {
	if m.Get(key) == value {
		return m
	}
	return Map[V]{m.root.set(key+1, value)}
}

func (n *node[V]) set(bits int32, value V) *node[V] {
	changed := n.parts()
	if bits == 1 {
		changed.value = value
	} else {
		changed.next[bits&1] = changed.next[bits&1].set(bits>>1, value)
	}
	return changed.shared(n, nil)
}

func (n *node[V]) parts() (parts node[V]) {
	if n != nil {
		parts = *n
	}
	return parts
}

// shared returns a node equal to n: nil if it is empty, and a or b if one of them will do.
func (n node[V]) shared(a, b *node[V]) *node[V] {
	switch {
	case n == node[V]{}:
		return nil
	case a != nil && n == *a:
		return a
	case b != nil && n == *b:
		return b
	}
	made := new(node[V])
	*made = n
	return made
}

// Union returns the entries of both maps. Where both have a key, pick gives the value.
func Union[V comparable](a, b Map[V], pick func(x, y V) V) Map[V] {
	return Map[V]{merge(a.root, b.root, true, pick)}
}

// Intersection returns the keys that both maps have, with the values that pick gives.
func Intersection[V comparable](a, b Map[V], pick func(x, y V) V) Map[V] {
	return Map[V]{merge(a.root, b.root, false, pick)}
}

func merge[V comparable](a, b *node[V], union bool, pick func(x, y V) V) *node[V] {
	switch {
	case a == b || union && b == nil:
		return a
	case union && a == nil:
		return b
	case a == nil || b == nil:
		return nil
	}
	var merged node[V]
	switch none := merged.value; {
	case a.value != none && b.value != none:
		merged.value = pick(a.value, b.value)
	case union && a.value != none:
		merged.value = a.value
	case union:
		merged.value = b.value
	}
	for i := range merged.next {
		merged.next[i] = merge(a.next[i], b.next[i], union, pick)
	}
	return merged.shared(a, b)
}

// Differences calls f for each key whose values in a and b differ.
func Differences[V comparable](a, b Map[V], f func(key int32, x, y V)) {
	differences(a.root, b.root, 0, 1, f)
}

func differences[V comparable](a, b *node[V], low, highest int32, f func(key int32, x, y V)) {
	if a == b {
		return
	}
	x, y := a.parts(), b.parts()
	if x.value != y.value {
		f(low+highest-1, x.value, y.value)
	}
	differences(x.next[0], y.next[0], low, highest<<1, f)
	differences(x.next[1], y.next[1], low+highest, highest<<1, f)
}

// IsEmpty reports whether m has no entry.
func (m Map[V]) IsEmpty() bool { return m.root == nil }
