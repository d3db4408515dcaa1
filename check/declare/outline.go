package declare

import (
	"reflect"
	"slices"

	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// SameDeclarations reports whether two versions of a file differ only in what no other file
// depends on: positions, comments, the bodies of methods and initialisers, the arguments and bodies
// of enum constants, and the initialisers of fields that cannot be constant variables (JLS 4.12.4).
func SameDeclarations(a, b *syntax.File) bool {
	x, y := *a, *b
	x.Source, y.Source, x.Classes, y.Classes = nil, nil, nil, nil
	x.Damaged, y.Damaged, x.Skipped, y.Skipped = nil, nil, nil, nil
	return sameSyntax(&x, &y) && slices.EqualFunc(a.Classes, b.Classes, sameClass)
}

// sameClass is SameDeclarations for one class and its member classes.
func sameClass(a, b *syntax.ClassDecl) bool {
	x, y := *a, *b
	x.Members, y.Members = nil, nil
	return sameSyntax(&x, &y) && slices.EqualFunc(a.Members, b.Members, func(m, n syntax.Member) bool {
		if class, ok := m.(*syntax.ClassDecl); ok {
			other, ok := n.(*syntax.ClassDecl)
			return ok && sameClass(class, other)
		}
		return sameSyntax(withoutCode(m, a), withoutCode(n, b))
	})
}

// withoutCode returns a copy of a member of owner in which all code that other files cannot depend on is empty.
func withoutCode(m syntax.Member, owner *syntax.ClassDecl) syntax.Member {
	switch m := m.(type) {
	case *syntax.MethodDecl:
		method := *m
		if method.Body != nil {
			method.Body = &syntax.Block{}
		}
		return &method
	case *syntax.Initializer:
		return &syntax.Initializer{Static: m.Static}
	case *syntax.EnumConstant:
		constant := *m
		if constant.Args = nil; constant.Body != nil {
			constant.Body = &syntax.ClassDecl{}
		}
		return &constant
	case *syntax.VarDecl:
		inInterface := owner.Kind == syntax.InterfaceClass || owner.Kind == syntax.AnnotationClass
		fields := &syntax.VarDecl{}
		for _, v := range m.Vars {
			field := *v
			mayBeConstant := (inInterface || v.Flags&syntax.Final != 0) && LooksConstant(v.Init)
			if v.Init != nil && !mayBeConstant {
				field.Init = &syntax.ArrayInit{}
			}
			fields.Vars = append(fields.Vars, &field)
		}
		return fields
	}
	return m
}

// sameSyntax reports whether two trees are equal but for their positions. It goes
// by reflection, so that no field that a node gains can be forgotten here.
func sameSyntax[T any](a, b T) bool { return sameValue(reflect.ValueOf(a), reflect.ValueOf(b)) }

// sameValue compares two parts of syntax trees in all but their positions.
func sameValue(a, b reflect.Value) bool {
	if !a.IsValid() || !b.IsValid() {
		return a.IsValid() == b.IsValid() // what a nil points to is not valid
	}
	if a.Type() != b.Type() {
		return false
	}
	switch a.Kind() {
	case reflect.Pointer, reflect.Interface:
		return sameValue(a.Elem(), b.Elem())
	case reflect.Struct:
		for i := range a.NumField() {
			if !sameValue(a.Field(i), b.Field(i)) {
				return false
			}
		}
		return true
	case reflect.Slice:
		if a.Len() != b.Len() {
			return false
		}
		for i := range a.Len() {
			if !sameValue(a.Index(i), b.Index(i)) {
				return false
			}
		}
		return true
	}
	return a.Type() == reflect.TypeFor[source.Pos]() || a.Equal(b)
}
