package scope

import (
	"sync"

	"elvisc/frontend/source"
)

// Ranges holds the Env of each stretch of a file's text. The workers may add to it at the same time.
type Ranges struct {
	mu   sync.Mutex
	envs map[textRange]Env
}

// A textRange has the places between two bytes, both ends included: a caret at the end of a name is still at it.
type textRange struct{ start, end source.Pos }

// Add notes that e holds from start to end, but where a range inside says otherwise.
func (r *Ranges) Add(start, end source.Pos, e Env) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.envs == nil {
		r.envs = map[textRange]Env{}
	}
	// Of several holes in one place, the caret is at the first.
	if _, taken := r.envs[textRange{start, end}]; !taken || start < end {
		r.envs[textRange{start, end}] = e
	}
}

// EnvAt returns the Env of a caret before the byte at pos. The file must have Ranges.
func (f *File) EnvAt(pos source.Pos) Env {
	found, innermost := Env{File: f}, textRange{start: source.NoPos}
	for r, e := range f.Ranges.envs {
		isInner := r.start > innermost.start || r.start == innermost.start && r.end < innermost.end
		if r.start <= pos && pos <= r.end && isInner {
			found, innermost = e, r
		}
	}
	return found
}
