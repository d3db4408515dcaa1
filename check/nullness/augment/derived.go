package augment

import "sync"

// derived holds the types that are made of one other, so that each is made once.
type derived struct {
	arrays         [opCount]*Type
	extends, super *Type
	bare           *Type
}

// sharedDerived has those of the types that all goroutines share, complete.
var sharedDerived = sync.OnceValue(func() (all *sharedTypes) {
	all = new(sharedTypes)
	for i := range primitives {
		all.ofPrimitives[i].complete(&primitives[i])
	}
	for i := range unknowns {
		all.ofUnknowns[i].complete(&unknowns[i])
	}
	return all
})

type sharedTypes struct {
	ofPrimitives [len(primitives)]derived
	ofUnknowns   [opCount]derived
}

func (d *derived) complete(t *Type) {
	for op := range opCount {
		d.arrays[op] = newArray(op, t)
	}
	d.extends, d.super, d.bare = newWildcard(t, false), newWildcard(t, true), newWildcard(t, false)
	d.bare.Bare = true
}

// derivedFrom returns where the types that are made of t are kept, or nil if they are not.
func derivedFrom(t *Type) *derived {
	switch {
	case t.Kind == Primitive:
		return &sharedDerived().ofPrimitives[t.basic]
	case t.Kind == Unknown:
		return &sharedDerived().ofUnknowns[t.Op]
	case t.Kind == Array || t.Kind == Wildcard || !t.IsProper(): // the first two may be shared too
		return nil
	case t.derived == nil:
		t.derived = new(derived)
	}
	return t.derived
}

// ArrayOf returns elem[].
func ArrayOf(op Op, elem *Type) *Type {
	d := derivedFrom(elem)
	if d == nil {
		return newArray(op, elem)
	}
	if d.arrays[op] == nil {
		d.arrays[op] = newArray(op, elem)
	}
	return d.arrays[op]
}

// WildcardOf returns `? extends bound` or `? super bound`.
func WildcardOf(bound *Type, isSuper bool) *Type {
	d := derivedFrom(bound)
	if d == nil {
		return newWildcard(bound, isSuper)
	}
	kept := &d.extends
	if isSuper {
		kept = &d.super
	}
	if *kept == nil {
		*kept = newWildcard(bound, isSuper)
	}
	return *kept
}

// Unbounded returns ?, whose implied bound has the operator op.
func Unbounded(op Op) *Type { return sharedDerived().ofUnknowns[op].bare }

func newArray(op Op, elem *Type) *Type {
	t := withArgs([]*Type{elem})
	t.Kind, t.Op = Array, op
	return t.measured()
}

func newWildcard(bound *Type, isSuper bool) *Type {
	t := withArgs([]*Type{bound})
	t.Kind, t.IsSuper = Wildcard, isSuper
	return t.measured()
}
