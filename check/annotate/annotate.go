// Package annotate decides where annotations go (JLS 9.6.4.1, 9.7.4, 9.7.5,
// JVMS 4.7.20). In come a declaration or a type, as syntax and as resolved;
// out come its declaration annotations and its type annotations with their
// paths, in the order of the class file. It reports annotations that are
// misplaced or wrongly repeated. A Use goes the other way, from a part of a
// declared type to its annotations.
//
// It assumes that the header of every annotation interface already lists its
// @Target and @Repeatable.
package annotate

import (
	"slices"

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

// Class returns the annotations of a class, those in its header included.
func (p *Placer) Class(c *types.Class, d *syntax.ClassDecl) types.Annotated {
	h := c.Header()
	kind := Class | TypeUse
	if c.Is(types.AnnotationType) {
		kind |= AnnotationInterface
	}
	declared := p.Declaration(kind, d.Annotations)
	var list []types.TypeAnnotation
	if d.Extends != nil && h.Super != nil {
		list = p.Type(list, supertype, superclassIndex, d.Extends, h.Super)
	}
	for i, e := range d.Implements {
		list = p.Type(list, supertype, i, e, at(h.Interfaces, i, len(d.Implements)))
	}
	list = p.typeParameters(list, classTypeParameter, classBound, d.TypeParams, h.TypeParams)
	return types.Annotated{Annotations: declared, TypeAnnotations: list}
}

// at returns the type that the i-th of n written types resolved to, or Invalid
// if an error has left list out of step with them.
func at[T types.Type](list []T, i, n int) types.Type {
	if len(list) != n {
		return types.Invalid
	}
	return list[i]
}

// Field returns the annotations of a field.
func (p *Placer) Field(f *types.Field, v *syntax.Var) types.Annotated {
	return p.variable(Field, place{target: fieldType}, v, f.Type)
}

// EnumConstant returns the annotations of an enum constant.
func (p *Placer) EnumConstant(e *syntax.EnumConstant) types.Annotated {
	return types.Annotated{Annotations: p.Declaration(Field|TypeUse, e.Annotations)}
}

func (p *Placer) variable(kind Kind, where place, v *syntax.Var, t types.Type) types.Annotated {
	declared, leading := p.modifiers(kind, v.Annotations, v.Type)
	inside, before := p.inType(nil, where, v.Type, t), p.onType(nil, where, leading, v.Type, t)
	if kind == Field {
		return types.Annotated{Annotations: declared, TypeAnnotations: append(inside, before...)}
	}
	return types.Annotated{Annotations: declared, TypeAnnotations: append(before, inside...)}
}

// Method returns the annotations of a method or constructor, and those of each written parameter,
// or nil if none has any. It checks the receiver parameter's against receiver, its resolved type.
func (p *Placer) Method(m *types.Method, d *syntax.MethodDecl, receiver types.Type) (own types.Annotated, params [][]*types.Annotation) {
	sig := m.Signature()
	result := place{target: resultType}
	list := p.inType(nil, result, d.Result, sig.Result)
	list = p.typeParameters(list, methodTypeParameter, methodBound, d.TypeParams, sig.TypeParams)
	for i, e := range d.Throws {
		list = p.Type(list, thrownType, i, e, at(sig.Throws, i, len(d.Throws)))
	}
	var leading []*types.Annotation
	if m.IsConstructor() {
		own.Annotations, leading = split(Constructor, p.Declaration(Constructor|TypeUse, d.Annotations))
		list = p.onType(list, result, leading, nil, m.Owner.Raw())
	} else {
		own.Annotations, leading = p.modifiers(Method, d.Annotations, d.Result)
		list = p.onType(list, result, leading, d.Result, sig.Result)
	}
	if r := d.Receiver; r != nil && receiver != nil {
		list = p.onType(list, place{target: receiverType}, p.Declaration(TypeUse, r.Annotations), r.Type, receiver)
		list = p.Type(list, receiverType, 0, r.Type, receiver)
	}
	if !d.Compact {
		list, params = p.parameters(list, sig.Params, d.Params)
	}
	own.TypeAnnotations = list
	return own, params
}

// parameters appends to list the annotations on the types of parameters, and returns those on each declaration too.
func (p *Placer) parameters(list []types.TypeAnnotation, resolved []types.Type, written []*syntax.Var) ([]types.TypeAnnotation, [][]*types.Annotation) {
	var params [][]*types.Annotation
	for i, v := range written {
		declared, leading := p.modifiers(Parameter, v.Annotations, v.Type)
		if declared != nil {
			if params == nil {
				params = make([][]*types.Annotation, len(written))
			}
			params[i] = declared
		}
		list = p.onType(list, place{target: parameterType, index: i}, leading, v.Type, resolved[i])
	}
	for i, v := range written {
		list = p.Type(list, parameterType, i, v.Type, resolved[i])
	}
	return list, params
}

// typeParameters appends the annotations on type parameters and in their bounds, with the targets own and bound (JVMS
// 4.7.20.1).
func (p *Placer) typeParameters(list []types.TypeAnnotation, own, bound Target, written []*syntax.TypeParam, vars []*types.TypeVar) []types.TypeAnnotation {
	for i, d := range written[:min(len(written), len(vars))] {
		list = place{target: own, index: i}.add(list, p.Declaration(TypeParameter|TypeUse, d.Annotations))
		for j, e := range d.Bounds {
			if !hasAnnotations(e) {
				continue
			}
			parts := types.Parts(vars[i].Bound)
			where := place{target: bound, index: i, bound: boundIndex(parts, j)}
			list = p.inType(list, where, e, at(parts, j, len(d.Bounds)))
		}
	}
	return list
}

// boundIndex returns the bound_index of parts[j]. Index 0 is kept for a class (JVMS 4.7.20.1).
func boundIndex(parts []types.Type, j int) int {
	if first, ok := parts[0].(*types.ClassType); ok && first.Class.Is(types.Interface) {
		return j + 1
	}
	return j
}

// Local sets the annotations of a variable in code; index is a lambda
// parameter's position. The type annotations of a catch parameter are left to Alternative.
func (p *Placer) Local(l *types.Local, v *syntax.Var, index int) {
	if len(v.Annotations) == 0 && !hasAnnotations(v.Type) {
		return
	}
	var a types.Annotated
	_, isVar := v.Type.(*syntax.VarType)
	switch l.Kind {
	case types.LocalVariable:
		if isVar && v.Init == nil { // in an enhanced for, javac lets a type annotation pass and drops it, against JLS 9.7.4
			a.Annotations, _ = split(LocalVariable, p.Declaration(LocalVariable|TypeUse, v.Annotations))
			break
		}
		fallthrough
	default:
		a = p.variable(LocalVariable, place{target: localType}, v, l.Type)
	case types.Parameter:
		a = p.variable(Parameter, place{target: parameterType, index: index}, v, l.Type)
	case types.CatchParameter, types.MultiCatchParameter:
		a.Annotations, _ = p.modifiers(Parameter, v.Annotations, v.Type)
	case types.ResourceVariable:
		a = p.variable(LocalVariable, place{target: resourceType}, v, l.Type)
	}
	l.Annotated = &a
}

// Alternative returns the type annotations of exception type i of the catch parameter v.
func (p *Placer) Alternative(v *syntax.Var, i int, t types.Type) []types.TypeAnnotation {
	e := v.Type
	if union, ok := e.(*syntax.UnionType); ok {
		e = union.Parts[i]
	}
	list := p.Type(nil, caughtType, 0, e, t)
	if i > 0 || len(v.Annotations) == 0 {
		return list
	}
	quiet := Placer{Level: p.Level, Diags: &diag.List{}, Resolve: p.Resolve} // Local reports the errors
	_, leading := quiet.modifiers(Parameter, v.Annotations, e)
	return p.onType(list, place{target: caughtType}, leading, e, t)
}

// Anonymous gives an anonymous class the annotations that its creation has on
// the supertype. It returns what is left for the creation, where those on the
// supertype as a whole stand on the anonymous class itself.
func Anonymous(c *types.Class, creation []types.TypeAnnotation) []types.TypeAnnotation {
	h := c.Header()
	super, index := h.Super, superclassIndex
	if len(h.Interfaces) > 0 {
		super, index = h.Interfaces[0], 0
	}
	var rest []types.TypeAnnotation
	for _, a := range creation {
		if a.Target != New {
			rest = append(rest, a)
			continue
		}
		h.TypeAnnotations = retarget(h.TypeAnnotations, []types.TypeAnnotation{a}, supertype, index)
		if slices.Equal(a.Path, place{}.nested(super).path) {
			a.Path = place{}.nested(h.Outer.Raw()).step(intoInner, 0).path
			rest = append(rest, a)
		}
	}
	return rest
}
