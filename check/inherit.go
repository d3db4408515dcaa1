package check

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
)

// memberClasses returns the classes named n that class declares or, unless
// hidden, finds in a supertype (JLS 8.5). Some may be inaccessible.
func (c *checker) memberClasses(class *types.Class, n name.Name) []*types.Class {
	if own := class.Members().Class(n); own != nil {
		return []*types.Class{own}
	}
	key := memberKey{class, n}
	list, known := c.nested[key]
	if known {
		return list
	}
	c.nested[key] = nil // ends a cycle among class files
	for _, super := range c.directSupertypes(class) {
		for _, m := range c.memberClasses(super, n) {
			if !slices.Contains(list, m) {
				list = append(list, m)
			}
		}
	}
	if c.incomplete {
		delete(c.nested, key)
	} else {
		c.nested[key] = list
	}
	return list
}

// memberFields is memberClasses for fields (JLS 8.3).
func (c *checker) memberFields(class *types.Class, n name.Name) []*types.Field {
	key := memberKey{class, n}
	list, known := c.fields[key]
	if known {
		return list
	}
	if own := class.Members().Field(n); own != nil {
		list = []*types.Field{own}
	} else {
		c.fields[key] = nil
		inherit := func(super *types.ClassType) {
			for _, f := range c.memberFields(super.Class, n) {
				if !slices.Contains(list, f) {
					list = append(list, f)
				}
			}
		}
		h := class.Header()
		if h.Super != nil {
			inherit(h.Super)
		}
		for _, i := range h.Interfaces {
			inherit(i)
		}
	}
	c.fields[key] = list
	return list
}

// memberMethods returns the methods named n of class and its supertypes, less
// those that are overridden or hidden (JLS 8.4.8, 9.4.1). Some may be inaccessible.
func (c *checker) memberMethods(class *types.Class, n name.Name) []*types.Method {
	key := memberKey{class, n}
	list, known := c.methods[key]
	if known {
		return list
	}
	var groups [][]*types.Method
	for _, a := range class.Ancestors() {
		if declared := a.Class.Members().MethodsNamed(n); len(declared) > 0 {
			groups = append(groups, declared)
		}
	}
	for _, declared := range groups {
		for _, m := range declared {
			if m.Owner != class && m.Flags.Has(types.Static) && m.Owner.Is(types.Interface) {
				continue
			}
			if m.Owner == class || !slices.ContainsFunc(groups, func(others []*types.Method) bool { return displaces(others, m, class) }) {
				list = append(list, m)
			}
		}
	}
	c.methods[key] = list
	return list
}

// displaces reports whether one of others, which have one owner, keeps class from inheriting m.
func displaces(others []*types.Method, m *types.Method, class *types.Class) bool {
	owner := others[0].Owner
	below := owner != m.Owner && owner.IsSubclassOf(m.Owner)
	if !below && (owner.Is(types.Interface) || !m.Owner.Is(types.Interface) || class.Is(types.Interface)) {
		return false
	}
	return slices.ContainsFunc(others, func(o *types.Method) bool {
		switch {
		case o.Arity != m.Arity || owner.Is(types.Interface) && owner != class && o.Flags.Has(types.Static|types.Private):
			return false
		case below:
			// A method of an interface does not override one of Object for a class.
			return (m.Owner.Is(types.Interface) || !owner.Is(types.Interface) || class.Is(types.Interface)) &&
				types.IsSubsignature(o.Signature(), types.MethodType(owner.Type(), m))
		}
		return o.Flags.Has(types.Public) && !o.Flags.Has(types.Abstract) &&
			types.IsSubsignature(types.MethodType(class.Type(), o), types.MethodType(class.Type(), m))
	})
}

// methodsOf returns the methods named n of any type that has members.
func (c *checker) methodsOf(t types.Type, n name.Name) []*types.Method {
	switch t := t.(type) {
	case *types.ClassType:
		return c.memberMethods(t.Class, n)
	case *types.Array:
		return c.memberMethods(c.u.Object.Class, n)
	}
	var list []*types.Method
	for _, bound := range types.ClassBounds(t) {
		for _, m := range c.memberMethods(bound.Class, n) {
			if !slices.Contains(list, m) {
				list = append(list, m)
			}
		}
	}
	return list
}

// fieldsOf returns the fields named n of any type that has members.
func (c *checker) fieldsOf(t types.Type, n name.Name) []*types.Field {
	if class, ok := t.(*types.ClassType); ok {
		return c.memberFields(class.Class, n)
	}
	var list []*types.Field
	for _, bound := range types.ClassBounds(t) {
		for _, f := range c.memberFields(bound.Class, n) {
			if !slices.Contains(list, f) {
				list = append(list, f)
			}
		}
	}
	return list
}
