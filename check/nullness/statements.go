package nullness

import (
	"elvisc/check/nullness/augment"
	"elvisc/check/typed"
	"elvisc/frontend/diag"
)

// stmt walks s, which may be nil.
func (w *walker) stmt(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Block:
		w.stmts(s.Stmts)
	case *typed.LocalDecl:
		w.declareLocal(s.Local, s.Init)
	case *typed.ExprStmt:
		w.discarded(s.X)
	case *typed.If:
		w.ifStmt(s)
	case *typed.While, *typed.DoWhile, *typed.For, *typed.ForEach:
		w.loop(s)
	case *typed.Labeled:
		mark := len(w.body.jumps)
		w.stmt(s.Body)
		w.land(mark, destination{breaks: s.Place()})
	case *typed.Switch:
		w.switchBlock(&s.SwitchBlock, destination{breaks: s.Place()})
	case *typed.Break:
		w.jump(destination{breaks: s.Target.Place()})
	case *typed.Continue:
		w.jump(destination{continues: s.Target.Place()})
	case *typed.Yield:
		w.yield(s)
	case *typed.Return:
		w.leave(s.X)
	case *typed.Throw:
		w.dereferenced(s.X, use{how: diag.Thrown})
		w.mayThrow()
		w.state = state{}
	case *typed.Assert:
		outcome := w.condition(s.Cond)
		if w.state = outcome.ifFalse; s.Detail != nil {
			w.expr(s.Detail)
		}
		w.mayThrow()
		w.state = outcome.ifTrue
	case *typed.Synchronized:
		w.dereferenced(s.Lock, use{how: diag.Locked})
		w.stmt(s.Body)
	case *typed.Try:
		w.try(s)
	case *typed.ClassDecl:
		w.class(s, w.state.later())
	}
}

func (w *walker) stmts(list []typed.Stmt) {
	for _, s := range list {
		w.stmt(s)
	}
}

// stmtFrom walks s from a state, and returns the one after it.
func (w *walker) stmtFrom(before state, s typed.Stmt) state {
	w.state = before
	w.stmt(s)
	return w.state
}

func (w *walker) ifStmt(s *typed.If) {
	outcome := w.condition(s.Cond)
	ends := fork{ifTrue: w.stmtFrom(outcome.ifTrue, s.Then)}
	ends.ifFalse = w.stmtFrom(outcome.ifFalse, s.Else)
	w.state = ends.joined()
	// After `if (cached) key = keyOf(x);`, another `if (cached)` has a key.
	cond := typed.Unparen(s.Cond)
	if not, ok := cond.(*typed.Unary); ok {
		cond, ends = typed.Unparen(not.X), ends.negated()
	}
	if flag, ok := cond.(*typed.LocalRef); ok && !flag.Local.Reassigned {
		w.remember(flag.Local, ends)
	}
}

// leave walks `return x`, where x may be nil.
func (w *walker) leave(x typed.Expr) {
	result := &w.body.result
	switch {
	case x == nil:
		w.jump(destination{})
	case result.passes != nil && result.want.Kind == augment.Primitive:
		*result.passes = join(*result.passes, w.condition(x).ifTrue)
	default:
		w.convert(x, result)
	}
	w.state = state{}
}

// A destination is where a jump goes. The zero value is the end of the body.
type destination struct {
	breaks, continues *typed.StmtInfo
	yields            *typed.SwitchExpr
}

// A jump is a break, continue, yield or return that has not reached its destination.
type jump struct {
	to    destination
	state state
}

func (w *walker) jump(to destination) {
	if w.state.live {
		w.body.jumps = append(w.body.jumps, jump{to, w.state})
	}
	w.state = state{}
}

// land joins the current state with those of the jumps to a destination, of which none is before mark.
func (w *walker) land(mark int, to destination) {
	var arrived []state
	others := w.body.jumps[:mark]
	for _, j := range w.body.jumps[mark:] {
		if j.to == to {
			arrived = append(arrived, j.state)
		} else {
			others = append(others, j)
		}
	}
	w.body.jumps, w.state = others, join(joinAll(arrived), w.state)
}
