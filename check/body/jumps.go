package body

import (
	"elvisc/check/flow"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A jumpTarget is a statement or switch expression around the present place,
// within one method or lambda.
type jumpTarget struct {
	outer   *jumpTarget
	stmt    typed.Stmt
	loop    syntax.Stmt     // of a loop
	labeled *syntax.Labeled // of a labeled statement
	results *choice         // of a switch expression
}

// labeled checks a labeled statement (JLS 14.7).
func (c *checker) labeled(s *syntax.Labeled) typed.Stmt {
	for t := c.control.jumps; t != nil; t = t.outer {
		if t.labeled != nil && t.labeled.Label == s.Label {
			c.Report(diag.LabelInUse, s.At, s.Label.String()).See(diag.SeeFirst, t.labeled.At)
		}
	}
	c.noteLabel(s, s)
	node := &typed.Labeled{StmtInfo: stmtInfo(s)}
	c.control.jumps = &jumpTarget{outer: c.control.jumps, stmt: node, labeled: s}
	outside := c.Env.Scope
	node.Body = c.statement(s.Body)
	c.control.jumps = c.control.jumps.outer
	if c.Env.Scope != outside && flow.BreaksOut(node) { // JLS 6.3.2.7
		c.Env.Scope = outside
	}
	return node
}

// findTarget returns the innermost target that matches, and reports a jump out of a switch expression.
func (c *checker) findTarget(s syntax.Stmt, keyword string, label name.Name, match func(*jumpTarget) bool) *jumpTarget {
	crossed := false
	for t := c.control.jumps; t != nil; t = t.outer {
		if label == 0 && match(t) || label != 0 && t.labeled != nil && t.labeled.Label == label {
			if crossed {
				break
			}
			c.noteLabel(s, t.labeled)
			return t
		}
		crossed = crossed || t.results != nil
	}
	switch {
	case crossed:
		c.Report(diag.JumpOutOfSwitchExpression, at(s), keyword)
	case label != 0:
		c.Report(diag.UndefinedLabel, at(s), label.String())
	case keyword == "break":
		c.Report(diag.BreakOutside, at(s))
	default:
		c.Report(diag.ContinueOutside, at(s))
	}
	return nil
}

func (c *checker) breakStmt(s *syntax.Break) typed.Stmt {
	node := &typed.Break{StmtInfo: stmtInfo(s)}
	if t := c.findTarget(s, "break", s.Label, func(t *jumpTarget) bool { return t.stmt != nil && t.labeled == nil }); t != nil {
		node.Target = t.stmt
	}
	return node
}

// continueStmt finds the loop that a continue repeats. With a label, that is the statement under all its labels (JLS 14.16):
//
//	outer: inner: while (more()) continue outer;
func (c *checker) continueStmt(s *syntax.Continue) typed.Stmt {
	node := &typed.Continue{StmtInfo: stmtInfo(s)}
	t := c.findTarget(s, "continue", s.Label, func(t *jumpTarget) bool { return t.loop != nil })
	if t != nil && t.labeled != nil {
		body := t.labeled.Body
		for inner, ok := body.(*syntax.Labeled); ok; inner, ok = body.(*syntax.Labeled) {
			body = inner.Body
		}
		for t = c.control.jumps; t != nil && t.loop != body; {
			t = t.outer
		}
		if t == nil {
			c.Report(diag.NotALoopLabel, s.At, s.Label.String())
		}
	}
	if t != nil {
		node.Target = t.stmt
	}
	return node
}

func (c *checker) yieldStmt(s *syntax.Yield) typed.Stmt {
	for t := c.control.jumps; t != nil; t = t.outer {
		if t.results != nil {
			return c.yieldTo(t, s, s.X, false)
		}
	}
	c.Report(diag.YieldOutside, s.At)
	return &typed.Yield{StmtInfo: stmtInfo(s), X: c.exprTo(s.X, types.Invalid)}
}

func (c *checker) yieldTo(t *jumpTarget, s syntax.Stmt, value syntax.Expr, implicit bool) typed.Stmt {
	op := c.operand(value)
	t.results.branches = append(t.results.branches, op)
	return &typed.Yield{StmtInfo: stmtInfo(s), Target: t.results.node.(*typed.SwitchExpr), X: op.expr, Implicit: implicit}
}

// returnStmt checks a return statement (JLS 14.17).
func (c *checker) returnStmt(s *syntax.Return) typed.Stmt {
	node := c.arena.returns.Add(typed.Return{StmtInfo: stmtInfo(s)})
	for t := c.control.jumps; t != nil; t = t.outer {
		if t.results != nil {
			c.Report(diag.JumpOutOfSwitchExpression, s.At, "return")
			return node
		}
	}
	if l := c.control.lambda; l != nil {
		if s.X != nil {
			node.X = l.addResult(c, s.X)
		}
		return node
	}
	switch m := c.Env.Member.Method; {
	case m == nil:
		c.Report(diag.ReturnOutside, s.At)
	case m.Flags.Has(types.Compact):
		c.Report(diag.ReturnNotAllowed, s.At, diag.InCompactConstructor)
	case c.Env.Early:
		c.Report(diag.ReturnNotAllowed, s.At, diag.BeforeConstructorCall)
	case s.X != nil && m.Signature().Result == types.Void:
		c.Report(diag.IncompatibleTypes, at(s.X), diag.ValueNotWanted)
	case s.X != nil:
		node.X = c.exprTo(s.X, m.Signature().Result)
	case m.Signature().Result != types.Void:
		c.Report(diag.IncompatibleTypes, s.At, diag.ValueWanted)
	}
	return node
}
