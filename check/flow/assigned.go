package flow

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// assignments decides definite assignment (JLS 16). Only a variable that can be
// named while unassigned gets a slot; the others are always assigned.
type assignments struct {
	found *findings
	now   state
	next  slot   // the first free slot
	slots []slot // by Local.ID; none for a variable without one

	exits  []exit
	stores []store // first assignments in the open loops
	inTry  varSet  // what reachable code of the innermost try statement assigns

	region   region
	fields   *blankFinals // those that the code here must initialise, or nil
	captures []capture
	changes  []change
	// skippedConstant: a switch can jump past the declaration of a constant variable.
	skippedConstant bool
}

// Slot 0 is no variable's. It is set wherever a path leads from the latest
// declaration, and so tells whether a variable with no slot is vacuously unassigned.
const (
	none    slot = 0
	reached slot = 0
)

func newAssignments(unit *typed.Unit, found *findings) *assignments {
	return &assignments{found: found, next: reached + 1, slots: make([]slot, unit.Locals)}
}

type exitKind uint8

const (
	breaks exitKind = iota
	continues
	yields // any value, or true
	yieldsFalse
	returns
)

// A destination is where a jump goes: to a statement, to the end of a switch
// expression, or out of the method.
type destination struct {
	kind  exitKind
	stmt  typed.Stmt
	value *typed.SwitchExpr
}

// An exit is a jump whose target is still open.
type exit struct {
	to    destination
	pos   source.Pos
	state state
}

// leave records a jump from here, after which nothing is reached.
func (a *assignments) leave(to destination, pos source.Pos) {
	a.exits = append(a.exits, exit{to, pos, a.now})
	a.now = state{}
}

// land removes the exits to a destination that were made since mark, and joins their states.
func (a *assignments) land(mark int, to destination) (joined state) {
	kept := a.exits[:mark]
	for _, e := range a.exits[mark:] {
		if e.to == to {
			joined = joined.join(e.state)
		} else {
			kept = append(kept, e)
		}
	}
	a.exits = kept
	return joined
}

// allocate returns a slot that is in use until a.next is reset.
func (a *assignments) allocate() slot {
	a.next++
	return a.next - 1
}

// stmt moves the state from before s to after it (JLS 16.2).
func (a *assignments) stmt(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.ExprStmt:
		a.expr(s.X)
	case *typed.LocalDecl:
		scope := a.next
		if a.local(s.Local, s.Init); s.Init != nil {
			a.slots[s.Local.ID], a.next = none, scope
		}
	case *typed.Block:
		scope := a.next
		for _, inner := range s.Stmts {
			a.stmt(inner)
		}
		a.next = scope
	case *typed.If:
		otherwise := a.branch(s.Cond)
		a.stmt(s.Then)
		a.now, otherwise = otherwise, a.now
		a.stmt(s.Else)
		a.now = a.now.join(otherwise)
	case *typed.Labeled:
		mark := len(a.exits)
		a.stmt(s.Body)
		a.now = a.now.join(a.land(mark, destination{stmt: s}))
	case *typed.Switch:
		mark := len(a.exits)
		a.switchBlock(&s.SwitchBlock)
		a.now = a.now.join(a.land(mark, destination{stmt: s}))
	case *typed.Try:
		a.try(s)
	case *typed.Synchronized:
		a.expr(s.Lock)
		a.stmt(s.Body)
	case *typed.Assert:
		a.assert(s)
	case *typed.ClassDecl:
		a.class(s)
	case *typed.While, *typed.DoWhile, *typed.For, *typed.ForEach:
		a.loop(s)
	default:
		a.jump(s)
	}
}

// local declares a variable, with a slot, and runs its initialiser, which may be nil.
func (a *assignments) local(l *types.Local, init typed.Expr) {
	v := a.allocate()
	a.slots[l.ID] = v
	a.now = a.now.declare(v)
	if init != nil {
		a.expr(init)
		a.now = a.now.assign(v)
	}
	a.now.set = a.now.set.with(reached)
}

// jump keeps the state for the place where a jump lands. After it every variable is vacuously both assigned and unassigned (JLS
// 16.2.13).
func (a *assignments) jump(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Break:
		a.leave(destination{stmt: s.Target}, s.Pos)
	case *typed.Continue:
		a.leave(destination{kind: continues, stmt: s.Target}, s.Pos)
	case *typed.Yield:
		if s.Target != nil && s.Target.Type == types.Boolean {
			whenFalse := a.branch(s.X)
			a.exits = append(a.exits, exit{destination{kind: yieldsFalse, value: s.Target}, s.Pos, whenFalse})
		} else {
			a.expr(s.X)
		}
		a.leave(destination{kind: yields, value: s.Target}, s.Pos)
	case *typed.Return:
		a.expr(s.X)
		if a.fields != nil { // only a constructor has something to check at a return
			a.leave(destination{kind: returns}, s.Pos)
		}
		a.now = state{}
	case *typed.Throw:
		a.expr(s.X)
		a.now = state{}
	}
}

// assert follows JLS 16.2.1's rule for a statement that may not run at all.
func (a *assignments) assert(s *typed.Assert) {
	before := a.now
	whenFalse := a.branch(s.Cond)
	after := state{before.unset, before.set.union(a.now.set)}
	a.now = whenFalse
	a.expr(s.Detail)
	a.now = after
}

// switchBlock leaves the state in which control runs out of the block (JLS 16.2.9).
// A variable of one statement group is in scope, and unassigned, in the next ones.
func (a *assignments) switchBlock(s *typed.SwitchBlock) {
	scope := a.next
	a.expr(s.Selector)
	selected := a.now
	var fallen, ended state
	for _, c := range s.Cases {
		a.now = selected
		for i := 0; a.skippedConstant && i < len(c.Labels); i++ {
			a.expr(c.Labels[i].Source)
		}
		if c.Guard != nil {
			a.guard(c.Guard)
		}
		a.now = a.now.join(fallen)
		for _, inner := range c.Body {
			if decl, ok := inner.(*typed.LocalDecl); ok {
				a.local(decl.Local, decl.Init)
				a.skippedConstant = a.skippedConstant || decl.Local.Value != nil
				selected = selected.declare(a.slots[decl.Local.ID])
			} else {
				a.stmt(inner)
			}
		}
		if c.IsRule {
			ended = ended.join(a.now)
		} else {
			fallen = a.now
		}
	}
	a.now, a.next = ended.join(fallen), scope
	if !isExhaustive(s) {
		a.now = a.now.join(selected)
	}
}

// try follows JLS 16.2.15.
func (a *assignments) try(s *typed.Try) {
	before, outer, mark, scope := a.now, a.inTry, len(a.exits), a.next
	a.inTry = varSet{}
	for _, r := range s.Resources {
		if r.Local != nil {
			a.local(r.Local, r.X)
		} else {
			a.resource(r.X)
		}
	}
	a.stmt(s.Body)
	a.next = scope
	end := a.now
	a.inTry = a.inTry.union(end.set)
	interrupted := state{before.unset, before.set.union(a.inTry)}
	for _, c := range s.Catches {
		a.now = interrupted
		a.stmt(c.Body)
		end = end.join(a.now)
	}
	if s.Finally != nil {
		a.now = state{before.unset, before.set.union(a.inTry)}
		pending := len(a.exits)
		a.stmt(s.Finally)
		for i := mark; i < pending; i++ {
			a.exits[i].state = a.exits[i].state.then(a.now)
		}
		if end = end.then(a.now); !CompletesNormally(s.Finally) {
			a.exits, end = append(a.exits[:mark], a.exits[pending:]...), state{}
		}
	}
	a.now, a.inTry = end, outer.union(a.inTry)
}

// A store is an assignment to a variable that was definitely unassigned, unless
// a loop around it turns out to assign the variable before it goes round.
type store struct {
	slot  slot
	local *types.Local // nil for a field
	name  string
	pos   source.Pos
	set   varSet
}

// loop follows JLS 16.2.10 to 16.2.12 in one pass. It sets a slot of its own at
// the head of the loop, so a state that has it is one that the head leads to.
// What may be assigned on the way back to the head is then added to those states.
func (a *assignments) loop(loop typed.Stmt) {
	scope := a.next
	switch s := loop.(type) {
	case *typed.For:
		for _, init := range s.Init {
			a.stmt(init)
		}
	case *typed.ForEach:
		a.expr(s.X)
	}
	head, exitMark, storeMark := a.allocate(), len(a.exits), len(a.stores)
	a.now.set = a.now.set.with(head)
	errors := a.found.paths.list.Errors
	done := a.iteration(loop, exitMark)
	around := a.now.set

	if done.set.has(head) {
		done.set = done.set.union(around)
	}
	for i := exitMark; i < len(a.exits); i++ {
		if set := &a.exits[i].state.set; set.has(head) {
			*set = set.union(around)
		}
	}
	clean := a.found.paths.list.Errors == errors // Other errors in a loop come first.
	kept := a.stores[:storeMark]
	for _, s := range a.stores[storeMark:] {
		switch {
		case s.slot >= head: // declared anew in each round
		case !s.set.has(head):
		case !around.has(s.slot):
			s.set = s.set.union(around)
			kept = append(kept, s)
		case clean || s.local != nil && !isFinal(s.local):
			a.assignedAgain(diag.AssignedInLoop, s)
		}
	}
	a.stores = kept
	a.now, a.next = done.join(a.land(exitMark, destination{stmt: loop})), scope
}

// iteration runs one round of a loop, and leaves the state in which the next
// begins. It returns the state in which the loop's condition ends it.
func (a *assignments) iteration(loop typed.Stmt, mark int) (done state) {
	body := func(s typed.Stmt) {
		a.stmt(s)
		a.now = a.now.join(a.land(mark, destination{kind: continues, stmt: loop}))
	}
	switch s := loop.(type) {
	case *typed.While:
		done = a.branch(s.Cond)
		body(s.Body)
	case *typed.DoWhile:
		body(s.Body)
		done = a.branch(s.Cond)
	case *typed.For:
		if s.Cond != nil {
			done = a.branch(s.Cond)
		}
		body(s.Body)
		for _, update := range s.Update {
			a.expr(update.X)
		}
	case *typed.ForEach:
		done = a.now
		body(s.Body)
	}
	return done
}
