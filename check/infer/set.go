package infer

import "elvisc/check/types"

// A Set is the variables of an inference, in order. It holds those of a nested invocation by reference,
// so that a nest of any depth takes linear time. A copy is not changed by what is added to the original.
type Set struct {
	parts []part
	// oldest is the least Var.risks of all its variables.
	oldest uint32
}

// A part is some variables, or the parts of another set.
type part struct {
	vars   []types.Type
	nested []part
}

// IsEmpty reports whether s has no variable.
func (s Set) IsEmpty() bool { return len(s.parts) == 0 }

// Emptied returns an empty set that takes over the memory of s, which no other set may include.
func (s Set) Emptied() Set { return Set{parts: s.parts[:0]} }

// Add appends variables that were made together. It keeps the list.
func (s *Set) Add(vars ...types.Type) {
	s.add(part{vars: vars}, vars[0].(*types.InferenceVar).Bounds.(*Var).risks)
}

// Include appends the variables that other has now.
func (s *Set) Include(other Set) {
	if !other.IsEmpty() {
		s.add(part{nested: other.parts}, other.oldest)
	}
}

func (s *Set) add(p part, risks uint32) {
	if s.IsEmpty() || risks < s.oldest {
		s.oldest = risks
	}
	s.parts = append(s.parts, p)
}

// List returns the variables, in a list that must not be changed.
func (s Set) List() []types.Type { return listOf(s.parts) }

func listOf(parts []part) []types.Type {
	switch {
	case len(parts) != 1:
		return appendParts(nil, parts)
	case parts[0].nested != nil:
		return listOf(parts[0].nested)
	}
	return parts[0].vars
}

func appendParts(list []types.Type, parts []part) []types.Type {
	for _, p := range parts {
		list = appendParts(append(list, p.vars...), p.nested)
	}
	return list
}

// IsPlain reports whether the variables of set are sure to be Resolvable and not Doubtful, without a look at any:
// since the first was made, no variable at all has got a bound that could stand in the way.
func (s *Solver) IsPlain(set Set) bool { return set.IsEmpty() || set.oldest == s.risks }
