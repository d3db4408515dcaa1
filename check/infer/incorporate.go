package infer

import (
	"slices"

	"elvisc/check/types"
)

// Expansive types can imply endlessly many bounds, each bigger than the last.
const (
	maxSteps = 200_000 // bounds that one constraint implies
	maxDepth = 300     // nesting of one bound
	maxSize  = 20_000  // parts of one bound
)

// measure returns how much of budget is left after the parts of t, which is negative if t is too big or too deep.
func measure(t types.Type, depth, budget int) int {
	switch t := t.(type) {
	case *types.ClassType:
		for i := 0; i < len(t.Args) && budget >= 0; i++ {
			budget = measure(t.Args[i], depth+1, budget)
		}
	case *types.Array:
		budget = measure(t.Elem, depth, budget)
	case *types.Wildcard:
		budget = measure(t.Bound, depth, budget)
	}
	if depth > maxDepth {
		return -1
	}
	return budget - 1
}

// Incorporate adds the pending bounds and all that they imply (JLS 18.3). It
// returns false if they contradict each other.
func (s *Solver) Incorporate() bool {
	ok := true
	for i := 0; ok && i < len(s.pending); i++ {
		b := s.pending[i]
		if i > maxSteps || measure(b.t, 0, maxSize) < 0 {
			s.Conflict, ok = Conflict{Param: b.v.Param, TooComplex: true}, false
		} else if ok = s.add(b.v, b.kind, types.Follow(b.t)); !ok {
			s.noteConflict(b)
		}
	}
	s.pending = s.pending[:0]
	return ok
}

// noteConflict keeps the bounds of the variable that could not take b, for the message.
func (s *Solver) noteConflict(b newBound) {
	c := Conflict{Param: b.v.Param, Lower: b.v.BoundsOf(types.LowerBound), Upper: b.v.BoundsOf(types.UpperBound)}
	if b.v.Value != nil {
		c.Equal = append(c.Equal, types.Resolved(b.v.Value))
	}
	list := [...]*[]types.Type{&c.Equal, &c.Lower, &c.Upper}[b.kind]
	if t := types.Resolved(b.t); !slices.ContainsFunc(*list, func(u types.Type) bool { return types.Identical(t, u) }) {
		*list = append(*list, t)
	}
	s.Conflict = c
}

// add gives v a bound, and reports whether that may still hold (JLS 18.3.1). An equality becomes the value of v.
func (s *Solver) add(v *Var, kind types.BoundKind, t types.Type) bool {
	if v.Value != nil {
		return s.relate(v.Value, kind, t)
	}
	peer := AsVar(t)
	switch {
	case peer == v:
		return true
	case kind == types.EqualBound && peer != nil && len(peer.bounds) < len(v.bounds):
		return s.assign(peer, &v.InferenceVar)
	case kind == types.EqualBound:
		return s.assign(v, t)
	case peer != nil:
		return s.link(v, kind, peer)
	}
	for _, b := range v.bounds {
		if b.kind == kind && b.peer == nil && types.Identical(b.t, t) {
			return true
		}
	}
	return s.record(v, bound{kind: kind, t: t})
}

// link adds a subtyping between two variables. Only bounds that are no variables
// flow along it, which keeps a chain of variables linear.
func (s *Solver) link(v *Var, kind types.BoundKind, peer *Var) bool {
	opposite := types.LowerBound + types.UpperBound - kind
	if len(peer.bounds) < len(v.bounds) {
		v, peer, kind, opposite = peer, v, opposite, kind
	}
	if slices.ContainsFunc(v.bounds, func(b bound) bool { return b.peer == peer && b.kind == kind }) {
		return true
	}
	return s.record(v, bound{kind, &peer.InferenceVar, peer}) && s.record(peer, bound{opposite, &v.InferenceVar, v})
}

// record adds a new bound, and relates it to each earlier one.
func (s *Solver) record(v *Var, b bound) bool {
	s.remember(v)
	earlier := v.bounds
	v.bounds = append(v.bounds, b)
	if b.kind == types.UpperBound && mayBeUnresolvable(&v.InferenceVar) {
		s.risks++
	}
	for _, other := range earlier {
		switch {
		case !other.live() || other.peer != nil && b.peer != nil:
		case other.kind != b.kind:
			if !s.relate(b.t, other.kind, other.t) {
				return false
			}
		case b.kind == types.UpperBound && other.peer == nil && b.peer == nil:
			if !agreeOnArguments(b.t, other.t) {
				return false
			}
		}
	}
	return true
}

// assign gives v the value t, which may mention other variables.
func (s *Solver) assign(v *Var, t types.Type) bool {
	if occurs(v, t) {
		return false
	}
	s.remember(v)
	if peer := AsVar(t); peer != nil {
		s.remember(peer)
		peer.merged = append(peer.merged, v)
	}
	v.Value = t
	for _, b := range v.bounds {
		if b.live() && !s.relate(t, b.kind, b.t) {
			return false
		}
	}
	return true
}

func occurs(v *Var, t types.Type) bool {
	found := false
	eachVar(t, func(w *Var) { found = found || w == v })
	return found
}

// eachVar calls visit for each unresolved variable that t mentions.
func eachVar(t types.Type, visit func(*Var)) {
	var match func(types.Type) bool
	match = func(leaf types.Type) bool {
		switch leaf := leaf.(type) {
		case *types.InferenceVar:
			visit(leaf.Bounds.(*Var))
		case *types.TypeVar:
			if leaf.Open {
				leaf.MentionsInBounds(match)
			}
		}
		return false
	}
	types.Mentions(t, match)
}

// relate reports whether t may be a bound of this kind for a variable that is value.
func (s *Solver) relate(value types.Type, kind types.BoundKind, t types.Type) bool {
	switch kind {
	case types.EqualBound:
		return types.IsSame(value, t)
	case types.LowerBound:
		value, t = t, value
	}
	c, raw := s.u.WithinBound(value, t)
	if raw {
		s.RawBounds++
	}
	s.Unchecked = s.Unchecked || c == types.Unchecked
	return c != types.Incompatible
}

// agreeOnArguments equates the type arguments of the nearest generic supertypes
// that two upper bounds share (JLS 18.3.1).
func agreeOnArguments(a, b types.Type) bool {
	for _, class := range types.MinimalCommonClasses([]types.Type{a, b}) {
		p, q := types.AsSuper(a, class).Args, types.AsSuper(b, class).Args
		for i := range min(len(p), len(q)) {
			if p[i].Kind() != types.WildcardKind && q[i].Kind() != types.WildcardKind && !types.IsSame(p[i], q[i]) {
				return false
			}
		}
	}
	return true
}
