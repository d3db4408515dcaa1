package nullness

import (
	"slices"

	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// What the flow can tell of the JDK's maps, queues and streams.

// roleResult applies the role of a method to its call e, which has returned v.
func (w *walker) roleResult(e *typed.Call, inv *invocation, receiver *augment.Type, v value) value {
	switch inv.method.Role {
	case declared.Gets, declared.Removes:
		has := w.hasKey(e)
		if w.holds(has) {
			v.t = w.mapValue(receiver, v.t)
		}
		if inv.method.Role == declared.Removes {
			w.forgetEntry(e)
			w.forget(w.paths.about(nonEmptyStep, w.path(e.X)))
		}
	case declared.Puts, declared.Computes:
		if w.holds(w.hasKey(e)) {
			v.t = w.mapValue(receiver, v.t)
		}
		stored := inv.args[len(inv.args)-1].value
		if w.forgetEntry(e); !stored.t.IsNullable() {
			w.state = w.state.knowingPath(w.hasKey(e))
		}
		if !stored.t.MayBeNull() && e.Method.Name.String() == "put" {
			w.state = w.state.knowingPath(w.entry(e))
		}
	case declared.Clears:
		w.forgetDependents(w.path(e.X))
	case declared.Keys:
		if of := w.path(e.X); of != nil {
			key := w.paths.add(step{kind: constantStep})
			w.setSieve(e, &sieve{element: key, known: []*path{w.paths.between(hasKeyStep, of, key)}})
		}
	case declared.Adds:
		w.state = w.state.knowingPath(w.paths.about(nonEmptyStep, w.path(e.X)))
	case declared.Peeks, declared.Polls:
		nonEmpty := w.paths.about(nonEmptyStep, w.path(e.X))
		if w.holds(nonEmpty) || w.peeked(e) {
			v = v.withoutNull()
		}
		if inv.method.Role == declared.Polls {
			w.forgetDependents(w.path(e.X))
		}
	case declared.Defaults:
		if fallback := inv.args[len(inv.args)-1].value; fallback.t.IsNullable() {
			return value{v.t.With(max(fallback.t.Op, augment.Documented)), fallback.from}
		}
	case declared.Filters:
		return w.filtered(e, inv, v)
	case declared.Preserves:
		w.setSieve(e, inv.element)
	}
	return v
}

// hasKey returns the statement that the receiver of e has its first argument as a key, or nil.
func (w *walker) hasKey(e *typed.Call) *path {
	if len(e.Args) == 0 {
		return nil
	}
	return w.paths.between(hasKeyStep, w.path(e.X), w.path(e.Args[0]))
}

// entry returns the path `receiver.get(first argument)` for e, or nil.
func (w *walker) entry(e *typed.Call) *path {
	has := w.hasKey(e)
	if has == nil {
		return nil
	}
	return w.paths.of(step{kind: callStep, name: name.Of("get"), base: has.base, operand: has.operand})
}

func (w *walker) forgetEntry(e *typed.Call) {
	w.forget(w.hasKey(e))
	w.forget(w.entry(e))
}

// mapValue returns the type of a value that a map does have. A lookup in it has the type found.
func (w *walker) mapValue(receiver, found *augment.Type) *augment.Type {
	view := receiver.AsSuper(&w.read.Class(w.u.Platform("java/util/Map")).Class)
	if view != nil && len(view.Args) == 2 && view.Args[1].IsNullable() {
		return view.Args[1]
	}
	return found.With(augment.Unspecified)
}

// peeked reports whether a look at the receiver of e has found an element.
func (w *walker) peeked(e *typed.Call) bool {
	queue := w.path(e.X)
	return queue != nil && slices.ContainsFunc(queue.dependents, func(p *path) bool {
		n := p.name.String()
		return p.kind == callStep && w.holds(p) && (n == "peek" || n == "peekFirst" || n == "peekLast")
	})
}

// assumeKeyOf notes that l is a key of m, if the elements that it goes through are m.keySet().
func (w *walker) assumeKeyOf(elements typed.Expr, l *types.Local) {
	if keys, ok := typed.Unparen(elements).(*typed.Call); ok && w.read.Method(keys.Method).Role == declared.Keys {
		w.state = w.state.knowingPath(w.paths.between(hasKeyStep, w.path(keys.X), w.paths.local(l.ID)))
	}
}

// roleCondition adds to the outcome of the call e what the role of its method m tells.
func (w *walker) roleCondition(e *typed.Call, m *declared.Method, outcome fork) fork {
	switch m.Role {
	case declared.HasKey:
		outcome.ifTrue = outcome.ifTrue.knowingPath(w.hasKey(e))
	case declared.IsEmpty:
		outcome.ifFalse = outcome.ifFalse.knowingPath(w.paths.about(nonEmptyStep, w.path(e.X)))
	}
	return outcome
}

// sizeCondition returns what a comparison of numbers, which has been walked, tells: that
// `q.size() > n` has an element, and that `(a?.size() ?: 0) > 0` has an a.
func (w *walker) sizeCondition(e *typed.Binary) fork {
	outcome := w.undecided()
	bound, isConstant := typed.Unparen(e.Y).(*typed.Const)
	isConstant = isConstant && types.IsIntegral(bound.Type)
	// unless returns the outcome with knowledge on the side that the left operand n would not give.
	unless := func(n int64, known state) fork {
		var holds bool
		switch {
		case isConstant:
			holds = compares(n, e.Op, bound.Value.Int())
		case e.Op != syntax.Greater && e.Op != syntax.GreaterEq:
			return outcome
		}
		if holds {
			return fork{w.state, known}
		}
		return fork{known, w.state}
	}
	switch x := typed.Unparen(e.X).(type) {
	case *typed.Call:
		if w.read.Method(x.Method).Role == declared.Size {
			return unless(0, w.state.knowingPath(w.paths.about(nonEmptyStep, w.path(x.X))))
		}
	case *typed.Elvis:
		if fallback, ok := typed.Unparen(x.Y).(*typed.Const); ok && isConstant && types.IsIntegral(fallback.Type) {
			return unless(fallback.Value.Int(), w.assuming(w.state, x.X))
		}
	}
	return outcome
}

func compares(x int64, op syntax.Op, y int64) bool {
	switch op {
	case syntax.Less:
		return x < y
	case syntax.LessEq:
		return x <= y
	case syntax.Greater:
		return x > y
	case syntax.GreaterEq:
		return x >= y
	}
	return x == y == (op == syntax.Eq)
}

// A sieve is what the filters of a stream have shown of its elements: each of known is not null, with the element for its part element.
type sieve struct {
	element *path
	known   []*path
	earlier *sieve // of the filter before
}

func (w *walker) setSieve(e *typed.Call, s *sieve) {
	if s == nil {
		return
	}
	if w.sieves == nil {
		w.sieves = map[*typed.Call]*sieve{}
	}
	w.sieves[e] = s
}

// filtered notes what the predicate of the call e lets through, and returns the stream v without null if that does not.
func (w *walker) filtered(e *typed.Call, inv *invocation, v value) value {
	predicate, dropsNull, s := inv.args[0], false, inv.element
	switch f := typed.Unparen(predicate.written).(type) {
	case *typed.Lambda:
		element := w.paths.local(f.Params[0].ID)
		dropsNull = predicate.passes.get(element.key) == nil
		gains, _ := w.state.compare(predicate.passes)
		if len(gains) > 0 {
			s = &sieve{element: element, earlier: s}
		}
		for _, g := range gains {
			if g.entry == present {
				s.known = append(s.known, w.paths.withKey(g.key))
			}
		}
	case *typed.MethodRef:
		dropsNull = f.Kind == typed.UnboundRef || w.answersNull(f, declared.False)
	case *typed.Call:
		if f.Method.Owner.Binary == "java/util/function/Predicate" && f.Method.Name.String() == "not" {
			negated, ok := typed.Unparen(f.Args[0]).(*typed.MethodRef)
			dropsNull = ok && w.answersNull(negated, declared.True)
		}
	}
	if w.setSieve(e, s); dropsNull && len(v.t.Args) == 1 && v.t.Args[0].MayBeNull() {
		v.t = v.t.Class.Of(v.t.Op, nil, []*augment.Type{v.t.Args[0].With(augment.Unspecified)})
	}
	return v
}

// answersNull reports whether the contract of the method that f refers to gives an answer for null.
func (w *walker) answersNull(f *typed.MethodRef, answer declared.Term) bool {
	return f.Target != nil && slices.ContainsFunc(w.read.Method(f.Target).Contract, func(c declared.Clause) bool {
		return len(c.When) == 1 && c.When[0] == declared.IsNull && c.Then == answer
	})
}

// maxSieves bounds the filters of a stream that are remembered.
const maxSieves = 8

// assumeSieved notes what s, which may be nil, knows of an element, for the parameter l.
func (w *walker) assumeSieved(s *sieve, l *types.Local) {
	for n := 0; s != nil && n < maxSieves; s, n = s.earlier, n+1 {
		for _, p := range s.known {
			w.state = w.state.knowingPath(w.paths.rebased(p, s.element, w.paths.local(l.ID)))
		}
	}
}

// knowsResult reports whether s, which may be nil, knows that a method of an element does not return null.
func (s *sieve) knowsResult(m *types.Method) bool {
	for n := 0; s != nil && n < maxSieves; s, n = s.earlier, n+1 {
		for _, p := range s.known {
			if p.step == (step{kind: callStep, name: m.Name, base: s.element}) {
				return true
			}
		}
	}
	return false
}
