package flow

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// blankFinals are the static or the instance fields of a class that are final
// and have no initialiser (JLS 16.8, 16.9).
type blankFinals struct {
	class *typed.ClassDecl
	outer *blankFinals // for an anonymous class, those of the code that creates it
	list  []blankFinal
	slots map[*types.Field]slot

	compact                       bool // a compact constructor is being analysed
	initializing, initializersRan bool
	// initialized is the state that the instance initialisers make of one in
	// which no field is assigned. Constructors share it.
	initialized *state
}

type blankFinal struct {
	field *types.Field
	pos   source.Pos
	slot  slot
}

// isInCode reports whether a class is local or anonymous, or inside such a one, and so may capture variables.
func isInCode(c *types.Class) bool {
	return c != nil && (c.Is(types.LocalClass) || isInCode(c.Header().Outer))
}

// class follows the blank final fields of a class: the static ones through its static initialisers (JLS 16.8), and the others
// through each constructor (JLS 16.9).
func (a *assignments) class(c *typed.ClassDecl) {
	outer, creator := a.fields, a.fields
	if !c.Class.Is(types.Anonymous) {
		creator = nil
	}
	start := c.Start
	if !isInCode(c.Class) {
		start = 0 // the variables that Lombok adds to a written builder are placed before it
	}
	a.apart(classRegion, start, func() {
		entry := a.now
		a.fields = a.declareFields(c, creator, true)
		a.initializers(c, true)
		for _, f := range a.fields.list {
			a.requireField(f, diag.NotInitialized, f.pos)
		}
		a.now = entry
		instance := a.declareFields(c, creator, false)
		entry = a.now
		for _, m := range c.Members {
			if m, ok := m.(*typed.MethodDecl); ok && m.Body != nil {
				a.now = entry
				a.method(m, instance)
			}
		}
		if !instance.initializersRan {
			a.now, a.fields = entry, instance
			a.initializers(c, false)
		}
		a.now = entry
		for _, m := range c.Members {
			if m, ok := m.(*typed.ClassDecl); ok {
				a.class(m)
			}
		}
	})
	a.fields = outer
}

// declareFields gives a slot to each blank final field of c that is static, or else to each that is not.
func (a *assignments) declareFields(c *typed.ClassDecl, creator *blankFinals, static bool) *blankFinals {
	b := &blankFinals{class: c, outer: creator}
	declare := func(f *types.Field, pos source.Pos) {
		if !f.Flags.Has(types.Final) || f.Flags.Has(types.Static) != static {
			return
		}
		if b.slots == nil {
			b.slots = make(map[*types.Field]slot)
		}
		v := a.allocate()
		b.slots[f], b.list, a.now = v, append(b.list, blankFinal{f, pos, v}), a.now.declare(v)
	}
	if c.Class.Is(types.Record) {
		for _, f := range c.Class.Members().Fields {
			if f.Flags.Has(types.Record) {
				declare(f, c.Pos)
			}
		}
	}
	for _, m := range c.Members {
		if m, ok := m.(*typed.FieldDecl); ok && m.Init == nil {
			declare(m.Field, m.Pos)
		}
	}
	return b
}

// initializers goes through the static initialisers of c, or else the instance ones, in the order of the text (JLS 12.4.2,
// 12.5).
func (a *assignments) initializers(c *typed.ClassDecl, static bool) {
	fields := a.fields
	fields.initializing = true
	defer func() { fields.initializing = false }()
	for _, m := range c.Members {
		switch m := m.(type) {
		case *typed.FieldDecl:
			if m.Field.Flags.Has(types.Static) == static {
				a.expr(m.Init)
			}
		case *typed.Initializer:
			if m.Static == static {
				a.stmt(m.Body)
			}
		}
	}
}

// method goes through a body. A constructor must have assigned all of fields at its end and at each return (JLS 8.3.1.2).
func (a *assignments) method(m *typed.MethodDecl, fields *blankFinals) {
	mark, stores := len(a.exits), len(a.stores)
	defer func() { a.exits, a.stores = a.exits[:mark], a.stores[:stores] }()
	flags := m.Method.Flags
	if !m.Method.IsConstructor() {
		a.fields = nil
		a.stmt(m.Body)
		return
	}
	a.fields, fields.compact = fields, flags.Has(types.Compact)
	a.stmt(m.Body)
	if flags.Has(types.Compact) || flags.Has(types.Implicit) && fields.class.Class.Is(types.Record) {
		return // the language assigns the fields
	}
	for _, f := range fields.list {
		if flags.Has(types.Implicit) {
			a.requireField(f, diag.NotInitializedByDefault, f.pos)
		} else {
			a.requireField(f, diag.NotInitialized, m.Body.End-1)
		}
	}
	for _, e := range a.exits[mark:] {
		a.now = e.state
		for _, f := range fields.list {
			a.requireField(f, diag.NotInitialized, e.pos)
		}
	}
}

func (a *assignments) requireField(f blankFinal, code *diag.Code, pos source.Pos) {
	if a.now.unset.has(f.slot) {
		a.found.paths.report(code, pos, f.field.Name.String())
	}
}

// afterConstructorCall applies what this(...) or super(...) does to the fields:
// the first assigns them all, and the instance initialisers follow the second.
func (a *assignments) afterConstructorCall(e *typed.ConstructorCall) {
	b, untouched := a.fields, true
	if b == nil || b.initializing {
		return // The checker has reported a call that is in no constructor.
	}
	for _, f := range b.list {
		untouched = untouched && !a.now.set.has(f.slot) && a.now.unset.has(f.slot)
		if !e.IsSuper {
			a.store(store{slot: f.slot, name: f.field.Name.String(), pos: e.Pos})
			a.now = a.now.assign(f.slot)
		}
	}
	if !e.IsSuper {
		return
	}
	before, after := a.now, b.initialized
	if after == nil || !untouched {
		a.initializers(b.class, false)
		after, b.initializersRan = new(a.now), true
		if untouched {
			b.initialized = after
		}
	}
	for _, f := range b.list {
		if !after.unset.has(f.slot) {
			before.unset = before.unset.without(f.slot)
		}
		if after.set.has(f.slot) {
			before.set = before.set.with(f.slot)
		}
	}
	a.now = before
}

// slotOf returns the slot of the field that e names, if it is one of b, which may
// be nil, and is written name or this.name.
func (b *blankFinals) slotOf(e *typed.FieldRef) slot {
	if b == nil || b.slots == nil || e.Field.Owner != b.class.Class {
		return none
	}
	if this, ok := typed.Unparen(e.X).(*typed.This); e.Simple || ok && !this.IsSuper && this.Start == this.Pos {
		return b.slots[e.Field]
	}
	return none
}

func (a *assignments) readField(e *typed.FieldRef) {
	for b := a.fields; b != nil; b = b.outer {
		if v := b.slotOf(e); v != none && a.now.unset.has(v) {
			a.found.paths.report(diag.NotInitialized, e.Pos, e.Field.Name.String()).SeeAt(diag.SeeDeclaration, e.Field.Place())
			a.now.unset = a.now.unset.without(v)
		}
	}
}

// writeFinalField checks an assignment to a final field, which must be a blank one of this class that is definitely unassigned
// (JLS 16).
func (a *assignments) writeFinalField(e *typed.FieldRef) {
	v, fieldName := a.fields.slotOf(e), e.Field.Name.String()
	switch {
	case v == none || a.fields.compact:
		kind := "final"
		if e.Field.Flags.Has(types.Static) {
			kind = "static final"
		}
		a.found.form.report(diag.FinalAssigned, e.Pos, kind, fieldName).SeeAt(diag.SeeDeclaration, e.Field.Place())
		return
	case a.region.kind == guardRegion:
		a.found.paths.report(diag.AssignedInGuard, e.Pos, fieldName)
	case a.region.kind == lambdaRegion:
		a.found.paths.report(diag.AlreadyAssigned, e.Pos, fieldName).Advise(diag.FinalInLambda)
	default:
		a.store(store{slot: v, name: fieldName, pos: e.Pos})
	}
	a.now = a.now.assign(v)
}
