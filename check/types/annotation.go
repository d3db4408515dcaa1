package types

import (
	"elvisc/check/constant"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// Annotated holds the annotations of a declaration, in the order written.
// Repeated ones are already wrapped in their container.
type Annotated struct {
	Annotations     []*Annotation
	TypeAnnotations []TypeAnnotation
}

// IsEmpty reports whether there is no annotation of either kind.
func (a *Annotated) IsEmpty() bool { return len(a.Annotations)+len(a.TypeAnnotations) == 0 }

// OrNil returns a copy of a, or nil if it is empty.
func (a *Annotated) OrNil() *Annotated {
	if a.IsEmpty() {
		return nil
	}
	return new(*a)
}

// Find returns the declaration annotation of the class with a binary name, or nil.
func (a *Annotated) Find(binary string) *Annotation {
	if a == nil {
		return nil
	}
	for _, annotation := range a.Annotations {
		if annotation.Class.Binary == binary {
			return annotation
		}
	}
	return nil
}

// An Annotation is an annotation with its values resolved.
type Annotation struct {
	Class    *Class
	Pos      source.Pos
	Elements []Element
}

// An Element is one name = value pair of an annotation.
type Element struct {
	Name  name.Name
	Value ElementValue
}

// Element returns the value given for an element, or nil.
func (a *Annotation) Element(n name.Name) ElementValue {
	for _, e := range a.Elements {
		if e.Name == n {
			return e.Value
		}
	}
	return nil
}

// An ElementValue is a ConstantValue, EnumValue, ClassValue, ArrayValue or *Annotation.
type ElementValue interface{ isElementValue() }

type (
	// ConstantValue is a constant, converted to the element's type.
	ConstantValue struct{ constant.Value }
	// EnumValue is an enum constant.
	EnumValue struct {
		Class *Class
		Name  name.Name
	}
	// ClassValue is a class literal.
	ClassValue struct{ Type Type }
	// ArrayValue is the value of an element of array type, even one written without braces.
	ArrayValue []ElementValue
)

func (ConstantValue) isElementValue() {}
func (EnumValue) isElementValue()     {}
func (ClassValue) isElementValue()    {}
func (ArrayValue) isElementValue()    {}
func (*Annotation) isElementValue()   {}

// A TypeAnnotation is an annotation on a use of a type (JVMS 4.7.20). Those on
// a method's parameters stand with the method. For one in code, the back end
// adds the offset, range or handler from the node that holds it.
type TypeAnnotation struct {
	*Annotation
	Target uint8  // target_type
	Index  int    // of the type parameter, supertype (65535: the superclass), parameter, thrown type or type argument
	Bound  int    // bound_index
	Path   []byte // type_path, as pairs of kind and argument index
}

// Retention is a value of java.lang.annotation.RetentionPolicy.
type Retention uint8

// The retention policies.
const (
	RetainInClass Retention = iota
	RetainInSource
	RetainAtRuntime
)

// Retention returns the retention of the annotation interface c.
func (c *Class) Retention() Retention {
	if a := c.Header().Find("java/lang/annotation/Retention"); a != nil {
		policy, _ := a.Element(name.Value).(EnumValue)
		switch policy.Name.String() {
		case "SOURCE":
			return RetainInSource
		case "RUNTIME":
			return RetainAtRuntime
		}
	}
	return RetainInClass
}

// Classes returns the types in an element whose value is an array of class literals.
func (a *Annotation) Classes(element name.Name) []Type {
	values, _ := a.Element(element).(ArrayValue)
	var list []Type
	for _, value := range values {
		if class, ok := value.(ClassValue); ok {
			list = append(list, class.Type)
		}
	}
	return list
}
