// Package augment holds the augmented types of JSpecify 1.0: Java's types with a
// nullness operator on each component. It has their substitution, capture,
// subtyping and inference, in the specification's lenient "some world" version.
//
// Java's own rules have been checked already. So where the base types of two
// operands do not match, a relation compares what it can and accepts the rest.
// A type never changes its meaning, but types, classes and variables fill
// themselves in on first use, and so belong to one goroutine.
package augment

import (
	"elvisc/check/types"
	"slices"
)

// Op is a nullness operator.
type Op uint8

// The first four are JSpecify's.
const (
	NoChange    Op = iota // unannotated in null-marked code
	NonNull               // MINUS_NULL
	Nullable              // UNION_NULL
	Unspecified           // unannotated elsewhere

	// Documented is a null that the JDK's Javadoc tells of. It is Nullable for a
	// value, and Unspecified where type arguments are compared.
	Documented
	// Flexible is on a type argument that inference could have made nullable, but
	// had no reason to, and on an unannotated use of a variable whose bound is nullable. It is NoChange for what comes out, and lets null in.
	Flexible
	// Passed is on the JDK's uses of a type variable. A nullable type argument
	// stays nullable there, and any other becomes Unspecified.
	Passed

	opCount
)

// Kind sorts the types.
type Kind uint8

// The kinds. Unknown is a reference type of which only the operator is known: the null
// type, a type argument of a raw type, or one that inference learnt nothing about.
const (
	Unknown Kind = iota
	Primitive
	Declared // a class or interface type
	Array
	Variable
	Wildcard
)

// A Type is an augmented type, or a wildcard.
type Type struct {
	Kind    Kind
	Op      Op
	IsSuper bool       // of a Wildcard
	Bare    bool       // the Wildcard is ?, and its bound is the implied one
	basic   types.Kind // of a Primitive
	has     contents
	size    uint16 // the number of its components

	Class *Class
	Var   *Var
	// Args are a class's type arguments, and nil if it is raw. For an array or
	// a wildcard, they are the component type or the bound alone.
	Args  []*Type
	Outer *Type // the enclosing instance's type, where that is parameterized

	derived *derived
}

// contents says what occurs in a type, so that a walk can skip it.
type contents uint8

const (
	hasVariable contents = 1 << iota
	hasInferred
	hasFlexible
)

// maxSize bounds the components of a type, which inference can make exponential
// in the source. A larger one loses its type arguments.
const maxSize = 200

var unknowns = [opCount]Type{{}, {Op: NonNull}, {Op: Nullable}, {Op: Unspecified}, {Op: Documented}, {Op: Flexible}, {Op: Passed}}

// The types without a base type.
var (
	Anything = &unknowns[Unspecified]
	Null     = &unknowns[Nullable]
	Present  = &unknowns[NonNull]
)

var primitives = [...]Type{
	{Kind: Primitive}, {Kind: Primitive, basic: types.BooleanKind}, {Kind: Primitive, basic: types.ByteKind},
	{Kind: Primitive, basic: types.ShortKind}, {Kind: Primitive, basic: types.CharKind}, {Kind: Primitive, basic: types.IntKind},
	{Kind: Primitive, basic: types.LongKind}, {Kind: Primitive, basic: types.FloatKind}, {Kind: Primitive, basic: types.DoubleKind},
	{Kind: Primitive, basic: types.VoidKind},
}

// PrimitiveOf returns the primitive type, or void, of a kind.
func PrimitiveOf(k types.Kind) *Type { return &primitives[k] }

// Basic returns the kind of a Primitive.
func (t *Type) Basic() types.Kind { return t.basic }

// A Class is a class or interface with its type parameters.
type Class struct {
	Sym *types.Class
	// Declare returns its type parameters. A class that is only mentioned is never asked, and so never loaded.
	Declare func() []*Var
	// Inputs and Outputs have a bit for each type parameter that a function only takes or only gives. Such a
	// type argument may differ in the way that is safe: a Supplier<String> will do as a Supplier<@Nullable String>.
	Inputs, Outputs uint8
	// LooseWildcards: code writes its wildcards without regard to null, so they contain any type argument.
	LooseWildcards bool
	// Direct returns its direct supertypes.
	Direct func() []*Type

	params    []*Var
	hasParams bool
	plain     [opCount]*Type
	recent    [recentTypes]*Type // with type arguments, the latest first
	direct    []*Type
	supers    map[*Class]*Type
}

// Params returns the type parameters of c.
func (c *Class) Params() []*Var {
	if !c.hasParams {
		c.params, c.hasParams = c.Declare(), true
	}
	return c.params
}

// A Var is a type parameter, the capture of a wildcard, or an inference variable.
type Var struct {
	Name  string
	Owner *Class // of a class's type parameter
	Index int
	// Declare returns its upper bounds, of which there is at least one. It is nil for an inference variable.
	Declare func() []*Type

	bounds   []*Type
	lower    *Type // of a captured `? super`
	captured *Type // the wildcard
	inferred *constraints
	uses     [opCount]*Type
}

var onlyAnything = []*Type{Anything}

// Bounds returns the upper bounds of v.
func (v *Var) Bounds() []*Type {
	if v.bounds == nil {
		v.bounds = onlyAnything // for a bound that mentions v
		var bounds []*Type
		if v.inferred != nil {
			bounds = v.inferred.declaredBounds()
		} else {
			bounds = v.Declare()
		}
		for _, b := range bounds {
			if b.leadsTo(v) { // only in a damaged class file, or by capture
				return v.bounds
			}
		}
		v.bounds = bounds
	}
	return v.bounds
}

// leadsTo reports whether t is v, or a variable that is bounded by v.
func (t *Type) leadsTo(v *Var) bool {
	if t.Kind != Variable || t.Var == v {
		return t.Var == v
	}
	for _, b := range t.Var.Bounds() {
		if b.leadsTo(v) {
			return true
		}
	}
	return false
}

// Use returns a use of v.
func (v *Var) Use(op Op) *Type {
	if v.uses[op] == nil {
		var use *Type
		if v.inferred != nil {
			use = v.inferred.arena.types.New()
		} else {
			use = new(Type)
		}
		use.Kind, use.Op, use.Var = Variable, op, v
		v.uses[op] = use.measured()
	}
	return v.uses[op]
}

// recentTypes is how many parameterizations a class remembers. Code uses the same few again and again.
const recentTypes = 3

// Of returns outer.c<args>. Both outer and args may be nil. It does not keep args.
func (c *Class) Of(op Op, outer *Type, args []*Type) *Type {
	if outer == nil && len(args) == 0 {
		if c.plain[op] == nil {
			c.plain[op] = (&Type{Kind: Declared, Op: op, Class: c}).measured()
		}
		return c.plain[op]
	}
	for _, t := range &c.recent {
		if t != nil && t.Op == op && t.Outer == outer && slices.Equal(t.Args, args) {
			return t
		}
	}
	t := withArgs(args)
	t.Kind, t.Op, t.Class, t.Outer = Declared, op, c, outer
	if t = t.measured(); t.IsProper() {
		copy(c.recent[1:], c.recent[:])
		c.recent[0] = t
	}
	return t
}

// measured finishes a new type.
func (t *Type) measured() *Type {
	size := 1
	t.has = 0
	for _, arg := range t.Args {
		t.has, size = t.has|arg.has, size+int(arg.size)
	}
	if t.Outer != nil {
		t.has, size = t.has|t.Outer.has, size+int(t.Outer.size)
	}
	if size > maxSize && t.Kind == Declared {
		return t.Class.Of(t.Op, nil, nil)
	}
	if t.Op == Flexible {
		t.has |= hasFlexible
	}
	if t.Kind == Variable {
		if t.has |= hasVariable; t.Var.inferred != nil {
			t.has |= hasInferred
		}
	}
	t.size = uint16(size)
	return t
}

// With returns t with the operator op.
func (t *Type) With(op Op) *Type {
	switch {
	case t.Op == op || t.Kind == Primitive || t.Kind == Wildcard:
		return t
	case t.Kind == Unknown:
		return &unknowns[op]
	case t.Kind == Variable:
		return t.Var.Use(op)
	case op == NonNull:
		return t.With(NoChange) // which is the same on a class or an array
	case t.Kind == Declared:
		return t.Class.Of(op, t.Outer, t.Args)
	}
	return ArrayOf(op, t.Args[0])
}

// WithoutNull returns the type of those values of t that are not null.
func (t *Type) WithoutNull() *Type {
	if !t.MayBeNull() {
		return t
	}
	return t.With(NonNull)
}

// Elem returns the component type of an array, or of a variable that is bounded by one.
func (t *Type) Elem() *Type {
	switch t.Kind {
	case Array:
		return t.Args[0]
	case Variable:
		return t.Var.Bounds()[0].Elem()
	}
	return Anything
}

// IsRaw reports whether t is a generic class without type arguments.
func (t *Type) IsRaw() bool { return t.Kind == Declared && t.Args == nil && len(t.Class.Params()) > 0 }

// HasVariables reports whether t mentions a type variable.
func (t *Type) HasVariables() bool { return t.has&hasVariable != 0 }
