package augment

import "elvisc/classfile/slab"

// An Arena holds inference variables and the types that mention them. Those are most of the types that are
// made, and none is needed beyond the expression that it was made for. The zero Arena is ready for use.
type Arena struct {
	vars  slab.Slab[freshVar]
	types slab.Slab[Type]
	lists slab.Slab[*Type]
}

type freshVar struct {
	Var
	constraints
}

// List returns a list of n types, which lasts until Reset.
func (a *Arena) List(n int) []*Type { return a.lists.Take(n) }

// Reset takes back all that a has held.
func (a *Arena) Reset() {
	a.vars.Reset()
	a.types.Reset()
	a.lists.Reset()
}

// arenaOf returns the arena of an inference variable in types, or nil if they mention none.
func arenaOf(types ...*Type) *Arena {
	for _, t := range types {
		switch {
		case t == nil || t.IsProper():
		case t.Kind == Variable:
			return t.Var.inferred.arena
		case t.Outer != nil && !t.Outer.IsProper():
			return arenaOf(t.Outer)
		default:
			return arenaOf(t.Args...)
		}
	}
	return nil
}

// withArgs returns a new type that has only a copy of args. On the heap, up to two lie beside it, which saves an allocation.
func withArgs(args []*Type) *Type {
	if a := arenaOf(args...); a != nil {
		t := a.types.New()
		t.Args = a.lists.Copy(args)
		return t
	}
	if len(args) == 0 || len(args) > 2 {
		return &Type{Args: append([]*Type(nil), args...)}
	}
	both := new(struct {
		Type
		args [2]*Type
	})
	both.Args = append(both.args[:0:len(args)], args...)
	return &both.Type
}
