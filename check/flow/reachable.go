package flow

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// CompletesNormally reports whether s, if reached, can complete normally (JLS 14.22).
func CompletesNormally(s typed.Stmt) bool {
	var r reach
	return r.stmt(s, alive) != dead
}

// BreaksOut reports whether a reachable break has s as its target, whether or
// not a finally block stops it (JLS 6.3.2). s is a loop or a labeled statement.
func BreaksOut(s typed.Stmt) bool {
	r := reach{watched: s}
	r.stmt(s, alive)
	return r.watchedIsLeft
}

// liveness says whether a point can be reached. Joining paths takes the maximum.
type liveness uint8

const (
	dead     liveness = iota
	reported          // dead, but that was said, and nothing further follows from it
	alive
)

// A branch is a reachable break or continue whose target is still open.
type branch struct {
	target     typed.Stmt
	isContinue bool
}

// reach decides reachability. Without findings it only computes, and does not
// look into expressions, since no jump leaves one and it always completes.
type reach struct {
	u        *types.Universe
	found    *findings
	inner    typed.Visitor
	branches []branch

	watched       typed.Stmt
	watchedIsLeft bool
}

func newReach(u *types.Universe, found *findings) *reach {
	r := &reach{u: u, found: found}
	r.inner.Expr = r.visitExpr
	r.inner.Stmt = func(s typed.Stmt) bool { // an anonymous class, or the jump of a ?:
		r.stmt(s, alive)
		return false
	}
	return r
}

// class checks that each initialiser can complete normally (JLS 8.6, 8.7), and that no method with a result can (JLS 8.4.7).
func (r *reach) class(c *typed.ClassDecl) {
	for _, m := range c.Members {
		switch m := m.(type) {
		case *typed.ClassDecl:
			r.class(m)
		case *typed.FieldDecl:
			r.expr(m.Init)
		case *typed.Initializer:
			if r.stmt(m.Body, alive) == dead {
				r.found.paths.report(diag.InitializerAbrupt, m.Pos)
			}
		}
	}
	for _, m := range c.Members {
		m, ok := m.(*typed.MethodDecl)
		if ok && m.Body != nil && r.stmt(m.Body, alive) == alive && !r.found.broken && m.Method.Signature().Result != types.Void {
			r.found.paths.report(diag.MissingReturn, m.Body.End-1)
		}
	}
}

func (r *reach) expr(e typed.Expr) {
	if r.found != nil {
		r.inner.WalkExpr(e)
	}
}

// visitExpr checks the statements in a lambda or a switch expression, and returns whether the walk is to go on into e's parts.
func (r *reach) visitExpr(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Lambda:
		if e.Block == nil {
			return true
		}
		if r.stmt(e.Block, alive) == alive && !r.found.broken && e.Signature.Result != types.Void {
			r.found.form.report(diag.LambdaCompletes, e.Pos, e.Signature.Result.String())
		}
		return false
	case *typed.SwitchExpr:
		r.switchExpr(e)
		return false
	}
	return true
}

// stmt analyses s, whose start is live as given, and says how live its end is.
func (r *reach) stmt(s typed.Stmt, live liveness) liveness {
	if s == nil {
		return live
	}
	if live == dead {
		if r.found == nil {
			return dead
		}
		r.found.paths.report(diag.UnreachableStatement, s.Place().Pos)
		if _, empty := s.(*typed.Empty); !empty {
			live = reported
		}
	}
	switch s := s.(type) {
	case *typed.ExprStmt:
		r.expr(s.X)
	case *typed.LocalDecl:
		r.initializer(s.Init)
	case *typed.Block:
		if s != nil {
			return r.stmts(s.Stmts, live)
		}
	case *typed.If:
		r.expr(s.Cond)
		return max(r.stmt(s.Then, live), r.stmt(s.Else, live))
	case *typed.Labeled:
		mark := len(r.branches)
		live = r.stmt(s.Body, live)
		return max(live, r.land(mark, branch{target: s}))
	case *typed.Switch:
		return r.switchStmt(s, live)
	case *typed.Try:
		return r.try(s, live)
	case *typed.Synchronized:
		r.expr(s.Lock)
		return r.stmt(s.Body, live)
	case *typed.Assert:
		r.expr(s.Cond)
		r.expr(s.Detail)
	case *typed.ClassDecl:
		if r.found != nil {
			r.class(s)
		}
	case *typed.While, *typed.DoWhile, *typed.For, *typed.ForEach:
		return r.loop(s, live)
	case *typed.Break, *typed.Continue, *typed.Yield, *typed.Return, *typed.Throw:
		r.jump(s)
		return dead
	}
	return live
}

func (r *reach) stmts(list []typed.Stmt, live liveness) liveness {
	for _, s := range list {
		live = r.stmt(s, live)
	}
	return live
}

// jump notes a break or continue for the statement that it targets.
func (r *reach) jump(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Break:
		r.branches = append(r.branches, branch{target: s.Target})
		r.watchedIsLeft = r.watchedIsLeft || s.Target == r.watched
	case *typed.Continue:
		r.branches = append(r.branches, branch{target: s.Target, isContinue: true})
	case *typed.Yield:
		r.expr(s.X)
	case *typed.Return:
		r.expr(s.X)
	case *typed.Throw:
		r.expr(s.X)
	}
}

// land removes the branches equal to b that were made since mark, and says whether there were any.
func (r *reach) land(mark int, b branch) liveness {
	before := len(r.branches)
	kept := slices.DeleteFunc(r.branches[mark:], func(other branch) bool { return other == b })
	r.branches = r.branches[:mark+len(kept)]
	if len(r.branches) < before {
		return alive
	}
	return dead
}

// unless returns live, or dead if cond is a constant with the given value.
func unless(live liveness, cond typed.Expr, value bool) liveness {
	if isConstant(cond, value) {
		return dead
	}
	return live
}

// loop returns whether a loop can complete normally (JLS 14.22). Only a constant condition counts:
//
//	while (true) {} // cannot
//	while (always()) {} // can
func (r *reach) loop(loop typed.Stmt, live liveness) liveness {
	mark, again := len(r.branches), branch{target: loop, isContinue: true}
	switch s := loop.(type) {
	case *typed.While:
		r.expr(s.Cond)
		r.stmt(s.Body, unless(alive, s.Cond, false))
		live = unless(alive, s.Cond, true)
	case *typed.DoWhile:
		live = r.stmt(s.Body, live)
		live = unless(max(live, r.land(mark, again)), s.Cond, true)
		r.expr(s.Cond)
	case *typed.For:
		r.stmts(s.Init, live)
		r.expr(s.Cond)
		r.stmt(s.Body, unless(alive, s.Cond, false))
		for _, update := range s.Update {
			r.expr(update.X)
		}
		if live = dead; s.Cond != nil {
			live = unless(alive, s.Cond, true)
		}
	case *typed.ForEach:
		r.expr(s.X)
		r.stmt(s.Body, live)
		live = alive
	}
	r.land(mark, again)
	return max(live, r.land(mark, branch{target: loop}))
}

// try returns whether s can complete normally. A finally block that cannot also cancels the jumps out of the rest (JLS 14.22).
func (r *reach) try(s *typed.Try, live liveness) liveness {
	mark := len(r.branches)
	for _, resource := range s.Resources {
		r.expr(resource.X)
	}
	live = r.stmt(s.Body, live)
	for _, c := range s.Catches {
		live = max(live, r.stmt(c.Body, alive))
	}
	if end := len(r.branches); s.Finally != nil && r.stmt(s.Finally, alive) == dead {
		r.branches = slices.Delete(r.branches, mark, end)
		return dead
	}
	return live
}

// cases analyses a switch block, and says how live the end of its last case is.
// It tells endOfRule of each rule that can complete normally.
func (r *reach) cases(s *typed.SwitchBlock, endOfRule func(*typed.Case, liveness)) liveness {
	r.expr(s.Selector)
	var labels *labelRules
	if r.found != nil && (!r.found.broken || isWellTyped(s)) {
		labels = newLabelRules(r.u, s, &r.found.form)
	}
	live := dead
	for i, c := range s.Cases {
		if labels != nil {
			labels.check(i, live != dead)
		}
		r.expr(c.Guard)
		live = r.stmts(c.Body, alive)
		if c.Completes = live != dead; c.IsRule && c.Completes {
			endOfRule(c, live)
			live = dead
		}
	}
	return live
}

// switchStmt returns whether s can complete normally: by a break, off the end of a rule or of the last group, or because no
// label matches (JLS 14.22).
func (r *reach) switchStmt(s *typed.Switch, live liveness) liveness {
	mark, rules := len(r.branches), dead
	last := r.cases(&s.SwitchBlock, func(_ *typed.Case, end liveness) { rules = max(rules, end) })
	if r.found != nil && s.MustCover {
		r.mustCover(&s.SwitchBlock, "statement", s.Pos)
	}
	if isExhaustive(&s.SwitchBlock) && len(s.Cases) > 0 {
		live = dead
	}
	return max(live, last, rules, r.land(mark, branch{target: s}))
}

// switchExpr checks that every path through e yields or throws (JLS 15.28.1).
func (r *reach) switchExpr(e *typed.SwitchExpr) {
	last := r.cases(&e.SwitchBlock, func(c *typed.Case, end liveness) {
		if end == alive {
			r.found.paths.report(diag.RuleCompletes, c.Body[0].Place().End-1)
		}
	})
	if last == alive {
		r.found.paths.report(diag.SwitchCompletes, e.Brace)
	}
	r.mustCover(&e.SwitchBlock, "expression", e.Pos)
}
