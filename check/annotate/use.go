package annotate

import (
	"slices"

	"elvisc/check/types"
)

// A Use is a type in a declaration, or a part of one, with its annotations (JLS 9.7.4). The
// symbol may be from source or from a class file. For a field `List<@A String> @B [] f`:
//
//	FieldType(f).Annotations()               // @B
//	FieldType(f).Elem().Arg(0).Annotations() // @A
//
// A step to a part that the type does not have gives the zero Use, which has no Type and no annotations.
type Use struct {
	Type types.Type

	all   []types.TypeAnnotation // of the whole declaration
	place place                  // for an inner class, that of its outermost enclosing type
}

func useIn(a *types.Annotated, t types.Type, where place) Use {
	return Use{t, a.TypeAnnotations, where}
}

// FieldType returns the type of a field.
func FieldType(f *types.Field) Use { return useIn(f.Annotated(), f.Type, place{target: fieldType}) }

// ComponentType returns the type of a record component.
func ComponentType(c *types.Component) Use {
	return useIn(c.Annotated(), c.Type, place{target: fieldType})
}

// ResultType returns the result type of a method, or the type that a constructor creates.
func ResultType(m *types.Method) Use {
	t := m.Signature().Result
	if m.IsConstructor() {
		t = m.Owner.Type()
	}
	return useIn(m.Annotated(), t, place{target: resultType})
}

// ReceiverType returns the type of the receiver parameter (JLS 8.4), written or not, or the zero Use if m can have none.
func ReceiverType(m *types.Method) Use {
	class := m.Owner
	switch h := class.Header(); {
	case m.IsConstructor() && (h.HasOuterThis || h.EarlyContext):
		class = h.Outer
	case m.IsConstructor() || m.Flags.Has(types.Static):
		return Use{}
	}
	return useIn(m.Annotated(), class.Type(), place{target: receiverType})
}

// ParamType returns the type of parameter i of m.
func ParamType(m *types.Method, i int) Use {
	return useIn(m.Annotated(), m.Signature().Params[i], place{target: parameterType, index: i})
}

// ThrownType returns type i of the throws clause of m.
func ThrownType(m *types.Method, i int) Use {
	return useIn(m.Annotated(), m.Signature().Throws[i], place{target: thrownType, index: i})
}

// Superclass returns the direct superclass of c, or for Object the zero Use.
func Superclass(c *types.Class) Use {
	if c.Header().Super == nil {
		return Use{}
	}
	return useIn(c.Annotated(), c.Header().Super, place{target: supertype, index: superclassIndex})
}

// Superinterface returns direct superinterface i of c.
func Superinterface(c *types.Class, i int) Use {
	return useIn(c.Annotated(), c.Header().Interfaces[i], place{target: supertype, index: i})
}

// ClassTypeParam returns type parameter i of c where it is declared, and its bounds.
func ClassTypeParam(c *types.Class, i int) (param Use, bounds []Use) {
	return typeParam(c.Annotated(), c.Header().TypeParams[i], place{target: classTypeParameter, index: i}, classBound)
}

// MethodTypeParam returns type parameter i of m where it is declared, and its bounds.
func MethodTypeParam(m *types.Method, i int) (param Use, bounds []Use) {
	return typeParam(m.Annotated(), m.Signature().TypeParams[i], place{target: methodTypeParameter, index: i}, methodBound)
}

func typeParam(a *types.Annotated, v *types.TypeVar, own place, bound Target) (param Use, bounds []Use) {
	parts := types.Parts(v.Bound)
	for j, part := range parts {
		bounds = append(bounds, useIn(a, part, place{target: bound, index: own.index, bound: boundIndex(parts, j)}))
	}
	return useIn(a, v, own), bounds
}

// LocalType returns the type of a local variable, a resource, a pattern variable or a lambda's parameter.
func LocalType(l *types.Local) Use {
	if l.Annotated == nil || len(l.TypeAnnotations) == 0 {
		return Use{Type: l.Type}
	}
	first := l.TypeAnnotations[0]
	return useIn(l.Annotated, l.Type, place{target: first.Target, index: first.Index})
}

// InCode returns a type t in an expression, whose node has the annotations of list. The index is that of a type argument.
func InCode(list []types.TypeAnnotation, target Target, index int, t types.Type) Use {
	return Use{t, list, place{target: target, index: index}}
}

// All returns the annotations anywhere in the whole type of which u is a part.
func (u Use) All() (list []types.TypeAnnotation) {
	for _, a := range u.all {
		if a.Target == u.place.target && a.Index == u.place.index && a.Bound == u.place.bound {
			list = append(list, a)
		}
	}
	return list
}

// HasAnnotations reports whether any type in u's declaration has an annotation.
func (u Use) HasAnnotations() bool { return len(u.all) > 0 }

// Annotations returns those on u itself, and not on its parts.
func (u Use) Annotations() []*types.Annotation {
	if len(u.all) == 0 {
		return nil
	}
	var list []*types.Annotation
	w := u.place.nested(u.Type)
	for _, a := range u.all {
		if a.Target == w.target && a.Index == w.index && a.Bound == w.bound && slices.Equal(a.Path, w.path) {
			list = append(list, a.Annotation)
		}
	}
	return list
}

// part returns the part t of u, to which one step of a type path leads.
func (u Use) part(t types.Type, kind, argument int) Use {
	if len(u.all) == 0 {
		return Use{Type: t}
	}
	return Use{t, u.all, u.place.nested(u.Type).step(kind, argument)}
}

// Elem returns the component type of an array type.
func (u Use) Elem() Use {
	if array, ok := u.Type.(*types.Array); ok {
		return u.part(array.Elem, intoArray, 0)
	}
	return Use{}
}

// Arg returns type argument i of a parameterized type.
func (u Use) Arg(i int) Use {
	if class, ok := u.Type.(*types.ClassType); ok && i < len(class.Args) {
		return u.part(class.Args[i], intoArgument, i)
	}
	return Use{}
}

// Bound returns the written bound of a wildcard.
func (u Use) Bound() Use {
	if wildcard, ok := u.Type.(*types.Wildcard); ok && wildcard.Bound != nil {
		return u.part(wildcard.Bound, intoBound, 0)
	}
	return Use{}
}

// Outer returns the type of the enclosing instance of an inner class.
func (u Use) Outer() Use {
	if outer := enclosing(u.Type); outer != nil {
		return Use{outer, u.all, u.place}
	}
	return Use{}
}
