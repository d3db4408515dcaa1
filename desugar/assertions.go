package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// assert lowers an assert statement (JLS 14.10).
func (l *lowering) assert(s *typed.Assert) *ir.Node {
	cond := l.condition(s.Cond)
	if cond.Op == ir.Const && cond.Bits != 0 {
		return l.node(ir.Empty, nil)
	}
	l.at(s.Start)
	flag := l.assertionFlag()
	l.at(s.Start)
	n := l.ifThen(l.not(l.static(flag)), nil)
	if cond.Op != ir.Const {
		n.X = l.and(n.X, l.not(cond))
	}
	descriptor, args := "()V", []*ir.Node(nil)
	if s.Detail != nil {
		args = l.list(l.exact(s.Detail))
		descriptor = "(" + printedAs(args[0].Type) + ")V"
	}
	l.at(s.Start)
	n.Y = l.throw(l.construct(l.table.Known("java/lang/AssertionError", "<init>", descriptor), args...))
	return n
}

// assertionFlag returns the field that says that the class being lowered does
// not check assertions. An interface can have no such field, so it uses that of
// a synthetic class, which it initializes when it is itself.
func (l *lowering) assertionFlag() *classfile.Member {
	c := l.class
	if c.assertion != nil {
		return c.assertion
	}
	holder := c
	if c.Flags&classfile.AccInterface != 0 {
		if l.nest.assertions == nil {
			l.nest.assertions = l.newSyntheticClass()
		}
		holder = l.nest.assertions
	}
	if holder.assertion == nil {
		holder.assertion = holder.syntheticField("$assertionsDisabled", classfile.BooleanType)
		holder.addField(classfile.AccStatic|classfile.AccFinal|classfile.AccSynthetic, holder.assertion)
		if holder == c {
			l.at(c.start())
		}
		desired := l.callVirtual(l.table.Known("java/lang/Class", "desiredAssertionStatus", "()Z"), l.classNode(l.nest.host.This))
		holder.staticInit.stmts = slices.Insert(holder.staticInit.stmts, 0, l.set(l.static(holder.assertion), l.not(desired)))
	}
	if holder != c {
		c.assertion = holder.assertion
		l.at(c.start())
		c.staticInit.stmts = slices.Insert(c.staticInit.stmts, 0, l.blockOf(l.ifThen(l.static(c.assertion), l.node(ir.Empty, nil))))
	}
	return c.assertion
}
