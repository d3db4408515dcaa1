package nullness

import (
	"slices"

	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// checkOverrides checks that the methods of a class keep the promises of those that they override (JLS 8.4.8).
func (w *walker) checkOverrides(d *typed.ClassDecl) {
	c, ancestors := d.Class, w.promisingAncestors(d.Class)
	if len(ancestors) == 0 {
		return
	}
	for _, m := range c.Members().Methods {
		if m.IsConstructor() || m.Flags.Has(types.Static|types.Private) {
			continue
		}
		if !mayBreakPromise(m) {
			continue
		}
		pos, written := m.Pos, !m.Flags.Has(types.Implicit)
		if f := c.Members().Field(m.Name); !written && f != nil {
			pos = f.Pos // of the record component
		} else if !written {
			continue
		}
		w.checkAgainst(ancestors, m, pos)
	}
	if h := c.Header(); len(h.Interfaces) > 0 && h.Super != w.u.Object && !h.Super.Class.Package.IsPlatform {
		w.checkInherited(d)
	}
}

// mayBreakPromise reports whether m has a type that null could be a value of.
func mayBreakPromise(m *types.Method) bool {
	sig := m.Signature()
	return types.IsReference(sig.Result) || slices.ContainsFunc(sig.Params, types.IsReference)
}

// promisingAncestors returns the supertypes of c, nearest first, that may say something of null.
// Most of the JDK's do so only by a nullable type argument.
func (w *walker) promisingAncestors(c *types.Class) (list []*types.Class) {
	for _, a := range c.Ancestors()[1:] {
		if a.Class.Package.IsPlatform && a.Class.Binary != "java/util/function/Function" {
			if !a.IsParameterized() {
				continue
			}
			view := w.read.This(c).AsSuper(&w.read.Class(a.Class).Class)
			if view == nil || !slices.ContainsFunc(view.Args, (*augment.Type).IsNullable) {
				continue
			}
		}
		list = append(list, a.Class)
	}
	return list
}

// checkAgainst reports at pos the first method of some ancestors that m overrides and fails to stand in for.
func (w *walker) checkAgainst(ancestors []*types.Class, m *types.Method, pos source.Pos) {
	for _, a := range ancestors {
		for _, other := range a.Members().MethodsNamed(m.Name) {
			if types.Overrides(m, other, m.Owner) && !w.checkOverride(m.Owner, m, other, pos) {
				return
			}
		}
	}
}

// checkInherited checks the methods that a class inherits from its superclass against the interfaces that it adds.
func (w *walker) checkInherited(d *typed.ClassDecl) {
	c, super := d.Class, d.Class.Header().Super.Class
	for _, a := range c.Ancestors()[1:] {
		if super.IsSubclassOf(a.Class) {
			continue
		}
		for _, other := range a.Class.Members().Methods {
			if m := implementation(c, other); m != nil && m.Owner != c {
				w.checkOverride(c, m, other, d.Pos)
			}
		}
	}
}

// implementation returns the method of c or of a superclass that implements other, or nil.
func implementation(c *types.Class, other *types.Method) *types.Method {
	for _, a := range c.Ancestors() {
		if a.Class.Is(types.Interface) {
			continue
		}
		for _, m := range a.Class.Members().MethodsNamed(other.Name) {
			if types.Overrides(m, other, c) {
				return m
			}
		}
	}
	return nil
}

// checkOverride reports at pos how m, as a member of c, fails to stand in for other. It returns whether it does not fail.
func (w *walker) checkOverride(c *types.Class, m, other *types.Method, pos source.Pos) bool {
	this, own, overridden := w.read.This(c), w.read.Method(m), w.read.Method(other)
	typeArgs := make([]*augment.Type, len(overridden.TypeParams))
	for i := range typeArgs {
		if typeArgs[i] = augment.Anything; len(own.TypeParams) == len(typeArgs) {
			typeArgs[i] = own.TypeParams[i].Use(augment.NoChange)
		}
	}
	view := viewOf(this, overridden)
	promise, actual := w.instantiate(overridden, view, typeArgs, nil), invocation{params: own.Params, result: own.Result}
	if m.Owner != c {
		if len(own.TypeParams) > 0 {
			return true
		}
		actual = w.instantiate(own, viewOf(this, own), nil, nil)
	}
	found := len(w.found.Items)
	w.checkOverrideBounds(own, &substitution{method: overridden, view: view, typeArgs: typeArgs}, pos)
	if !augment.Fits(actual.result, promise.result) {
		w.reportOverride(pos, own, overridden, diag.OverrideReturns.With(actual.result.String(), promise.result.String()))
	}
	for i, p := range promise.params {
		if augment.Fits(p, actual.params[i]) || own.IsEquals {
			continue
		}
		at := pos
		if m.Owner == c && m.Params()[i].Pos != 0 {
			at = m.Params()[i].Pos
		}
		d := w.reportOverride(at, own, overridden, diag.OverrideTakes.With(paramName(m, i), actual.params[i].String(), p.String()))
		if p.IsNullable() && !augment.RootFits(p, actual.params[i]) {
			w.offerNullable(d, &sink{kind: parameterSink, method: own, index: i})
		}
	}
	return len(w.found.Items) == found
}

// checkOverrideBounds checks that a parameter whose type is a type parameter of the method allows the nulls that it did (JLS 8.4.4).
func (w *walker) checkOverrideBounds(own *declared.Method, site *substitution, pos source.Pos) {
	overridden := site.method
	if len(own.TypeParams) != len(overridden.TypeParams) || overridden.Scope != declared.Marked {
		return
	}
	for i, v := range overridden.TypeParams {
		mine := own.TypeParams[i]
		if !slices.Contains(own.Params, mine.Use(augment.NoChange)) {
			continue
		}
		bound := site.Apply(v.Bounds()[0])
		if len(v.Bounds()) == 1 && len(mine.Bounds()) == 1 && !augment.Fits(bound, mine.Bounds()[0]) {
			w.reportOverride(pos, own, overridden, diag.OverrideBounds.With(mine.Name, mine.Bounds()[0].String(), bound.String()))
		}
	}
}
