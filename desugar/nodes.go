package desugar

import (
	"strconv"

	"elvisc/classfile"
	"elvisc/desugar/ir"
	"elvisc/frontend/source"
)

// The builders in this file put their nodes at l.pos.

func (l *lowering) at(pos source.Pos) { l.pos = ir.Pos(pos) }

func (l *lowering) node(op ir.Op, t *classfile.Type) *ir.Node {
	n := l.arena.Nodes.New()
	n.Op, n.Type, n.Pos, n.Mark = op, t, l.pos, l.pos
	return n
}

func (l *lowering) unary(op ir.Op, t *classfile.Type, x *ir.Node) *ir.Node {
	n := l.node(op, t)
	n.X = x
	return n
}

func (l *lowering) binary(op ir.Op, t *classfile.Type, x, y *ir.Node) *ir.Node {
	n := l.node(op, t)
	n.X, n.Y = x, y
	return n
}

// placed moves n to pos.
func placed(pos source.Pos, n *ir.Node) *ir.Node {
	n.Pos, n.Mark = ir.Pos(pos), ir.Pos(pos)
	return n
}

func (l *lowering) list(nodes ...*ir.Node) []*ir.Node {
	return append(l.arena.List(len(nodes)), nodes...)
}

func (l *lowering) extra(n *ir.Node) *ir.Extra {
	if n.Extra == nil {
		n.Extra = l.arena.Extras.New()
	}
	return n.Extra
}

func (l *lowering) integer(v int) *ir.Node {
	n := l.node(ir.Const, classfile.IntType)
	n.Bits = int64(v)
	return n
}

func (l *lowering) boolean(v bool) *ir.Node {
	n := l.node(ir.Const, classfile.BooleanType)
	if v {
		n.Bits = 1
	}
	return n
}

func (l *lowering) text(s string) *ir.Node {
	n := l.node(ir.Const, l.table.String)
	l.extra(n).Text = s
	return n
}

func (l *lowering) null() *ir.Node { return l.node(ir.Null, classfile.NullType) }
func (l *lowering) this() *ir.Node { return l.node(ir.This, l.class.This) }

func (l *lowering) classNode(t *classfile.Type) *ir.Node {
	n := l.node(ir.Class, l.table.Class)
	n.Of = t
	return n
}

// newVar returns a variable of the function being lowered. Debuggers see it if it has a name.
func (l *lowering) newVar(name string, t *classfile.Type) *ir.Var {
	v := l.arena.Vars.New()
	v.Name, v.Label, v.Type = name, name, t
	if l.fn != nil {
		v.Depth = l.fn.depth
	}
	return v
}

// hiddenVar returns a variable that the source does not have. Debuggers see it,
// under the given label, only in a lambda.
func (l *lowering) hiddenVar(label string, t *classfile.Type) *ir.Var {
	if t == classfile.NullType {
		t = l.table.Object
	}
	v := l.newVar(label, t)
	if v.Depth == 0 {
		v.Name = ""
	}
	return v
}

// temporary is hiddenVar for one that is assigned once.
func (l *lowering) temporary(label string, t *classfile.Type) *ir.Var {
	v := l.hiddenVar(label, t)
	v.IsFinal = true
	return v
}

// A counter numbers the labels of hidden variables.
type counter int

func (c *counter) label(prefix, suffix string) string {
	*c++
	return prefix + strconv.Itoa(int(*c-1)) + suffix
}

func (l *lowering) load(v *ir.Var) *ir.Node {
	n := l.node(ir.Local, v.Type)
	n.Var = v
	return n
}

func (l *lowering) loadAll(vars []*ir.Var) []*ir.Node {
	list := l.arena.List(len(vars))
	for _, v := range vars {
		list = append(list, l.load(v))
	}
	return list
}

func (l *lowering) field(x *ir.Node, f *classfile.Member) *ir.Node {
	n := l.unary(ir.Field, f.Type, x)
	n.Member = f
	return n
}

func (l *lowering) static(f *classfile.Member) *ir.Node {
	n := l.node(ir.Static, f.Type)
	n.Member = f
	return n
}

func (l *lowering) invoke(op classfile.Opcode, m *classfile.Member, receiver *ir.Node, args []*ir.Node) *ir.Node {
	n := l.unary(ir.Invoke, m.Proto.Result, receiver)
	n.Code, n.Member, n.List = op, m, args
	return n
}

// callVirtual calls the instance method m.
func (l *lowering) callVirtual(m *classfile.Member, receiver *ir.Node, args ...*ir.Node) *ir.Node {
	op := classfile.Invokevirtual
	if m.Owner.IsInterface {
		op = classfile.Invokeinterface
	}
	return l.invoke(op, m, receiver, l.list(args...))
}

func (l *lowering) callStatic(m *classfile.Member, args ...*ir.Node) *ir.Node {
	return l.invoke(classfile.Invokestatic, m, nil, l.list(args...))
}

func (l *lowering) dynamic(site *classfile.Dynamic, args []*ir.Node) *ir.Node {
	n := l.node(ir.Dynamic, site.Proto.Result)
	n.List, l.extra(n).Site = args, site
	return n
}

func (l *lowering) construct(constructor *classfile.Member, args ...*ir.Node) *ir.Node {
	n := l.node(ir.New, constructor.Owner)
	n.Member, n.List = constructor, l.list(args...)
	return n
}

// compare returns x op y, with the operands converted to x's type.
func (l *lowering) compare(x *ir.Node, op classfile.Opcode, y *ir.Node) *ir.Node {
	n := l.binary(ir.Compare, classfile.BooleanType, x, y)
	n.Code, n.Of = op, x.Type
	return n
}

func (l *lowering) not(x *ir.Node) *ir.Node { return l.unary(ir.Not, classfile.BooleanType, x) }

// and returns x && y, where nil stands for true.
func (l *lowering) and(x, y *ir.Node) *ir.Node {
	switch {
	case x == nil:
		return y
	case y == nil:
		return x
	}
	return l.binary(ir.And, classfile.BooleanType, x, y)
}

func (l *lowering) instanceOf(x *ir.Node, t *classfile.Type) *ir.Node {
	n := l.unary(ir.InstanceOf, classfile.BooleanType, x)
	n.Of = t
	return n
}

// let returns x after the statements.
func (l *lowering) let(x *ir.Node, stmts ...*ir.Node) *ir.Node {
	if len(stmts) == 0 {
		return x
	}
	n := l.unary(ir.Let, x.Type, x)
	n.List = l.list(stmts...)
	return n
}

// letCondition is let for an x that may be branched on.
func (l *lowering) letCondition(x *ir.Node, stmts ...*ir.Node) *ir.Node {
	n := l.let(x, stmts...)
	n.Flags |= ir.AsCondition
	return n
}

func (l *lowering) evaluate(x *ir.Node) *ir.Node { return l.unary(ir.Evaluate, nil, x) }

// set returns the statement place = value.
func (l *lowering) set(place, value *ir.Node) *ir.Node {
	return l.evaluate(l.binary(ir.Assign, place.Type, place, value))
}

func (l *lowering) declare(v *ir.Var, value *ir.Node) *ir.Node {
	n := l.unary(ir.Declare, nil, value)
	n.Var = v
	return n
}

// blockOf returns a block whose end has no line.
func (l *lowering) blockOf(stmts ...*ir.Node) *ir.Node {
	n := l.node(ir.Block, nil)
	n.List, n.Mark = l.list(stmts...), ir.NoPos
	return n
}

func (l *lowering) ifThen(cond, then *ir.Node) *ir.Node { return l.binary(ir.If, nil, cond, then) }
func (l *lowering) throw(x *ir.Node) *ir.Node           { return l.unary(ir.Throw, nil, x) }

// result returns the statement that ends a method with x, which may be void.
func (l *lowering) result(x *ir.Node) *ir.Node {
	if x.Type == classfile.VoidType {
		return l.evaluate(x)
	}
	return l.unary(ir.Return, nil, x)
}

// jump returns a Break or Continue.
func (l *lowering) jump(op ir.Op, to *ir.Node) *ir.Node {
	n := l.node(op, nil)
	n.To = to
	return n
}

// catchOf returns a clause that catches v's type.
func (l *lowering) catchOf(v *ir.Var, stmts ...*ir.Node) *ir.Node {
	n := l.binary(ir.Catch, nil, nil, l.blockOf(stmts...))
	n.Var, n.List = v, l.list(l.classNode(v.Type))
	return n
}

func (l *lowering) tryCatch(body, clause *ir.Node) *ir.Node {
	n := l.unary(ir.Try, nil, body)
	n.List = l.list(clause)
	return n
}
