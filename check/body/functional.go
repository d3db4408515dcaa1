package body

import (
	"slices"

	"elvisc/check/decl"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A functionTarget is the functional interface that a lambda or method reference was last constrained to.
type functionTarget struct {
	whole  types.Type // ground, or an intersection that holds it
	ground *types.ClassType
	method *types.Method
	fn     *types.Signature
	// derived: ground was made from a type with wildcards, and may not be well-formed.
	derived bool
	// unreported: an unchecked conversion of its result gets no warning; see invocation.shared.
	unreported bool
	done       bool
}

// A groundFunction is a functional interface type with its non-wildcard parameterization and the function type of that (JLS 9.9).
type groundFunction struct {
	target, ground *types.ClassType
	fn             *types.Signature // nil if it is no functional interface
}

// groundFunction returns that of target. The steps of one inference ask for the same one again and again.
func (c *checker) groundFunction(target *types.ClassType) groundFunction {
	if c.arena.lastFunction.target == target {
		return c.arena.lastFunction
	}
	g := groundFunction{target: target, ground: c.U.WithoutWildcards(target)}
	g.fn = c.U.FunctionType(g.ground)
	isBounded := func(v *types.TypeVar) bool { return v.Bound != types.Type(c.U.Object) }
	if !slices.ContainsFunc(target.Class.Header().TypeParams, isBounded) { // a glb may change as variables get their values
		c.arena.lastFunction = g
	}
	return g
}

// aimAt finds the function type of target (JLS 15.27.3). For a lambda with written
// parameter types, those decide what its wildcards stand for.
func (f *functionTarget) aimAt(c *checker, target types.Type, params []types.Type, pos source.Pos) *mismatch {
	if !c.U.NeedSupertypes(target) { // any of them might have an abstract method
		return c.fail(pos, "")
	}
	class, ok := target.(*types.ClassType)
	if meet, isMeet := target.(*types.Intersection); isMeet && f.aimAtIntersection(c, meet, params) {
		return nil
	}
	if !ok || c.U.FunctionOf(class.Class).Method == nil {
		why := c.fail(pos, diag.NotFunctional.With(target.String()))
		if c.IsIncomplete(target) {
			why.report = func() {}
		}
		return why
	}
	g := c.groundFunction(class)
	f.ground, f.derived = g.ground, class.HasWildcards()
	if len(params) > 0 && f.derived {
		if f.ground = c.solver.FunctionalInterface(class, params); f.ground == nil || !c.U.IsSubtype(f.ground, class) || !c.solver.Incorporate() {
			return c.fail(pos, diag.LambdaParameters)
		}
		g.fn = c.U.FunctionType(f.ground)
	}
	f.whole, f.method, f.fn = f.ground, c.U.FunctionOf(class.Class).Method, g.fn
	return nil
}

// aimAtIntersection finds the function of the notional interface that extends all parts (JLS 4.9, 9.8).
func (f *functionTarget) aimAtIntersection(c *checker, target *types.Intersection, params []types.Type) bool {
	notional := types.NewClass(c.Env.File.Package, "", nil)
	h := notional.Header()
	h.Flags, h.Super = types.Interface|types.Abstract, c.U.Object
	parts := slices.Clone(target.Parts)
	for i, part := range parts {
		class, ok := part.(*types.ClassType)
		if !ok || class != c.U.Object && !class.Class.Is(types.Interface) || class.Class.Is(types.AnnotationType|types.Sealed) {
			return false
		}
		if class == c.U.Object {
			continue
		}
		ground := c.U.WithoutWildcards(class)
		if len(params) > 0 && class.HasWildcards() && c.U.FunctionOf(class.Class).Method != nil {
			if ground = c.solver.FunctionalInterface(class, params); ground == nil || !c.U.IsSubtype(ground, class) {
				return false
			}
		}
		h.Interfaces, parts[i] = append(h.Interfaces, ground), ground
	}
	function := c.U.FunctionOf(notional)
	if function.Method == nil {
		return false
	}
	f.whole, f.method, f.fn = &types.Intersection{Parts: parts}, function.Method, function.Signature
	f.ground = h.Interfaces[slices.IndexFunc(h.Interfaces, func(t *types.ClassType) bool { return t.Class.IsSubclassOf(f.method.Owner) })]
	f.derived = !slices.Contains(target.Parts, types.Type(f.ground))
	return true
}

// settle fills in the node of a lambda or method reference.
func (f *functionTarget) settle(c *checker, info *typed.ExprInfo, node *typed.Functional) {
	ground := types.Settled(f.ground).(*types.ClassType)
	*node = typed.Functional{Interface: ground, Method: f.method, Signature: f.fn.Replace(types.SettleLeaf)}
	if f.done, info.Type = true, ground; f.whole != types.Type(f.ground) {
		info.Type = types.Settled(f.whole)
	}
	if f.derived && c.U.OutOfBounds(ground) >= 0 {
		c.Report(diag.IncompatibleTypes, info.Pos, diag.NoFunctionType.With(ground.String()))
	}
	c.U.Use(f.method.Owner)
	if c.needFunction(node.Signature); c.ReportNeed(info.Pos) {
		return
	}
	c.checkObjectMethods(ground.Class, info.Pos)
	decl.Function(c.U, c.Env.File.Package, info.Type, node, info.Pos, c.Diags)
	accessible := func(t types.Type) {
		if class, ok := t.(*types.ClassType); ok {
			c.CheckClassAccess(class.Class, info.Pos)
		}
	}
	accessible(ground)
	accessible(node.Signature.Result)
	for _, t := range node.Signature.Params {
		accessible(t)
	}
}

// checkObjectMethods reports a functional interface with a default clone() or finalize(). The class
// of a lambda would inherit Object's, which is protected, in its place (JLS 8.4.8.3, 15.27.4).
func (c *checker) checkObjectMethods(functional *types.Class, pos source.Pos) {
	for _, n := range [...]name.Name{name.Clone, nameFinalize} {
		for _, m := range c.Members.Methods(functional, n) {
			if m.Arity == 0 && m.Flags.Has(types.Default) {
				c.Report(diag.OverrideAccess, pos, m.String()+" in Object", "implement", m.String()+" in "+m.Owner.String()).
					Detail(diag.WeakerAccess.With("public"))
			}
		}
	}
}

var nameFinalize = name.Of("finalize")
