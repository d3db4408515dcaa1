package erase

import (
	"elvisc/check/constant"
	"elvisc/check/types"
	"elvisc/classfile"
)

// Constant returns v as a pool entry.
func Constant(v constant.Value) classfile.Constant {
	switch v.Kind {
	case constant.String:
		return classfile.StringConst(v.Text())
	case constant.Long:
		return classfile.LongConst(v.Int())
	case constant.Float:
		return classfile.FloatConst(float32(v.Float()))
	case constant.Double:
		return classfile.DoubleConst(v.Float())
	}
	return classfile.IntConst(int32(v.Int()))
}

// Attributes returns the attributes of a declaration, but for its Signature.
func (t *Table) Attributes(flags types.Flags, a *types.Annotated) classfile.Attributes {
	attributes := classfile.Attributes{Deprecated: flags.Has(types.Deprecated), Annotations: t.Annotations(a)}
	for _, use := range a.TypeAnnotations {
		if annotation, ok := t.TypeAnnotation(use); ok {
			annotation.Target = declarationTarget(use)
			attributes.TypeAnnotations = append(attributes.TypeAnnotations, annotation)
		}
	}
	return attributes
}

// declarationTarget encodes a target outside code (JVMS 4.7.20.1).
func declarationTarget(use types.TypeAnnotation) []byte {
	switch use.Target {
	case 0x00, 0x01, 0x16: // a type parameter, a formal parameter
		return []byte{use.Target, byte(use.Index)}
	case 0x10, 0x17: // a supertype, a thrown type
		return []byte{use.Target, byte(use.Index >> 8), byte(use.Index)}
	case 0x11, 0x12: // a bound
		return []byte{use.Target, byte(use.Index), byte(use.Bound)}
	}
	return []byte{use.Target}
}

// TypeAnnotation returns use without its Target, unless class files do not retain it.
func (t *Table) TypeAnnotation(use types.TypeAnnotation) (classfile.TypeAnnotation, bool) {
	if use.Class.Retention() == types.RetainInSource {
		return classfile.TypeAnnotation{}, false
	}
	return classfile.TypeAnnotation{Annotation: t.annotation(use.Annotation), Path: use.Path}, true
}

// Annotations returns the declaration annotations of a, which may be nil, that class files retain.
func (t *Table) Annotations(a *types.Annotated) []classfile.Annotation {
	if a == nil {
		return nil
	}
	var list []classfile.Annotation
	for _, annotation := range a.Annotations {
		if annotation.Class.Retention() != types.RetainInSource {
			list = append(list, t.annotation(annotation))
		}
	}
	return list
}

func (t *Table) annotation(a *types.Annotation) classfile.Annotation {
	annotation := classfile.Annotation{Visible: a.Class.Retention() == types.RetainAtRuntime, Type: t.ClassType(a.Class)}
	for _, e := range a.Elements {
		annotation.Elements = append(annotation.Elements, classfile.Element{Name: e.Name.String(), Value: t.Value(e.Value)})
	}
	return annotation
}

// Value returns the value of an annotation's element (JVMS 4.7.16.1).
func (t *Table) Value(v types.ElementValue) classfile.Value {
	switch v := v.(type) {
	case types.ConstantValue:
		if v.Kind == constant.String {
			return classfile.Value{Tag: 's', Text: v.Text()}
		}
		return classfile.Value{Tag: basics[v.Kind].Descriptor[0], Const: Constant(v.Value)}
	case types.EnumValue:
		return classfile.Value{Tag: 'e', Type: t.ClassType(v.Class), Text: v.Name.String()}
	case types.ClassValue:
		return classfile.Value{Tag: 'c', Type: t.Type(v.Type)}
	case *types.Annotation:
		annotation := t.annotation(v)
		return classfile.Value{Tag: '@', Annotation: &annotation}
	}
	array := classfile.Value{Tag: '['}
	for _, element := range v.(types.ArrayValue) {
		array.Array = append(array.Array, t.Value(element))
	}
	return array
}
