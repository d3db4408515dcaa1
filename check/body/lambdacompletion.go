package body

import (
	"slices"

	"elvisc/check/declare"
	"elvisc/check/flow"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// bodyCompletes tells whether a lambda's block, which holds no return, can complete normally (JLS 15.27.2).
// Overloads are chosen by that before the body of an implicitly typed lambda can be checked, so it
// is judged by its syntax and its constants. Flow analysis has the last word on the checked body.
func (l *lambda) bodyCompletes(c *checker) (completes bool) {
	if l.node.Block != nil {
		return flow.CompletesNormally(l.node.Block)
	}
	saved, count := c.moveTo(l.stands), c.localCount
	c.Quietly(func() {
		for _, v := range l.written.Params {
			c.bindOpaque(v)
		}
		completes = c.completes(l.written.Block, nil)
	})
	c.localCount = count
	c.moveTo(saved)
	return completes
}

// bindOpaque brings into scope a variable that is no constant, and may hide one.
func (c *checker) bindOpaque(v *syntax.Var) {
	c.BindLocal(&types.Local{Name: v.Name, Type: types.Invalid})
}

// completes is JLS 14.22 for an unchecked statement with these labels. It leaves what s declares in scope.
func (c *checker) completes(s syntax.Stmt, labels []name.Name) bool {
	switch s := s.(type) {
	case *syntax.Throw, *syntax.Break, *syntax.Continue, *syntax.Yield:
		return false
	case *syntax.VarDecl:
		for _, v := range s.Vars {
			if v.Flags&syntax.Final != 0 && v.Init != nil && declare.LooksConstant(v.Init) {
				c.localVariable(v, types.LocalVariable, false)
			} else {
				c.bindOpaque(v)
			}
		}
	case *syntax.Block, *syntax.Synchronized:
		return c.blockCompletes(substatements(s))
	case *syntax.If:
		return s.Else == nil || c.completes(s.Then, nil) || c.completes(s.Else, nil)
	case *syntax.Labeled:
		return c.completes(s.Body, append(labels, s.Label)) || c.hasJump(s.Body, s.Label, false)
	case *syntax.While:
		return !c.isAlwaysTrue(s.Cond) || c.hasJump(s.Body, 0, false)
	case *syntax.For:
		defer func(outside *scope.Binding) { c.Env.Scope = outside }(c.Env.Scope)
		c.allComplete(s.Init)
		return s.Cond != nil && !c.isAlwaysTrue(s.Cond) || c.hasJump(s.Body, 0, false)
	case *syntax.DoWhile:
		again := c.completes(s.Body, nil) || slices.ContainsFunc(append(labels, 0), func(n name.Name) bool { return c.hasJump(s.Body, n, true) })
		return again && !c.isAlwaysTrue(s.Cond) || c.hasJump(s.Body, 0, false)
	case *syntax.Switch:
		return c.switchCompletes(s)
	case *syntax.Try:
		return (s.Finally == nil || c.completes(s.Finally, nil)) &&
			(c.completes(s.Body, nil) || slices.ContainsFunc(s.Catches, func(catch *syntax.Catch) bool { return c.completes(catch.Body, nil) }))
	}
	return true
}

func (c *checker) allComplete(list []syntax.Stmt) bool {
	return !slices.ContainsFunc(list, func(s syntax.Stmt) bool { return !c.completes(s, nil) })
}

func (c *checker) blockCompletes(list []syntax.Stmt) bool {
	defer func(outside *scope.Binding) { c.Env.Scope = outside }(c.Env.Scope)
	return c.allComplete(list)
}

// switchCompletes takes a switch to cover all values if it has a default, a pattern or null (JLS 14.11.2).
func (c *checker) switchCompletes(s *syntax.Switch) bool {
	defer func(outside *scope.Binding) { c.Env.Scope = outside }(c.Env.Scope)
	covers, last := false, true
	for _, arm := range s.Cases {
		covers = covers || slices.ContainsFunc(arm.Labels, func(label syntax.CaseLabel) bool {
			return label.Value == nil || declare.LooksConstant(label.Value) && typeOf(c.expr(label.Value)) == types.Null
		})
		breaks := slices.ContainsFunc(arm.Body, func(s syntax.Stmt) bool { return c.hasJump(s, 0, false) })
		if last = c.allComplete(arm.Body); last && arm.IsRule || breaks {
			return true
		}
	}
	return last || !covers
}

// hasJump reports whether s holds a break or continue that leaves it, with this label or with none.
func (c *checker) hasJump(s syntax.Stmt, label name.Name, isContinue bool) bool {
	switch s := s.(type) {
	case *syntax.Break:
		return !isContinue && s.Label == label
	case *syntax.Continue:
		return isContinue && s.Label == label
	case *syntax.While, *syntax.DoWhile, *syntax.For, *syntax.ForEach:
		if label == 0 {
			return false
		}
	case *syntax.Switch:
		if label == 0 && !isContinue {
			return false
		}
	case *syntax.Try:
		if s.Finally != nil && !c.completes(s.Finally, nil) { // no jump gets past it
			return c.hasJump(s.Finally, label, isContinue)
		}
	}
	return slices.ContainsFunc(substatements(s), func(child syntax.Stmt) bool { return c.hasJump(child, label, isContinue) })
}

func (c *checker) isAlwaysTrue(e syntax.Expr) bool {
	return declare.LooksConstant(e) && declare.ConstantAs(c.U, c.expr(e), types.Boolean).Bool()
}
