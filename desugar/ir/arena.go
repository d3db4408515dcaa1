package ir

// A slab hands out zeroed values from chunks that it reuses after reset.
type slab[T Node | Var | Extra | *Node] struct {
	chunks [][]T
	next   int // the chunk after the one that free is part of
	free   []T
}

const (
	firstChunk = 64
	keptChunks = 64
)

func (s *slab[T]) take(n int) []T {
	if n > len(s.free) {
		size := firstChunk << min(s.next, 4)
		if n > size {
			return make([]T, n)
		}
		if s.next == len(s.chunks) {
			s.chunks = append(s.chunks, make([]T, size))
		}
		s.free = s.chunks[s.next]
		s.next++
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

func (s *slab[T]) reset() {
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

// An Arena allocates the nodes of one top-level class after another.
type Arena struct {
	nodes  slab[Node]
	lists  slab[*Node]
	vars   slab[Var]
	extras slab[Extra]
}

// Node returns a zero Node.
func (a *Arena) Node() *Node { return &a.nodes.take(1)[0] }

// Var returns a zero Var.
func (a *Arena) Var() *Var { return &a.vars.take(1)[0] }

// Extra returns a zero Extra.
func (a *Arena) Extra() *Extra { return &a.extras.take(1)[0] }

// List returns an empty list with room for n nodes.
func (a *Arena) List(n int) []*Node { return a.lists.take(n)[:0] }

// Reset takes back all that was allocated.
func (a *Arena) Reset() {
	a.nodes.reset()
	a.lists.reset()
	a.vars.reset()
	a.extras.reset()
}
