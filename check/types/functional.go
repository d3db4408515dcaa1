package types

import "slices"

// A Function describes an interface as the target of a lambda (JLS 9.8, 9.9).
type Function struct {
	// Abstract holds its abstract methods, less those of Object and those overridden.
	Abstract []*Method
	// Method is the one that stands for all of Abstract, or nil if the interface is not functional.
	Method *Method
	// Signature is the function type, in terms of the interface's type parameters.
	Signature *Signature

	epoch int // that of the Universe which made it
}

// FunctionOf describes c. The result is never nil.
func (u *Universe) FunctionOf(c *Class) *Function {
	known := c.function.Load()
	if known != nil && known.epoch == u.epoch {
		return known
	}
	f := &Function{epoch: u.epoch}
	if c.Is(Interface) && !c.Is(AnnotationType|Sealed) {
		f.Abstract = u.abstractMethods(c)
		u.unwatched().chooseFunctionMethod(f, c.Type())
	}
	c.function.CompareAndSwap(known, f)
	return c.function.Load()
}

// chooseFunctionMethod sets the one method that stands for all abstract ones of an interface, if there is one (JLS 9.8, 9.9).
func (u *Universe) chooseFunctionMethod(f *Function, site *ClassType) {
	sigs := make([]*Signature, len(f.Abstract))
	for i, m := range f.Abstract {
		if m.Name != f.Abstract[0].Name {
			return
		}
		sigs[len(sigs)-1-i] = MethodType(site, m) // of equals, javac takes the last
	}
	if i, sig := u.MergeAbstract(sigs); i >= 0 {
		f.Method, f.Signature = f.Abstract[len(sigs)-1-i], sig
		if f.Method.Owner != site.Class && len(site.Class.Ancestors()) > 3 {
			f.Method = firstAlike(site, f.Method)
		}
	}
}

// firstAlike returns the first abstract method that has m's type as a member of site, searching the last
// superinterface first. javac names that one in the class file, even if another superinterface overrides it.
func firstAlike(site *ClassType, m *Method) *Method {
	sig := MethodType(site, m)
	alike := func(other *Method) bool {
		own := MethodType(site, other)
		return other.Flags.Has(Abstract) && SameSignature(own, sig) && IsSame(own.AdaptTo(sig).Result, sig.Result)
	}
	var seen []*Class
	for pending := []*ClassType{site}; len(pending) > 0; {
		c := pending[len(pending)-1].Class
		if pending = pending[:len(pending)-1]; slices.Contains(seen, c) {
			continue
		}
		if named := c.Members().MethodsNamed(m.Name); slices.ContainsFunc(named, alike) {
			return named[slices.IndexFunc(named, alike)]
		}
		seen, pending = append(seen, c), append(pending, c.Header().Interfaces...)
	}
	return m
}

// abstractMethods returns those that an interface declares or inherits, but for the public methods of Object (JLS 9.8).
func (u *Universe) abstractMethods(c *Class) []*Method {
	var list []*Method
	ancestors := c.Ancestors()
	for _, a := range ancestors {
		if !a.Class.Is(Interface) {
			continue
		}
		for _, m := range a.Class.Members().Methods {
			overridden := func(sub *ClassType) bool {
				return sub != a && sub.Class.IsSubclassOf(a.Class) &&
					slices.ContainsFunc(sub.Class.Members().MethodsNamed(m.Name), func(o *Method) bool { return Overrides(o, m, c) })
			}
			if m.Flags.Has(Abstract) && !u.IsObjectMethod(m) && !slices.ContainsFunc(ancestors, overridden) {
				list = append(list, m)
			}
		}
	}
	return list
}

// IsObjectMethod reports whether m has the signature of a public method of Object.
func (u *Universe) IsObjectMethod(m *Method) bool {
	return slices.ContainsFunc(u.Object.Class.Members().MethodsNamed(m.Name), func(o *Method) bool {
		return o.Flags.Has(Public) && o.Arity == m.Arity && IsSubsignature(m.Signature(), o.Signature())
	})
}

// FunctionType returns the function type of t, which has no wildcard arguments,
// or nil if t is no functional interface.
func (u *Universe) FunctionType(t *ClassType) *Signature {
	switch sig := u.FunctionOf(t.Class).Signature; {
	case sig == nil:
		return nil
	case t.IsParameterized():
		return sig.Replace(t.Argument)
	case t.IsRaw():
		// As in javac, that is the type of its method as a member, in which a supertype's arguments play no part.
		raw := *MethodType(t, u.FunctionOf(t.Class).Method)
		if len(sig.Throws) == 0 || len(u.FunctionOf(t.Class).Abstract) > 1 {
			raw.Throws = EraseAll(sig.Throws)
		}
		return &raw
	default:
		return sig
	}
}

// WithoutWildcards returns the non-wildcard parameterization of t (JLS 9.9).
func (u *Universe) WithoutWildcards(t *ClassType) *ClassType {
	params := t.Class.Header().TypeParams
	if !t.HasWildcards() || len(params) != len(t.Args) {
		return t
	}
	args := slices.Clone(t.Args)
	for i, arg := range args {
		w, ok := arg.(*Wildcard)
		switch declared := params[i].Bound; {
		case !ok:
		case w.IsSuper:
			args[i] = w.Bound
		case MentionsAny(declared, params) && w.Bound == nil:
			args[i] = u.Object
		case MentionsAny(declared, params):
			args[i] = w.Bound
		default:
			args[i] = u.meetBounds(u.upperBound(w), declared)
		}
	}
	return &ClassType{Class: t.Class, Args: args, Outer: t.Outer}
}

// OverriddenByFunction returns the methods that the object of a lambda or method reference overrides, other
// than its function's own (JLS 15.27.4). Site is its type, and sig the function type. They may be default methods:
//
//	interface Codec<V> { int size(V value); default int size(Long value) {…} }   // both, in a Codec<Long>
func OverriddenByFunction(site Type, function *Method, sig *Signature) (list []*Method) {
	for _, part := range Parts(site) {
		for _, a := range ClassOf(part).Ancestors() {
			for _, m := range a.Class.Members().MethodsNamed(function.Name) {
				if m != function && m.Flags.Has(Abstract|Default) && m.Arity == function.Arity &&
					!slices.Contains(list, m) && IsSubsignature(sig, MethodType(site, m)) {
					list = append(list, m)
				}
			}
		}
	}
	return list
}
