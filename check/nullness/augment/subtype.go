package augment

import "slices"

// IsNullable reports whether t includes null whatever its type variables stand for.
func (t *Type) IsNullable() bool { return t.Op == Nullable || t.Op == Documented }

// MayBeNull reports whether t is not null-exclusive under every parameterization, in any world.
func (t *Type) MayBeNull() bool {
	switch {
	case t.IsNullable():
		return true
	case t.Kind != Variable || t.Op != NoChange && t.Op != Flexible:
		return false
	}
	for _, b := range t.Var.Bounds() {
		if !b.MayBeNull() {
			return false
		}
	}
	return true
}

// NeverNull reports whether t is null-exclusive under every parameterization, in all worlds.
func (t *Type) NeverNull() bool {
	switch {
	case t.Op != NoChange:
		return t.Op == NonNull
	case t.Kind == Variable:
		return slices.ContainsFunc(t.Var.Bounds(), (*Type).NeverNull)
	}
	return true
}

// AcceptsNull reports whether t is null-inclusive under every parameterization, in some world.
func (t *Type) AcceptsNull() bool {
	if t.Op == NoChange {
		return t.Kind == Variable && t.Var.lower != nil && t.Var.lower.AcceptsNull()
	}
	return t.Op != NonNull
}

// RootFits reports whether f includes null if a does (JSpecify, "Nullness subtyping").
func RootFits(a, f *Type) bool {
	switch {
	case !a.MayBeNull() || f.AcceptsNull():
		return true
	case a.IsNullable() || f.Kind != Variable || f.Op == NonNull:
		return false
	case a.Var == f.Var:
		return true
	case f.Var.lower != nil && RootFits(a, f.Var.lower):
		return true
	case f.Var.captured != nil && f.Var.lower == nil && a.Var.captured != nil:
		return true // Java takes them for one capture
	}
	return slices.ContainsFunc(a.Var.Bounds(), func(b *Type) bool { return RootFits(b, f) })
}

// PartsFit reports whether a is a subtype of f but for their own operators (JSpecify,
// "Nullness-delegating subtyping rules for Java").
func PartsFit(a, f *Type) bool { return partsFit(a, f, maxDepth) }

// Fits reports whether the type argument a is a subtype of f.
func Fits(a, f *Type) bool { return fits(a, f, maxDepth) }

// maxDepth ends the comparison of types whose bounds or supertypes expand without end.
const maxDepth = 8

func fits(a, f *Type, depth int) bool { return argumentFits(a, f) && partsFit(a, f, depth) }

// argumentFits is RootFits for type arguments. If T may stand for a nullable type, it is taken for @NonNull T and
// for @Nullable T. Code mixes them freely, and a null that comes of it is still reported where it is passed.
func argumentFits(a, f *Type) bool {
	if a.Op == Documented || RootFits(a, f) {
		return true
	}
	return a.Kind == Variable && a.Var == f.Var && a.Var.captured == nil && a.With(NoChange).MayBeNull() && (a.Op == NoChange || f.Op == NoChange)
}

func partsFit(a, f *Type, depth int) bool {
	switch {
	case a == f || depth == 0:
		return true
	case f.Kind == Array:
		return fits(a.Elem(), f.Args[0], depth-1)
	case f.Kind == Variable:
		return f.Var.lower == nil || a.Var == f.Var || partsFit(a, f.Var.lower, depth-1)
	case f.Kind != Declared || f.Args == nil && f.Outer == nil:
		return true
	}
	for a = a.AsSuper(f.Class); a != nil && f != nil; a, f = a.Outer, f.Outer {
		for i := range min(len(a.Args), len(f.Args)) {
			if !f.Class.contains(i, f.Args[i], a.Args[i], depth-1) {
				return false
			}
		}
	}
	return true
}

// contains reports whether f, as type argument i of c, contains a, which is no wildcard (JSpecify, "Containment").
func (c *Class) contains(i int, f, a *Type, depth int) bool {
	switch {
	case f.Kind != Wildcard && c.Outputs&(1<<i) != 0:
		return fits(a, f, depth)
	case f.Kind != Wildcard && c.Inputs&(1<<i) != 0:
		return fits(f, a, depth)
	case f.Kind != Wildcard:
		return same(a, f, depth)
	case c.LooseWildcards:
		return true
	case f.IsSuper:
		return fits(f.Args[0], a, depth)
	}
	return fits(a, f.Args[0], depth)
}

// same reports whether each of a and b is a subtype of the other.
func same(a, b *Type, depth int) bool {
	switch {
	case a == b || depth == 0:
		return true
	case !argumentFits(a, b) || !argumentFits(b, a):
		return false
	case a.Kind != b.Kind || a.Class != b.Class:
		return true
	case a.hasWildcards() || b.hasWildcards():
		return partsFit(a, b, depth) && partsFit(b, a, depth)
	}
	for i := range min(len(a.Args), len(b.Args)) {
		if !same(a.Args[i], b.Args[i], depth-1) {
			return false
		}
	}
	return a.Outer == nil || b.Outer == nil || same(a.Outer, b.Outer, depth-1)
}

// Join returns a type for the values of both a and b. A type argument on which they disagree is unspecified.
func Join(a, b *Type) *Type {
	if a == b {
		return a
	}
	shape := joinParts(a, b)
	switch {
	case a.Op == Nullable || b.Op == Nullable:
		return shape.With(Nullable)
	case a.Op == Documented || b.Op == Documented:
		return shape.With(Documented)
	case a.MayBeNull() && RootFits(b, a.With(NoChange)):
		return a
	case b.MayBeNull() && RootFits(a, b.With(NoChange)):
		return b
	case a.MayBeNull() || b.MayBeNull():
		return shape.With(Documented) // two unrelated type variables, whose common supertype is not kept
	case a.Op == Unspecified || b.Op == Unspecified:
		return shape.With(Unspecified)
	}
	if !shape.NeverNull() {
		return shape.With(NonNull)
	}
	return shape
}

// joinParts is Join but for the operator of the result.
func joinParts(a, b *Type) *Type {
	switch {
	case b.Kind == Unknown && b.IsNullable():
		return a
	case a.Kind == Unknown && a.IsNullable():
		return b
	case a.Kind == Primitive || b.Kind == Primitive:
		return Anything
	case a.Kind == Array && b.Kind == Array:
		return ArrayOf(NoChange, Join(a.Args[0], b.Args[0]))
	case a.Kind == Variable && a.Var == b.Var:
		return a
	case a.Kind != Declared || b.Kind != Declared:
		return Anything
	case a.Class == b.Class:
		return agreed(a, b)
	}
	if super := a.AsSuper(b.Class); super != nil {
		return agreed(super, b)
	}
	if super := b.AsSuper(a.Class); super != nil {
		return agreed(a, super)
	}
	return Anything
}

// agreed returns what two types of one class have in common.
func agreed(a, b *Type) *Type {
	if len(a.Args) != len(b.Args) || len(a.Args) == 0 {
		return a.Erased()
	}
	args := make([]*Type, len(a.Args))
	for i, x := range a.Args {
		switch y := b.Args[i]; {
		case x == y:
			args[i] = x
		case x.Kind == Wildcard || y.Kind == Wildcard || x.Class != y.Class || x.Var != y.Var || !same(x, y, maxDepth):
			args[i] = Anything
		case x.Op == Flexible || x.Op == Unspecified:
			args[i] = y
		default:
			args[i] = x
		}
	}
	return a.Class.Of(a.Op, a.Outer, args)
}
