package body

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// annotateArguments appends the annotations of explicit type arguments.
func (c *checker) annotateArguments(list []types.TypeAnnotation, target annotate.Target, written []syntax.Expr, args []types.Type) []types.TypeAnnotation {
	for i, e := range written {
		list = c.decls.Placer().Type(list, target, i, e, args[i])
	}
	return list
}

// arguments checks the arguments of an invocation, as far as it can without their parameter types.
func (c *checker) arguments(written []syntax.Expr) []operand {
	if len(written) == 0 {
		return nil
	}
	args := c.arena.operands.Take(len(written))
	for i, e := range written {
		declared := len(c.unnumbered)
		op := c.operand(e)
		if op.poly == nil {
			op.expr = c.notVoid(op.expr)
		}
		if op.poly != nil || isNumberedLate(e) {
			op.held = c.holdClasses(declared)
		}
		args[i] = op
	}
	return args
}

// call checks a method invocation (JLS 15.12).
func (c *checker) call(e *syntax.Call) operand {
	s := search{name: e.Name, pos: e.NameAt, callPos: e.At, args: c.arguments(e.Args), typeArgs: c.explicitTypeArguments(e.TypeArgs)}
	node := c.arena.calls.Add(typed.Call{ExprInfo: exprInfo(e, types.Invalid), NamePos: e.NameAt, Simple: e.X == nil})
	node.TypeArgs, node.Annotations = s.typeArgs, c.annotateArguments(nil, annotate.MethodTypeArgument, e.TypeArgs, s.typeArgs)
	var inv *invocation
	var guarded typed.Expr
	switch {
	case e.X == nil:
		inv = c.simpleCall(node, &s)
	case e.NullSafe:
		guarded, node.X = c.guard(e.X, "?.")
		inv = c.receiverCall(e, node, &s, meaning{expr: node.X})
	default:
		inv = c.receiverCall(e, node, &s, c.meaningOf(e.X, asReceiver))
	}
	c.noteCall(e, &s, inv)
	if inv == nil {
		c.guessParameters(s.site.Type, s.methods, s.args)
		c.abandon(s.args...)
		return operand{expr: c.bad(e)}
	}
	m := inv.method
	op := c.invoke(inv, node, &node.Invocation)
	if op.poly == nil && !types.IsInvalid(node.Type) {
		c.adjustSpecialCall(node, m)
	}
	if guarded != nil {
		return nullSafe(e, guarded, op)
	}
	return op
}

// simpleCall resolves m(...) in the innermost class that has a method m, or else among the imports.
func (c *checker) simpleCall(node *typed.Call, s *search) *invocation {
	static := false
	var hidden search
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		class := e.Class.Sym
		static = static || e.Static
		s.site, s.methods = scope.Site{Type: class.Type()}, c.Members.Methods(class, s.name)
		if !e.Header && slices.ContainsFunc(s.methods, func(m *types.Method) bool { return c.canAccess(m.Flags, m.Owner, s.site) }) {
			inv := c.resolveOrReport(s)
			if node.Site = s.site.Type; inv != nil && !inv.method.Flags.Has(types.Static) {
				if static {
					c.Report(diag.StaticContext, s.pos, inv.method.Describe())
				} else if e.Early {
					c.Report(diag.EarlyReference, s.pos, inv.method.String())
				}
				node.X = c.implicitThis(class, s.pos)
			} else if inv != nil && isHidden(inv.method, s.methods) {
				node.Site = inv.method.Owner.Raw()
			}
			return inv
		}
		if len(s.methods) > 0 && hidden.methods == nil {
			hidden = *s
		}
		static = static || class.Is(types.Static)
	}
	if inv, found := c.importedCall(node, s); found {
		return inv
	}
	if hidden.methods != nil {
		c.reportNoMethod(&hidden)
	} else {
		c.reportNoMember(nil, s.name, describeArguments(s.args), s.pos)
	}
	return nil
}

// isHidden reports whether the static method m is among candidates only because javac
// overlooks a method that hides it by having its erasure.
func isHidden(m *types.Method, candidates []*types.Method) bool {
	return slices.ContainsFunc(candidates, func(o *types.Method) bool {
		return o.Owner != m.Owner && o.Owner.IsSubclassOf(m.Owner) && types.IsSubsignature(o.Signature(), m.Signature())
	})
}

// importedCall resolves m(...) among the static imports, and reports whether any has an m.
func (c *checker) importedCall(node *typed.Call, s *search) (*invocation, bool) {
	found := c.ImportedMethods(s.name)
	if s.methods, s.accessible = found.Methods, true; len(s.methods) == 0 {
		return nil, false
	}
	s.site = scope.Site{Type: found.Sites[0].Raw()}
	inv := c.resolveOrReport(s)
	if inv != nil {
		node.Site = found.Sites[slices.Index(s.methods, inv.method)].Raw()
	}
	return inv, true
}

// qualifiedCall resolves X.m(...).
func (c *checker) qualifiedCall(node *typed.Call, s *search, q meaning) *invocation {
	switch {
	case q.expr != nil:
		var ok bool
		if s.site, ok = c.receiverSite(q.expr, s.pos); !ok {
			return nil
		}
	default:
		s.site = c.staticSite(q.typ)
	}
	node.X, node.Site = q.expr, s.site.Type
	c.findMethods(s)
	inv := c.resolveOrReport(s)
	if inv == nil {
		return nil
	}
	switch m := inv.method; {
	case q.expr == nil && !m.Flags.Has(types.Static):
		c.Report(diag.StaticContext, s.pos, m.Describe())
	case q.expr != nil && m.Flags.Has(types.Static) && m.Owner.Is(types.Interface):
		c.Report(diag.StaticInterfaceCall, s.pos).Advise(diag.CallOnInterface.With(m.Owner.String(), m.Name.String()))
	case s.site.ViaSuper:
		c.checkSuperCall(m, s)
	}
	return inv
}

// findMethods sets the candidates of a search in its site. The clone of an array is public (JLS 10.7).
func (c *checker) findMethods(s *search) {
	s.methods = c.Members.MethodsOf(s.site.Type, s.name)
	s.accessible = s.name == name.Clone && types.AsArray(s.site.Type) != nil
}

// checkSuperCall checks the method of super.m() or super::m (JLS 15.12.3).
func (c *checker) checkSuperCall(m *types.Method, s *search) {
	named := types.ClassOf(s.site.Type)
	if m.Flags.Has(types.Abstract) {
		c.Report(diag.AbstractSuperCall, s.pos, m.String(), m.Owner.String())
		return
	}
	if !named.Is(types.Interface) {
		return
	}
	for _, other := range c.DirectSupertypes(c.Env.Class.Sym) {
		extendsOwner := other != m.Owner && m.Owner.Is(types.Interface) && other.IsSubclassOf(m.Owner)
		if other != named && extendsOwner && !slices.Contains(c.Members.Methods(other, m.Name), m) {
			c.Report(diag.BadDefaultSuperCall, s.pos, named.String()).Detail(diag.OverriddenIn.With(m.String(), other.String()))
		}
	}
}

// adjustSpecialCall gives their types to getClass, an array's clone, and signature-polymorphic methods.
func (c *checker) adjustSpecialCall(node *typed.Call, m *types.Method) {
	if m.Flags.Has(types.SignaturePolymorphic) {
		sig := &types.Signature{Result: node.Signature.Result, Throws: node.Signature.Throws}
		for _, arg := range node.Args {
			t := types.Erase(typeOf(arg))
			if t == types.Null {
				t = c.U.Box(types.Void)
			}
			sig.Params = append(sig.Params, t)
		}
		node.Signature, node.Varargs = sig, false
		return
	}
	if sig := c.specialSignature(m, node.Site); sig != nil {
		node.Signature, node.Type = sig, c.U.Capture(sig.Result)
	}
}

// specialSignature returns the type of getClass (JLS 4.3.2) or of an array's clone (JLS 10.7), or nil.
func (c *checker) specialSignature(m *types.Method, site types.Type) *types.Signature {
	switch {
	case m.Owner != c.U.Object.Class:
	case m.Name == name.GetClass:
		return &types.Signature{Result: c.classTypeOf(&types.Wildcard{Bound: types.Erase(site)})}
	case m.Name == name.Clone && types.AsArray(site) != nil:
		return &types.Signature{Result: types.AsArray(site)}
	}
	return nil
}

// setPolymorphicResult gives a signature-polymorphic call the result type that its context asks for (JLS 15.12.3).
func (c *checker) setPolymorphicResult(x typed.Expr, t types.Type) {
	switch x := x.(type) {
	case *typed.Paren:
		c.setPolymorphicResult(x.X, t)
		x.Type = typeOf(x.X)
	case *typed.Call:
		if x.Method.Flags.Has(types.SignaturePolymorphic) && x.Type == types.Type(c.U.Object) {
			x.Type = types.Erase(t)
			x.Signature.Result = x.Type
		}
	}
}

// explicitTypeArguments resolves the type arguments of a call or creation, and reports raw ones.
func (c *checker) explicitTypeArguments(written []syntax.Expr) []types.Type {
	list := c.TypeArguments(written)
	for i, t := range list {
		if types.IsWildcard(t) { // JLS 15.9, 15.12, 15.13
			c.Report(diag.WildcardNotAllowed, at(written[i]), t.String())
			list[i] = types.Invalid
		}
		c.written().Type(written[i], t)
	}
	return list
}
