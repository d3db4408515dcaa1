package scope

import (
	"strconv"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// maxDimensions is the JVM's limit on array types (JVMS 4.4.1).
const maxDimensions = 255

// ResolveType resolves a type as written. After an error, types.IsInvalid holds for the result.
func (r *Resolver) ResolveType(e syntax.Expr) types.Type {
	t := r.typeOfForm(e)
	if in := r.Env.File.Notes; in != nil {
		if span := e.Where(); types.IsInvalid(t) {
			t = types.Unresolved(string(in.Tree.Source.Text[span.Start:span.End]))
		}
		in.WrittenType(e, t)
	}
	return t
}

// typeOfForm is ResolveType, form by form (JLS 4.1).
func (r *Resolver) typeOfForm(e syntax.Expr) types.Type {
	switch e := e.(type) {
	case *syntax.PrimitiveType:
		return types.OfKind(types.BooleanKind + types.Kind(e.Kind))
	case *syntax.Ident:
		return r.TypeNamed(e)
	case *syntax.Select:
		return r.TypeNamed(e)
	case *syntax.AnnotatedType:
		return r.ResolveType(e.Type)
	case *syntax.ArrayType:
		return r.arrayOf(r.VariableType(e.Elem))
	case *syntax.TypeApply:
		return r.Parameterized(e, nil)
	case *syntax.Wildcard:
		if e.Bound == nil {
			return types.Unbounded
		}
		return &types.Wildcard{Bound: r.ReferenceType(e.Bound), IsSuper: e.IsSuper}
	case *syntax.IntersectionType:
		return r.intersection(e)
	case *syntax.VarType:
		r.Report(diag.CannotInferLocal, e.At, diag.ThisVariable)
	default:
		r.Report(diag.TypeExpected, at(e))
	}
	r.SawError = true
	return types.Invalid
}

// ErasedType resolves the type of a class literal, which is raw whatever qualifies it (JLS 15.8.2).
func (r *Resolver) ErasedType(e syntax.Expr) types.Type {
	switch e := e.(type) {
	case *syntax.ArrayType:
		if _, primitive := e.Elem.(*syntax.PrimitiveType); !primitive {
			return r.arrayOf(r.ErasedType(e.Elem))
		}
	case *syntax.Select:
		outer, pkg := r.typeOrPackage(e.X, true)
		t, _ := r.SelectType(outer, pkg, e, false)
		return t
	}
	return r.ResolveType(e)
}

// arrayOf returns elem[]. Too many dimensions are the fault of the declaration or statement as a whole.
func (r *Resolver) arrayOf(elem types.Type) types.Type {
	dimensions := 1
	for a, ok := elem.(*types.Array); ok; a, ok = a.Elem.(*types.Array) {
		dimensions++
	}
	switch {
	case types.IsInvalid(elem):
		return elem
	case dimensions > maxDimensions:
		r.Report(diag.ArrayDimensionsLimit, r.LastPos)
		return types.Invalid
	}
	return &types.Array{Elem: elem}
}

// VariableType resolves a type that may not be void.
func (r *Resolver) VariableType(e syntax.Expr) types.Type {
	t := r.ResolveType(e)
	if t == types.Void {
		r.Report(diag.VoidNotAllowed, at(e))
		return types.Invalid
	}
	return t
}

// ReferenceType resolves a type that may not be primitive.
func (r *Resolver) ReferenceType(e syntax.Expr) types.Type {
	t := r.ResolveType(e)
	if !types.IsInvalid(t) && !types.IsReference(t) {
		d := r.Report(diag.ReferenceRequired, at(e), t.String())
		if types.IsPrimitive(t) {
			box := r.U.Box(t).String()
			d.Advise(diag.WriteInstead.With(box)).Replace(e.Where().Start, e.Where().End, box)
		}
		return types.Invalid
	}
	return t
}

// TypeArguments resolves type arguments, which must be reference types or wildcards (JLS 4.5.1).
func (r *Resolver) TypeArguments(written []syntax.Expr) []types.Type {
	if len(written) == 0 {
		return nil
	}
	list := make([]types.Type, len(written))
	for i, e := range written {
		list[i] = r.ReferenceType(e)
	}
	return list
}

// GenericClass resolves the name before the brackets of e. It returns the class,
// or nil after an error, and the type of its enclosing instance.
func (r *Resolver) GenericClass(e *syntax.TypeApply) (*types.Class, *types.ClassType) {
	written := e.Type
	if annotated, ok := written.(*syntax.AnnotatedType); ok {
		written = annotated.Type
	}
	var t, qualifier types.Type
	if last, ok := written.(*syntax.Select); ok {
		var pkg string
		qualifier, pkg = r.typeOrPackage(last.X, true)
		if written != e.Type { // javac lets Map<K, V>.@A Entry<K, V> pass
			last = WithoutArguments(last).(*syntax.Select)
		}
		t, _ = r.SelectType(qualifier, pkg, last, false)
	} else {
		t = r.ResolveType(written)
	}
	named, ok := t.(*types.ClassType)
	if !ok {
		if !types.IsInvalid(t) {
			r.Report(diag.ClassRequired, at(e.Type), t.String())
		}
		return nil, nil
	}
	class := named.Class
	switch {
	case class.Type().Outer == nil:
		return class, nil
	case class.Is(types.LocalClass):
		return class, class.Type().Outer
	case qualifier != nil:
		outer := r.EnclosingType(qualifier, class)
		if outer == nil || !outer.IsParameterized() {
			r.Report(diag.MalformedType, e.At, diag.OuterIsRaw)
			return nil, nil
		}
		return class, outer
	}
	for s := &r.Env; s.Class != nil; s = &s.Class.Outer {
		switch outer := r.EnclosingType(s.Class.Sym.Type(), class); {
		case outer != nil && outer.IsParameterized():
			return class, outer
		case !r.provisional && !s.Header && r.Inherits(s.Class.Sym, class.Header().Outer):
			r.Report(diag.MalformedType, e.At, diag.OuterIsRaw)
			return nil, nil
		}
	}
	if !r.provisional && !r.Env.Header { // it was imported, so its enclosing type is raw (JLS 4.8)
		r.Report(diag.MalformedType, e.At, diag.OuterIsRaw)
		return nil, nil
	}
	return class, nil
}

// CheckNotRawMember reports a generic member class that is named without type arguments
// in a parameterized type, as in Tree<K>.Branch.Twig (JLS 4.8).
func (r *Resolver) CheckNotRawMember(outer, member types.Type, pos source.Pos) {
	qualifier, ok1 := outer.(*types.ClassType)
	t, ok2 := member.(*types.ClassType)
	if ok1 && ok2 && qualifier.IsParameterized() && len(t.Args) < len(t.Class.Header().TypeParams) {
		r.Report(diag.MalformedType, pos, diag.InnerIsRaw)
	}
}

// Parameterized resolves a parameterized type (JLS 4.5). The type of a qualified
// class instance creation is given as inner, since its name is not in scope.
func (r *Resolver) Parameterized(e *syntax.TypeApply, inner *types.ClassType) types.Type {
	var class *types.Class
	var outer *types.ClassType
	if inner != nil {
		class, outer = inner.Class, inner.Outer
	} else {
		class, outer = r.GenericClass(e)
	}
	args := r.TypeArguments(e.Args)
	if class == nil {
		return types.Invalid
	}
	switch want := len(class.Header().TypeParams); {
	case want == 0:
		r.Report(diag.NotGeneric, e.At, class.String())
	case want != len(args):
		r.Report(diag.TypeArgumentCount, e.At, strconv.Itoa(want), class.String())
	default:
		t := types.NewClassType(class, outer, args)
		switch {
		case r.Diags.Scratch: // nothing would be reported
		case r.Env.Declaring:
			r.Env.Class.Unvalidated = append(r.Env.Class.Unvalidated, typeUse{e, t})
		default:
			r.Validate(typeUse{e, t})
		}
		return t
	}
	return types.Invalid
}

// A typeUse is a parameterized type and its syntax.
type typeUse struct {
	Written *syntax.TypeApply
	typ     *types.ClassType
}

// Validate checks that the type arguments are within their bounds (JLS 4.5).
func (r *Resolver) Validate(use typeUse) {
	for _, param := range use.typ.Class.Header().TypeParams {
		r.U.Use(use.typ.Class)
		r.U.Need(param.Bound)
	}
	if i := r.U.OutOfBounds(use.typ); !r.ReportNeed(use.Written.At) && i >= 0 {
		param := use.typ.Class.Header().TypeParams[i]
		r.Report(diag.OutOfBounds, at(use.Written.Args[i]), use.typ.Args[i].String(), param.Name.String(), param.Bound.String())
	}
}
