package check

import (
	"slices"

	"elvisc/check/types"
)

// manyOverloads is the number of methods from which an index pays.
const manyOverloads = 32

// An overloadIndex sorts the positions of many overloads by the class of their
// first parameter, so that a call need not try them all.
type overloadIndex struct {
	byClass map[*types.Class][]int
	others  []int // those whose first parameter has no class type
}

type overloadsKey struct {
	first **types.Method
	count int
}

// shortlist returns the methods of s, less some that cannot take its first argument.
func (c *checker) shortlist(s *search) []*types.Method {
	if len(s.methods) < manyOverloads || len(s.args) == 0 || s.args[0].poly != nil {
		return s.methods
	}
	arg, ok := typeOf(s.args[0].expr).(*types.ClassType)
	if !ok {
		return s.methods
	}
	index := c.indexOverloads(s.methods)
	positions := slices.Clone(index.others)
	for _, a := range arg.Class.Ancestors() {
		positions = append(positions, index.byClass[a.Class]...)
	}
	slices.Sort(positions)
	list := make([]*types.Method, len(positions))
	for i, p := range positions {
		list[i] = s.methods[p]
	}
	return list
}

func (c *checker) indexOverloads(methods []*types.Method) *overloadIndex {
	key := overloadsKey{&methods[0], len(methods)}
	if index := c.overloads[key]; index != nil {
		return index
	}
	index := &overloadIndex{byClass: map[*types.Class][]int{}}
	for i, m := range methods {
		if first := firstParameterClass(m); first != nil {
			index.byClass[first] = append(index.byClass[first], i)
		} else {
			index.others = append(index.others, i)
		}
	}
	c.overloads[key] = index
	return index
}
