package types

// Flags are the modifiers of a symbol, written or implied, and other facts about it.
type Flags uint64

// The low sixteen bits are the JVM's access flags. A class has those of the
// language, as in its InnerClasses entry. The flags up to DeprecatedTag have the
// values of syntax.Modifier.
const (
	Public         Flags = 0x0001
	Private        Flags = 0x0002
	Protected      Flags = 0x0004
	Static         Flags = 0x0008 // also on local enums, records and interfaces
	Final          Flags = 0x0010
	Synchronized   Flags = 0x0020
	Volatile       Flags = 0x0040
	Transient      Flags = 0x0080
	Native         Flags = 0x0100
	Interface      Flags = 0x0200
	Abstract       Flags = 0x0400
	Strictfp       Flags = 0x0800 // as written; not passed down from a class to its members
	Synthetic      Flags = 0x1000
	AnnotationType Flags = 0x2000
	Enum           Flags = 0x4000 // an enum class, the body of a constant, or a constant's field

	Default       Flags = 1 << 16
	Sealed        Flags = 1 << 17
	NonSealed     Flags = 1 << 18
	DeprecatedTag Flags = 1 << 19 // by a documentation comment alone or too; implies Deprecated

	Deprecated           Flags = 1 << 20
	ForRemoval           Flags = 1 << 21
	Varargs              Flags = 1 << 22 // a method, its last parameter, or a record component
	Bridge               Flags = 1 << 23
	Record               Flags = 1 << 24 // a record class, or the field of a component
	LocalClass           Flags = 1 << 25 // declared in a block or an expression
	Anonymous            Flags = 1 << 26 // implies LocalClass
	Implicit             Flags = 1 << 27 // declared by the language, not written
	Canonical            Flags = 1 << 28 // a record's canonical constructor
	Compact              Flags = 1 << 29 // ... in the compact form
	SafeVarargs          Flags = 1 << 30
	SignaturePolymorphic Flags = 1 << 31 // JLS 15.12.3
	HasDefault           Flags = 1 << 32 // an annotation element with a default value
	HasInitializer       Flags = 1 << 33 // a field or local variable from source
	Preview              Flags = 1 << 34 // a preview API that needs --enable-preview
	ValueBased           Flags = 1 << 35
	Missing              Flags = 1 << 36 // a class that another mentions, but that cannot be loaded
	Incomplete           Flags = 1 << 37 // a class with an error in its supertypes, so that it may seem to lack members
	Diamond              Flags = 1 << 38 // an anonymous class created with <>
	Inferred             Flags = 1 << 39 // a local variable or lambda parameter whose type is not written
	NullMarked           Flags = 1 << 40 // a module, or a declaration in a class file, with JSpecify's @NullMarked
	Restricted           Flags = 1 << 48 // a method of the platform that needs native access
	ReflectivePreview    Flags = 1 << 52 // a preview API that only draws a warning

	AccessFlags = Public | Private | Protected
)

// Has reports whether any of the given flags is set.
func (f Flags) Has(flags Flags) bool { return f&flags != 0 }
