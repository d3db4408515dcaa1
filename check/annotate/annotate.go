// Package annotate decides where annotations go (JLS 9.6.4.1, 9.7.4, 9.7.5,
// JVMS 4.7.20). In come a declaration or a type, as syntax and as resolved;
// out come its declaration annotations and its type annotations with their
// paths, in the order of the class file. It reports annotations that are
// misplaced or wrongly repeated.
//
// It assumes that the header of every annotation interface already lists its
// @Target and @Repeatable.
package annotate

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/syntax"
)

// A Placer places the annotations of one scope. It is cheap to make, and its
// methods allocate nothing where there is no annotation.
type Placer struct {
	Level lang.Level
	Diags *diag.List
	// Resolve returns an annotation with its class and values resolved, or nil
	// after an error. It is asked once for each declaration that an annotation
	// applies to: twice for @A int x, y.
	Resolve func(*syntax.Annotation) *types.Annotation
}

// Class sets the annotations of a class, those in its header included.
func (p *Placer) Class(c *types.Class, d *syntax.ClassDecl) {}

// Field sets the annotations of a field.
func (p *Placer) Field(f *types.Field, v *syntax.Var) {}

// Method sets the annotations of a method or constructor and of its Params. It
// checks the receiver parameter's annotations against receiver, its resolved type.
func (p *Placer) Method(m *types.Method, d *syntax.MethodDecl, receiver types.Type) {}

// Components sets the annotations of a record's components, and passes them on
// to the fields, the implicit accessors, and the parameters of an implicit or
// compact canonical constructor. It comes after Method.
func (p *Placer) Components(c *types.Class, components []*syntax.Var) {}

// Local sets the annotations of a variable in code; index is a lambda
// parameter's position. Of a multi-catch parameter it leaves out those in the
// type, which Alternative gives.
func (p *Placer) Local(l *types.Local, v *syntax.Var, index int) {}

// Alternative returns the type annotations of exception type i of the catch parameter v.
func (p *Placer) Alternative(v *syntax.Var, i int, t types.Type) []types.TypeAnnotation {
	return nil
}

// Declaration returns the annotations of a declaration that has no written
// type: a Package, a Module, or an enum constant, which is a Field.
func (p *Placer) Declaration(kind Kind, written []*syntax.Annotation) []*types.Annotation {
	return nil
}

// Type appends to list the annotations in e, a type in code that resolved to t.
// The index is that of a type argument; the parts of a cast's intersection get theirs here.
func (p *Placer) Type(list []types.TypeAnnotation, target Target, index int, e syntax.Expr, t types.Type) []types.TypeAnnotation {
	return list
}
