package body

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

func (c *checker) implicitThis(class *types.Class, pos source.Pos) *typed.This {
	return c.arena.thises.Add(typed.This{ExprInfo: typed.ExprInfo{Type: class.Type(), Start: pos, Pos: pos}, Class: class, Implicit: true})
}

// enclosingInstance returns the innermost enclosing class that matches, or nil.
// It reports if no instance of it is at hand (JLS 15.8.4).
func (c *checker) enclosingInstance(match func(*scope.Env) bool, what string, pos source.Pos) *types.Class {
	static := false
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		static = static || e.Static
		if match(e) {
			if static || e.Header {
				c.Report(diag.StaticContext, pos, "'"+what+"'")
			} else if e.Early {
				c.Report(diag.EarlyReference, pos, what)
			}
			return e.Class.Sym
		}
		static = static || e.Class.Sym.Is(types.Static)
	}
	return nil
}

// qualifiedInstance is enclosingInstance for the class named by qualifier, or the current one.
func (c *checker) qualifiedInstance(named types.Type, what string, pos source.Pos) *types.Class {
	if types.IsInvalid(named) {
		return nil
	}
	want, _ := named.(*types.ClassType)
	class := c.enclosingInstance(func(e *scope.Env) bool { return named == nil || want != nil && e.Class.Sym == want.Class }, what, pos)
	switch {
	case class != nil:
	case named == nil:
		c.Report(diag.StaticContext, pos, "'"+what+"'")
	default:
		c.Report(diag.NotEnclosingClass, pos, named.String())
	}
	return class
}

func (c *checker) qualifier(e syntax.Expr) types.Type {
	if e == nil {
		return nil
	}
	return c.ResolveType(e)
}

// this checks this and C.this (JLS 15.8.3, 15.8.4).
func (c *checker) this(e *syntax.This) typed.Expr {
	class := c.qualifiedInstance(c.qualifier(e.Qualifier), "this", e.At)
	if class == nil {
		return c.bad(e)
	}
	return c.arena.thises.Add(typed.This{ExprInfo: exprInfo(e, class.Type()), Class: class})
}

// super checks super, C.super and I.super (JLS 15.11.2, 15.12.1).
func (c *checker) super(e *syntax.Super) typed.Expr {
	named := c.qualifier(e.Qualifier)
	if i, ok := named.(*types.ClassType); ok && i.Class.Is(types.Interface) && c.Env.Class != nil && i.Class != c.Env.Class.Sym {
		return c.interfaceSuper(e, i.Class)
	}
	class := c.qualifiedInstance(named, "super", e.At)
	switch {
	case class == nil || class.Is(types.Incomplete):
	case class.Is(types.Interface) || class.Header().Super == nil:
		c.Report(diag.CannotFindSymbol, e.At).Detail("symbol: variable super")
	default:
		return c.arena.thises.Add(typed.This{ExprInfo: exprInfo(e, class.Header().Super), Class: class, IsSuper: true})
	}
	return c.bad(e)
}

// interfaceSuper checks the I.super of I.super.m(). I must be a direct superinterface that no other direct supertype extends (JLS 15.12.1).
func (c *checker) interfaceSuper(e *syntax.Super, named *types.Class) typed.Expr {
	class := c.qualifiedInstance(nil, "super", e.At)
	h := class.Header()
	i := slices.IndexFunc(h.Interfaces, func(t *types.ClassType) bool { return t.Class == named })
	if i < 0 {
		c.Report(diag.NotEnclosingClass, e.At, named.String())
		return c.bad(e)
	}
	for _, other := range c.DirectSupertypes(class) {
		if other != named && other.IsSubclassOf(named) {
			c.Report(diag.BadDefaultSuperCall, e.At, named.String()).Detail(diag.ExtendedBy.With(named.String(), other.String()))
		}
	}
	return c.arena.thises.Add(typed.This{ExprInfo: exprInfo(e, h.Interfaces[i]), Class: class, IsSuper: true})
}

// implicitOuter returns the enclosing instance for a new instance of class, or
// for a subclass's constructor to pass on, where none is written (JLS 15.9.2,
// 8.8.7.1). It is nil if the class needs none.
func (c *checker) implicitOuter(class *types.Class, forSuper bool, pos source.Pos) typed.Expr {
	h := class.Header()
	if h.Flags.Has(types.LocalClass) && !h.Flags.Has(types.Static) {
		c.checkLocalClassReach(class, pos)
	}
	if !h.HasOuterThis {
		return nil
	}
	// Inside a local class, javac passes over the subclasses that inherit its member classes.
	exact := h.Flags.Has(types.LocalClass) || c.Program.Classes[class] == nil && c.isInside(h.Outer)
	match := func(e *scope.Env) bool {
		switch from := e.Class.Sym; {
		case exact:
			return from == h.Outer
		case forSuper && e == &c.Env:
			return false
		default:
			return from.IsSubclassOf(h.Outer)
		}
	}
	outer := c.enclosingInstance(match, "this", pos)
	if outer == nil {
		c.Report(diag.EnclosingInstanceRequired, pos, class.QualifiedName())
		return nil
	}
	return c.implicitThis(outer, pos)
}

// isInside reports whether class is the current class or lexically encloses it.
func (c *checker) isInside(class *types.Class) bool {
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		if e.Class.Sym == class {
			return true
		}
	}
	return false
}

// checkLocalClassReach reports a local class that is instantiated from a static
// context inside its scope, where its captured variables are out of reach (JLS 15.9.2).
func (c *checker) checkLocalClassReach(class *types.Class, pos source.Pos) {
	info := c.SourceClass(class)
	if info == nil || class.Header().HasOuterThis {
		return
	}
	for e := &c.Env; e.Class != nil && e.Class != info.Outer.Class; e = &e.Class.Outer {
		if e.Static || e.Class.Sym.Is(types.Static) {
			c.Report(diag.LocalClassFromStatic, pos, class.String())
			return
		}
	}
}
