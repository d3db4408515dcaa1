package decl

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

func (c *checker) field(d *typed.FieldDecl) {
	if d.Field.Flags.Has(types.Static) && c.level.Source < 16 && !d.Field.Constant().IsValid() {
		c.staticMember(d.Pos)
	}
	c.deprecatedTag(d.Pos, d.Field.Flags, d.Field.Annotated())
}

// method checks a written method or constructor against what it overrides, and against its own modifiers and annotations (JLS
// 8.4).
func (c *checker) method(d *typed.MethodDecl) {
	if d.Syntax == nil {
		return
	}
	m := d.Method
	if !m.IsConstructor() {
		c.overriding(d)
	}
	c.body(d.Syntax)
	c.safeVarargs(d)
	if m.Flags.Has(types.Static) {
		c.staticMember(d.Pos)
	}
	c.deprecatedTag(d.Pos, m.Flags, m.Annotated())
}

// enumMethods checks that the implicit values and valueOf, being static, hide no method of an interface (JLS 8.9.3, 8.4.8.2).
func (c *checker) enumMethods() {
	if len(c.header.Interfaces) == 0 {
		return
	}
	for _, m := range c.class.Members().Methods {
		if m.Flags.Has(types.Implicit) && m.Flags.Has(types.Static) {
			c.overriding(&typed.MethodDecl{StmtInfo: typed.StmtInfo{Pos: c.pos}, Method: m})
		}
	}
}

// deprecatedTag warns of a declaration that only its comment deprecates.
func (c *checker) deprecatedTag(pos source.Pos, flags types.Flags, annotated *types.Annotated) {
	if flags.Has(types.DeprecatedTag) && annotated.Find("java/lang/Deprecated") == nil {
		c.Report(diag.DeprecatedByTagAlone, pos)
	}
}

func erasedAs(m *types.Method) string {
	return diag.ErasedAs.With(types.Join(types.EraseAll(m.Signature().Params), ","))
}

// body checks that a method has a body if and only if it needs one (JLS 8.4.7, 9.4.3).
func (c *checker) body(d *syntax.MethodDecl) {
	bodiless := c.class.Is(types.Interface) && d.Flags&(syntax.Default|syntax.Static|syntax.Private) == 0
	switch {
	case d.Default != nil && !c.class.Is(types.AnnotationType):
		c.Report(diag.DefaultValueOutsideAnnotation, d.At)
	case d.Body == nil:
		if !bodiless && d.Flags&(syntax.Abstract|syntax.Native) == 0 {
			c.Report(diag.MissingMethodBody, d.At)
		}
	case bodiless:
		c.Report(diag.InterfaceMethodBody, d.Body.At)
	case d.Flags&syntax.Abstract != 0:
		c.Report(diag.ForbiddenMethodBody, d.At, "abstract")
	case d.Flags&syntax.Native != 0:
		c.Report(diag.ForbiddenMethodBody, d.At, "native")
	}
}

// safeVarargs checks JLS 9.6.4.7.
func (c *checker) safeVarargs(d *typed.MethodDecl) {
	m := d.Method
	if m.Annotated().Find("java/lang/SafeVarargs") == nil {
		return
	}
	fixed, words := types.Static|types.Final|types.Private, diag.StaticFinalOrPrivate
	if c.level.Source < 9 {
		fixed, words = types.Static|types.Final, diag.StaticOrFinal
	}
	switch {
	case !m.Flags.Has(types.Varargs):
		c.Report(diag.InvalidSafeVarargs, d.Pos).Detail(diag.NotVarargs.With(m.String()))
	case !m.IsConstructor() && !m.Flags.Has(fixed):
		c.Report(diag.InvalidSafeVarargs, d.Pos).Detail(diag.VarargsOverridable.With(m.String(), words))
	}
}

// constructorCycles reports constructors that invoke themselves (JLS 8.8.7).
func (c *checker) constructorCycles() {
	var calls map[*types.Method]*typed.ConstructorCall
	var callers []*types.Method
	for _, member := range c.tree.Members {
		if d, ok := member.(*typed.MethodDecl); ok {
			if call := d.ExplicitCall(); call != nil && !call.IsSuper {
				if calls == nil {
					calls = map[*types.Method]*typed.ConstructorCall{}
				}
				calls[d.Method] = call
				callers = append(callers, d.Method)
			}
		}
	}
	reachedFrom := map[*types.Method]*types.Method{}
	for _, start := range callers {
		for m := start; calls[m] != nil && reachedFrom[m] == nil; m = calls[m].Method {
			reachedFrom[m] = start
			if call := calls[m]; reachedFrom[call.Method] == start {
				c.Report(diag.RecursiveConstructor, call.NamePos, call.Method.String())
			}
		}
	}
}

// mainMethod checks that the class of a compact file can be launched (JLS 8.1.8, 12.1.4).
func (c *checker) mainMethod() {
	launchable := func(m *types.Method) bool {
		sig := m.Signature()
		return !m.Flags.Has(types.Private) && sig.Result == types.Void &&
			(m.Arity == 0 || m.Arity == 1 && types.IsSame(sig.Params[0], &types.Array{Elem: c.u.String}))
	}
	if !slices.ContainsFunc(c.class.Members().MethodsNamed(name.Main), launchable) {
		c.Report(diag.NoMainMethod, c.pos)
	}
}

// functionalInterface checks JLS 9.6.4.9.
func (c *checker) functionalInterface() {
	a := c.header.Find("java/lang/FunctionalInterface")
	if a == nil || c.incomplete {
		return
	}
	var why string
	switch f := c.u.FunctionOf(c.class); {
	case f.Method != nil:
		return
	case !c.class.Is(types.Interface) || c.class.Is(types.AnnotationType):
		why = diag.NoOrdinaryInterface
	case c.class.Is(types.Sealed):
		why = diag.IsSealed
	case len(f.Abstract) == 0:
		why = diag.NoAbstractMethod
	default:
		why = diag.SeveralAbstract.With(f.Abstract[0].String(), f.Abstract[1].String())
	}
	c.Report(diag.NotFunctionalDeclaration, a.Pos, c.class.String(), why)
}

func isInner(c *types.Class) bool { return c.Header().Outer != nil && !c.Is(types.Static) }

// staticMember reports a static member where the release allows none (JLS 8.1.3).
func (c *checker) staticMember(pos source.Pos) {
	if c.level.Source < 16 && isInner(c.class) {
		reportStaticInInner(c.List, pos, c.class)
	}
}

func reportStaticInInner(diags *diag.List, pos source.Pos, inner *types.Class) {
	diags.Report(diag.StaticInInnerClass, pos, inner.String()).Detail(diag.StaticBefore16)
}
