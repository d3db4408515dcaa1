// Package inherit finds the fields and methods that a type has under a name, declared
// or inherited (JLS 8.2). It assumes that the supertypes and members of every class
// involved are complete, and leaves access control to the caller.
package inherit

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
)

// A Table answers for one goroutine, and remembers what took long to find.
type Table struct {
	object  *types.ClassType
	methods map[memberKey][]*types.Method
	// byErasure has those left out of methods whose overrider has only the erasure of their signature.
	byErasure map[memberKey][]*types.Method
	recent    *recentMethods
	indexes   map[overloadsKey]*overloadIndex
	fields    []*types.Field // the result of FieldsOf
}

// NewTable returns an empty table.
func NewTable(u *types.Universe) *Table {
	return &Table{
		object: u.Object, methods: map[memberKey][]*types.Method{}, byErasure: map[memberKey][]*types.Method{},
		indexes: map[overloadsKey]*overloadIndex{},
	}
}

type memberKey struct {
	class *types.Class
	name  name.Name
}

// appendFields appends the fields named n that class declares or, unless hidden, finds in a supertype (JLS 8.3).
func appendFields(list []*types.Field, class *types.Class, n name.Name) []*types.Field {
	if own := class.Members().Field(n); own != nil {
		return append(list, own)
	}
	for _, a := range class.Ancestors()[1:] {
		if f := a.Class.Members().Field(n); f != nil && !slices.Contains(list, f) && isReachable(f, class, len(class.Ancestors())) {
			list = append(list, f)
		}
	}
	return list
}

// isReachable reports whether some path from class to the owner of f has no field that hides it.
func isReachable(f *types.Field, class *types.Class, depth int) bool {
	if own := class.Members().Field(f.Name); own != nil || depth == 0 || !class.IsSubclassOf(f.Owner) {
		return own == f
	}
	h := class.Header()
	through := func(super *types.ClassType) bool { return super != nil && isReachable(f, super.Class, depth-1) }
	return through(h.Super) || slices.ContainsFunc(h.Interfaces, through)
}

// Methods returns the methods named n of class and its supertypes, less
// those that are overridden or hidden (JLS 8.4.8, 9.4.1). Some may be inaccessible.
func (x *Table) Methods(class *types.Class, n name.Name) []*types.Method {
	if x.recent == nil {
		x.recent = new(recentMethods)
	}
	entry := &x.recent[(uint32(n)*31+uint32(class.Header().Name))*0x9E3779B1>>(32-recentBits)]
	if key := (memberKey{class, n}); entry.key != key {
		entry.key, entry.methods = key, x.findMethods(class, n)
	}
	return entry.methods
}

// recentMethods holds the last answers of Methods, which spares most calls a look at each supertype.
type recentMethods [1 << recentBits]struct {
	key     memberKey
	methods []*types.Method
}

const recentBits = 9

func (x *Table) findMethods(class *types.Class, n name.Name) []*types.Method {
	groups := make([][]*types.Method, 0, 8)
	for _, a := range class.Ancestors() {
		if declared := a.Class.Members().MethodsNamed(n); len(declared) > 0 {
			groups = append(groups, declared)
		}
	}
	switch {
	case len(groups) == 0:
		return nil
	case len(groups) == 1 && (groups[0][0].Owner == class || !groups[0][0].Owner.Is(types.Interface)):
		return groups[0]
	}
	key := memberKey{class, n}
	list, known := x.methods[key]
	if known {
		return list
	}
	for _, declared := range groups {
		for _, m := range declared {
			if m.Owner != class && m.Flags.Has(types.Static) && m.Owner.Is(types.Interface) {
				continue
			}
			if m.Owner == class || !slices.ContainsFunc(groups, func(others []*types.Method) bool { return displaces(others, m, class) }) {
				list = append(list, m)
			} else if slices.ContainsFunc(list, func(o *types.Method) bool { return overridesByErasure(o, m, class) }) {
				x.byErasure[key] = append(x.byErasure[key], m)
			}
		}
	}
	x.methods[key] = list
	return list
}

func overridesByErasure(o, m *types.Method, class *types.Class) bool {
	if o.Arity != m.Arity || m.Arity == 0 || !m.Owner.Type().IsParameterized() {
		return false
	}
	own, inherited := types.MethodType(class.Type(), o), types.MethodType(class.Type(), m)
	return !types.SameSignature(own, inherited) && types.IsSubsignature(own, inherited)
}

// OverriddenByErasure returns the methods that Methods has left out for class and n, because
// another has the erasure of their signature (JLS 8.4.2).
func (x *Table) OverriddenByErasure(class *types.Class, n name.Name) []*types.Method {
	if len(x.byErasure) == 0 {
		return nil
	}
	return x.byErasure[memberKey{class, n}]
}

// displaces reports whether one of others, which have one owner, keeps class from inheriting m.
func displaces(others []*types.Method, m *types.Method, class *types.Class) bool {
	owner := others[0].Owner
	below := owner != m.Owner && owner.IsSubclassOf(m.Owner)
	if !below && (owner.Is(types.Interface) || !m.Owner.Is(types.Interface) || class.Is(types.Interface)) {
		return false
	}
	first := firstParameterClass(m)
	return slices.ContainsFunc(others, func(o *types.Method) bool {
		if o.Arity != m.Arity {
			return false
		}
		switch other := firstParameterClass(o); {
		case first != nil && other != nil && first != other, owner.Is(types.Interface) && owner != class && o.Flags.Has(types.Static|types.Private):
			return false
		case below && m.Flags.Has(types.Static):
			// In javac, a method that has only the erasure of m's signature is an overload of it.
			return types.SameSignature(o.Signature(), m.Signature())
		case below:
			// A method of an interface does not override one of Object for a class.
			return (m.Owner.Is(types.Interface) || !owner.Is(types.Interface) || class.Is(types.Interface)) &&
				types.IsSubsignature(o.Signature(), types.MethodType(owner.Type(), m))
		}
		return o.Flags.Has(types.Public) && !o.Flags.Has(types.Abstract) &&
			types.IsSubsignature(types.MethodType(class.Type(), o), types.MethodType(class.Type(), m))
	})
}

// firstParameterClass returns the class of m's first parameter, if that has a class type.
func firstParameterClass(m *types.Method) *types.Class {
	if m.Arity > 0 {
		if t, ok := m.Signature().Params[0].(*types.ClassType); ok {
			return t.Class
		}
	}
	return nil
}

// MethodsOf returns the methods named n of any type that has members.
func (x *Table) MethodsOf(t types.Type, n name.Name) []*types.Method {
	switch t := t.(type) {
	case *types.ClassType:
		return x.Methods(t.Class, n)
	case *types.Array:
		return x.Methods(x.object.Class, n)
	}
	var list []*types.Method
	for _, bound := range types.ClassBounds(t) {
		for _, m := range x.Methods(bound.Class, n) {
			if !slices.Contains(list, m) {
				list = append(list, m)
			}
		}
	}
	return list
}

// FieldsOf returns the fields named n of any type that has members. The result lasts until the next call.
func (x *Table) FieldsOf(t types.Type, n name.Name) []*types.Field {
	if class, ok := t.(*types.ClassType); ok {
		x.fields = appendFields(x.fields[:0], class.Class, n)
		return x.fields
	}
	var list []*types.Field
	for _, bound := range types.ClassBounds(t) {
		list = appendFields(list, bound.Class, n)
	}
	return slices.Compact(list)
}
