// Package infer keeps the bounds of inference variables, incorporates them and
// resolves the variables (JLS 18.3 to 18.5). Bounds come from the relations of
// package types, asked about types that mention variables.
//
// Nested invocations share their variables instead of copying bound sets. To try
// something, set a Mark, and Undo to it afterwards.
package infer

import (
	"slices"

	"elvisc/check/types"
)

// A Solver holds the inference state of one goroutine.
type Solver struct {
	u       *types.Universe
	pending []newBound
	trail   []change
	marks   int
	epoch   uint32
	serial  uint32
	risks   uint32 // how often a variable may have become unresolvable or doubtful
	trying  bool   // only asking whether variables can be resolved

	// Unchecked is set when a bound holds only by unchecked conversion.
	Unchecked bool
	// RawBounds counts the times that a raw type met a parameterized bound. What is
	// inferred while it grows may not fit where a subtype is needed.
	RawBounds int
	// Twins: Resolvable last failed because two equal variables would each be a fresh type variable.
	Twins bool
	// Conflict is why Incorporate or Resolve last returned false.
	Conflict Conflict
}

// A Conflict is a variable whose bounds no type satisfies.
type Conflict struct {
	Param               *types.TypeVar
	Equal, Lower, Upper []types.Type
	TooComplex          bool // the step limit was reached
}

// A Var is an inference variable.
type Var struct {
	types.InferenceVar
	solver       *Solver
	bounds       []bound
	merged       []*Var // the variables that have this one as their value
	serial       uint32
	risks        uint32 // the solver's count when it was made
	belowCapture bool   // it is below the capture of a ? super in the value of another variable
	throws       bool   // it is in a throws clause (JLS 18.1.3)

	// The state of a walk over the dependencies.
	epoch      uint32
	index, low int32
	onStack    bool
}

// A bound is a lower or upper bound. An equality is not kept as a bound: it
// becomes the variable's value at once.
type bound struct {
	kind types.BoundKind
	t    types.Type
	peer *Var // set if t was a variable when it was added
}

// live reports whether b still counts. When a peer gets a value, that is added
// as a bound in its own right.
func (b bound) live() bool { return b.peer == nil || b.peer.Value == nil }

type newBound struct {
	v    *Var
	kind types.BoundKind
	t    types.Type
}

// A change is the state that an unresolved variable had.
type change struct {
	v      *Var
	bounds int32
	merged int32
}

// A Mark is a state to go back to. Each must be given to Undo or to Keep.
type Mark int

// NewSolver returns a solver for one goroutine.
func NewSolver(u *types.Universe) *Solver { return &Solver{u: u} }

// Fresh returns a variable for each type parameter, with its declared bounds
// still to be incorporated (JLS 18.1.3).
func (s *Solver) Fresh(params []*types.TypeVar) []types.Type {
	vars := make([]Var, len(params))
	list := make([]types.Type, len(params))
	for i, p := range params {
		v := &vars[i]
		s.serial++
		v.Param, v.Bounds, v.solver, v.serial, v.risks = p, v, s, s.serial, s.risks
		list[i] = &v.InferenceVar
	}
	for i, p := range params {
		if p.Bound != types.Type(s.u.Object) {
			s.u.IsSubtype(list[i], types.Subst(p.Bound, params, list))
		}
	}
	return list
}

// AsVar returns the unresolved variable that t is, or nil.
func AsVar(t types.Type) *Var {
	if v, ok := types.Follow(t).(*types.InferenceVar); ok {
		return v.Bounds.(*Var)
	}
	return nil
}

// Below returns t or, for a variable without a value, a class type that is known to be below it. It may return nil.
func Below(t types.Type) types.Type {
	v := AsVar(t)
	if v == nil {
		return types.Follow(t)
	}
	for _, b := range v.bounds {
		if b.kind == types.LowerBound && b.t.Kind() == types.ClassKind {
			return b.t
		}
	}
	return nil
}

// MarkThrown adds the bound "throws t" if t is written as an inference variable (JLS 18.1.3).
func MarkThrown(t types.Type) {
	if v, ok := t.(*types.InferenceVar); ok {
		v.Bounds.(*Var).throws = true
	}
}

// isThrown reports whether v and all that equal it are in throws clauses. If only some are, their
// candidates in JLS 18.4 contradict each other, and the upper bound is what remains.
func (v *Var) isThrown() bool {
	return v.throws && !slices.ContainsFunc(v.merged, func(w *Var) bool { return !w.isThrown() })
}

// AddBound implements types.BoundSink. The bound takes effect in Incorporate.
func (v *Var) AddBound(kind types.BoundKind, t types.Type) {
	v.solver.pending = append(v.solver.pending, newBound{v, kind, t})
}

// BoundsOf returns the lower or upper bounds of v that are not variables.
func (v *Var) BoundsOf(kind types.BoundKind) []types.Type {
	var list []types.Type
	for _, b := range v.bounds {
		if b.kind == kind && b.peer == nil {
			list = append(list, types.Resolved(b.t))
		}
	}
	return list
}

// Mark returns the present state.
func (s *Solver) Mark() Mark {
	s.marks++
	return Mark(len(s.trail))
}

// Undo takes back all that happened since m.
func (s *Solver) Undo(m Mark) {
	for i := len(s.trail) - 1; i >= int(m); i-- {
		c := s.trail[i]
		c.v.Value, c.v.bounds, c.v.merged = nil, c.v.bounds[:c.bounds], c.v.merged[:c.merged]
	}
	s.trail, s.pending = s.trail[:m], s.pending[:0]
	s.marks--
}

// Keep gives up the chance to undo to the latest mark.
func (s *Solver) Keep() {
	if s.marks--; s.marks == 0 {
		s.trail = s.trail[:0]
	}
}

// Discard drops the bounds that a failed relation left to be incorporated.
func (s *Solver) Discard() { s.pending = s.pending[:0] }

func (s *Solver) remember(v *Var) {
	if s.marks > 0 {
		s.trail = append(s.trail, change{v, int32(len(v.bounds)), int32(len(v.merged))})
	}
}
