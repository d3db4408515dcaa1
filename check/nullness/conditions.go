package nullness

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// A fork is the states after a boolean expression.
type fork struct{ ifTrue, ifFalse state }

func (f fork) negated() fork { return fork{f.ifFalse, f.ifTrue} }

func (f fork) joined() state { return join(f.ifTrue, f.ifFalse) }

func (f fork) when(outcome bool) state {
	if outcome {
		return f.ifTrue
	}
	return f.ifFalse
}

func joinForks(a, b fork) fork { return fork{join(a.ifTrue, b.ifTrue), join(a.ifFalse, b.ifFalse)} }

// undecided returns the fork of a condition that tells nothing.
func (w *walker) undecided() fork { return fork{w.state, w.state} }

// condition walks an expression that is converted to boolean. The caller goes on from one of the states.
func (w *walker) condition(e typed.Expr) fork {
	if e.Info().Type != types.Boolean {
		w.unboxed(e)
		return w.undecided()
	}
	switch e := e.(type) {
	case *typed.Const:
		if e.Value.Bool() {
			return fork{ifTrue: w.state}
		}
		return fork{ifFalse: w.state}
	case *typed.Paren:
		return w.condition(e.X)
	case *typed.Unary:
		return w.condition(e.X).negated()
	case *typed.Binary:
		return w.binaryCondition(e)
	case *typed.InstanceOf:
		return w.instanceOf(e)
	case *typed.Conditional:
		choice := w.condition(e.Cond)
		return joinForks(w.conditionFrom(choice.ifTrue, e.Then), w.conditionFrom(choice.ifFalse, e.Else))
	case *typed.Elvis:
		return w.elvisCondition(e)
	case *typed.Call:
		return w.callCondition(e)
	case *typed.LocalRef:
		return w.remembered(e.Local)
	case *typed.Assign:
		if target, ok := typed.Unparen(e.Target).(*typed.LocalRef); ok {
			w.assignCondition(target.Local, e.Value)
			return w.remembered(target.Local)
		}
	}
	w.expr(e)
	return w.undecided()
}

func (w *walker) conditionFrom(s state, e typed.Expr) fork {
	w.state = s
	return w.condition(e)
}

func (w *walker) binaryCondition(e *typed.Binary) fork {
	switch {
	case e.Op == syntax.And:
		x := w.condition(e.X)
		y := w.conditionFrom(x.ifTrue, e.Y)
		return fork{y.ifTrue, join(x.ifFalse, y.ifFalse)}
	case e.Op == syntax.Or:
		x := w.condition(e.X)
		y := w.conditionFrom(x.ifFalse, e.Y)
		return fork{join(x.ifTrue, y.ifTrue), y.ifFalse}
	case e.Left == types.Boolean:
		return w.booleanOperands(e)
	case types.IsPrimitive(e.Left):
		w.unboxed(e.X)
		w.unboxed(e.Y)
		return w.sizeCondition(e)
	}
	x, y := w.expr(e.X), w.expr(e.Y)
	equal := w.undecided()
	switch {
	case isNull(e.Y) && x.t.MayBeNull():
		equal.ifFalse = w.assuming(w.state, e.X)
	case isNull(e.X) && y.t.MayBeNull():
		equal.ifFalse = w.assuming(w.state, e.Y)
	case isNull(e.Y):
		equal.ifTrue = w.state.knowingPath(w.unspecifiedIsNull(e.X, x))
	case x.t.MayBeNull() && !y.t.MayBeNull():
		equal.ifTrue = w.assuming(w.state, e.X)
	case y.t.MayBeNull() && !x.t.MayBeNull():
		equal.ifTrue = w.assuming(w.state, e.Y)
	}
	if e.Op == syntax.NotEq {
		return equal.negated()
	}
	return equal
}

// unspecifiedIsNull returns the statement that e, whose value is v, is null, if it is a parameter of unspecified nullness.
// It is believed only within the branch that has tested it, and never of a parameter that is declared not to be null.
func (w *walker) unspecifiedIsNull(e typed.Expr, v value) *path {
	if ref, ok := e.(*typed.LocalRef); ok && ref.Local.Kind == types.Parameter && !ref.Local.Flags.Has(types.Inferred) && !v.t.NeverNull() {
		return w.paths.about(isNullStep, w.paths.local(ref.Local.ID))
	}
	return nil
}

// isNull reports whether e is the literal null, perhaps with a cast.
func isNull(e typed.Expr) bool {
	if cast, ok := typed.Unparen(e).(*typed.Cast); ok {
		return isNull(cast.X)
	}
	return e.Info().Type == types.Null
}

// booleanOperands walks & | ^ == or != on booleans, of which both are evaluated.
func (w *walker) booleanOperands(e *typed.Binary) fork {
	x := w.condition(e.X)
	between := x.joined()
	y := w.conditionFrom(between, e.Y)
	// both returns the state in which the operands came out as given.
	both := func(first, second bool) state {
		if !x.when(first).live {
			return state{}
		}
		gains, _ := between.compare(x.when(first))
		return y.when(second).strengthened(gains)
	}
	switch e.Op {
	case syntax.BitAnd:
		return fork{both(true, true), y.joined()}
	case syntax.BitOr:
		return fork{y.joined(), both(false, false)}
	}
	equal := fork{join(both(true, true), both(false, false)), join(both(true, false), both(false, true))}
	if e.Op == syntax.Eq {
		return equal
	}
	return equal.negated()
}

// assuming returns s with the knowledge that e, which has been walked, was not null.
func (w *walker) assuming(s state, e typed.Expr) state {
	switch e := e.(type) {
	case *typed.LocalRef:
		return s.knowing(localKey(e.Local))
	case *typed.Paren:
		return w.assuming(s, e.X)
	case *typed.Cast:
		return w.assuming(s, e.X)
	case *typed.SafeCast:
		return w.assuming(s, e.X)
	case *typed.Assign:
		return w.assuming(w.assuming(s, e.Target), e.Value)
	case *typed.NullAssign:
		return w.assuming(s, e.Target)
	case *typed.NullSafe:
		s = w.assuming(s, e.X)
	case *typed.Call:
		s = w.assumingResult(s, e)
	}
	return s.knowingPath(w.path(e))
}

// assignCondition walks `l = e` for a boolean variable, and notes what each of its values will tell.
func (w *walker) assignCondition(l *types.Local, e typed.Expr) {
	outcome := w.condition(e)
	w.state = outcome.joined()
	w.forgetDependents(w.paths.locals[l.ID])
	w.remember(l, outcome)
}

// maxRemembered bounds the paths of which one boolean variable can tell.
const maxRemembered = 64

// remember notes what each side of outcome knows beyond the current state, as told by the value of l.
func (w *walker) remember(l *types.Local, outcome fork) {
	if outcome.ifTrue == outcome.ifFalse || len(w.paths.local(l.ID).dependents) > maxRemembered {
		return
	}
	before := outcome.joined()
	for kind, s := range [...]state{outcome.ifTrue, outcome.ifFalse} {
		gains, _ := before.compare(s)
		for _, g := range gains {
			if known := w.paths.withKey(g.key); g.key.doubt(g.entry) == notNull && known.kind < ifTrueStep {
				w.state = w.state.knowingPath(w.paths.between(ifTrueStep+stepKind(kind), w.paths.local(l.ID), known))
			}
		}
	}
}

// remembered returns what the value of a boolean variable tells.
func (w *walker) remembered(l *types.Local) fork {
	outcome := w.undecided()
	if p := w.paths.locals[l.ID]; p != nil {
		for _, d := range p.dependents {
			switch {
			case !w.holds(d):
			case d.kind == ifTrueStep:
				outcome.ifTrue = outcome.ifTrue.knowingPath(d.operand)
			case d.kind == ifFalseStep:
				outcome.ifFalse = outcome.ifFalse.knowingPath(d.operand)
			}
		}
	}
	return outcome
}
