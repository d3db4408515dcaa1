package decl

import (
	"slices"

	"elvisc/check/types"
)

// An overloadIndex keeps a long list of overloads from being searched once for each of them.
type overloadIndex map[parameterKey][]*types.Method

// A parameterKey is a position and the erased element type there. That is nil for
// a type variable, whose erasure as a member depends on type arguments.
type parameterKey struct {
	position int
	element  types.Type
}

func keyOf(position int, t types.Type) parameterKey {
	if isVariable(t) {
		return parameterKey{position, nil}
	}
	return parameterKey{position, types.Erase(types.ElementType(t))}
}

func (x overloadIndex) add(m *types.Method) {
	for i, t := range m.Signature().Params {
		x[keyOf(i, t)] = append(x[keyOf(i, t)], m)
	}
}

// narrow returns those of all the indexed methods that fit m in its most telling parameter.
func (x overloadIndex) narrow(all []*types.Method, m *types.Method) []*types.Method {
	var open []*types.Method
	same := all
	for i, t := range m.Signature().Params {
		key := keyOf(i, t)
		if a, b := x[key], x[parameterKey{i, nil}]; key.element != nil && len(a)+len(b) < len(same)+len(open) {
			same, open = a, b
		}
	}
	return append(slices.Clip(same), open...)
}

func newOverloadIndex(methods []*types.Method) overloadIndex {
	x := make(overloadIndex, len(methods))
	for _, m := range methods {
		x.add(m)
	}
	return x
}

// fewOverloads is the length up to which a list needs no index.
const fewOverloads = 24
