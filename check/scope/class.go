package scope

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// A Class ties a class from source to its syntax and its place.
type Class struct {
	Sym   *types.Class
	Decl  *syntax.ClassDecl
	Outer Env // where it is declared

	Supers, Header progress
	Direct         []*types.Class // its direct supertypes, known before their type arguments are
	Depth          int            // of inheritance; 0 until it is known
	Severed        bool           // its supertypes were taken away, as they form a cycle or go too deep

	Nested      []*Class
	Bodies      map[*syntax.ClassDecl]*Class // of an enum's constants
	Fields      []*types.Field               // the written ones, in order
	Methods     []*types.Method              // the written ones, in order
	Constructor *types.Method                // the implicit one
	// MadeConstructor is that of an anonymous class, which its creation makes.
	MadeConstructor *typed.MethodDecl
	Constants       map[*types.Field]syntax.Expr // initialisers that may be constant
	Unvalidated     []typeUse                    // the parameterized types in its signatures, whose bounds its job checks
	// AnnotationsDone: finishClass met nothing that the job has to report or record.
	AnnotationsDone bool
}

// progress is the state of a step that runs on demand.
type progress uint8

const (
	NotStarted progress = iota
	Started
	Finished
)

// Inside returns the env of the class's members.
func (info *Class) Inside() Env { return Env{File: info.Outer.File, Class: info} }

// Each calls f for the class and for all its member classes, outermost first.
func (info *Class) Each(f func(*Class)) {
	f(info)
	for _, n := range info.Nested {
		n.Each(f)
	}
}

// ReleaseSyntax lets go of the tree, which no other job reads.
func (info *Class) ReleaseSyntax() {
	info.Each(func(n *Class) { n.Decl, n.Constants, n.Bodies, n.Unvalidated = nil, nil, nil, nil })
}

// WrittenParams returns what declares the parameters of d: for a compact constructor, the components (JLS 8.10.4.2).
func (info *Class) WrittenParams(d *syntax.MethodDecl) []*syntax.Var {
	if d.Compact {
		return info.Decl.Components
	}
	return d.Params
}
