package body

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/declare"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// creation checks a class instance creation (JLS 15.9).
func (c *checker) creation(e *syntax.New) operand {
	node := c.arena.news.Add(typed.New{ExprInfo: exprInfo(e, types.Invalid)})
	var guarded typed.Expr
	switch {
	case e.NullSafe:
		guarded, node.Outer = c.guard(e.Outer, "?.new")
	case e.Outer != nil:
		node.Outer = c.value(e.Outer)
	}
	t, diamond := c.createdType(e, node.Outer)
	s := search{name: name.Init, pos: e.At, args: c.arguments(e.Args), typeArgs: c.explicitTypeArguments(e.TypeArgs)}
	if t == nil || !c.checkCreatable(e, t, diamond) {
		c.noteCall(e, &s, nil)
		return c.abandonCreation(e, t, s.args)
	}
	node.TypeArgs, node.Diamond = s.typeArgs, diamond
	node.Annotations = c.annotateArguments(nil, annotate.ConstructorTypeArgument, e.TypeArgs, s.typeArgs)
	node.Annotations = c.decls.Placer().Type(node.Annotations, annotate.New, 0, e.Type, t)
	if e.Outer == nil && e.Body == nil {
		node.Outer = c.implicitOuter(t.Class, false, e.At)
	}
	s.site = scope.Site{Type: t, ViaSuper: e.Body != nil}
	if s.methods = t.Class.Members().MethodsNamed(name.Init); t.Class.Is(types.Interface) {
		s.site.Type, s.methods = c.U.Object, c.U.Object.Class.Members().MethodsNamed(name.Init)
	}
	if diamond {
		s.diamond = t
	} else {
		c.written().Type(e.Type, t)
	}
	inv := c.resolveConstructor(&s)
	c.noteCall(e, &s, inv)
	if inv == nil {
		return c.abandonCreation(e, t, s.args)
	}
	op := c.instantiateClass(e, node, inv, t, diamond)
	if guarded != nil {
		return nullSafe(e, guarded, op)
	}
	return op
}

// abandonCreation checks the arguments and the body of a creation that has an error.
func (c *checker) abandonCreation(e *syntax.New, t *types.ClassType, args []operand) operand {
	c.abandon(args...)
	if e.Body != nil {
		info := declare.NewClassInfo(e.Body, c.Env, "", c.Diags)
		if t == nil || t.Class.Is(types.Final|types.Sealed|types.Enum) || t == t.Class.Type() && t.IsParameterized() {
			t = c.U.Object
			info.Sym.Header().Flags |= types.Incomplete
		}
		declare.Extend(info, t, c.U)
		c.enterLocal(info)
		c.classBody(info)
	}
	return operand{expr: c.bad(e)}
}

// instantiateClass makes the operand of a creation whose constructor is chosen, and declares its anonymous class, if any.
// With a diamond that waits for inference, which gives the class its supertype (JLS 15.9.3).
func (c *checker) instantiateClass(e *syntax.New, node *typed.New, inv *invocation, t *types.ClassType, diamond bool) operand {
	place, member := c.here(), inv.member
	if diamond {
		if e.Body != nil {
			inv.then = func() { c.anonymousDiamond(e, node, place) }
		}
		return c.invoke(inv, node, &node.Invocation)
	}
	if e.Body != nil {
		if e.Outer != nil && t.Outer != nil && !types.IsDenotable(t.Outer) {
			c.Report(diag.EnclosingNotDenotable, e.At, t.Outer.String())
		}
		info := declare.NewClassInfo(e.Body, place.env, "", c.Diags)
		declare.Extend(info, t, c.U)
		c.enterLocal(info)
		c.invoke(inv, node, &node.Invocation)
		c.anonymousClass(node, info, member)
		return operand{expr: node}
	}
	if c.invoke(inv, node, &node.Invocation); !types.IsInvalid(node.Type) {
		node.Type = t
	}
	return operand{expr: node}
}

// createdType resolves the class of a creation (JLS 15.9.1), or returns nil. For
// a diamond it is the generic type, with the right enclosing type.
func (c *checker) createdType(e *syntax.New, outer typed.Expr) (t *types.ClassType, diamond bool) {
	applied, isApplied := e.Type.(*syntax.TypeApply)
	diamond = isApplied && len(applied.Args) == 0
	var class *types.Class
	var enclosing *types.ClassType
	var resolved types.Type
	switch {
	case outer != nil:
		if class, enclosing = c.innerClassOf(outer, e); class == nil {
			return nil, false
		}
		if resolved = c.MemberType(typeOf(outer), class); len(class.Header().TypeParams) == 0 {
			resolved = types.NewClassType(class, enclosing, nil)
		}
		if !isApplied && enclosing != nil {
			c.CheckNotRawMember(enclosing, resolved, at(e.Type))
		} else if isApplied && !diamond {
			resolved = c.Parameterized(applied, &types.ClassType{Class: class, Outer: enclosing})
		}
	case diamond:
		if class, enclosing = c.GenericClass(applied); class == nil {
			return nil, false
		}
	default:
		resolved = c.ResolveType(e.Type)
	}
	if diamond {
		return types.NewClassType(class, enclosing, types.AsTypes(class.Header().TypeParams)), true
	}
	t, ok := resolved.(*types.ClassType)
	if !ok && !c.Erroneous(resolved) {
		c.Report(diag.ClassRequired, at(e.Type), resolved.String())
	}
	return t, false
}

// innerClassOf finds the class of outer.new Inner(), and the type of its enclosing instance.
func (c *checker) innerClassOf(outer typed.Expr, e *syntax.New) (*types.Class, *types.ClassType) {
	s, ok := c.receiverSite(outer, outer.Info().Pos)
	id, simple := scope.WithoutArguments(e.Type).(*syntax.Ident)
	if !ok {
		return nil, nil
	}
	bounds := types.ClassBounds(s.Type)
	if !simple || len(bounds) == 0 {
		c.Report(diag.ClassRequired, at(e.Type), s.Type.String())
		return nil, nil
	}
	class := c.MemberClass(bounds[0], &syntax.Select{Span: id.Span, Name: id.Name})
	switch {
	case class == nil:
	case !c.CanAccessType(bounds[0]): // JLS 6.6.1
		c.ReportAccess(at(e.Type), class.String(), class.Header().Flags, class.Header().Outer, scope.Site{Type: bounds[0]})
	case class.Is(types.Static | types.Interface):
		c.Report(diag.QualifiedNewOfStatic, outer.Info().Pos)
	default:
		return class, c.EnclosingType(bounds[0], class)
	}
	return nil, nil
}

// checkCreatable reports a class that cannot be instantiated in this way.
func (c *checker) checkCreatable(e *syntax.New, t *types.ClassType, diamond bool) bool {
	class := t.Class
	badDiamond := func(why string) { c.Report(diag.BadDiamond, at(e.Type), class.String()).Detail(why) }
	switch {
	case class.Is(types.Enum):
		c.Report(diag.EnumInstantiated, e.At)
	case e.Body == nil && class.Is(types.Abstract):
		c.Report(diag.AbstractInstantiated, e.At, class.String())
	case slices.ContainsFunc(t.Args, types.IsWildcard):
		c.Report(diag.WildcardNotAllowed, at(e.Type), t.String())
	case class.Is(types.Interface) && len(e.Args)+len(e.TypeArgs) > 0:
		c.Report(diag.AnonymousInterfaceArguments, at(append(e.Args[:len(e.Args):len(e.Args)], e.TypeArgs...)[0]))
	case diamond && len(class.Header().TypeParams) == 0:
		badDiamond(diag.DiamondNotGeneric.With(class.String()))
	case diamond && len(e.TypeArgs) > 0:
		badDiamond(diag.DiamondAndArguments)
	case diamond && e.Body != nil && c.Level.Source < 9:
		badDiamond(diag.DiamondAnonymous)
	default:
		return true
	}
	return false
}
