package body

import (
	"elvisc/check/lint"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// warnInferredVariable reports what the type of a variable would draw if it were
// written. As with javac, that depends on the kind of variable.
func (c *checker) warnInferredVariable(l *types.Local, v *syntax.Var) {
	if _, isVar := v.Type.(*syntax.VarType); !isVar && v.Type != nil || l.Kind == types.PatternVariable {
		return
	}
	c.written().Identity(l.Type, v.Start)
	if v.Init != nil {
		return
	}
	if l.Kind != types.Parameter {
		c.written().Raw(l.Type, v.Start)
	}
	c.warnClassesIn(l.Type, v.Start)
}

// warnClassesIn is WarnClassUse for each class that would be named in writing t.
func (c *checker) warnClassesIn(t types.Type, pos source.Pos) {
	switch t := t.(type) {
	case *types.Array:
		c.warnClassesIn(t.Elem, pos)
	case *types.Wildcard:
		c.warnClassesIn(t.Bound, pos)
	case *types.ClassType:
		for class := t.Class; class != nil && !class.Is(types.LocalClass); class = class.Header().Outer {
			c.WarnClassUse(class, pos)
		}
		for _, arg := range t.Args {
			c.warnClassesIn(arg, pos)
		}
	}
}

// warnLock reports a synchronized statement whose lock has a value-based class.
func (c *checker) warnLock(t types.Type, pos source.Pos) { c.written().Lock(t, pos) }

// warnUnchecked reports an unchecked conversion or cast.
func (c *checker) warnUnchecked(code *diag.Code, pos source.Pos, from, to types.Type) {
	c.Report(code, pos).Detail(diag.FromTo.With(from.String(), to.String()))
}

// warnInvocation reports what is unchecked about a finished invocation, and what it holds weakly.
func (c *checker) warnInvocation(inv *invocation, node *typed.Invocation, s types.Type, pos source.Pos) {
	m := inv.method
	c.written().IdentityArgument(m, node.Args)
	if m.IsConstructor() && !inv.vars.IsEmpty() && inv.node == node {
		c.written().Identity(node.Signature.Result, pos) // what a diamond stands for
	}
	if view := types.AsSuper(s, m.Owner); view != nil && !m.Flags.Has(types.Static) && view.IsRaw() {
		for _, p := range m.Signature().Params {
			if !types.Identical(p, types.Erase(p)) {
				c.Report(diag.UncheckedCall, pos, m.String(), view.String())
				break
			}
		}
	}
	if inv.unchecked {
		c.Report(diag.UncheckedInvocation, pos, m.Describe(), m.Owner.Describe())
		for i, arg := range node.Args {
			if want := parameterType(node.Signature, i, node.Varargs); c.U.Loose(typeOf(arg), want) == types.Unchecked {
				c.warnUnchecked(diag.UncheckedConversion, arg.Info().Pos, typeOf(arg), want)
			}
		}
	}
	if inv.varargs && !m.Flags.Has(types.SafeVarargs) {
		c.warnVarargsArray(node.Signature, pos)
	}
}

// warnReferenceResult reports a method reference whose receiver stays raw, or whose result needs an unchecked conversion.
func (c *checker) warnReferenceResult(ref *typed.MethodRef, ownConversion bool, pos source.Pos) {
	if ref.Kind == typed.UnboundRef {
		c.written().Raw(ref.Site, ref.Start)
	}
	from, to := ref.TargetSignature.Result, ref.Signature.Result
	if ownConversion && types.IsRaw(from) && c.U.Loose(from, to) == types.Unchecked {
		c.warnUnchecked(diag.UncheckedConversion, pos, from, to)
	}
}

// warnHeapPollution reports a variable-arity parameter that is not reifiable, without
// @SafeVarargs (JLS 9.6.4.7). Like javac, it points at the first parameter, or at the class if none is written.
func (c *checker) warnHeapPollution(m *types.Method) {
	if !m.Flags.Has(types.Varargs) || m.Flags.Has(types.SafeVarargs) || len(m.Params()) == 0 {
		return
	}
	if array, ok := m.Signature().Params[m.Arity-1].(*types.Array); ok && !types.IsReifiable(array) && !types.IsErroneous(array) {
		pos := m.Params()[0].Pos
		if m.Flags.Has(types.Implicit) {
			pos = c.SourceClass(m.Owner).Decl.At
		}
		c.Report(diag.HeapPollution, pos, array.Elem.String())
	}
}

// warnAnonymousVarargs reports the variable arity of the constructor m of an anonymous class,
// which does not take on the @SafeVarargs of the one that node has chosen (JLS 15.9.5.1).
func (c *checker) warnAnonymousVarargs(node *typed.New, m *types.Method) {
	c.warnHeapPollution(m)
	if node.Varargs && node.Method.Flags.Has(types.SafeVarargs) {
		c.warnVarargsArray(node.Signature, node.Pos)
	}
}

// warnVarargsArray reports the array that a variable-arity call creates, if it is not reifiable (JLS 15.12.4.2).
func (c *checker) warnVarargsArray(sig *types.Signature, pos source.Pos) {
	if array := sig.Params[len(sig.Params)-1]; !types.IsReifiable(array) {
		c.Report(diag.UncheckedVarargs, pos, array.String())
	}
}

// warnInexactVarargs reports a last argument that is passed as the array, but could be meant as one element.
func (c *checker) warnInexactVarargs(call *typed.Invocation) {
	if flags := call.Method.Flags; call.Varargs || !flags.Has(types.Varargs) || flags.Has(types.SignaturePolymorphic|types.Implicit) || len(call.Args) == 0 {
		return
	}
	arg := call.Args[len(call.Args)-1].Info()
	array, ok := call.Signature.Params[len(call.Signature.Params)-1].(*types.Array)
	if ok && !types.IsErroneous(arg.Type) && !types.SameErasure(arg.Type, array) && c.U.Strict(arg.Type, array.Elem) != types.Incompatible {
		c.Report(diag.VarargsInexact, arg.Pos, array.Elem.String(), array.String())
	}
}

// warnRawAssignment reports an assignment to a field whose type a raw receiver erased (JLS 4.8).
func (c *checker) warnRawAssignment(ref *typed.FieldRef) {
	f := ref.Field
	if view := types.AsSuper(ref.Site, f.Owner); view != nil && view.IsRaw() && !f.Flags.Has(types.Static) &&
		!types.Identical(f.Type, types.Erase(f.Type)) {
		c.Report(diag.UncheckedAssignment, ref.Pos, f.Name.String(), view.String())
	}
}

func (c *checker) written() lint.Written {
	return lint.Written{Universe: c.U, Diags: c.Diags, WantsRaw: c.wantsRaw}
}
