package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/desugar/ir"
	"elvisc/desugar/patterns"
)

// A target pairs a statement that jumps refer to with the node that they then refer to.
type target struct {
	stmt typed.Stmt
	expr *typed.SwitchExpr
	node *ir.Node
}

func (l *lowering) pushTarget(s typed.Stmt, n *ir.Node) {
	l.targets = append(l.targets, target{stmt: s, node: n})
}

func (l *lowering) popTarget() { l.targets = l.targets[:len(l.targets)-1] }

// targetOf returns the node of the enclosing statement s, or of the switch expression e. The other is nil.
func (l *lowering) targetOf(s typed.Stmt, e *typed.SwitchExpr) *ir.Node {
	for _, t := range slices.Backward(l.targets) {
		if t.stmt == s && t.expr == e {
			return t.node
		}
	}
	panic("desugar: a jump has no target")
}

// statements lowers the statements of a block or a case, with room for one more.
func (l *lowering) statements(list []typed.Stmt) []*ir.Node {
	nodes := l.Arena.List(len(list) + 1)
	for _, s := range list {
		nodes = l.fn.patterns.AppendStatement(nodes, func() *ir.Node { return l.statement(s) })
	}
	return nodes
}

func (l *lowering) block(s *typed.Block) *ir.Node {
	n, outerVars, outerScope := l.At(s.Start).Node(ir.Block, nil), l.fn.blockVars, l.fn.patterns.Scope
	l.fn.blockVars, l.fn.patterns.Scope = 0, patterns.Scope{}
	n.List, n.Mark = l.statements(s.Stmts), ir.Pos(s.End-1)
	l.fn.blockVars, l.fn.patterns.Scope = outerVars, outerScope
	return n
}

func (l *lowering) statement(s typed.Stmt) *ir.Node {
	b := l.At(s.Place().Start)
	switch s := s.(type) {
	case *typed.ExprStmt:
		n := b.Node(ir.Evaluate, nil)
		l.dropped = s.X
		n.X = l.expr(s.X)
		return n
	case *typed.LocalDecl:
		return l.localDecl(s)
	case *typed.Block:
		return l.block(s)
	case *typed.If:
		return l.patterns().OwningStatement(s.Bindings, func() *ir.Node { return l.ifElse(s) })
	case *typed.Return:
		n := b.Node(ir.Return, nil)
		if s.X != nil {
			n.X = l.value(s.X, l.fn.result)
		}
		return n
	case *typed.Throw:
		return l.At(s.Pos).Throw(l.exact(l.withoutLombok(s.X, "sneakyThrow")))
	case *typed.While, *typed.DoWhile, *typed.For:
		return l.loop(s)
	case *typed.ForEach:
		return l.forEach(s)
	case *typed.Labeled:
		n := b.Node(ir.Labeled, nil)
		l.pushTarget(s, n)
		n.Y = l.statement(s.Body)
		l.popTarget()
		return n
	case *typed.Switch:
		return l.switchStatement(s)
	case *typed.Break:
		return b.Jump(ir.Break, l.targetOf(s.Target, nil))
	case *typed.Continue:
		return b.Jump(ir.Continue, l.targetOf(s.Target, nil))
	case *typed.Yield:
		return l.yield(s)
	case *typed.Assert:
		return l.assert(s)
	case *typed.Synchronized:
		l.fn.tries++
		return l.At(s.Pos).Binary(ir.Monitor, nil, l.exact(s.Lock), l.watchedBlock(s.Body))
	case *typed.Try:
		return l.try(s)
	case *typed.ClassDecl:
		l.register(s)
		l.classDecl(s)
		return b.Block()
	}
	return b.Node(ir.Empty, nil)
}

// localDecl lowers the declaration of a local (JLS 14.4). The uses of a constant variable
// are folded, so outside a lambda its value is stored only for debuggers.
func (l *lowering) localDecl(s *typed.LocalDecl) *ir.Node {
	n := l.At(s.Pos).Declare(l.declareLocal(s.Local), nil)
	if s.Init != nil {
		n.X = l.value(s.Init, n.Var.Type)
	}
	if s.Local.Value != nil && l.fn.depth == 0 {
		n.Flags = ir.DebugOnly
	}
	return n
}

// ifElse lowers an if statement (JLS 14.9). If the outcome of its condition is known,
// only the branch that is taken is kept.
func (l *lowering) ifElse(s *typed.If) *ir.Node {
	n := l.At(s.Start).Node(ir.If, nil)
	n.X = l.condition(s.Cond)
	if value, known := outcome(n.X); known {
		taken, skipped := s.Then, s.Else
		if !value {
			taken, skipped = skipped, taken
		}
		if !declaresClass(nil, skipped) {
			var result *ir.Node
			if taken != nil {
				result = l.statement(taken)
			} else {
				result = l.leftOut(s.Cond)
			}
			l.prune(n.X)
			return result
		}
	}
	n.Y = l.statement(s.Then)
	if s.Else != nil {
		n.Z = l.statement(s.Else)
	}
	return n
}
