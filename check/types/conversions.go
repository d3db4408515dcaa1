package types

// Compatibility is the answer to whether one type converts to another.
type Compatibility uint8

// The answers.
const (
	Incompatible Compatibility = iota
	Compatible
	Unchecked // compatible, with an unchecked warning
)

func compatibleIf(ok bool) Compatibility {
	if ok {
		return Compatible
	}
	return Incompatible
}

// Strict tells whether s converts to t in a strict invocation context (JLS 5.3):
// by widening, and then perhaps by unchecked conversion (JLS 5.1.9).
func (u *Universe) Strict(s, t Type) Compatibility {
	if s == t {
		return Compatible
	}
	if u.isRawFor(s, t) {
		if IsReifiable(Follow(t)) {
			return Compatible
		}
		return Unchecked
	}
	return compatibleIf(u.IsSubtype(s, t))
}

// isRawFor reports whether t is a parameterized type, or an array of one, and s
// has only the raw form of it as a supertype.
func (u *Universe) isRawFor(s, t Type) bool {
	switch t := Follow(t).(type) {
	case *ClassType:
		if !t.IsParameterized() {
			return false
		}
		super := AsSuper(s, t.Class)
		return super != nil && !super.IsParameterized()
	case *Array:
		a := AsArray(s)
		return a != nil && u.isRawFor(a.Elem, t.Elem)
	}
	return false
}

// Loose tells whether s converts to t in a loose invocation context, which also
// allows boxing and unboxing. An assignment context allows only the narrowing
// of constants beyond that.
func (u *Universe) Loose(s, t Type) Compatibility {
	s, t = Follow(s), Follow(t)
	switch from, to := IsPrimitive(s), IsPrimitive(t); {
	case s == Invalid || t == Invalid:
		return Compatible
	case s == Void:
		return Incompatible
	case from == to:
		return u.Strict(s, t)
	case from:
		return compatibleIf(u.IsSubtype(u.Box(s), t))
	case s.Kind() == InferenceKind:
		return compatibleIf(u.IsSubtype(s, u.Box(t)))
	}
	return compatibleIf(u.IsSubtype(u.Unbox(s), t))
}

// Promote applies unary numeric promotion to a numeric type (JLS 5.6).
func Promote(t Type) Type {
	if t.Kind() < IntKind {
		return Int
	}
	return t
}

// PromoteBoth applies binary numeric promotion to two numeric types.
func PromoteBoth(s, t Type) Type {
	return basics[max(s.Kind(), t.Kind(), IntKind)]
}
