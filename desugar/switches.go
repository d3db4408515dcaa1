package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// Every switch becomes one on an int (JLS 14.11, 15.28).

func (l *lowering) switchStatement(s *typed.Switch) *ir.Node {
	n := placed(s.Pos, l.node(ir.Switch, nil))
	l.pushTarget(s, n)
	before := l.switchBlock(&s.SwitchBlock, n)
	l.popTarget()
	if len(before) == 0 {
		return n
	}
	block := l.blockOf(append(before, n)...)
	if block.Pos = n.Pos; n.Flags&ir.Restarts == 0 {
		block.Mark = n.Mark
	}
	return block
}

func (l *lowering) switchExpr(e *typed.SwitchExpr) *ir.Node {
	n := placed(e.Pos, l.node(ir.SwitchExpr, l.table.Type(e.Type)))
	if n.Type == classfile.NullType {
		n.Type = l.table.Object
	}
	tries := l.fn.tries
	l.targets = append(l.targets, target{expr: e, node: n})
	before := l.switchBlock(&e.SwitchBlock, n)
	l.popTarget()
	if l.fn.tries != tries {
		n.Flags |= ir.HasTry
	}
	l.at(e.Pos)
	switch {
	case len(before) == 0:
		return n
	case n.Flags&ir.Restarts == 0:
		n.Mark = n.Pos
	case l.fn.lastPattern > n.Pos:
		l.pos = l.fn.lastPattern
	}
	return l.letCondition(n, before...)
}

func (l *lowering) yield(s *typed.Yield) *ir.Node {
	if s.Implicit {
		l.at(s.X.Info().Start)
	}
	n := l.jump(ir.Yield, l.targetOf(nil, s.Target))
	x := l.expr(s.X)
	if x.Type.Kind == classfile.Reference {
		x = l.narrow(x, l.table.Type(s.X.Info().Type))
	}
	n.X = l.convert(x, s.X.Info(), n.To.Type)
	return n
}

// switchBlock fills in the Switch or SwitchExpr n, and returns the statements that must precede it.
func (l *lowering) switchBlock(s *typed.SwitchBlock, n *ir.Node) []*ir.Node {
	n.Mark = ir.Pos(s.Brace)
	var before []*ir.Node
	switch {
	case s.Kind == typed.TypeSwitch || s.HasNull:
		before = l.patternSwitch(s, n)
	case s.Kind == typed.StringSwitch:
		before = l.stringSwitch(s, n)
	case s.Kind == typed.EnumSwitch:
		l.enumSwitch(s, n)
	default:
		n.X = l.value(s.Selector, classfile.IntType)
		l.caseBodies(s, n)
		assignKeys(s, n, func(label *typed.Label, _ int) int { return int(label.Value.Int()) })
	}
	if s.MustCover && !s.HasDefault && !endsUnconditionally(s) {
		l.pos = n.Pos
		failure := l.construct(l.table.Known("java/lang/IncompatibleClassChangeError", "<init>", "()V"))
		if l.Target >= matchExceptionTarget {
			failure = l.matchException(l.null(), l.null())
		}
		n.List = slices.Insert(n.List, 0, l.defaultCase(l.throw(failure)))
	}
	return before
}

func (l *lowering) caseOf(key int, stmts ...*ir.Node) *ir.Node {
	n := l.node(ir.Case, nil)
	n.Bits, n.List = int64(key), l.list(stmts...)
	return n
}

func (l *lowering) defaultCase(stmts ...*ir.Node) *ir.Node {
	n := l.caseOf(0, stmts...)
	n.Flags = ir.IsDefault
	return n
}

// endRule adds the break that c implies after its statements, if it is a rule of n.
func (l *lowering) endRule(c *typed.Case, n *ir.Node, stmts []*ir.Node) []*ir.Node {
	if c.IsRule && n.Op == ir.Switch {
		exit := l.jump(ir.Break, n)
		exit.Pos = stmts[len(stmts)-1].End()
		stmts = append(stmts, exit)
	}
	return stmts
}

// caseBodies gives n one Case for each label of s, as yet without its key.
func (l *lowering) caseBodies(s *typed.SwitchBlock, n *ir.Node) {
	n.List = l.arena.List(len(s.Cases))
	for _, c := range s.Cases {
		for i := range c.Labels {
			l.constantUses(c.Labels[i].Source, nil)
			n.List = append(n.List, l.node(ir.Case, nil))
		}
		n.List[len(n.List)-1].List = l.endRule(c, n, l.statements(c.Body))
	}
}

// assignKeys gives those Cases the keys that key returns, for each label but
// default and its place among all.
func assignKeys(s *typed.SwitchBlock, n *ir.Node, key func(label *typed.Label, place int) int) {
	place := 0
	for _, c := range s.Cases {
		for i := range c.Labels {
			if label := &c.Labels[i]; label.Kind == typed.DefaultLabel {
				n.List[place].Flags = ir.IsDefault
			} else {
				n.List[place].Bits = int64(key(label, place))
			}
			place++
		}
	}
}
