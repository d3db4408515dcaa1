package body

import (
	"slices"

	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// The two of Lombok's features that need the types of expressions. frontend/lombok marks where they apply.

// receiverCall is qualifiedCall, but it resolves x.m(a) as Provider.m(x, a) if a class around it has
// @ExtensionMethod for that. Like Lombok, it chooses the provider by the name and the receiver alone.
func (c *checker) receiverCall(e *syntax.Call, node *typed.Call, s *search, q meaning) *invocation {
	for class := c.Env.Class; class != nil; class = class.Outer.Class {
		if class.Decl.Extensions == nil || q.expr == nil || isThisOrSuper(e.X) {
			continue
		}
		if provider := c.extensionProvider(class, s, typeOf(q.expr)); provider != nil {
			s.args = slices.Concat([]operand{{expr: q.expr}}, s.args)
			return c.qualifiedCall(node, s, meaning{typ: provider.Raw()})
		}
	}
	return c.qualifiedCall(node, s, q)
}

func isThisOrSuper(e syntax.Expr) bool {
	this, isThis := e.(*syntax.This)
	_, isSuper := e.(*syntax.Super)
	return isSuper || isThis && this.Qualifier == nil
}

// extensionProvider returns the first class in a class's @ExtensionMethod that has a method for a search, or nil.
func (c *checker) extensionProvider(class *scope.Class, s *search, receiver types.Type) *types.Class {
	a := class.Sym.Header().Find("lombok/experimental/ExtensionMethod")
	if a == nil || types.IsErroneous(receiver) {
		return nil
	}
	extends := func(m *types.Method) bool {
		return m.Flags.Has(types.Public) && m.Flags.Has(types.Static) && m.Arity > 0 &&
			c.U.Loose(receiver, types.Erase(m.Signature().Params[0])) != types.Incompatible
	}
	for _, t := range a.Classes(name.Value) {
		provider := types.ClassOf(t)
		if provider != nil && slices.ContainsFunc(provider.Members().MethodsNamed(s.name), extends) &&
			(class.Decl.Extensions.SuppressBase || !c.hasOwnMethod(*s, receiver)) {
			return provider
		}
	}
	return nil
}

// hasOwnMethod reports whether a search succeeds among the methods of the receiver's type.
func (c *checker) hasOwnMethod(s search, receiver types.Type) bool {
	if !types.IsReference(receiver) || receiver == types.Null {
		return false
	}
	s.site.Type = c.U.Capture(types.SkipTypeVars(receiver))
	c.findMethods(&s)
	return c.resolve(&s) != nil
}

// valType returns the type of a variable for which JLS 14.4.1 gives t. Before Java 10, Lombok
// has to write the type of a val down, and so takes the first supertype that has a name.
func (c *checker) valType(v *syntax.Var, t types.Type) types.Type {
	if !v.Type.(*syntax.VarType).Denotable {
		return t
	}
	return c.named(t)
}

func (c *checker) named(t types.Type) types.Type {
	switch t := t.(type) {
	case *types.Intersection:
		if t.Parts[0] == types.Type(c.U.Object) {
			return c.named(t.Parts[1])
		}
		return c.named(t.Parts[0])
	case *types.ClassType:
		if header := t.Class.Header(); header.Flags.Has(types.Anonymous) && len(header.Interfaces) > 0 {
			return header.Interfaces[0]
		} else if header.Flags.Has(types.Anonymous) {
			return header.Super
		}
	}
	return t
}
