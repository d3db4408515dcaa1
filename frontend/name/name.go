// Package name says which characters make an identifier, and interns identifiers,
// so that comparing or hashing one costs no more than an integer does. It is safe
// for concurrent use.
package name

import (
	"hash/maphash"
	"sync"
	"sync/atomic"
	"unsafe"
)

// A Name stands for a string in UTF-8. The zero Name is the empty string.
// Its number depends on timing, so no output may be ordered by it.
type Name int32

const shardCount = 64

// A shard is a hash table that is read without its lock. Each slot holds 32 bits of a hash above a Name, or is zero.
type shard struct {
	slots atomic.Pointer[[]atomic.Uint64] // the length is a power of two
	mu    sync.Mutex
	used  int
}

var (
	seed   = maphash.MakeSeed()
	shards [shardCount]shard
)

// Of returns the Name of s. It keeps no reference to s.
func Of(s string) Name {
	if s == "" {
		return 0
	}
	whole := maphash.String(seed, s)
	sh, hash := &shards[whole%shardCount], uint32(whole>>32)
	if n := sh.find(s, hash); n != 0 {
		return n
	}
	sh.mu.Lock()
	defer sh.mu.Unlock()
	if n := sh.find(s, hash); n != 0 {
		return n
	}
	n := store(s)
	sh.used++
	link(sh.roomySlots(), uint64(hash)<<32|uint64(n))
	return n
}

func (sh *shard) find(s string, hash uint32) Name {
	slots := sh.slots.Load()
	for at := hash; slots != nil; at++ {
		slot := (*slots)[at&uint32(len(*slots)-1)].Load()
		if n := Name(slot); slot == 0 || uint32(slot>>32) == hash && n.String() == s {
			return n
		}
	}
	return 0
}

// roomySlots returns the slots, which it replaces by more if they are half full.
func (sh *shard) roomySlots() []atomic.Uint64 {
	var old []atomic.Uint64
	if slots := sh.slots.Load(); slots != nil {
		old = *slots
	}
	if 2*sh.used < len(old) {
		return old
	}
	grown := make([]atomic.Uint64, max(4*len(old), 32))
	for i := range old {
		if slot := old[i].Load(); slot != 0 {
			link(grown, slot)
		}
	}
	sh.slots.Store(&grown)
	return grown
}

func link(slots []atomic.Uint64, slot uint64) {
	at := slot >> 32
	for slots[at&uint64(len(slots)-1)].Load() != 0 {
		at++
	}
	slots[at&uint64(len(slots)-1)].Store(slot)
}

// OfBytes is Of for a byte slice. It allocates only for a new name.
func OfBytes(b []byte) Name {
	return Of(unsafe.String(unsafe.SliceData(b), len(b)))
}
