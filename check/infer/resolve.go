package infer

import (
	"cmp"
	"slices"

	"elvisc/check/types"
)

// Resolve gives a value to every variable that list mentions, and to those that
// they depend on (JLS 18.4). It returns false if it finds none that fits.
func (s *Solver) Resolve(list ...types.Type) bool {
	for _, t := range list {
		for !types.IsProper(t) {
			for _, group := range s.dependencyOrder(t) {
				if !s.resolveGroup(group) {
					return false
				}
			}
		}
	}
	return true
}

// Resolvable reports whether the variables of list can be resolved, as applicability asks
// (JLS 18.5.1), and changes nothing. It is stricter than Resolve: two variables that are equal
// cannot both become fresh type variables, since each gets its own (JLS 18.4).
//
//	Collections.sort(new ArrayList<>()); // T = E, and T extends Comparable<? super T>
func (s *Solver) Resolvable(list ...types.Type) bool {
	if !slices.ContainsFunc(list, mayBeUnresolvable) {
		return true
	}
	mark := s.Mark()
	s.trying, s.Twins = true, false
	ok := s.Resolve(list...)
	s.trying = false
	s.Undo(mark)
	return ok
}

// mayBeUnresolvable reports whether t is a variable with more above it than one proper type or variable, which would always do.
func mayBeUnresolvable(t types.Type) bool {
	v, uppers := t.(*types.InferenceVar).Bounds.(*Var), 0
	if v.Value != nil {
		return false
	}
	for _, b := range v.bounds {
		if b.kind == types.UpperBound && b.live() {
			if uppers++; uppers > 1 || b.peer == nil && !types.IsProper(b.t) {
				return true
			}
		}
	}
	return false
}

// Influences reports whether resolving the variables of inputs would resolve one of outputs.
func (s *Solver) Influences(outputs, inputs []types.Type) bool {
	s.dependencyOrder(inputs...)
	found := false
	for _, t := range outputs {
		eachVar(t, func(v *Var) { found = found || v.epoch == s.epoch })
	}
	return found
}

// A dependencyWalk finds the strongly connected components, by Tarjan's method.
type dependencyWalk struct {
	epoch  uint32
	count  int32
	stack  []*Var
	groups [][]*Var
}

// dependencyOrder returns the groups of variables that depend on each other,
// each after those that it depends on.
func (s *Solver) dependencyOrder(roots ...types.Type) [][]*Var {
	s.epoch++
	w := dependencyWalk{epoch: s.epoch}
	for _, t := range roots {
		eachVar(t, func(v *Var) {
			if v.epoch != w.epoch {
				w.visit(v)
			}
		})
	}
	return w.groups
}

// visit finds the groups of variables that depend on each other (JLS 18.4), each after those that it depends on. It is Tarjan's
// search for strongly connected components.
func (w *dependencyWalk) visit(v *Var) {
	v.epoch, v.index, v.low, v.onStack = w.epoch, w.count, w.count, true
	w.count++
	base := len(w.stack)
	w.stack = append(w.stack, v)
	var needed []*Var
	for _, b := range v.bounds {
		if b.live() {
			eachVar(b.t, func(d *Var) { needed = append(needed, d) })
		}
	}
	for _, d := range needed {
		if d.epoch != w.epoch {
			w.visit(d)
			v.low = min(v.low, d.low)
		} else if d.onStack {
			v.low = min(v.low, d.index)
		}
	}
	if v.low == v.index {
		group := slices.Clone(w.stack[base:])
		w.stack = w.stack[:base]
		for _, member := range group {
			member.onStack = false
		}
		slices.SortFunc(group, func(a, b *Var) int { return cmp.Compare(a.serial, b.serial) })
		w.groups = append(w.groups, group)
	}
}

func unresolved(group []*Var) []*Var {
	var rest []*Var
	for _, v := range group {
		if w := AsVar(&v.InferenceVar); w == v || w != nil && !slices.Contains(group, w) {
			rest = append(rest, w)
		}
	}
	return rest
}

// resolveGroup instantiates variables from their proper bounds or, if that fails, with fresh type variables (JLS 18.4). The
// first conflict is the one that is reported.
func (s *Solver) resolveGroup(group []*Var) bool {
	if group = unresolved(group); len(group) == 0 {
		return true
	}
	mark := s.Mark()
	if s.resolveByBounds(group) {
		s.Keep()
		return true
	}
	s.Undo(mark)
	conflict := s.Conflict
	if s.resolveAsFresh(group) {
		return true
	}
	if conflict.Param != nil {
		s.Conflict = conflict
	}
	return false
}

// resolveByBounds takes the variables that have proper lower bounds first, since
// their values may give the others some.
func (s *Solver) resolveByBounds(group []*Var) bool {
	s.Conflict = Conflict{}
	for ; len(group) > 0; group = unresolved(group) {
		if !s.propose(group, s.fromBelow) && !s.propose(group, s.fromAbove) {
			return len(group) > 1 && s.resolveAsFresh(group)
		}
		if !s.Incorporate() {
			return false
		}
	}
	return true
}

func (s *Solver) propose(group []*Var, candidate func(*Var) types.Type) bool {
	proposed := false
	for _, v := range group {
		if t := candidate(v); t != nil {
			v.AddBound(types.EqualBound, t)
			proposed = true
		}
	}
	return proposed
}

func properBounds(v *Var, kind types.BoundKind) (proper []types.Type, all bool) {
	list := v.BoundsOf(kind)
	n := len(list)
	proper = slices.DeleteFunc(list, func(t types.Type) bool { return !types.IsProper(t) })
	return proper, len(proper) == n
}

func (s *Solver) fromBelow(v *Var) types.Type {
	if lower, _ := properBounds(v, types.LowerBound); len(lower) > 0 {
		lub := s.u.Lub(lower)
		if v, ok := lub.(*types.TypeVar); !ok || !v.Transient {
			return lub
		}
	}
	return nil
}

func (s *Solver) fromAbove(v *Var) types.Type {
	upper, all := properBounds(v, types.UpperBound)
	switch {
	case v.isThrown() && all && !slices.ContainsFunc(upper, func(t types.Type) bool { return !s.u.IsSubtype(s.u.RuntimeException, t) }):
		return s.u.RuntimeException
	case len(upper) == 0 && !all:
		return nil
	}
	return s.belowAll(upper)
}

// belowAll returns the greatest type that is below all of upper, or nil. Two unrelated type variables
// or classes have no glb (JLS 5.1.10), but what is below the capture of ? super B may be so by
// being below B (JLS 18.2.3). So where such a capture has a rival, B stands for it.
func (s *Solver) belowAll(upper []types.Type) types.Type {
	if len(upper) == 1 {
		return upper[0]
	}
	bounds := slices.Clone(upper)
	for i, t := range upper {
		isRival := func(other types.Type) bool {
			return !types.IsInterface(other) && !s.u.IsSubtype(t, other)
		}
		for v, ok := t.(*types.TypeVar); ok && v.Lower != nil && slices.ContainsFunc(upper, isRival); v, ok = t.(*types.TypeVar) {
			t = types.Follow(v.Lower)
		}
		bounds[i] = t
	}
	return s.u.Glb(bounds)
}

// resolveAsFresh is the second attempt. It makes a new type variable for each of
// group, bounded as it is. Like javac, it takes the upper bound itself where
// that is proper, and leaves the lower bounds to be checked against the result.
func (s *Solver) resolveAsFresh(group []*Var) bool {
	values, made := make([]types.Type, len(group)), make([]*types.TypeVar, len(group))
	for i, v := range group {
		// Nothing is below a fresh variable, so one with lower bounds leaves the variables above it to follow.
		lower, _ := properBounds(v, types.LowerBound)
		isOpen := func(b bound) bool {
			return b.kind == types.UpperBound && b.live() && !types.IsProper(b.t) && (b.peer == nil || len(lower) == 0)
		}
		if slices.ContainsFunc(v.bounds, isOpen) {
			if s.trying && len(v.merged) > 0 {
				s.Twins = true
				return s.noUpperBound(v)
			}
			made[i] = &types.TypeVar{Captured: types.Unbounded, Fresh: true, Bound: s.u.Object}
			values[i] = made[i]
		} else if values[i] = s.belowAll(v.BoundsOf(types.UpperBound)); values[i] == nil {
			return s.noUpperBound(v)
		}
	}
	rename := func(t types.Type) types.Type {
		if i := slices.Index(group, AsVar(t)); i >= 0 {
			return values[i]
		}
		return t
	}
	// One variable may bound another, so each gets its other bounds first.
	for _, withPeers := range [...]bool{false, true} {
		for i, v := range group {
			fresh := made[i]
			if fresh == nil {
				continue
			}
			var upper []types.Type
			for _, b := range v.bounds {
				t := types.Replace(types.Resolved(b.t), rename)
				if b.kind == types.UpperBound && (withPeers || b.peer == nil) && types.IsProper(t) && !s.isBelow(t, fresh) {
					upper = append(upper, t)
				}
			}
			glb := s.belowAll(upper)
			if glb == nil {
				return s.noUpperBound(v)
			}
			fresh.Bound = glb
		}
	}
	for i, v := range group {
		v.AddBound(types.EqualBound, values[i])
	}
	return s.Incorporate()
}

func (s *Solver) noUpperBound(v *Var) bool {
	s.Conflict = Conflict{Param: v.Param, Upper: v.BoundsOf(types.UpperBound)}
	return false
}

// isBelow guards against making a type variable its own bound.
func (s *Solver) isBelow(t types.Type, v *types.TypeVar) bool {
	return t.Kind() == types.TypeVarKind && s.u.IsSubtype(t, v)
}
