package flow

import "slices"

// A slot numbers a variable that definite assignment follows, while it is in scope.
type slot = int32

// A varSet is an immutable set of slots. The first 64 cost no allocation.
type varSet struct {
	low  uint64
	high *[]uint64
}

func (s varSet) words() []uint64 {
	if s.high == nil {
		return nil
	}
	return *s.high
}

func (s varSet) has(v slot) bool {
	if v < 64 {
		return s.low>>v&1 != 0
	}
	words := s.words()
	return int(v/64) <= len(words) && words[v/64-1]>>(v%64)&1 != 0
}

func (s varSet) with(v slot) varSet {
	if v < 64 {
		return varSet{s.low | 1<<v, s.high}
	}
	return s.union(only(v))
}

func (s varSet) without(v slot) varSet {
	if v < 64 {
		return varSet{s.low &^ (1 << v), s.high}
	}
	return s.minus(only(v))
}

// only returns the set of one slot beyond the first 64.
func only(v slot) varSet {
	words := make([]uint64, v/64)
	words[v/64-1] = 1 << (v % 64)
	return varSet{high: &words}
}

func (s varSet) union(t varSet) varSet {
	switch {
	case t.high == nil || t.high == s.high:
		return varSet{s.low | t.low, s.high}
	case s.high == nil:
		return varSet{s.low | t.low, t.high}
	}
	words := make([]uint64, max(len(*s.high), len(*t.high)))
	copy(words, *s.high)
	for i, w := range *t.high {
		words[i] |= w
	}
	return varSet{s.low | t.low, &words}
}

func (s varSet) minus(t varSet) varSet {
	if s.high == nil || t.high == nil {
		return varSet{s.low &^ t.low, s.high}
	}
	words := slices.Clone(*s.high)
	for i := range min(len(words), len(*t.high)) {
		words[i] &^= (*t.high)[i]
	}
	return varSet{s.low &^ t.low, &words}
}

func (s varSet) intersect(t varSet) varSet { return s.minus(s.minus(t)) }

// A state is what may hold at one point. The zero state is that of a point that
// no path reaches, where each variable is both definitely assigned and unassigned.
type state struct {
	unset varSet // not definitely assigned
	set   varSet // not definitely unassigned
}

// join returns the state where two paths meet.
func (s state) join(t state) state { return state{s.unset.union(t.unset), s.set.union(t.set)} }

// declare returns s with v definitely unassigned.
func (s state) declare(v slot) state { return state{s.unset.with(v), s.set.without(v)} }

// assign returns s with v definitely assigned.
func (s state) assign(v slot) state { return state{s.unset.without(v), s.set.with(v)} }

// then returns the state after both s and t were reached, as at the end of a
// try block and of its finally block.
func (s state) then(t state) state { return state{s.unset.intersect(t.unset), s.set.union(t.set)} }
