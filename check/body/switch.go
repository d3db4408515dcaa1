package body

import (
	"slices"

	"elvisc/check/constant"
	"elvisc/check/spelling"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

func (c *checker) switchStmt(s *syntax.Switch) typed.Stmt {
	node := &typed.Switch{StmtInfo: stmtInfo(s)}
	c.switchBlock(&node.SwitchBlock, s.Selector, s.Cases, &jumpTarget{stmt: node})
	node.Brace = s.End - 1
	return node
}

// switchExpr checks a switch expression (JLS 15.28).
func (c *checker) switchExpr(e *syntax.SwitchExpr) operand {
	node := &typed.SwitchExpr{ExprInfo: exprInfo(e, types.Invalid)}
	ch := &choice{node: node, what: diag.InSwitch}
	c.switchBlock(&node.SwitchBlock, e.Selector, e.Cases, &jumpTarget{results: ch})
	node.Brace, node.MustCover = e.End-1, true
	if len(ch.branches) == 0 {
		c.Report(diag.SwitchWithoutResult, e.At)
		return operand{expr: c.bad(e)}
	}
	return operand{expr: node, poly: ch}
}

// switchBlock checks the selector and the cases of a switch (JLS 14.11). How
// the labels combine is for flow analysis to check.
func (c *checker) switchBlock(node *typed.SwitchBlock, selector *syntax.Paren, cases []*syntax.Case, target *jumpTarget) {
	node.Selector = c.value(selector)
	t := typeOf(node.Selector)
	c.U.NeedSuperclasses(t)
	c.ReportNeed(selector.At)
	plain := c.switchKind(t)
	node.Kind = plain
	switch {
	case plain == typed.EnumSwitch && !c.CanAccessType(t):
		c.Report(diag.InaccessibleOwner, selector.At, "ordinal()", t.String())
	case c.Erroneous(t) || plain != typed.TypeSwitch:
	case types.IsPrimitive(t):
		c.usePrimitivePatterns(selector.At, diag.BadSelector, t.String())
	case c.Level.Source < 21:
		c.Report(diag.FeatureNeedsRelease, selector.At, diag.SwitchesOn.With(t.String()), "21")
		t = types.Invalid
	}
	outside, jumps := c.Env.Scope, c.control.jumps
	target.outer, c.control.jumps = jumps, target
	for i, written := range cases {
		if i > 0 && written.IsRule != cases[i-1].IsRule && cases[i-1].IsRule == cases[0].IsRule {
			c.Report(diag.MixedCaseKinds, written.At)
		}
		shared := c.Env.Scope
		arm := c.caseLabels(node, written, t, plain)
		c.noteScopeAfter(&written.Labels[len(written.Labels)-1], written)
		c.caseBody(arm, written, target)
		// Of all that a case declares, only its local variables outlive it (JLS 6.3).
		c.Env.Scope = shared
		for _, s := range arm.Body {
			if d, ok := s.(*typed.LocalDecl); ok {
				c.BindLocal(d.Local)
			}
		}
		node.Cases = append(node.Cases, arm)
	}
	node.MustCover = node.HasNull || node.Kind == typed.TypeSwitch
	c.needLabels(node, node.MustCover || target.results != nil)
	c.ReportNeed(selector.At)
	c.Env.Scope, c.control.jumps = outside, jumps
}

// switchKind returns the kind of a switch on t that has no patterns.
func (c *checker) switchKind(t types.Type) typed.SwitchKind {
	switch class, unboxed := types.ClassOf(t), c.U.Unbox(t); {
	case types.IsIntegral(unboxed) && unboxed != types.Long:
		return typed.IntSwitch
	case class == c.U.String.Class:
		return typed.StringSwitch
	case class != nil && class.Is(types.Enum):
		return typed.EnumSwitch
	}
	return typed.TypeSwitch
}

// caseLabels checks the labels and the guard of a case, and brings their variables into scope.
func (c *checker) caseLabels(node *typed.SwitchBlock, written *syntax.Case, t types.Type, plain typed.SwitchKind) *typed.Case {
	arm := c.arena.cases.Add(typed.Case{StmtInfo: stmtInfo(written), IsRule: written.IsRule, Labels: make([]typed.Label, len(written.Labels))})
	var declared []*types.Local
	for i, w := range written.Labels {
		label := &arm.Labels[i]
		switch label.Pos = w.At; {
		case w.Pattern != nil:
			if types.IsPrimitive(t) {
				c.usePrimitivePatterns(w.At, diag.PrimitivePattern)
			}
			label.Kind, label.Pattern, node.Kind = typed.PatternLabel, c.pattern(w.Pattern, t, at(w.Pattern)), typed.TypeSwitch
			declared = typed.AppendDeclared(declared, label.Pattern)
		case w.Value == nil:
			node.HasDefault = true
		default:
			c.caseConstant(label, w.Value, t, plain)
			node.HasNull = node.HasNull || label.Kind == typed.NullLabel
		}
	}
	c.bindLocals(declared)
	if written.Guard != nil {
		var bound bindings
		arm.Guard, bound = c.condition(written.Guard)
		c.bindLocals(bound.whenTrue)
	}
	if arm.Guard == nil || typed.ConstantOf(arm.Guard).Bool() {
		node.Unconditional = node.Unconditional || slices.ContainsFunc(arm.Labels, func(l typed.Label) bool {
			p, ok := l.Pattern.(*typed.TypePattern)
			return ok && p.Unconditional
		})
	}
	return arm
}

// caseConstant checks a label that is null, an enum constant or a constant expression (JLS 14.11.1).
func (c *checker) caseConstant(label *typed.Label, e syntax.Expr, t types.Type, plain typed.SwitchKind) {
	if id, ok := e.(*syntax.Ident); ok && (plain == typed.EnumSwitch || types.IsInvalid(t)) {
		label.Kind = typed.EnumLabel
		if types.IsInvalid(t) {
			return
		}
		enum := types.ClassOf(t)
		if label.Enum = enum.Members().Field(id.Name); label.Enum == nil || !label.Enum.Flags.Has(types.Enum) {
			c.Suggest(c.Report(diag.NotAnEnumConstant, id.At, enum.String()), id.Name, id.At, func(s *spelling.Speller) {
				s.ConsiderMembers(t, false)
			})
		} else {
			c.NoteUse(id, label.Enum)
		}
		return
	}
	x := c.value(e)
	ref, isField := typed.Unparen(x).(*typed.FieldRef)
	switch label.Value, label.Source, label.Kind = typed.ConstantOf(x), x, typed.ConstantLabel; {
	case c.Erroneous(typeOf(x), t):
	case typeOf(x) == types.Null && typed.Unparen(x) == x:
		label.Kind = typed.NullLabel
		if c.Level.Source < 21 {
			c.Report(diag.FeatureNeedsRelease, at(e), diag.NullLabels, "21")
		}
		c.checkAssignable(x, t)
	case isField && ref.Field.Flags.Has(types.Enum) && ref.X == nil:
		label.Kind, label.Enum, label.Source = typed.EnumLabel, ref.Field, nil
		if c.Level.Source < 21 {
			c.Report(diag.FeatureNeedsRelease, at(e), diag.QualifiedLabels, "21")
		}
		if plain == typed.EnumSwitch {
			t = types.Erase(t) // it may be a type variable that the enum bounds
		}
		c.checkAssignable(x, t)
	case plain == typed.EnumSwitch:
		c.Report(diag.NotAnEnumConstant, at(e), t.String())
	case !label.Value.IsValid():
		c.Report(diag.ConstantRequired, at(e))
	case plain == typed.TypeSwitch && c.U.Unbox(t) == typeOf(x) && types.IsPrimitive(typeOf(x)): // long, float, double or boolean
		c.usePrimitivePatterns(at(e), diag.PrimitivePattern)
	case plain == typed.TypeSwitch || (plain == typed.StringSwitch) != (label.Value.Kind == constant.String):
		c.Report(diag.LabelType, at(e), typeOf(x).String(), t.String())
	default:
		c.checkAssignable(x, t)
	}
}

func (c *checker) caseBody(arm *typed.Case, written *syntax.Case, target *jumpTarget) {
	if written.IsRule && target.results != nil && len(written.Body) == 1 {
		if s, ok := written.Body[0].(*syntax.ExprStmt); ok {
			arm.Body = []typed.Stmt{c.yieldTo(target, s, s.X, true)}
			return
		}
	}
	arm.Body = c.statements(written.Body, written)
}
