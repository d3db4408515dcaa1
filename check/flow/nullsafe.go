package flow

import "elvisc/check/typed"

// This file has all that the null-safe operators add to flow analysis. They need
// no rule for exceptions: a null-safe call throws what the plain one inside it
// does, and the throw of `?: throw` is a throw statement.

// nullSafe evaluates a null-safe operator, and does nothing for any other expression.
// A boolean one has the same state when true and when false.
func (a *assignments) nullSafe(e typed.Expr) {
	switch e := e.(type) {
	case *typed.NullSafe:
		a.expr(e.X)
		a.perhaps(e.Access)
	case *typed.Elvis:
		a.expr(e.X)
		a.perhaps(e.Y)
	case *typed.NullAssign:
		a.expr(e.Target)
		a.perhaps(e.Value)
		a.write(e.Target)
	case *typed.Jump:
		a.stmt(e.Stmt)
	case *typed.NotNull:
		a.expr(e.X)
	case *typed.SafeCast:
		a.expr(e.X)
	}
}

// perhaps evaluates an operand that the null test may skip. Afterwards a variable
// is assigned if it was before, and unassigned if it is so both before and after.
func (a *assignments) perhaps(rest typed.Expr) {
	before := a.now
	a.expr(rest)
	a.now = state{before.unset, before.set.union(a.now.set)}
}

// initializer analyses the initialiser of a local variable. It is the one
// expression that a break or continue can leave: `T v = e ?: break;` is such a
// statement in that place, which makes the end of its target reachable.
func (r *reach) initializer(e typed.Expr) {
	if r.found != nil {
		r.expr(e)
		return
	}
	for {
		elvis, ok := e.(*typed.Elvis)
		if !ok {
			break
		}
		e = elvis.Y
	}
	if jump, ok := e.(*typed.Jump); ok {
		r.jump(jump.Stmt)
	}
}
