package classfile

import (
	"math/bits"
	"slices"
)

// A slotSet is a set of local variable slots. It is a value: a change to one
// copy leaves the others alone.
type slotSet struct {
	low  uint64
	high []uint64 // never written once shared
}

func (s *slotSet) word(i int) uint64 {
	switch {
	case i == 0:
		return s.low
	case i <= len(s.high):
		return s.high[i-1]
	}
	return 0
}

func (s *slotSet) setWord(i int, w uint64) {
	if i == 0 {
		s.low = w
	} else if s.word(i) != w {
		high := make([]uint64, max(i, len(s.high)))
		copy(high, s.high)
		high[i-1] = w
		s.high = high
	}
}

func (s *slotSet) has(slot int) bool { return s.word(slot>>6)&(1<<(slot&63)) != 0 }
func (s *slotSet) add(slot int)      { s.setWord(slot>>6, s.word(slot>>6)|1<<(slot&63)) }
func (s *slotSet) remove(slot int)   { s.setWord(slot>>6, s.word(slot>>6)&^(1<<(slot&63))) }

func (s *slotSet) intersect(t *slotSet) {
	s.low &= t.low
	if len(s.high) > 0 && !slices.Equal(s.high, t.high) {
		s.high = slices.Clone(s.high)
		for i := range s.high {
			s.high[i] &= t.word(i + 1)
		}
	}
}

// removeFrom removes first and all slots above it.
func (s *slotSet) removeFrom(first int) {
	i := first >> 6
	s.high = s.high[:min(i, len(s.high))]
	s.setWord(i, s.word(i)&(1<<(first&63)-1))
}

// differences calls f for each slot that is in just one of s and t, upwards.
func (s slotSet) differences(t *slotSet, f func(slot int)) {
	for i := 0; i <= max(len(s.high), len(t.high)); i++ {
		for w := s.word(i) ^ t.word(i); w != 0; w &= w - 1 {
			f(i<<6 + bits.TrailingZeros64(w))
		}
	}
}
