package body

import (
	"slices"
	"strconv"

	"elvisc/check/annotate"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// bindings are the pattern variables that a condition introduces (JLS 6.3.1).
type bindings struct{ whenTrue, whenFalse []*types.Local }

// condition checks a boolean expression.
func (c *checker) condition(e syntax.Expr) (typed.Expr, bindings) {
	patterns := c.patternCount
	x := c.exprTo(e, types.Boolean)
	if c.patternCount == patterns {
		return x, bindings{}
	}
	return x, bindings{typed.PatternVariables(x, true), typed.PatternVariables(x, false)}
}

// checkDisjoint reports a pattern variable of later that has the name of one of earlier (JLS 6.3.1).
func (c *checker) checkDisjoint(earlier, later []*types.Local) {
	for _, l := range later {
		if l.Name != name.Underscore && slices.ContainsFunc(earlier, func(o *types.Local) bool { return o.Name == l.Name }) {
			c.Report(diag.AlreadyDefined, l.Pos, "variable "+l.Name.String(), c.DescribePlace()).
				See(diag.SeeFirst, earlier[slices.IndexFunc(earlier, func(o *types.Local) bool { return o.Name == l.Name })].Pos)
		}
	}
}

// instanceOf checks a type comparison or a pattern match (JLS 15.20.2).
func (c *checker) instanceOf(e *syntax.InstanceOf) typed.Expr {
	x := c.value(e.X)
	if types.IsPrimitive(typeOf(x)) {
		c.usePrimitivePatterns(at(e.X), diag.PrimitivePattern)
	}
	node := &typed.InstanceOf{ExprInfo: exprInfo(e, types.Boolean), X: x}
	if e.Pattern == nil {
		if node.To = c.VariableType(e.Type); types.IsPrimitive(node.To) {
			c.usePrimitivePatterns(at(e.Type), diag.PrimitivePattern)
		}
		node.Annotations = c.decls.Placer().Type(nil, annotate.InstanceOf, 0, e.Type, node.To)
		c.checkTestable(typeOf(x), node.To, x.Info().Pos)
		return node
	}
	node.Pattern = c.pattern(e.Pattern, typeOf(x), x.Info().Pos)
	if node.To = node.Pattern.Test().Type; types.IsPrimitive(node.To) {
		c.usePrimitivePatterns(at(e.Pattern), diag.PrimitivePattern)
	}
	if _, simple := node.Pattern.(*typed.TypePattern); simple && c.Level.Source < 21 && !c.Erroneous(typeOf(x), node.To) && c.U.IsSubtype(typeOf(x), node.To) {
		c.Report(diag.FeatureNeedsRelease, e.At, diag.TotalPatterns, "21")
	}
	return node
}

// testedValue checks the operand of as?.
func (c *checker) testedValue(e syntax.Expr) typed.Expr {
	x := c.value(e)
	if types.IsPrimitive(typeOf(x)) {
		c.Report(diag.ReferenceRequired, at(e), typeOf(x).String())
		return c.bad(e)
	}
	return x
}

// checkTestable checks that a value of type from can be tested for the type to (JLS 14.30.3).
func (c *checker) checkTestable(from, to types.Type, pos source.Pos) {
	switch {
	case c.Erroneous(from, to):
	case types.IsPrimitive(from) || types.IsPrimitive(to):
		c.checkCast(from, to, pos)
	case c.checkCast(from, to, pos) == types.Unchecked:
		c.Report(diag.UnsafeTypeTest, pos, from.String(), to.String())
	case c.Level.Source < 16 && !types.IsReifiable(to):
		c.Report(diag.FeatureNeedsRelease, pos, diag.GenericTypeTests, "16")
	}
}

// pattern checks a pattern that is applied to a value of type target (JLS 14.30). A mismatch is reported at pos.
func (c *checker) pattern(p syntax.Pattern, target types.Type, pos source.Pos) typed.Pattern {
	if record, ok := p.(*syntax.RecordPattern); ok {
		return c.recordPattern(record, target, pos)
	}
	v := p.(*syntax.TypePattern).Var
	node := &typed.TypePattern{PatternInfo: typed.PatternInfo{Pos: at(p), Type: target}}
	if _, isVar := v.Type.(*syntax.VarType); !isVar && v.Type != nil {
		node.Type = c.VariableType(v.Type)
		c.written().Type(v.Type, node.Type)
		c.checkTestable(target, node.Type, pos)
		convertsPrimitive := (types.IsPrimitive(target) || types.IsPrimitive(node.Type)) && target != node.Type
		if convertsPrimitive && !c.Erroneous(target, node.Type) && c.U.Cast(target, node.Type) != types.Incompatible {
			c.usePrimitivePatterns(at(p), diag.PrimitivePattern)
		}
	}
	node.Unconditional = target != types.Null && c.U.IsUnconditional(node.Type, target)
	if v.Type != nil {
		node.Local = c.newLocal(v, types.PatternVariable, node.Type)
		c.annotateLocal(node.Local, v, 0)
		c.patternCount++
	}
	return node
}

// recordPattern checks a record pattern against target (JLS 14.30.1). A generic record without type arguments has them inferred (JLS 18.5.5).
func (c *checker) recordPattern(p *syntax.RecordPattern, target types.Type, pos source.Pos) typed.Pattern {
	node := &typed.RecordPattern{PatternInfo: typed.PatternInfo{Pos: p.At, Type: c.ResolveType(p.Type)}}
	record, ok := node.Type.(*types.ClassType)
	switch {
	case types.IsInvalid(node.Type):
	case !ok || !record.Class.Is(types.Record):
		c.Report(diag.NotARecord, p.At, node.Type.String())
		node.Type = types.Invalid
	default:
		if record.IsRaw() && !c.Erroneous(target) {
			if inferred := c.solver.PatternType(record.Class, target); inferred != nil {
				record = inferred
			} else {
				c.Report(diag.PatternInference, p.At, record.Class.String(), target.String())
				target = types.Invalid
			}
		}
		node.Type, node.Record = record, record.Class
		c.checkTestable(target, record, pos)
		captured := c.U.Capture(record).(*types.ClassType)
		for _, component := range record.Class.Members().Components {
			t := types.Replace(component.Type, captured.Argument)
			if captured.IsRaw() {
				t = types.Erase(t)
			}
			c.U.Use(record.Class)
			c.U.Need(t)
			node.ComponentTypes = append(node.ComponentTypes, c.U.Upward(t))
		}
		c.ReportNeed(p.At)
		if len(p.Components) != len(node.ComponentTypes) {
			c.Report(diag.ComponentCount, p.At, record.Class.String(), strconv.Itoa(len(node.ComponentTypes)))
		}
	}
	for i, component := range p.Components {
		t := types.Invalid
		if i < len(node.ComponentTypes) {
			t = node.ComponentTypes[i]
		}
		checked := c.pattern(component, t, at(component))
		c.checkDisjoint(typed.AppendDeclared(nil, node), typed.AppendDeclared(nil, checked))
		node.Components = append(node.Components, checked)
	}
	return node
}

// isTypedByBinding reports whether the type of e comes from a pattern variable declared
// after start. javac classifies a conditional before such variables are in scope, and so
// takes `o instanceof Box b ? b.size : 0` for a reference conditional, which unboxes nothing.
// The arguments of a call count only if the call is an operand in turn.
func (c *checker) isTypedByBinding(e typed.Expr, start source.Pos, isOperand bool) bool {
	operands := func(list ...typed.Expr) bool {
		return slices.ContainsFunc(list, func(x typed.Expr) bool { return c.isTypedByBinding(x, start, true) })
	}
	switch e := e.(type) {
	case *typed.LocalRef:
		return e.Local.Kind == types.PatternVariable && e.Local.Pos > start && !c.hasFieldInScope(e.Local.Name)
	case *typed.Paren:
		return c.isTypedByBinding(e.X, start, isOperand)
	case *typed.Conditional:
		return c.isTypedByBinding(e.Then, start, isOperand) || c.isTypedByBinding(e.Else, start, isOperand)
	case *typed.SwitchExpr:
		found := false
		search := typed.Visitor{Stmt: func(s typed.Stmt) bool {
			y, ok := s.(*typed.Yield)
			found = found || ok && y.Target == e && c.isTypedByBinding(y.X, start, isOperand)
			return !found
		}}
		search.WalkExpr(e)
		return found
	case *typed.Call:
		return operands(e.X) || isOperand && operands(e.Args...)
	case *typed.FieldRef:
		return operands(e.X)
	case *typed.Length:
		return operands(e.X)
	case *typed.Index:
		return operands(e.X)
	case *typed.Unary:
		return operands(e.X)
	case *typed.IncDec:
		return operands(e.X)
	case *typed.Binary:
		return operands(e.X, e.Y)
	case *typed.Assign:
		return operands(e.Target)
	case *typed.CompoundAssign:
		return operands(e.Target)
	}
	return false
}

func (c *checker) hasFieldInScope(n name.Name) bool {
	for e := &c.Env; e.Class != nil; e = &e.Class.Outer {
		if !e.Header && len(c.Members.FieldsOf(e.Class.Sym.Raw(), n)) > 0 {
			return true
		}
	}
	return false
}
