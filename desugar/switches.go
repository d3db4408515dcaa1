package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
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
		l.plainCases(s, n, func(label *typed.Label, _ int) int { return int(label.Value.Int()) })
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

// plainCases gives n one Case for each label of s. It calls key, with each
// label but default and its place among all, once all the bodies are lowered.
func (l *lowering) plainCases(s *typed.SwitchBlock, n *ir.Node, key func(label *typed.Label, place int) int) {
	l.caseBodies(s, n)
	l.assignKeys(s, n, key)
}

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

func (l *lowering) assignKeys(s *typed.SwitchBlock, n *ir.Node, key func(label *typed.Label, place int) int) {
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

func (l *lowering) enumSwitch(s *typed.SwitchBlock, n *ir.Node) {
	var enum *types.Class
	for _, bound := range types.ClassBounds(s.Selector.Info().Type) {
		if bound.Class.Is(types.Enum) {
			enum = bound.Class
		}
	}
	x := l.value(s.Selector, l.table.ClassType(enum))
	l.caseBodies(s, n)
	l.pos = n.Pos
	if n.Op == ir.SwitchExpr {
		n.Mark = n.Pos
	}
	var key func(*types.Field) int
	n.X, key = l.enumSelector(x, enum)
	l.assignKeys(s, n, func(label *typed.Label, _ int) int { return key(label.Enum) })
}

func (l *lowering) stringSwitch(s *typed.SwitchBlock, n *ir.Node) []*ir.Node {
	x := l.value(s.Selector, l.table.String)
	var labels []stringLabel
	l.plainCases(s, n, func(label *typed.Label, place int) int {
		labels = append(labels, stringLabel{label.Value.Text(), place})
		return place
	})
	l.pos = n.Pos
	if len(s.Cases) == 0 {
		n.Op, n.X = ir.Evaluate, l.unary(ir.NullCheck, x.Type, x)
		return nil
	}
	return l.switchOnString(x, labels, n)
}

type stringLabel struct {
	text string
	key  int
}

// switchOnString makes n switch on the key of the label that equals x. It
// returns the statements that find that key, by way of the hash code.
func (l *lowering) switchOnString(x *ir.Node, labels []stringLabel, n *ir.Node) []*ir.Node {
	subject := l.temporary(l.fn.blockVars.label("s", "$"), l.table.String)
	key := l.hiddenVar(l.fn.blockVars.label("tmp", "$"), classfile.IntType)
	equals := l.table.Known("java/lang/String", "equals", "(Ljava/lang/Object;)Z")
	byHash := l.unary(ir.Switch, nil, l.callVirtual(l.table.Known("java/lang/String", "hashCode", "()I"), l.load(subject)))
	buckets := make(map[int32]*ir.Node, len(labels))
	for _, label := range labels {
		test := l.ifThen(l.callVirtual(equals, l.load(subject), l.text(label.text)), l.set(l.load(key), l.integer(label.key)))
		hash := stringHash(label.text)
		if bucket := buckets[hash]; bucket != nil {
			test.Z, bucket.List[0] = bucket.List[0], test
			continue
		}
		buckets[hash] = l.caseOf(int(hash), test, l.jump(ir.Break, byHash))
		byHash.List = append(byHash.List, buckets[hash])
	}
	n.X = l.load(key)
	return l.list(l.declare(subject, x), l.declare(key, l.integer(-1)), byHash)
}

// stringHash returns String.hashCode() of a string in modified UTF-8.
func stringHash(s string) int32 {
	var hash int32
	for i := 0; i < len(s); i++ {
		unit := int32(s[i])
		switch {
		case unit >= 0xE0:
			unit = unit&0x0F<<12 | int32(s[i+1])&0x3F<<6 | int32(s[i+2])&0x3F
			i += 2
		case unit >= 0xC0:
			unit = unit&0x1F<<6 | int32(s[i+1])&0x3F
			i++
		}
		hash = 31*hash + unit
	}
	return hash
}
