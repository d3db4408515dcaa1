package load

import (
	"errors"
	"math"

	"elvisc/check/constant"
	"elvisc/check/types"
	"elvisc/classfile/reader"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// attributeFlags returns what an attribute says of its declaration in the way of flags.
func attributeFlags(a reader.Attribute) (types.Flags, error) {
	switch string(a.Name) {
	case "Deprecated":
		return types.Deprecated, nil
	case "Synthetic":
		return types.Synthetic, nil
	case "AnnotationDefault":
		return types.HasDefault, nil
	case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations":
		annotations, err := a.Annotations()
		var flags types.Flags
		for _, annotation := range annotations {
			flags |= annotationFlags(annotation)
		}
		return flags, err
	}
	return 0, nil
}

// annotationFlags knows the JDK's internal annotations also by the names that ct.sym gives them.
func annotationFlags(a reader.Annotation) types.Flags {
	isSet := func(element string) bool {
		for _, e := range a.Elements {
			if e.Name.Is(element) {
				return e.Value.Constant.Bits != 0
			}
		}
		return false
	}
	switch string(a.Type) {
	case "Ljava/lang/Deprecated;":
		if isSet("forRemoval") {
			return types.Deprecated | types.ForRemoval
		}
		return types.Deprecated
	case "Lorg/jspecify/annotations/NullMarked;":
		return types.NullMarked
	case "Ljava/lang/SafeVarargs;":
		return types.SafeVarargs
	case "Ljdk/internal/ValueBased;", "Ljdk/internal/ValueBased+Annotation;":
		return types.ValueBased
	case "Ljdk/internal/javac/Restricted;", "Ljdk/internal/javac/Restricted+Annotation;":
		return types.Restricted
	case "Ljdk/internal/javac/PreviewFeature;", "Ljdk/internal/PreviewFeature+Annotation;":
		if isSet("reflective") {
			return types.ReflectivePreview
		}
		return types.Preview
	}
	return 0
}

func (e *entry) readAnnotations(a reader.Attribute, into *types.Annotated) error {
	annotations, err := a.Annotations()
	if err != nil {
		return err
	}
	return e.addAnnotations(annotations, into)
}

func (e *entry) addAnnotations(annotations []reader.Annotation, into *types.Annotated) error {
	for _, annotation := range annotations {
		converted, err := e.annotation(annotation)
		if err != nil {
			return err
		}
		into.Annotations = append(into.Annotations, converted)
	}
	return nil
}

// annotation resolves the classes in an annotation from a class file (JVMS 4.7.16).
func (e *entry) annotation(a reader.Annotation) (*types.Annotation, error) {
	class, err := e.classNamed(a.Type)
	if err != nil {
		return nil, err
	}
	converted := &types.Annotation{Class: class}
	for _, element := range a.Elements {
		value, err := e.elementValue(element.Value)
		if err != nil {
			return nil, err
		}
		converted.Elements = append(converted.Elements, types.Element{Name: name.OfBytes(element.Name.UTF8()), Value: value})
	}
	return converted, nil
}

func (e *entry) classNamed(descriptor reader.Text) (*types.Class, error) {
	t, err := e.newDecoder(descriptor, nil).fieldType()
	if class, ok := t.(*types.ClassType); ok {
		return class.Class, err
	}
	return nil, errors.New(diag.AnnotationWithoutClass)
}

// elementValue converts an element_value by its tag (JVMS 4.7.16.1).
func (e *entry) elementValue(v reader.Value) (types.ElementValue, error) {
	switch v.Tag {
	case 'e':
		class, err := e.classNamed(v.Type)
		return types.EnumValue{Class: class, Name: name.OfBytes(v.Name.UTF8())}, err
	case 'c':
		d := e.newDecoder(v.Type, nil)
		t := d.resultType()
		return types.ClassValue{Type: t}, d.finish()
	case '@':
		return e.annotation(*v.Annotation)
	case '[':
		array := make(types.ArrayValue, len(v.Values))
		for i, component := range v.Values {
			var err error
			if array[i], err = e.elementValue(component); err != nil {
				return nil, err
			}
		}
		return array, nil
	case 's':
		return types.ConstantValue{Value: constantOf(v.Constant, constant.String)}, nil
	}
	return types.ConstantValue{Value: constantOf(v.Constant, constant.Kind(primitive(v.Tag).Kind()))}, nil
}

// constantOf returns c as a value of the given kind, or no value if it is of another.
func constantOf(c reader.Constant, kind constant.Kind) constant.Value {
	switch {
	case c.Kind == 's' && kind == constant.String:
		return constant.OfString(string(c.Text))
	case c.Kind == 'F' && kind == constant.Float:
		return constant.OfFloating(kind, float64(math.Float32frombits(uint32(c.Bits))))
	case c.Kind == 'D' && kind == constant.Double:
		return constant.OfFloating(kind, math.Float64frombits(c.Bits))
	case c.Kind == 'J' && kind == constant.Long, c.Kind == 'I' && kind >= constant.Boolean && kind <= constant.Int:
		return constant.OfInteger(kind, int64(c.Bits))
	}
	return constant.Value{}
}
