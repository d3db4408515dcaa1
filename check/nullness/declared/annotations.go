package declared

import (
	"strings"

	"elvisc/check/nullness/augment"
	"elvisc/check/types"
	"elvisc/frontend/name"
)

// Package is that of JSpecify's annotations.
const Package = "org.jspecify.annotations"

// The binary names of JSpecify's annotations.
const (
	Nullable     = "org/jspecify/annotations/Nullable"
	NonNull      = "org/jspecify/annotations/NonNull"
	NullMarked   = "org/jspecify/annotations/NullMarked"
	NullUnmarked = "org/jspecify/annotations/NullUnmarked"
)

// SimpleName returns the simple name of an annotation's class, which need not be on any path.
func SimpleName(a *types.Annotation) string {
	return a.Class.Binary[strings.LastIndexAny(a.Class.Binary, "/$")+1:]
}

// operatorOf returns what an annotation says of null, or NoChange if nothing. The libraries
// are many and agree on the names, so the package counts only where it changes the meaning.
func operatorOf(a *types.Annotation) augment.Op {
	switch SimpleName(a) {
	case "Nullable", "CheckForNull", "NullableDecl", "NullableType", "MonotonicNonNull":
		return augment.Nullable
	case "NonNull", "NotNull", "NonNullDecl", "NonNullType":
		if strings.Contains(a.Class.Binary, "/validation/") { // a rule for input, which may well be broken
			return augment.NoChange
		}
		return augment.NonNull
	case "Nonnull":
		switch when, isSet := a.Element(name.Of("when")).(types.EnumValue); {
		case !isSet || when.Name.String() == "ALWAYS":
			return augment.NonNull
		case when.Name.String() == "UNKNOWN":
			return augment.Unspecified
		}
		return augment.Nullable
	case "NullnessUnspecified", "PolyNull", "UnknownNullability":
		return augment.Unspecified
	}
	return augment.NoChange
}

// Operator returns what a list of annotations says of null. It is NoChange if they say nothing, or contradict each other.
func Operator(list []*types.Annotation) augment.Op {
	result := augment.NoChange
	for _, a := range list {
		switch op := operatorOf(a); {
		case op == augment.NoChange:
		case result != augment.NoChange && result != op:
			return augment.NoChange
		default:
			result = op
		}
	}
	return result
}

// Named returns the declaration annotation with a simple name, or nil.
func Named(annotated *types.Annotated, simple string) *types.Annotation {
	for _, a := range annotated.Annotations {
		if SimpleName(a) == simple {
			return a
		}
	}
	return nil
}

// texts returns the strings that a, which may be nil, has for an element.
func texts(a *types.Annotation, element string) []string {
	if a == nil {
		return nil
	}
	value := a.Element(name.Of(element))
	values, isArray := value.(types.ArrayValue)
	if !isArray {
		values = types.ArrayValue{value}
	}
	var list []string
	for _, v := range values {
		if c, ok := v.(types.ConstantValue); ok {
			list = append(list, c.Text())
		}
	}
	return list
}

// marking returns what a declaration says of its scope, if it says anything (JSpecify, "Null-marked scope").
func marking(a *types.Annotated) (marked, decided bool) {
	marked = a.Find(NullMarked) != nil
	return marked, marked != (a.Find(NullUnmarked) != nil)
}
