package classfile

// A Class describes one class file (JVMS 4.1).
type Class struct {
	Version    int // the major version
	Flags      Flags
	This       *Type
	Super      *Type // nil for Object and for a module
	Interfaces []*Type
	Fields     []*Field
	Methods    []*Method
	Attributes

	SourceFile      string
	Declared        []*Type // nested classes that InnerClasses lists even if nothing else names them
	EnclosingClass  *Type   // of a local or anonymous class
	EnclosingMethod *Member
	NestHost        *Type
	NestMembers     []*Type
	IsRecord        bool
	Components      []*Field // only their names, types and Attributes count
	Permitted       []*Type
	Module          *Module
}

// Attributes are those that classes, members and record components share.
type Attributes struct {
	Deprecated      bool
	Signature       *Signature
	Annotations     []Annotation
	TypeAnnotations []TypeAnnotation
}

// A Signature is a generic signature (JVMS 4.7.9.1).
type Signature struct {
	Text   string
	Nested []*Type // the nested classes that it names
}

// A Field is the declaration of a field.
type Field struct {
	Flags Flags
	Name  string
	Type  *Type
	Value *Constant
	Attributes
}

// A Method is the declaration of a method.
type Method struct {
	Flags            Flags
	Name             string
	Proto            *Proto
	Code             *Code
	Throws           []*Type
	Default          *Value
	Parameters       []Parameter    // for MethodParameters
	ParamAnnotations [][]Annotation // for each parameter, or nil
	Attributes
}

// A Parameter is an entry of MethodParameters (JVMS 4.7.24).
type Parameter struct {
	Name  string // may be empty
	Flags Flags
}
