// Package declared reads what declarations say of null: the augmented types of fields, methods,
// bounds and supertypes, and the contracts of methods. The symbols may be from source or from class
// files. For the JDK, which has no annotations, it has a table.
package declared

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/types"
	"elvisc/classfile/identity"
	"elvisc/classfile/slab"
)

// A Scope gives the operators of the types that have no annotation.
type Scope struct {
	plain, classVariable, methodVariable augment.Op
}

// The scopes of JSpecify.
var (
	Marked   = Scope{}
	Unmarked = Scope{augment.Unspecified, augment.Unspecified, augment.Unspecified}
)

// A Reader remembers what it has read. It belongs to one goroutine.
type Reader struct {
	classes    identity.Map[types.Class, *Class]
	strays     identity.Map[types.Method, *Method] // those that are not among the members of their class
	fields     identity.Map[types.Field, *augment.Type]
	methodVars identity.Map[types.TypeVar, *augment.Var]
	packages   map[*types.Package]bool

	methodSlab slab.Slab[Method]
	params     slab.Slab[*augment.Type]
}

// NewReader returns a Reader for symbols that do not change while it is used.
func NewReader() *Reader { return &Reader{packages: map[*types.Package]bool{}} }

// A Class is a class or interface as the check sees it.
type Class struct {
	augment.Class

	scope    Scope
	this     *augment.Type
	methods  []*Method // by Index; nil until read
	ownTable table
	tables   []table // those of its ancestors too
	// Each of them is filled in on first use.
	hasScope, hasOwnTable, hasTables bool
}

// Class returns what is known of c.
func (r *Reader) Class(c *types.Class) *Class {
	if known := r.classes.Get(c); known != nil {
		return known
	}
	class := &Class{Class: augment.Class{Sym: c, Direct: func() []*augment.Type { return r.Supertypes(c) }}}
	class.Declare = func() []*augment.Var { return r.classParams(&class.Class) }
	if c.Package.IsPlatform {
		setVariance(&class.Class)
	}
	r.classes.Set(c, class)
	return class
}

func (r *Reader) classParams(class *augment.Class) (params []*augment.Var) {
	c := class.Sym
	for i, p := range c.Header().TypeParams {
		params = append(params, &augment.Var{Name: p.Name.String(), Owner: class, Index: i, Declare: func() []*augment.Type {
			if c.Package.IsPlatform {
				return r.bounds(plainBounds(p), Unmarked)
			}
			_, bounds := annotate.ClassTypeParam(c, i)
			return r.bounds(bounds, r.Scope(c))
		}})
	}
	return params
}

func plainBounds(p *types.TypeVar) (bounds []annotate.Use) {
	for _, part := range types.Parts(p.Bound) {
		bounds = append(bounds, annotate.Use{Type: part})
	}
	return bounds
}

func (r *Reader) bounds(written []annotate.Use, s Scope) []*augment.Type {
	list := make([]*augment.Type, len(written))
	for i, u := range written {
		if list[i] = r.Type(u, s); list[i].Kind == augment.Variable {
			list[i] = list[i].Opened()
		}
	}
	return list
}

// This returns the type of `this` in c.
func (r *Reader) This(c *types.Class) *augment.Type {
	class := r.Class(c)
	if class.this == nil {
		class.this = r.Type(annotate.Use{Type: c.Type()}, Marked)
	}
	return class.this
}

// IsThis reports whether t is the type of `this` in c, as a member of which a type needs no substitution.
func (c *Class) IsThis(t *augment.Type) bool {
	return t != nil && t == c.this && !c.Sym.Package.IsPlatform
}

// Supertypes returns the direct supertypes of c.
func (r *Reader) Supertypes(c *types.Class) []*augment.Type {
	h := c.Header()
	if h.Super == nil {
		return nil
	}
	var list []*augment.Type
	if c.Package.IsPlatform {
		list = append(list, r.Type(annotate.Use{Type: h.Super}, platformHeader))
		for _, i := range h.Interfaces {
			list = append(list, r.Type(annotate.Use{Type: i}, platformHeader))
		}
		return list
	}
	list = append(list, r.Type(annotate.Superclass(c), r.Scope(c)))
	for i := range h.Interfaces {
		list = append(list, r.Type(annotate.Superinterface(c, i), r.Scope(c)))
	}
	return list
}

// Scope returns the scope of the body of c (JSpecify, "Null-marked scope").
func (r *Reader) Scope(c *types.Class) Scope {
	class := r.Class(c)
	if !class.hasScope {
		class.scope, class.hasScope = Unmarked, true // against a cycle among class files
		class.scope = r.findScope(c)
	}
	return class.scope
}

func (r *Reader) findScope(c *types.Class) Scope {
	if c.Package.IsPlatform {
		return platformScope(c)
	}
	marked, decided := marking(c.Annotated())
	switch h := c.Header(); {
	case decided:
	case h.EnclosingMethod != nil:
		return r.methodScope(h.EnclosingMethod)
	case h.Outer != nil:
		return r.Scope(h.Outer)
	default:
		marked = c.Annotated().Find("kotlin/Metadata") == nil && r.isMarked(c.Package)
	}
	return scopeOf(marked)
}

func scopeOf(marked bool) Scope {
	if marked {
		return Marked
	}
	return Unmarked
}

func (r *Reader) isMarked(p *types.Package) bool {
	marked, known := r.packages[p]
	if !known {
		var decided bool
		if marked, decided = packageMarking(p); !decided {
			marked = p.Module.Flags.Has(types.NullMarked)
		}
		r.packages[p] = marked
	}
	return marked
}

func (r *Reader) methodScope(m *types.Method) Scope {
	if !m.Owner.Package.IsPlatform {
		if marked, decided := marking(m.Annotated()); decided {
			return scopeOf(marked)
		}
	}
	return r.Scope(m.Owner)
}

// Field returns the declared type of f.
func (r *Reader) Field(f *types.Field) *augment.Type {
	t := r.fields.Get(f)
	if t != nil {
		return t
	}
	switch {
	case f.Flags.Has(types.Enum):
		t = r.This(f.Owner)
	case f.Owner.Package.IsPlatform:
		t = r.Type(annotate.Use{Type: f.Type}, r.Scope(f.Owner))
	default:
		t = r.Variable(annotate.FieldType(f), f.Annotated(), false, r.Scope(f.Owner))
	}
	r.fields.Set(f, t)
	return t
}
