package desugar

import (
	"slices"
	"sync"

	"elvisc/check/types"
	"elvisc/classfile/identity"
)

// A class needs no bridge that it inherits. But javac is seen to give a class its bridges only after
// the classes in it have theirs, and so their superclasses too. One that gets its bridges before its
// own superclass does repeats them, which shows in its default serialVersionUID:
//
//	class Set implements Supplier<String> { public String get() {…}  Set none = new Small() {}; }
//	class Small extends Set {}   // has the bridge Object get() again
//
// Whether that is so depends on the local classes of other units. So units are first lowered as if only
// the classes inside a superclass came before it, and the few for which that was wrong are lowered again.

// An Outline is a class of a unit with the classes directly in it, in source order.
type Outline struct {
	class  *types.Class
	nested []*Outline

	// OrderBridges fills these in.
	top, super  *Outline // super is nil if the superclass is not being compiled
	stage       stage
	isMentioned bool
}

// A BridgeOrder holds the classes that get their bridges before a superclass which is not around them.
type BridgeOrder map[subAndSuper]bool

type subAndSuper struct{ sub, super string } // binary names, which outlast a program's symbols

// Outline returns that of the unit that was lowered last, which must be a class.
func (w *Worker) Outline() *Outline { return outlineOf(w.nest.host) }

func outlineOf(c *class) *Outline {
	nested := slices.Concat(c.members, c.locals)
	slices.SortFunc(nested, func(a, b *class) int { return int(a.Pos - b.Pos) })
	outline := &Outline{class: c.sym}
	for _, n := range nested {
		if n.sym != nil {
			outline.nested = append(outline.nested, outlineOf(n))
		}
	}
	return outline
}

// each calls f for o's class and all the classes in it.
func (o *Outline) each(f func(*Outline)) {
	f(o)
	for _, n := range o.nested {
		n.each(f)
	}
}

// precedes reports whether c gets its bridges before its superclass super does.
func (order BridgeOrder) precedes(c, super *types.Class) bool {
	return liesIn(c, super) || len(order) > 0 && order[subAndSuper{c.Binary, super.Binary}]
}

// OrderBridges takes the outlines of all units, in source order and nil where a unit has none. It returns their
// order, and the indices of the units whose bridges are not those that they got without it.
func OrderBridges(units []*Outline) (order BridgeOrder, again []int) {
	index := link(units)
	if len(takeTurns(units).order) == 0 {
		return nil, nil
	}
	t := takeTurns(byFirstMention(index, units))
	for i, unit := range units {
		differs := false
		if unit != nil {
			unit.each(func(o *Outline) { differs = differs || t.changesBridges(o.class) })
		}
		if differs {
			again = append(again, i)
		}
	}
	return t.order, again
}

// HasBridgeOrder reports whether any class gets its bridges before a superclass does. Unlike
// OrderBridges, it takes units from several programs that were declared of the same sources.
func HasBridgeOrder(units []*Outline) bool {
	link(units)
	return len(takeTurns(units).order) > 0 // that does not depend on where the turns begin
}

// A classKey names a class in any program.
type classKey struct{ module, binary string }

func classKeyOf(c *types.Class) classKey { return classKey{c.Package.Module.Name, c.Binary} }

// link gives each outline its top and its super, and returns them all by their classes.
func link(units []*Outline) *identity.Map[types.Class, *Outline] {
	var index identity.Map[types.Class, *Outline]
	var all []*Outline
	for _, unit := range units {
		if unit != nil {
			unit.each(func(o *Outline) {
				o.top, o.super, o.isMentioned, all = unit, nil, false, append(all, o)
				index.Set(o.class, o)
			})
		}
	}
	byKey := sync.OnceValue(func() map[classKey]*Outline { // for a superclass whose outline is from another program
		outlines := make(map[classKey]*Outline, len(all))
		for _, o := range all {
			outlines[classKeyOf(o.class)] = o
		}
		return outlines
	})
	for _, o := range all {
		if super := o.class.Header().Super; super != nil && super.Class.FromSource() {
			if o.super = index.Get(super.Class); o.super == nil {
				o.super = byKey()[classKeyOf(super.Class)]
			}
		}
	}
	return &index
}

// turns works out the order in which classes get their bridges.
type turns struct {
	order BridgeOrder
	early identity.Map[types.Class, bool] // the subclasses that order names
}

func takeTurns(units []*Outline) *turns {
	for _, unit := range units {
		if unit != nil {
			unit.each(func(o *Outline) { o.stage = waiting })
		}
	}
	t := &turns{order: BridgeOrder{}}
	for _, unit := range units {
		t.takeUnit(unit)
	}
	return t
}

// byFirstMention returns the units with each one followed by those that its declarations are the first to mention.
// That is near to the order in which javac is seen to take them up, which also heeds some imports.
func byFirstMention(index *identity.Map[types.Class, *Outline], units []*Outline) (list []*Outline) {
	var mentioned []*types.Class // a stack, with a part for each call of add
	var add func(*Outline)
	add = func(o *Outline) {
		if o == nil || o.top.isMentioned {
			return
		}
		o.top.isMentioned, list = true, append(list, o.top)
		start := len(mentioned)
		mentioned = appendMentioned(mentioned, o.top.class)
		for _, c := range mentioned[start:] {
			add(index.Get(c))
		}
		mentioned = mentioned[:start]
	}
	for _, unit := range units {
		add(unit)
	}
	return list
}

// appendMentioned adds the classes that the header, the member classes and the signatures of c name.
func appendMentioned(list []*types.Class, c *types.Class) []*types.Class {
	h, members := c.Header(), c.Members()
	if h.Super != nil {
		list = appendNamed(list, h.Super)
	}
	for _, i := range h.Interfaces {
		list = appendNamed(list, i)
	}
	list = append(list, h.Permits...)
	for _, param := range h.TypeParams {
		list = appendNamed(list, param.Bound)
	}
	for _, member := range members.Classes {
		list = appendMentioned(list, member.Class)
	}
	for _, f := range members.Fields {
		list = appendNamed(list, f.Type)
	}
	for _, m := range members.Methods {
		list = appendNamed(appendNamed(list, m.Signature().Params...), m.Signature().Result)
	}
	return list
}

func appendNamed(list []*types.Class, written ...types.Type) []*types.Class {
	for _, t := range written {
		switch t := types.ElementType(t).(type) {
		case *types.ClassType:
			list = appendNamed(append(list, t.Class), t.Args...)
		case *types.Wildcard:
			list = appendNamed(list, t.Bound)
		case *types.Intersection:
			list = appendNamed(list, t.Parts...)
		}
	}
	return list
}

type stage uint8

const (
	waiting stage = iota
	queued        // of a top-level class: the units that it needs are having their turns
	entered       // the classes in it are having theirs
	bridged
)

// takeUnit gives a unit its turn, after the units that declare the superclasses of its classes.
// That matters only where these need one another in a circle: it decides where the circle is entered.
func (t *turns) takeUnit(unit *Outline) {
	if unit == nil || unit.stage != waiting {
		return
	}
	unit.stage = queued
	for _, needed := range t.appendNeeded(nil, unit) {
		t.takeUnit(needed)
	}
	t.takeClass(unit)
}

// appendNeeded adds the unfinished units that unit needs, directly or not, depth first.
func (t *turns) appendNeeded(list []*Outline, unit *Outline) []*Outline {
	unit.each(func(o *Outline) {
		for super := o.super; super != nil; super = super.super {
			if other := super.top; other != unit {
				if !slices.Contains(list, other) {
					list = t.appendNeeded(append(list, other), other)
				}
				return
			}
		}
	})
	return list
}

// takeClass gives bridges to o's superclass, then to the classes in o, and then to o itself.
func (t *turns) takeClass(o *Outline) {
	if o == nil || o.stage >= entered {
		return
	}
	if t.takeClass(o.super); o.stage >= entered {
		return
	}
	o.stage = entered
	for _, n := range o.nested {
		t.takeClass(n)
	}
	o.stage = bridged
	for super := o.super; super != nil; super = super.super {
		if super.stage != bridged && !liesIn(o.class, super.class) {
			t.order[subAndSuper{o.class.Binary, super.class.Binary}] = true
			t.early.Set(o.class, true)
		}
	}
}

// changesBridges reports whether the order gives c other bridges than it has without.
func (t *turns) changesBridges(c *types.Class) bool {
	isEarly := func(a *types.ClassType) bool { return t.early.Get(a.Class) }
	return slices.ContainsFunc(c.Ancestors(), isEarly) && !slices.Equal(t.order.bridges(c, 0), BridgeOrder(nil).bridges(c, 0))
}
