package inherit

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

// Shortlist returns methods, less some that cannot take a first argument of the type first.
func (x *Table) Shortlist(methods []*types.Method, first types.Type) []*types.Method {
	arg, ok := first.(*types.ClassType)
	if !ok || len(methods) < manyOverloads {
		return methods
	}
	index := x.indexOverloads(methods)
	positions := slices.Clone(index.others)
	for _, a := range arg.Class.Ancestors() {
		positions = append(positions, index.byClass[a.Class]...)
	}
	slices.Sort(positions)
	list := make([]*types.Method, len(positions))
	for i, p := range positions {
		list[i] = methods[p]
	}
	return list
}

// indexOverloads sorts methods by the class of their first parameter, once for each list.
func (x *Table) indexOverloads(methods []*types.Method) *overloadIndex {
	key := overloadsKey{&methods[0], len(methods)}
	if index := x.indexes[key]; index != nil {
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
	x.indexes[key] = index
	return index
}
