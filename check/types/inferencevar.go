package types

// BoundKind says how a bound constrains an inference variable.
type BoundKind uint8

// The kinds of bound (JLS 18.1.3).
const (
	EqualBound BoundKind = iota
	LowerBound
	UpperBound
)

// An InferenceVar stands for a type that is still to be inferred (JLS 18.1.1).
// The relations of this package hold for it wherever it can take the bound that
// they imply, so asking one is the reduction of JLS 18.2.3 and 18.2.4.
type InferenceVar struct {
	Param  *TypeVar
	Value  Type // its instantiation, or the variable that it was merged with
	Bounds BoundSink
}

// A BoundSink takes the bounds of one inference variable.
type BoundSink interface {
	AddBound(kind BoundKind, t Type)
}

// Kind implements Type.
func (*InferenceVar) Kind() Kind { return InferenceKind }

// Follow returns what t stands for if it is an inference variable with a
// value, and otherwise t.
func Follow(t Type) Type {
	for {
		v, ok := t.(*InferenceVar)
		if !ok || v.Value == nil {
			return t
		}
		t = v.Value
	}
}

// IsProper reports whether t mentions no inference variable that lacks a value.
func IsProper(t Type) bool {
	return !Mentions(t, isUnresolved)
}

func isUnresolved(t Type) bool {
	v, ok := t.(*TypeVar)
	if !ok {
		return t.Kind() == InferenceKind
	}
	return v.Open && v.MentionsInBounds(isUnresolved)
}

// MentionsInBounds is Mentions for the bounds of an open captured variable,
// which may mention the variable itself.
func (v *TypeVar) MentionsInBounds(match func(Type) bool) bool {
	v.Open = false
	found := Mentions(v.Bound, match) || v.Lower != nil && Mentions(v.Lower, match)
	v.Open = true
	return found
}

// Resolved returns t with each inference variable replaced by its value.
func Resolved(t Type) Type {
	return Replace(t, resolveLeaf)
}

func resolveLeaf(t Type) Type {
	if v, ok := t.(*InferenceVar); ok && v.Value != nil {
		return Resolved(v.Value)
	}
	return t
}

// Settled is Resolved for values that will not be taken back. It also writes
// them into the bounds of open captured variables.
func Settled(t Type) Type {
	return Replace(t, SettleLeaf)
}

// SettleLeaf is the replacement that Settled applies.
func SettleLeaf(t Type) Type {
	switch v := t.(type) {
	case *InferenceVar:
		if v.Value != nil {
			return Settled(v.Value)
		}
	case *TypeVar:
		if v.Open && IsProper(v) {
			v.Open = false
			v.Bound = Settled(v.Bound)
			v.Captured = Settled(v.Captured).(*Wildcard)
			if v.Lower != nil {
				v.Lower = Settled(v.Lower)
			}
			if isCaptured(v.Lower) { // javac then takes the upper bound itself, which anything is below
				v.Lower = v.Bound
			}
		}
	}
	return t
}
