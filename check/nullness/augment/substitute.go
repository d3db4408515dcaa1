package augment

import (
	"slices"

	"elvisc/check/types"
)

// apply returns t under a nullness operator (JSpecify, "Applying a nullness operator").
func apply(op Op, t *Type) *Type {
	switch {
	case op == NoChange:
		return t
	case op == Documented && t.Op == Nullable:
		return t
	case op == Flexible && t.Op != NoChange:
		if t.Op == NonNull {
			return t.With(Unspecified)
		}
		return t
	case op != Passed:
		return t.With(op)
	case t.Kind == Variable && t.Var.inferred != nil && (t.Op == NoChange || t.Op == Passed):
		return t.With(Passed) // to be applied to its solution
	case t.IsNullable():
		return t
	case t.Op == NoChange && t.Kind == Variable && t.Var.captured != nil && t.Var.captured.admitsNull():
		return t.With(Flexible)
	}
	return t.With(Unspecified)
}

// admitsNull reports whether the wildcard w is written `? extends @Nullable T`.
func (w *Type) admitsNull() bool { return !w.Bare && !w.IsSuper && w.Args[0].IsNullable() }

// Substitute replaces the variables for which with returns a type (JSpecify, "Substitution").
func (t *Type) Substitute(with func(*Var) *Type) *Type {
	return t.rewrite(hasVariable, func(use *Type) *Type {
		arg := with(use.Var)
		switch {
		case arg == nil:
			return use
		case use.Op == NoChange && use.Var.inferred == nil && use.NeverNull() && !arg.NeverNull():
			return arg.With(NonNull)
		}
		return apply(use.Op, arg)
	})
}

// rewrite returns t with each use of a variable replaced, skipping the parts that have nothing of wanted.
func (t *Type) rewrite(wanted contents, replace func(use *Type) *Type) *Type {
	switch {
	case t.has&wanted == 0:
		return t
	case t.Kind == Variable:
		return replace(t)
	}
	return t.mapParts(func(part *Type) *Type { return part.rewrite(wanted, replace) })
}

// mapParts returns t with f applied to its Args and Outer, and t itself if that changes none.
func (t *Type) mapParts(f func(*Type) *Type) *Type {
	args, outer := make([]*Type, 0, 4), t.Outer
	for _, arg := range t.Args {
		args = append(args, f(arg))
	}
	if outer != nil {
		outer = f(outer)
	}
	switch {
	case t.Bare || outer == t.Outer && slices.Equal(args, t.Args):
		return t
	case t.Kind == Declared:
		return t.Class.Of(t.Op, outer, args)
	case t.Kind == Array:
		return ArrayOf(t.Op, args[0])
	}
	return WildcardOf(args[0], t.IsSuper)
}

// Firm returns t with inference's open choices made: no type argument becomes nullable without a reason.
func (t *Type) Firm() *Type {
	if t.has&hasFlexible == 0 {
		return t
	}
	if t.Op == Flexible {
		t = t.With(NoChange)
	}
	return t.mapParts((*Type).Firm)
}

// Opened returns t with each Unspecified use of a variable that is declared to allow null made Flexible.
func (t *Type) Opened() *Type {
	return t.rewrite(hasVariable, func(use *Type) *Type {
		if use.Op == Unspecified && use.With(NoChange).MayBeNull() {
			return use.With(Flexible)
		}
		return use
	})
}

// Erased returns t without type arguments, as a member of a raw type has it (JLS 4.8).
func (t *Type) Erased() *Type {
	switch t.Kind {
	case Declared:
		return t.Class.Of(t.Op, nil, nil)
	case Array:
		return t.mapParts((*Type).Erased)
	}
	return t
}

// Argument returns what the class type t, which may be nil, gives for a type parameter of its class or of
// an enclosing one. That is Anything if t is nil or raw, and nil for any other variable.
func (t *Type) Argument(v *Var) *Type {
	if v.Owner == nil {
		return nil
	}
	for part := t; part != nil; part = part.Outer {
		if part.Class == v.Owner && v.Index < len(part.Args) {
			return part.Args[v.Index]
		}
	}
	if t != nil && !t.IsRaw() && t.Class.Sym.Is(types.LocalClass) {
		return nil // it is used only where the variable is in scope
	}
	return Anything
}

// Capture replaces the wildcards among t's type arguments by fresh variables (JSpecify, "Capture conversion").
func (t *Type) Capture() *Type {
	if t.Kind != Declared || !t.hasWildcards() {
		return t
	}
	var result *Type
	args, outer := append(make([]*Type, 0, 4), t.Args...), t.Outer
	for i, w := range t.Args {
		if w.Kind != Wildcard {
			continue
		}
		v := &Var{captured: w, Declare: func() []*Type { return capturedBounds(w, i, result) }}
		if w.IsSuper {
			v.lower = w.Args[0]
		}
		args[i] = v.Use(NoChange)
	}
	if outer != nil {
		outer = outer.Capture()
	}
	result = t.Class.Of(t.Op, outer, args)
	return result
}

func (t *Type) hasWildcards() bool {
	for ; t != nil; t = t.Outer {
		for _, arg := range t.Args {
			if arg.Kind == Wildcard {
				return true
			}
		}
	}
	return false
}

// capturedBounds returns the bounds of the capture of w, which is type argument i of the captured type site.
// The JDK's bounds say nothing, so that `List<? extends @Nullable String>` is taken at its word.
func capturedBounds(w *Type, i int, site *Type) []*Type {
	if i >= len(site.Class.Params()) { // the class is absent, or has changed
		return []*Type{Anything}
	}
	param := site.Class.Params()[i]
	var bounds []*Type
	if !w.IsSuper {
		if bounds = append(bounds, w.Args[0]); !w.Bare && param.Owner.Sym.Package.IsPlatform {
			return bounds
		}
	}
	for _, b := range param.Bounds() {
		bounds = append(bounds, b.Substitute(site.Argument))
	}
	return bounds
}

// Ground returns the functional interface t with each wildcard replaced by its bound (JLS 9.9).
func (t *Type) Ground() *Type {
	return t.mapParts(func(arg *Type) *Type {
		switch {
		case arg.Kind != Wildcard:
			return arg
		case arg.Bare:
			return Anything
		}
		return arg.Args[0]
	})
}

// AsSuper returns the supertype of t, after capture, that has the class c. It is nil if none is known.
func (t *Type) AsSuper(c *Class) *Type {
	switch t.Kind {
	case Declared:
		if t.Class == c {
			return t.Capture()
		}
		switch super := t.Class.ancestor(c); {
		case super == nil:
		case t.IsRaw():
			return super.Erased()
		default:
			return super.Substitute(t.Capture().Argument)
		}
	case Variable:
		for _, b := range t.Var.Bounds() {
			if super := b.AsSuper(c); super != nil {
				return super
			}
		}
	}
	return nil
}

// ancestor returns the proper supertype of c that has the class super, in terms of c's type parameters, or nil.
func (c *Class) ancestor(super *Class) *Type {
	found, known := c.supers[super]
	if known {
		return found
	}
	if c.supers == nil {
		c.supers = map[*Class]*Type{}
	}
	c.supers[super] = nil // against a cycle among class files
	if !c.Sym.IsSubclassOf(super.Sym) {
		return nil
	}
	if c.direct == nil {
		c.direct = c.Direct()
	}
	for _, direct := range c.direct {
		// An unannotated class may lie on one way to an ancestor, and not on another.
		if t := direct.AsSuper(super); t != nil && (found == nil || found.isVague() && !t.isVague()) {
			found = t
		}
	}
	c.supers[super] = found
	return found
}

// isVague reports whether the class type t leaves a type argument unspecified.
func (t *Type) isVague() bool {
	return t.IsRaw() || slices.ContainsFunc(t.Args, func(arg *Type) bool { return arg.Op == Unspecified })
}

// Extend makes super the supertype of the anonymous class c.
func (c *Class) Extend(super *Type) { c.direct, c.supers = []*Type{super}, nil }
