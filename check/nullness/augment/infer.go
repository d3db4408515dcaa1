package augment

import "slices"

// Inference of the nullness of type arguments. JSpecify leaves it to JLS 18, read over augmented
// types. Java has found the base types already, so it is enough to match each declared type that
// mentions an inference variable against a proper one, and note what the variable meets there.
//
// Each call is solved alone. A choice that only the enclosing call could make stays Flexible.

// constraints are what an inference variable has met.
type constraints struct {
	arena *Arena
	param *Var
	site  Site

	target *Type // it must be this, for the result to fit its context
	equal  *Type // it must be this, for an argument to fit
	lower  *Type // the Join of its lower bounds
	upper  *Type // the strictest of its upper bounds
	// passing is set while a constraint is passed on to its bounds, which may mention it.
	passing bool
}

// A Site puts a declared type in terms of one call.
type Site interface{ Apply(*Type) *Type }

// Fresh returns an inference variable for each of params. The site is asked for their bounds when those are first needed.
func (a *Arena) Fresh(params []*Var, site Site) []*Type {
	list := a.List(len(params))
	for i, p := range params {
		v := a.vars.New()
		v.Name, v.inferred, v.arena, v.param, v.site = p.Name, &v.constraints, a, p, site
		list[i] = v.Use(NoChange)
	}
	return list
}

func (c *constraints) declaredBounds() []*Type {
	bounds := c.arena.lists.Copy(c.param.Bounds())
	for i, b := range bounds {
		bounds[i] = c.site.Apply(b)
	}
	return bounds
}

// IsProper reports whether t mentions no inference variable.
func (t *Type) IsProper() bool { return t.has&hasInferred == 0 }

// Constrain notes that the proper type a is to be a subtype of f.
func Constrain(a, f *Type) {
	switch {
	case f.IsProper():
	case f.Kind == Variable:
		if a.Kind == Primitive {
			a = Present
		}
		if f.Op != NoChange && f.Op != Passed {
			a = a.WithoutNull()
		}
		f.Var.addLower(a)
	case f.Kind == Array:
		Constrain(a.Elem(), f.Args[0])
	case f.Kind == Declared:
		for a = a.AsSuper(f.Class); a != nil && f != nil; a, f = a.Outer, f.Outer {
			for i := range min(len(a.Args), len(f.Args)) {
				switch arg := f.Args[i]; {
				case arg.Kind != Wildcard:
					equate(a.Args[i], arg, false)
				case arg.IsSuper:
					limit(arg.Args[0], a.Args[i].least(), false)
				default:
					Constrain(a.Args[i], arg.Args[0])
				}
			}
		}
	}
}

// least returns the lower bound of a captured `? super`, and any other type as it is.
func (t *Type) least() *Type {
	if t.Kind == Variable && t.Var.lower != nil && t.Op == NoChange {
		return t.Var.lower
	}
	return t
}

// Expect notes that result is to be a subtype of the proper type target.
func Expect(result, target *Type) { limit(result, target, true) }

// limit notes that f is to be a subtype of the proper type a.
func limit(f, a *Type, byTarget bool) {
	switch {
	case f.IsProper() || a.Kind == Primitive:
	case f.Kind == Variable:
		if f.Op != NoChange {
			a = a.With(Unspecified)
		}
		if c := f.Var.inferred; c.upper == nil || !RootFits(c.upper.asSource(), a) {
			c.upper = a
		}
	case f.Kind == Array:
		limit(f.Args[0], a.Elem(), byTarget)
	case f.Kind == Declared && a.Kind == Declared:
		if f.Class != a.Class {
			f = f.AsSuper(a.Class)
		}
		for ; a != nil && f != nil; a, f = a.Outer, f.Outer {
			for i := range min(len(a.Args), len(f.Args)) {
				switch arg, own := a.Args[i], f.Args[i]; {
				case own.Kind == Wildcard:
				case arg.Kind != Wildcard:
					equate(arg, own, byTarget)
				case arg.IsSuper:
					Constrain(arg.Args[0], own)
				default:
					limit(own, arg.Args[0], byTarget)
				}
			}
		}
	}
}

// asSource returns the widest type that t lets in.
func (t *Type) asSource() *Type {
	if t.AcceptsNull() {
		return t.With(Nullable)
	}
	return t
}

// equate notes that f is to be the same as the proper type a.
func equate(a, f *Type, byTarget bool) {
	switch {
	case f.IsProper():
	case f.Kind != Variable:
		if a.Kind != f.Kind || a.Class != f.Class || a.IsSuper != f.IsSuper {
			return
		}
		for i := range min(len(a.Args), len(f.Args)) {
			equate(a.Args[i], f.Args[i], byTarget)
		}
	case a.Kind == Wildcard || a == Anything:
	case f.Op != NoChange && f.Op != Passed || a.Op == Flexible || a.Op == Unspecified || a.Op == Documented:
		Constrain(a, f) // which leaves the operator open
	case byTarget && f.Var.inferred.target == nil:
		f.Var.inferred.target = a
		f.Var.passOn(a)
	case !byTarget && f.Var.inferred.equal == nil:
		f.Var.inferred.equal = a
		f.Var.passOn(a)
	}
}

func (v *Var) addLower(a *Type) {
	if c := v.inferred; c.lower == nil {
		c.lower = a
	} else {
		c.lower = Join(c.lower, a)
	}
	v.passOn(a)
}

// passOn notes that a, being within v, is within v's bounds: in <E, C extends List<E>>, C tells of E.
func (v *Var) passOn(a *Type) {
	if c := v.inferred; !c.passing {
		c.passing = true
		for _, b := range v.Bounds() {
			Constrain(a, b)
		}
		c.passing = false
	}
}

// Solved returns t with each inference variable replaced by the best type for what it has met so far.
func (t *Type) Solved() *Type {
	return t.rewrite(hasInferred, func(use *Type) *Type { return apply(use.Op, use.Var.solution()) })
}

// Required is Solved for a type that arguments are checked against. A variable of
// an unannotated declaration then requires nothing.
func (t *Type) Required() *Type {
	return t.rewrite(hasInferred, func(use *Type) *Type {
		if use.Var.isUnspecified() {
			return apply(use.Op, Anything)
		}
		return apply(use.Op, use.Var.solution())
	})
}

// Settled returns t with only what no further argument can change. It is the target type of an argument.
func (t *Type) Settled() *Type {
	return t.rewrite(hasInferred, func(use *Type) *Type {
		switch c := use.Var.inferred; {
		case c.target != nil || c.equal != nil:
			return apply(use.Op, use.Var.solution())
		case c.upper != nil && use == t:
			return c.upper.With(Unspecified)
		}
		return apply(use.Op, Anything)
	})
}

func (v *Var) isUnspecified() bool {
	return !slices.ContainsFunc(v.Bounds(), func(b *Type) bool { return b.Op != Unspecified })
}

// solution returns the best type for the inference variable v that lies within its declared bounds.
func (v *Var) solution() *Type {
	t, c := v.choice(), v.inferred
	for _, b := range v.Bounds() {
		switch {
		case b.Kind == Variable && !b.IsProper() || b.AcceptsNull():
		case !RootFits(t, b) && (t.IsNullable() || t.Var.captured != nil || t != c.target && t != c.equal):
			t = t.With(NonNull)
		case t.Op == Flexible:
			t = t.With(NoChange)
		}
	}
	return t
}

func (v *Var) choice() *Type {
	c := v.inferred
	switch {
	case c.target != nil:
		return c.target
	case c.equal != nil:
		return c.equal
	case c.lower == nil && c.upper == nil:
		return Anything
	case c.lower == nil && c.upper.AcceptsNull():
		return c.upper.With(Unspecified)
	case c.lower == nil:
		return c.upper
	case c.lower.Op == Nullable:
		return c.lower
	case v.isUnspecified():
		return c.lower.With(Unspecified)
	case c.upper != nil && !c.upper.AcceptsNull() && !c.upper.MayBeNull():
		return c.lower
	}
	return apply(Flexible, c.lower)
}
