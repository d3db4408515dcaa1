package declared

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/types"
)

// Type returns the augmented type of a type usage (JSpecify, "Augmented type of a type usage appearing in code").
func (r *Reader) Type(u annotate.Use, s Scope) *augment.Type {
	op := Operator(u.Annotations())
	or := func(unannotated augment.Op) augment.Op {
		if op == augment.NoChange {
			return unannotated
		}
		return op
	}
	switch t := u.Type.(type) {
	case *types.ClassType:
		if isVoid(t.Class) {
			return r.Class(t.Class).Of(or(augment.Unspecified), nil, nil)
		}
		return r.classType(u, t, s).With(or(s.plain))
	case *types.Array:
		return augment.ArrayOf(s.plain, r.Type(u.Elem(), s)).With(or(s.plain))
	case *types.Wildcard:
		if t.Bound != nil {
			return augment.WildcardOf(r.Type(u.Bound(), s), t.IsSuper)
		}
		if s == Marked {
			return augment.Unbounded(augment.Nullable)
		}
		return augment.Unbounded(augment.Unspecified)
	case *types.TypeVar:
		if t.Class != nil && t.Captured == nil && int(t.Index) < len(t.Class.Header().TypeParams) {
			return r.Class(t.Class).Params()[t.Index].Use(or(s.classVariable))
		}
		if v := r.methodVars.Get(t); v != nil {
			return v.Use(or(s.methodVariable))
		}
	case *types.Basic:
		if types.IsPrimitive(t) || t == types.Void {
			return augment.PrimitiveOf(t.Kind())
		}
	}
	return augment.Anything.With(or(augment.Unspecified))
}

// Unannotated is Type for a usage without annotations. It is quicker for the commonest.
func (r *Reader) Unannotated(t types.Type, s Scope) *augment.Type {
	switch t := t.(type) {
	case *types.Basic:
		if types.IsPrimitive(t) || t == types.Void {
			return augment.PrimitiveOf(t.Kind())
		}
	case *types.ClassType:
		if !t.IsParameterized() && !isVoid(t.Class) {
			return r.Class(t.Class).Of(s.plain, nil, nil)
		}
	}
	return r.Type(annotate.Use{Type: t}, s)
}

// isVoid reports whether c is the class whose only value is null.
func isVoid(c *types.Class) bool { return c.Binary == "java/lang/Void" }

func (r *Reader) classType(u annotate.Use, t *types.ClassType, s Scope) *augment.Type {
	class := r.Class(t.Class)
	var outer *augment.Type
	if t.Outer != nil {
		written := u.Outer()
		if written.Type == nil {
			written.Type = t.Outer
		}
		outer = r.classType(written, t.Outer, s).With(augment.NoChange)
	}
	args := make([]*augment.Type, 0, 4)
	if len(t.Args) > 0 {
		if s != Marked && s != Unmarked && holdsNoNull(t.Class) {
			s = Unmarked
		}
		for i := range t.Args {
			args = append(args, r.Type(u.Arg(i), s))
		}
	}
	return class.Of(s.plain, outer, args)
}

// Variable returns the type of a field, a parameter or a result, whose declaration may have annotations too.
//
// JSpecify's stand on types alone. The older ones stand on the declaration, and so speak of an
// array and not of its elements, even if they may stand on types as well. On a variable arity
// parameter they speak of each argument.
func (r *Reader) Variable(u annotate.Use, declaration *types.Annotated, varargs bool, s Scope) *augment.Type {
	t := r.Type(u, s).Opened()
	if declaration == nil {
		return t
	}
	op := Operator(declaration.Annotations)
	switch {
	case op == augment.NoChange:
		return t
	case t.Kind != augment.Array:
		return t.With(op)
	case Operator(u.Annotations()) != augment.NoChange:
		return t
	case varargs && op == augment.Nullable:
		return augment.ArrayOf(augment.Unspecified, t.Elem().With(op))
	}
	return vagueElements(t).With(op)
}

// vagueElements returns the array type t with nullable innermost elements made unspecified.
func vagueElements(t *augment.Type) *augment.Type {
	switch {
	case t.Kind == augment.Array:
		return augment.ArrayOf(t.Op, vagueElements(t.Elem()))
	case t.IsNullable():
		return t.With(augment.Unspecified)
	}
	return t
}
