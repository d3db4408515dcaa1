// Package name says which characters make an identifier, and interns identifiers,
// so that comparing or hashing one costs no more than an integer does. It is safe
// for concurrent use.
package name

import (
	"hash/maphash"
	"strings"
	"sync"
	"sync/atomic"
	"unsafe"
)

// A Name stands for a string in UTF-8. The zero Name is the empty string.
// Its number depends on timing, so no output may be ordered by it.
type Name int32

const (
	shardCount = 64
	chunkBits  = 12
	chunkSize  = 1 << chunkBits
)

type chunk [chunkSize]string

type shard struct {
	mu    sync.Mutex
	names map[string]Name
	_     [48]byte // keeps each lock on a cache line of its own
}

var (
	seed   = maphash.MakeSeed()
	shards [shardCount]shard
	chunks [1 << 16]atomic.Pointer[chunk]
	count  atomic.Int32
)

// Of returns the Name of s. It keeps no reference to s.
func Of(s string) Name {
	if s == "" {
		return 0
	}
	sh := &shards[maphash.String(seed, s)%shardCount]
	sh.mu.Lock()
	n, ok := sh.names[s]
	if !ok {
		if sh.names == nil {
			sh.names = make(map[string]Name)
		}
		s = strings.Clone(s)
		n = store(s)
		sh.names[s] = n
	}
	sh.mu.Unlock()
	return n
}

// OfBytes is Of for a byte slice. It allocates only for a new name.
func OfBytes(b []byte) Name {
	return Of(unsafe.String(unsafe.SliceData(b), len(b)))
}

func store(s string) Name {
	n := count.Add(1)
	slot := &chunks[n>>chunkBits]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, new(chunk))
	}
	slot.Load()[n%chunkSize] = s
	return Name(n)
}

// String returns the text of n.
func (n Name) String() string {
	if n == 0 {
		return ""
	}
	return chunks[n>>chunkBits].Load()[n%chunkSize]
}
