package erase

import (
	"slices"
	"unsafe"

	"elvisc/check/types"
	"elvisc/classfile"
)

// isGeneric reports whether erasure changes typ.
func isGeneric(typ types.Type) bool {
	switch typ := typ.(type) {
	case *types.ClassType:
		return typ.IsParameterized()
	case *types.Array:
		return isGeneric(typ.Elem)
	case *types.Basic:
		return false
	}
	return true
}

// IsGenericMethod reports whether erasure changes s.
func IsGenericMethod(s *types.Signature) bool {
	return len(s.TypeParams) > 0 || isGeneric(s.Result) ||
		slices.ContainsFunc(s.Params, isGeneric) || slices.ContainsFunc(s.Throws, isGeneric)
}

// isDenotable reports whether a signature can express typ.
func isDenotable(typ types.Type) bool {
	switch typ := typ.(type) {
	case *types.ClassType:
		for ; typ != nil; typ = typ.Outer {
			for _, arg := range typ.Args {
				if !isDenotable(arg) {
					return false
				}
			}
		}
	case *types.Array:
		return isDenotable(typ.Elem)
	case *types.Wildcard:
		return typ.Bound == nil || isDenotable(typ.Bound)
	case *types.TypeVar:
		return typ.Captured == nil
	case *types.Intersection:
		return false
	}
	return true
}

// FieldSignature returns the signature of a variable (JVMS 4.7.9.1), or nil
// where its descriptor says as much or its type has no signature.
func (t *Table) FieldSignature(typ types.Type) *classfile.Signature {
	if !isGeneric(typ) || !isDenotable(typ) {
		return nil
	}
	return t.TypeSignature(typ)
}

// TypeSignature returns the signature of any type, erasing what it cannot express.
func (t *Table) TypeSignature(typ types.Type) *classfile.Signature {
	t.writeType(typ)
	return t.finish()
}

// MethodSignature returns the signature of a method.
func (t *Table) MethodSignature(s *types.Signature) *classfile.Signature {
	t.writeTypeParams(s.TypeParams)
	t.text = append(t.text, '(')
	for _, param := range s.Params {
		t.writeType(param)
	}
	t.text = append(t.text, ')')
	t.writeType(s.Result)
	if slices.ContainsFunc(s.Throws, isGeneric) {
		for _, thrown := range s.Throws {
			t.text = append(t.text, '^')
			t.writeType(thrown)
		}
	}
	return t.finish()
}

// ClassSignature returns the signature of a class, or nil if it needs none.
func (t *Table) ClassSignature(h *types.Header) *classfile.Signature {
	if h.Super == nil || len(h.TypeParams) == 0 && !h.Super.IsParameterized() &&
		!slices.ContainsFunc(h.Interfaces, (*types.ClassType).IsParameterized) {
		return nil
	}
	t.writeTypeParams(h.TypeParams)
	t.writeType(h.Super)
	for _, i := range h.Interfaces {
		t.writeType(i)
	}
	return t.finish()
}

func (t *Table) finish() *classfile.Signature {
	text := t.takeDescriptor(len(t.text))
	copy(text, t.text)
	s := t.signatures.Add(classfile.Signature{Text: unsafe.String(&text[0], len(text)), Nested: t.params.Copy(t.nested)})
	t.text, t.nested = t.text[:0], t.nested[:0]
	return s
}

func (t *Table) writeTypeParams(params []*types.TypeVar) {
	if len(params) == 0 {
		return
	}
	t.text = append(t.text, '<')
	for _, v := range params {
		t.text = append(t.text, v.Name.String()...)
		bounds := types.Parts(v.Bound)
		if first, ok := bounds[0].(*types.ClassType); ok && first.Class.Is(types.Interface) {
			t.text = append(t.text, ':')
		}
		for _, bound := range bounds {
			t.text = append(t.text, ':')
			t.writeType(bound)
		}
	}
	t.text = append(t.text, '>')
}

func (t *Table) writeType(typ types.Type) {
	switch typ := typ.(type) {
	case *types.ClassType:
		t.text = append(t.text, 'L')
		t.writeClass(typ)
		t.text = append(t.text, ';')
	case *types.Array:
		t.text = append(t.text, '[')
		t.writeType(typ.Elem)
	case *types.TypeVar:
		if typ.Captured != nil {
			t.writeType(types.Erase(typ))
		} else {
			t.text = append(append(append(t.text, 'T'), typ.Name.String()...), ';')
		}
	case *types.Wildcard:
		switch {
		case typ.Bound == nil:
			t.text = append(t.text, '*')
			return
		case typ.IsSuper:
			t.text = append(t.text, '-')
		default:
			t.text = append(t.text, '+')
		}
		t.writeType(typ.Bound)
	case *types.Intersection:
		t.writeType(typ.Parts[0])
	default:
		t.text = append(t.text, t.Type(typ).Descriptor...)
	}
}

func (t *Table) writeClass(typ *types.ClassType) {
	erased := t.ClassType(typ.Class)
	if erased.Nesting != nil {
		t.nested = append(t.nested, erased)
	}
	if typ.Outer != nil && erased.Nesting != nil && erased.Nesting.IsMember {
		t.writeClass(typ.Outer)
		t.text = append(append(t.text, '.'), erased.Nesting.SimpleName...)
	} else {
		t.text = append(t.text, erased.Name...)
	}
	if len(typ.Args) > 0 {
		t.text = append(t.text, '<')
		for _, arg := range typ.Args {
			t.writeType(arg)
		}
		t.text = append(t.text, '>')
	}
}
