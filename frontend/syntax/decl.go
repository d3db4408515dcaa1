package syntax

import (
	"slices"

	"strings"

	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A File is a compilation unit (JLS 7.3).
type File struct {
	Source  *source.File
	Package *PackageDecl
	Imports []*Import
	Classes []*ClassDecl // for a compact file, the one implicit class
	Module  *ModuleDecl
	// Damaged has the places where the text is not Java, in a tree from parser.ParseDraft.
	Damaged []Span
	// Skipped is set in a tree from parser.ParseOutline. Only the checker can work on such a tree.
	Skipped *Skipped
}

// Skipped tells of the bodies that a tree lacks, and that a parser.BodyParser supplies.
type Skipped struct {
	Release    int  // of the syntax
	HasEscapes bool // the file may have Unicode escapes
	// Clean says of each body, by its number less one, that it has been parsed without a diagnostic.
	Clean []bool
}

// AllClean reports whether nothing is left to say about the syntax of the bodies.
func (s *Skipped) AllClean() bool { return !slices.Contains(s.Clean, false) }

// PackageFolder returns the name of f's package with slashes, or "" for the unnamed one.
func (f *File) PackageFolder() string {
	if f.Package == nil {
		return ""
	}
	return strings.ReplaceAll(Dotted(f.Package.Name), ".", "/")
}

// PackageDecl is package Name;. At is the keyword.
type PackageDecl struct {
	Span
	Modifiers
	Name Expr
}

// Import is an import declaration. Name leaves out a final .*.
type Import struct {
	Span
	NameAt                     source.Pos // the last dot, that of .* included
	Name                       Expr
	Static, OnDemand, IsModule bool
}

// A Modifier is a set of modifier keywords. Those that the JVM has too have
// the JVM's values.
type Modifier uint32

// The modifiers.
const (
	Public           Modifier = 0x0001
	Private          Modifier = 0x0002
	Protected        Modifier = 0x0004
	Static           Modifier = 0x0008
	Final            Modifier = 0x0010
	SynchronizedFlag Modifier = 0x0020
	Volatile         Modifier = 0x0040
	Transient        Modifier = 0x0080
	Native           Modifier = 0x0100
	Abstract         Modifier = 0x0400
	Strictfp         Modifier = 0x0800
	Default          Modifier = 1 << 16
	Sealed           Modifier = 1 << 17
	NonSealed        Modifier = 1 << 18
	// DeprecatedTag is no keyword: the documentation comment has @deprecated.
	DeprecatedTag Modifier = 1 << 19
)

// Modifiers are the keywords and annotations before a declaration.
type Modifiers struct {
	Flags       Modifier
	Annotations []*Annotation
}

// Annotation is @Type(Args). It is an Expr where it is an element value.
type Annotation struct {
	Span
	Type Expr
	Args []AnnotationArg
}

// AnnotationArg is Name = Value. A lone value has the Name "value" and Implicit set.
type AnnotationArg struct {
	Span
	Name     name.Name
	Implicit bool
	Value    Expr
}

// ClassKind says which keyword declares a class.
type ClassKind uint8

// The kinds of class.
const (
	PlainClass ClassKind = iota
	InterfaceClass
	EnumClass
	RecordClass
	AnnotationClass
	AnonymousClass // the body of a New, At its opening brace, or of an EnumConstant, At its name
	ImplicitClass  // the class of a compact file, named after the file
)

// ClassDecl declares a class or interface.
type ClassDecl struct {
	Span
	Modifiers
	Kind       ClassKind
	Name       name.Name
	TypeParams []*TypeParam
	Components []*Var // of a record
	Extends    Expr   // of a class
	Implements []Expr // also what an interface extends
	Permits    []Expr
	Members    []Member

	// These are set by frontend/lombok.
	Extensions *Extensions
	// ExpandedFrom is, for a top-level class that may no longer be as it was written, the release in which to parse it again.
	ExpandedFrom int
}

// Extensions says of a class that Lombok's @ExtensionMethod on it is to be carried out.
type Extensions struct {
	SuppressBase bool // an extension is called even if the receiver has a method that fits
}

// TypeParam is Name extends Bounds.
type TypeParam struct {
	Span
	Annotations []*Annotation
	Name        name.Name
	Bounds      []Expr
}

// A Var declares one variable of any kind. At is its name, which is
// name.Underscore for an unnamed one.
type Var struct {
	Span
	Modifiers
	Name    name.Name
	Varargs bool // Type then includes the array dimension
	Type    Expr
	Init    Expr
}

// VarDecl declares fields or local variables. Its Vars share their modifiers
// and the nodes of their element type.
type VarDecl struct {
	Span
	Vars []*Var
}

// EnumConstant is Name(Args) {Body}. At is its start, annotations included.
type EnumConstant struct {
	Span
	Modifiers
	NameAt source.Pos
	NewAt  source.Pos // the At of the instance creation that it stands for
	Name   name.Name
	Args   []Expr
	Body   *ClassDecl
}

// MethodDecl declares a method or, with the Name name.Init and no Result, a
// constructor. At is its name.
type MethodDecl struct {
	Span
	Modifiers
	Name       name.Name
	Compact    bool // a compact canonical constructor
	TypeParams []*TypeParam
	Result     Expr
	Receiver   *Receiver
	Params     []*Var
	Throws     []Expr
	Body       *Block
	Default    Expr // of an annotation element
}

// Receiver is the parameter `Type this` or `Type Outer.this`.
type Receiver struct {
	Span
	Modifiers
	Type Expr
	Name *This
}

// Initializer is an instance or static initialiser.
type Initializer struct {
	Span
	Static bool
	Body   *Block
}

// ModuleDecl declares a module (JLS 7.7).
type ModuleDecl struct {
	Span
	Modifiers
	Open       bool
	Name       Expr
	Directives []*Directive
}

// DirectiveKind is the keyword of a module directive.
type DirectiveKind uint8

// The module directives.
const (
	Requires DirectiveKind = iota
	Exports
	Opens
	Uses
	Provides
)

// A Directive is one line of a module declaration.
type Directive struct {
	Span
	Kind               DirectiveKind
	Transitive, Static bool
	Name               Expr
	Targets            []Expr // after `to` or `with`
}
