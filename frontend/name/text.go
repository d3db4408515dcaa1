package name

import (
	"encoding/binary"
	"sync"
	"unsafe"
)

// The texts of names lie one after another in blocks, each after its length. A Name is the number of a block above an offset in that.
const (
	offsetBits = 18
	blockSize  = 1 << offsetBits
	longLength = 0xFF // four bytes with the length follow
)

var (
	blocks [1 << (31 - offsetBits)][]byte

	storeLock sync.Mutex
	lastBlock = -1
	lastUsed  int // bytes of that block
)

// store returns a new Name for s.
func store(s string) Name {
	storeLock.Lock()
	defer storeLock.Unlock()
	const overhead = 7 // the length, and a byte at each end of a block, so that no Name is 0 or the largest number
	if need := len(s) + overhead; lastBlock < 0 || lastUsed+need > blockSize {
		lastBlock, lastUsed = lastBlock+1, 1
		blocks[lastBlock] = make([]byte, max(need, blockSize))
	}
	n := Name(lastBlock<<offsetBits | lastUsed)
	entry := append(blocks[lastBlock][lastUsed:lastUsed], byte(min(len(s), longLength)))
	if len(s) >= longLength {
		entry = binary.LittleEndian.AppendUint32(entry, uint32(len(s)))
	}
	lastUsed += len(append(entry, s...))
	return n
}

// String returns the text of n.
func (n Name) String() string {
	entry := blocks[n>>offsetBits][n&(blockSize-1):]
	if entry[0] == longLength {
		return unsafe.String(&entry[5], binary.LittleEndian.Uint32(entry[1:]))
	}
	return unsafe.String(&entry[1], entry[0])
}
