package flow

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A region is the innermost lambda, class or guard. The local variables from
// before its start are captured, and must be effectively final (JLS 6.5.6.1).
type region struct {
	kind       regionKind
	start      source.Pos
	classStart source.Pos // that of the innermost class
	firstSlot  slot
	unset      varSet // the slots below firstSlot that were unassigned on entry
}

type regionKind uint8

const (
	classRegion regionKind = iota
	lambdaRegion
	guardRegion
	resourceUse // no region, but a use that needs an effectively final variable too
)

var regionNames = [...]string{classRegion: diag.AnInnerClass, lambdaRegion: diag.ALambda, guardRegion: diag.AGuard}

// A capture is a use of a local variable that is right only if no assignment follows either.
type capture struct {
	ref      *typed.LocalRef
	kind     regionKind
	isTarget bool
}

// enter begins a region, and returns the one around it.
func (a *assignments) enter(kind regionKind, start source.Pos) region {
	outer := a.region
	a.region = region{kind, start, outer.classStart, a.next, a.now.unset}
	if kind == classRegion {
		a.region.classStart = start
	}
	return outer
}

// apart analyses the body of a lambda or class, which runs at another time, and
// so changes nothing for the code around it.
func (a *assignments) apart(kind regionKind, start source.Pos, body func()) {
	now, next, inTry, exits, stores := a.now, a.next, a.inTry, len(a.exits), len(a.stores)
	outer := a.enter(kind, start)
	a.now.set = a.now.set.with(reached)
	body()
	a.now, a.next, a.inTry, a.exits, a.stores, a.region = now, next, inTry, a.exits[:exits], a.stores[:stores], outer
}

func (a *assignments) lambda(e *typed.Lambda) {
	a.apart(lambdaRegion, e.Start, func() {
		if e.Block != nil {
			a.stmt(e.Block)
		}
		a.expr(e.Value)
	})
}

// guard leaves the state in which the guard e is true.
func (a *assignments) guard(e typed.Expr) {
	outer := a.enter(guardRegion, e.Info().Start)
	a.region.unset = varSet{}
	a.branch(e)
	a.region = outer
}

func (a *assignments) readLocal(e *typed.LocalRef) {
	l := e.Local
	if v := a.slots[l.ID]; v != none && (a.now.unset.has(v) || v < a.region.firstSlot && a.region.unset.has(v)) {
		a.found.paths.report(diag.NotInitialized, e.Pos, l.Name.String()).See(diag.SeeDeclaration, l.Pos)
		a.now.unset, a.region.unset = a.now.unset.without(v), a.region.unset.without(v)
	}
	if l.Pos < a.region.start {
		a.captures = append(a.captures, capture{ref: e, kind: a.region.kind})
	}
}

// resource checks the variable of `try (e)` (JLS 14.20.3).
func (a *assignments) resource(e typed.Expr) {
	a.expr(e)
	switch e := typed.Unparen(e).(type) {
	case *typed.LocalRef:
		a.captures = append(a.captures, capture{ref: e, kind: resourceUse})
	case *typed.FieldRef:
		if !e.Field.Flags.Has(types.Final) {
			a.found.paths.report(diag.ResourceNotFinal, e.Pos, e.Field.Name.String())
		}
	}
}

// write assigns to target, whose operands are evaluated.
func (a *assignments) write(target typed.Expr) {
	switch e := typed.Unparen(target).(type) {
	case *typed.LocalRef:
		a.writeLocal(e)
	case *typed.FieldRef:
		if e.Field.Flags.Has(types.Final) {
			a.writeFinalField(e)
		}
	case *typed.Length:
		a.found.form.report(diag.FinalAssigned, e.Pos, "final", "length").Advise(diag.ArrayLengthFixed)
	}
}

func isFinal(l *types.Local) bool {
	return l.Flags.Has(types.Final) || l.Kind == types.MultiCatchParameter || l.Kind == types.ResourceVariable
}

// writeLocal notes an assignment. It is an error for a final variable that may have a value, and otherwise may keep the
// variable from being effectively final (JLS 4.12.4).
func (a *assignments) writeLocal(e *typed.LocalRef) {
	l, v := e.Local, a.slots[e.Local.ID]
	captured := l.Pos < a.region.start
	switch {
	case isFinal(l) && a.neverAssignable(e):
	case captured && a.region.kind == guardRegion:
		a.found.paths.report(diag.AssignedInGuard, e.Pos, l.Name.String())
		l.Reassigned = !isFinal(l)
	case captured && !isFinal(l):
		a.captures = append(a.captures, capture{ref: e, kind: a.region.kind, isTarget: true})
	case captured, v == none && (isFinal(l) || a.now.set.has(reached)):
		a.assignedAgain(diag.AlreadyAssigned, store{local: l, pos: e.Pos})
	case v != none:
		a.store(store{slot: v, local: l, pos: e.Pos})
	}
	if v != none {
		a.now = a.now.assign(v)
		if captured {
			a.region.unset = a.region.unset.without(v)
		}
	}
}

// neverAssignable reports an assignment to a final local variable that is wrong on any path.
func (a *assignments) neverAssignable(e *typed.LocalRef) bool {
	switch l := e.Local; {
	case l.Kind == types.ResourceVariable:
		a.found.form.report(diag.ResourceAssigned, e.Pos, l.Name.String())
	case l.Flags.Has(types.HasInitializer) || l.Kind == types.PatternVariable || l.Pos < a.region.classStart:
		a.found.form.report(diag.FinalAssigned, e.Pos, "final", l.Name.String()).See(diag.SeeDeclaration, l.Pos)
	case l.Kind == types.MultiCatchParameter:
		a.found.paths.report(diag.ParameterAssigned, e.Pos, "multi-catch", l.Name.String())
	case l.Kind == types.Parameter || l.Kind == types.CatchParameter:
		a.found.paths.report(diag.ParameterAssigned, e.Pos, "final", l.Name.String()).See(diag.SeeDeclaration, l.Pos)
	default:
		return false
	}
	return true
}

// store notes an assignment that should be a variable's first.
func (a *assignments) store(s store) {
	if a.now.set.has(s.slot) {
		a.assignedAgain(diag.AlreadyAssigned, s)
		return
	}
	if a.now.unset.has(s.slot) {
		a.inTry = a.inTry.with(s.slot)
	}
	s.set = a.now.set
	a.stores = append(a.stores, s)
}

// assignedAgain is an error for a final variable. Any other is not effectively final.
func (a *assignments) assignedAgain(code *diag.Code, s store) {
	switch {
	case s.local == nil:
		a.found.paths.report(code, s.pos, s.name)
	case isFinal(s.local):
		a.found.paths.report(code, s.pos, s.local.Name.String()).See(diag.SeeDeclaration, s.local.Pos)
	default:
		if !s.local.Reassigned {
			a.changes = append(a.changes, change{s.local, s.pos})
		}
		s.local.Reassigned = true
	}
}

// checkCaptures reports, once all assignments are known, the uses of variables
// that are not effectively final.
func (a *assignments) checkCaptures() {
	for _, c := range a.captures {
		if c.isTarget {
			c.ref.Local.Reassigned = true
		}
	}
	for _, c := range a.captures {
		switch l := c.ref.Local; {
		case !l.Reassigned:
		case c.kind == resourceUse:
			a.found.paths.report(diag.ResourceNotFinal, c.ref.Pos, l.Name.String()).See(diag.SeeChange, a.firstChange(l))
		case c.isTarget:
			a.found.paths.report(diag.CapturedNotFinal, c.ref.Pos, regionNames[c.kind], l.Name.String()).
				Advise(diag.CaptureIsCopy)
		default:
			a.found.paths.report(diag.CapturedNotFinal, c.ref.Pos, regionNames[c.kind], l.Name.String()).
				See(diag.SeeChange, a.firstChange(l)).Advise(diag.CopyToCapture)
		}
	}
}

// A change is an assignment that makes a variable not effectively final.
type change struct {
	local *types.Local
	pos   source.Pos
}

func (a *assignments) firstChange(l *types.Local) source.Pos {
	if i := slices.IndexFunc(a.changes, func(c change) bool { return c.local == l }); i >= 0 {
		return a.changes[i].pos
	}
	return source.NoPos
}
