package nullness

import (
	"elvisc/check/nullness/augment"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// Loops are walked to a fixed point. To repeat each loop within each repetition of the one around
// it would take exponential time. So only an outermost loop is repeated; each pass walks every
// loop in it once, and starts that with what earlier passes lost on its way back.

// A loopTable is the state of the passes over an outermost loop.
type loopTable struct {
	depth   int
	losses  map[typed.Stmt][]change
	changed bool // this pass has added to losses
}

// maxPasses bounds the time. A pass carries a null one step against the order of the
// statements, so that it takes as many as `a = b; b = c; c = null;` has assignments.
const maxPasses = 100

func (w *walker) loop(s typed.Stmt) {
	w.loops.depth++
	if w.loops.depth > 1 {
		w.pass(s)
		w.loops.depth--
		return
	}
	entry, found, jumps, tries := w.state, len(w.found.Items), len(w.body.jumps), w.body.tries
	w.pass(s)
	for passes := 1; w.loops.changed && passes < maxPasses; passes++ {
		w.state, w.found.Items, w.loops.changed = entry, w.found.Items[:found], false
		w.body.jumps, w.body.tries = w.body.jumps[:jumps], tries
		w.pass(s)
	}
	w.loops = loopTable{}
}

// pass walks a loop once.
func (w *walker) pass(s typed.Stmt) {
	mark := len(w.body.jumps)
	var exit state
	switch s := s.(type) {
	case *typed.While:
		exit = w.testedLoop(s, s.Cond, s.Body, nil)
	case *typed.For:
		w.stmts(s.Init)
		exit = w.testedLoop(s, s.Cond, s.Body, s.Update)
	case *typed.DoWhile:
		head := w.enter(s)
		w.iteration(s, s.Body)
		outcome := w.condition(s.Cond)
		w.comeBack(s, s.Body, head, outcome.ifTrue)
		exit = outcome.ifFalse
	case *typed.ForEach:
		element := w.elementOf(w.dereferenced(s.X, use{how: diag.IteratedOver}).t)
		head := w.enter(s)
		w.mayThrow()
		w.bindElement(s, element)
		w.iteration(s, s.Body)
		exit = head.weakened(w.comeBack(s, s, head, w.state))
	}
	w.state = exit
	w.land(mark, destination{breaks: s.Place()})
}

// testedLoop walks a while or for statement, and returns the state in which its condition, which may be nil, ends it.
func (w *walker) testedLoop(s typed.Stmt, cond typed.Expr, body typed.Stmt, update []*typed.ExprStmt) state {
	head := w.enter(s)
	outcome := fork{ifTrue: head}
	if cond != nil {
		outcome = w.condition(cond)
	}
	w.state = outcome.ifTrue
	w.iteration(s, body)
	for _, u := range update {
		w.stmt(u)
	}
	// The next pass would find these at the exit. To pass them on now saves a pass for each loop around this one.
	// Those that the condition has an effect on have to wait.
	exit := outcome.ifFalse
	if losses := w.comeBack(s, body, head, w.state); len(losses) > 0 && exit.live {
		exit = exit.weakened(untouchedBy(cond, losses))
	}
	return exit
}

// untouchedBy returns those of losses that are of local variables which e does not mention.
func untouchedBy(e typed.Expr, losses []change) (list []change) {
	mentioned := map[key]bool{}
	booleans := false
	(&typed.Visitor{Expr: func(e typed.Expr) bool {
		if ref, ok := e.(*typed.LocalRef); ok {
			mentioned[localKey(ref.Local)], booleans = true, booleans || ref.Type == types.Boolean
		}
		return true
	}}).WalkExpr(e)
	for _, c := range losses {
		if c.key.table == localTable && !mentioned[c.key] && !booleans {
			list = append(list, c)
		}
	}
	return list
}

// enter sets and returns the state at the head of a loop.
func (w *walker) enter(loop typed.Stmt) state {
	w.state = w.state.weakened(w.loops.losses[loop])
	return w.state
}

func (w *walker) iteration(loop, body typed.Stmt) {
	mark := len(w.body.jumps)
	w.stmt(body)
	w.land(mark, destination{continues: loop.Place()})
}

// comeBack notes and returns what the head of a loop does not allow for in the state that comes
// back to it. The variables that are declared in fresh do not outlast an iteration.
func (w *walker) comeBack(loop, fresh typed.Stmt, head, back state) (losses []change) {
	_, all := head.compare(back)
	for _, c := range all {
		if c.key.table != localTable || !w.declaredIn(c.key, fresh.Place()) {
			losses = append(losses, c)
		}
	}
	if len(losses) > 0 {
		if w.loops.losses == nil {
			w.loops.losses = map[typed.Stmt][]change{}
		}
		w.loops.losses[loop], w.loops.changed = append(w.loops.losses[loop], losses...), true
	}
	return losses
}

func (w *walker) declaredIn(k key, s *typed.StmtInfo) bool {
	pos := w.locals[k.id].pos
	return s.Start <= pos && pos < s.End
}

// elementOf returns the type of the elements of an array or an Iterable.
func (w *walker) elementOf(t *augment.Type) *augment.Type {
	iterable := t.AsSuper(&w.read.Class(w.u.Iterable.Class).Class)
	if iterable == nil {
		return t.Elem()
	}
	return iterable.Class.Params()[0].Use(augment.Passed).Substitute(iterable.Argument)
}

// bindElement declares the variable of an enhanced for statement.
func (w *walker) bindElement(s *typed.ForEach, element *augment.Type) {
	v := value{t: element}
	t := w.localType(s.Local, element)
	switch {
	case t.Kind == augment.Primitive && w.isDoubted(value{element, s.X}):
		w.reportElementUnboxed(s, element)
	case !augment.PartsFit(element, t):
		w.reportMismatch(s.X, element, t)
	}
	w.setLocal(s.Local, v)
	w.assumeKeyOf(s.X, s.Local)
}
