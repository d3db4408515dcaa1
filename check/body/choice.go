package body

import (
	"cmp"

	"elvisc/check/infer"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A choice is the poly of an expression that hands its target type on: a
// conditional, an elvis or a switch expression, or what only wraps a poly expression.
type choice struct {
	node     typed.Expr
	branches []operand
	target   types.Type
	wraps    bool   // its type is that of its one branch
	what     string // what a mismatch in a branch is called
	then     func() // runs when the type is known
	// tested: the first branch is tested for null, so it must stay a reference.
	tested bool
	// passed: it is an argument. javac then warns of an unchecked call, but not of the branch that makes it so.
	passed bool
	done   bool
}

func wrap(node typed.Expr, inner operand) operand {
	return operand{expr: node, poly: &choice{node: node, branches: []operand{inner}, wraps: true}}
}

// targetOf returns the target type of branch i.
func (ch *choice) targetOf(c *checker, i int, target types.Type) types.Type {
	if ch.tested && i == 0 && target != nil {
		if _, isChoice := ch.branches[0].poly.(*choice); isChoice {
			return c.U.Box(target)
		}
	}
	return target
}

func (ch *choice) constrain(c *checker, target types.Type, k *constraints) *mismatch {
	if ch.target, ch.passed = target, k.context != assignmentContext; ch.passed && needsParameterTypes(operand{poly: ch}) {
		k.postpone(ch, target) // no branch of it is pertinent to applicability (JLS 15.12.2.2)
		return ch.mayImplement(c, target, k)
	}
	return ch.reduce(c, target, k)
}

// mayImplement checks that each function among the branches is potentially compatible with target (JLS 15.12.2.1).
func (ch *choice) mayImplement(c *checker, target types.Type, k *constraints) *mismatch {
	if infer.AsVar(target) != nil {
		return nil
	}
	for _, branch := range ch.branches {
		var why *mismatch
		switch p := branch.poly.(type) {
		case *lambda:
			why = p.mayImplement(c, types.Follow(target), k)
		case *methodRef:
			why = p.mayImplement(c, types.Follow(target))
		case *choice:
			why = p.mayImplement(c, target, k)
		}
		if why != nil {
			return why
		}
	}
	return nil
}

func (ch *choice) inputs(c *checker, target *types.ClassType) []types.Type {
	return c.functionInputs(ch, target, false)
}

func (ch *choice) place() source.Pos { return ch.node.Info().Pos }

func (ch *choice) reduce(c *checker, target types.Type, k *constraints) *mismatch {
	for i, branch := range ch.branches {
		if why := c.constrain(branch, ch.targetOf(c, i, target), k); why != nil {
			return why.in(cmp.Or(why.within, ch.what))
		}
	}
	return nil
}

// finish completes the branches against the target that inference has settled.
func (ch *choice) finish(c *checker) {
	target := types.Settled(ch.target)
	for _, branch := range ch.branches {
		if ch.passed && !ch.wraps {
			c.finish(branch)
		} else {
			c.finishBranch(branch, target)
		}
	}
	ch.setType(c, target)
}

// finishBranch finishes an operand that inference has made compatible with target.
func (c *checker) finishBranch(op operand, target types.Type) {
	c.finish(op)
	if t := typeOf(op.expr); types.IsRaw(t) && c.U.Loose(t, target) == types.Unchecked {
		c.warnUnchecked(diag.UncheckedConversion, op.expr.Info().Pos, t, target)
	}
}

// complete finishes each branch by itself, which a proper target allows.
func (ch *choice) complete(c *checker, target types.Type) {
	outside := c.control.resultOf
	if !ch.wraps {
		c.control.resultOf = ch.what
	}
	for i, branch := range ch.branches {
		c.complete(branch, ch.targetOf(c, i, target))
	}
	c.control.resultOf = outside
	ch.setType(c, target)
}

// setType gives the node its type once the branches are finished: the target, or without one their common type (JLS 15.25.3).
func (ch *choice) setType(c *checker, target types.Type) {
	if !ch.wraps {
		c.needBranches(ch, target)
	}
	switch ch.done = true; {
	case ch.wraps:
		target = typeOf(ch.branches[0].expr)
	case target == nil:
		target = c.commonType(ch.branches)
	}
	ch.node.Info().Type = target
	if ch.then != nil {
		ch.then()
	}
}

func (ch *choice) abandon(c *checker) {
	if !ch.done {
		ch.done, ch.node.Info().Type = true, types.Invalid
		c.abandon(ch.branches...)
	}
}
