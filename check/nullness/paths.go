package nullness

import (
	"elvisc/check/constant"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/name"
)

// A path is an expression that is trusted to give the same again, until a part of it is assigned:
// order.customer().address, or prices.get(item). Some paths stand for a statement about others.
type path struct {
	step
	key key
	// dependents are the paths that have it as their base or their operand.
	dependents []*path
}

// A step makes a path of a shorter one.
type step struct {
	kind          stepKind
	name          name.Name    // of a method
	symbol        types.Symbol // a field, or the class of a `this`, of a literal or of a static method
	base, operand *path
}

type stepKind uint8

const (
	localStep stepKind = iota
	thisStep
	constantStep
	fieldStep
	callStep     // base.name(operand)
	argumentStep // base with one more argument
	indexStep    // base[operand]

	hasKeyStep   // the map base has the key operand
	nonEmptyStep // the collection base has an element
	isNullStep   // the variable base is null
	isSetStep    // the field base has been assigned
	ifTrueStep   // if the boolean variable base is true, operand is not null
	ifFalseStep
)

// maxPathDepth keeps the time for a long chain of calls linear.
const maxPathDepth = 16

// A pathTable has the one *path for each path of a member.
type pathTable struct {
	steps     map[step]*path
	locals    map[int32]*path
	constants map[constant.Value]*path
	all       []*path // by key.id, but for the local variables
}

// reset empties t, and keeps its memory unless that is much.
func (t *pathTable) reset() {
	const small = 64
	if len(t.all) > small || len(t.locals) > small {
		*t = pathTable{}
	}
	clear(t.steps)
	clear(t.locals)
	clear(t.constants)
	t.all = t.all[:0]
}

func (t *pathTable) add(s step) *path {
	p := &path{step: s, key: key{stableTable, int32(len(t.all))}}
	t.all = append(t.all, p)
	return p
}

// local returns the path of the local variable with an ID.
func (t *pathTable) local(id int32) *path {
	if t.locals[id] == nil {
		if t.locals == nil {
			t.locals = map[int32]*path{}
		}
		t.locals[id] = &path{key: key{localTable, id}}
	}
	return t.locals[id]
}

func (t *pathTable) constant(v constant.Value) *path {
	if t.constants[v] == nil {
		if t.constants == nil {
			t.constants = map[constant.Value]*path{}
		}
		t.constants[v] = t.add(step{kind: constantStep})
	}
	return t.constants[v]
}

func (t *pathTable) withKey(k key) *path {
	if k.table == localTable {
		return t.local(k.id)
	}
	return t.all[k.id]
}

// of returns the path that a step leads to.
func (t *pathTable) of(s step) *path {
	if p := t.steps[s]; p != nil {
		return p
	}
	p := t.add(s)
	if f, ok := s.symbol.(*types.Field); ok && !f.Flags.Has(types.Final) && declared.Named(f.Annotated(), "MonotonicNonNull") == nil {
		p.key.table = mutableTable
	}
	for _, part := range [...]*path{s.base, s.operand} {
		if part != nil {
			part.dependents = append(part.dependents, p)
			p.key.table = max(p.key.table, part.key.table)
		}
	}
	if t.steps == nil {
		t.steps = map[step]*path{}
	}
	t.steps[s] = p
	return p
}

// about returns the path for a statement about base, or nil if that is no path.
func (t *pathTable) about(kind stepKind, base *path) *path {
	if base == nil {
		return nil
	}
	return t.of(step{kind: kind, base: base})
}

// between is about for a step with an operand.
func (t *pathTable) between(kind stepKind, base, operand *path) *path {
	if base == nil || operand == nil {
		return nil
	}
	return t.of(step{kind: kind, base: base, operand: operand})
}

// rebased returns p with to in place of its part from, or nil if p does not mention that.
func (t *pathTable) rebased(p, from, to *path) *path {
	switch p {
	case nil:
		return nil
	case from:
		return to
	}
	s := p.step
	base, operand := t.rebased(s.base, from, to), t.rebased(s.operand, from, to)
	if base == nil && operand == nil {
		return nil
	}
	if base != nil {
		s.base = base
	}
	if operand != nil {
		s.operand = operand
	}
	return t.of(s)
}

// path returns the path that e, which has been walked, is. It returns nil if e is none.
func (w *walker) path(e typed.Expr) *path { return w.pathWithin(e, maxPathDepth) }

func (w *walker) pathWithin(e typed.Expr, depth int) *path {
	if depth--; depth < 0 {
		return nil
	}
	switch e := e.(type) {
	case *typed.LocalRef:
		return w.paths.local(e.Local.ID)
	case *typed.This:
		return w.paths.of(step{kind: thisStep, symbol: e.Class})
	case *typed.Const:
		return w.paths.constant(e.Value)
	case *typed.ClassLit:
		return w.paths.of(step{kind: constantStep, symbol: types.ClassOf(e.Of)})
	case *typed.Paren:
		return w.pathWithin(e.X, depth)
	case *typed.Cast:
		return w.pathWithin(e.X, depth)
	case *typed.NotNull:
		return w.pathWithin(e.X, depth)
	case *typed.NullSafe:
		return w.pathWithin(e.Access, depth)
	case *typed.Guarded:
		return w.pathWithin(w.guards[e].written, depth)
	case *typed.FieldRef:
		if e.Field.Flags.Has(types.Static) {
			return w.fieldPath(nil, e.Field)
		}
		return w.fieldPath(w.pathWithin(e.X, depth), e.Field)
	case *typed.Index:
		if array := w.pathWithin(e.X, depth); array != nil {
			return w.paths.between(indexStep, array, w.pathWithin(e.Index, depth))
		}
	case *typed.Call:
		return w.callPath(e, depth)
	}
	return nil
}

// fieldPath returns the path of a field of base, or nil if an instance field has no base.
func (w *walker) fieldPath(base *path, f *types.Field) *path {
	if f.Flags.Has(types.Static) {
		base = nil
	} else if base == nil {
		return nil
	}
	return w.paths.of(step{kind: fieldStep, symbol: f, base: base})
}

// callPath returns the path of a call whose arguments are constants. The key of a map may be any path.
func (w *walker) callPath(e *typed.Call, depth int) *path {
	m := w.read.Method(e.Method)
	if m.Role == declared.Advances || m.Role == declared.Polls || m.Role == declared.Removes || m.Role == declared.Puts {
		return nil
	}
	s := step{kind: callStep, name: e.Method.Name}
	if e.Method.Flags.Has(types.Static) {
		s.symbol = e.Method.Owner
	} else if s.base = w.pathWithin(e.X, depth); s.base == nil {
		return nil
	}
	for i, arg := range e.Args {
		operand := w.pathWithin(arg, depth)
		switch {
		case operand == nil || !operand.isConstant() && m.Role != declared.Gets && m.Result.Op != augment.Documented:
			return nil
		case i > 0:
			s = step{kind: argumentStep, base: w.paths.of(s)}
		}
		s.operand = operand
	}
	return w.paths.of(s)
}

// isConstant reports whether p is a literal, a constant or a static final field.
func (p *path) isConstant() bool {
	return p.kind == constantStep || p.kind == fieldStep && p.base == nil && p.key.table == stableTable
}

// holds reports whether the statement p, which may be nil, is known to be true.
func (w *walker) holds(p *path) bool { return p != nil && w.state.get(p.key) != nil }

// knowingPath is knowing for a path that may be nil.
func (s state) knowingPath(p *path) state {
	if p == nil {
		return s
	}
	return s.knowing(p.key)
}

// forget drops what is known of p, which may be nil, and of the paths that depend on it.
func (w *walker) forget(p *path) {
	if w.holds(p) {
		w.write(p.key, nil)
	}
	w.forgetDependents(p)
}

func (w *walker) forgetDependents(p *path) {
	if p == nil {
		return
	}
	for _, d := range p.dependents {
		if d.kind != isSetStep {
			w.forget(d)
		}
	}
}

// refined returns the value of e, whose type is that of v, with what is known of e as a path.
func (w *walker) refined(v value, e typed.Expr) value {
	if !v.t.MayBeNull() || w.state.tables[stableTable].IsEmpty() && w.state.tables[mutableTable].IsEmpty() {
		return v
	}
	p := w.path(e)
	if p == nil {
		return v
	}
	switch entry := w.state.get(p.key); entry {
	case nil:
		return v
	case present:
		return v.withoutNull()
	default:
		return *entry
	}
}
