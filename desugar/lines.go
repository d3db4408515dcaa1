package desugar

import (
	"cmp"

	"elvisc/check/typed"
	"elvisc/desugar/ir"
	"elvisc/frontend/source"
)

// Most nodes take their lines from their own source text. Here are the rules for
// those that javac places otherwise.

// startOf returns where n, which stands for e, starts for the purpose of lines.
// An implicit cast starts at its operand's operator.
func startOf(n *ir.Node, e *typed.ExprInfo) ir.Pos {
	for ; n != nil; n = n.X {
		switch n.Op {
		case ir.Cast:
			if n.Flags&ir.Implicit == 0 {
				return ir.Pos(e.Start)
			}
			return n.Pos
		case ir.Let:
			return n.Pos
		case ir.Concat:
			return startOf(n.List[0], e)
		case ir.Invoke, ir.Field, ir.Element, ir.Length, ir.Arithmetic, ir.Compare, ir.And, ir.Or, ir.Choice, ir.Assign, ir.InstanceOf:
		default:
			return ir.Pos(e.Start)
		}
	}
	return ir.Pos(e.Start)
}

// nestingPos returns where javac puts the switches that it nests in n: at the break
// that ends the last arm, if that may have one, and otherwise at the last record pattern.
func nestingPos(arms []arm, n *ir.Node) ir.Pos {
	pos := n.Pos
	for _, a := range arms {
		if a.source.IsRule || a.needsBreak {
			pos = endOf(a.source)
			continue
		}
		for _, label := range a.labels {
			if _, ok := label.Pattern.(*typed.RecordPattern); ok {
				pos = ir.Pos(label.Pos)
			}
		}
	}
	return pos
}

// endOf returns the closing brace with which c ends, or else the start of its last statement.
func endOf(c *typed.Case) ir.Pos {
	if len(c.Body) == 0 {
		return ir.Pos(c.Start)
	}
	switch last := c.Body[len(c.Body)-1].(type) {
	case *typed.Block, *typed.Switch, *typed.Try, *typed.Synchronized:
		return ir.Pos(last.Place().End - 1)
	default:
		return ir.Pos(last.Place().Start)
	}
}

// lineDefaultConstructors gives a line to the return of each plain default
// constructor that runs initialisers. javac takes it from the last field that it
// gave code, in that class or in one that it wrote earlier, or else from the last
// null check in the nest.
func (n *nest) lineDefaultConstructors(classes []*class) {
	last := n.lastNullCheck
	for _, c := range classes {
		last = cmp.Or(c.lastInitialized, last)
		for _, k := range c.constructors {
			if k.block.Mark == ir.NoPos && len(c.instanceInit.stmts) > 0 {
				k.block.Mark = last
			}
		}
		if stmts := c.staticInit.stmts; len(stmts) > 0 {
			last = stmts[0].Pos
		}
	}
}

// start returns where the members that lowering adds to c lie. The body of an enum
// constant starts with the constant.
func (c *class) start() source.Pos {
	if c.isConstantBody() {
		return c.decl.Pos
	}
	return c.decl.Start
}

// loopEnd returns the position of the jump that follows body, which stands for s,
// in a loop over an Iterable.
func (l *lowering) loopEnd(s typed.Stmt, body *ir.Node) ir.Pos {
	if end := body.End(); end != ir.NoPos {
		return end
	}
	// Lowering has put s in a block of its own.
	switch s := s.(type) {
	case *typed.Try:
		return ir.Pos(s.Body.End - 1)
	case *typed.Switch:
		return l.fn.lastPattern
	}
	return body.Pos
}
