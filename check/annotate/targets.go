package annotate

import (
	"math/bits"
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/name"
)

// A Kind is a set of the constants of java.lang.annotation.ElementType.
type Kind uint16

// The kinds of place where an annotation may stand (JLS 9.6.4.1).
const (
	Class Kind = 1 << iota
	Field
	Method
	Parameter
	Constructor
	LocalVariable
	AnnotationInterface
	Package
	TypeParameter
	TypeUse
	Module
	RecordComponent
)

var kindNames = [...]string{
	"TYPE", "FIELD", "METHOD", "PARAMETER", "CONSTRUCTOR", "LOCAL_VARIABLE",
	"ANNOTATION_TYPE", "PACKAGE", "TYPE_PARAMETER", "TYPE_USE", "MODULE", "RECORD_COMPONENT",
}

// String lists the constants as a @Target does.
func (k Kind) String() string {
	var names []string
	for ; k != 0; k &= k - 1 {
		names = append(names, kindNames[bits.TrailingZeros16(uint16(k))])
	}
	return "{" + strings.Join(names, ", ") + "}"
}

// Targets returns the places that the annotation interface c applies to. With
// no @Target, those are all declarations.
func Targets(c *types.Class) Kind {
	target := c.Header().Find("java/lang/annotation/Target")
	if target == nil {
		return (1<<len(kindNames) - 1) &^ TypeUse
	}
	values, ok := target.Element(name.Value).(types.ArrayValue)
	if !ok {
		return 1<<len(kindNames) - 1 // the @Target has an error
	}
	var kinds Kind
	for _, v := range values {
		constant, ok := v.(types.EnumValue)
		if !ok {
			return 1<<len(kindNames) - 1
		}
		for i, text := range kindNames {
			if text == constant.Name.String() {
				kinds |= 1 << i
			}
		}
	}
	return kinds
}

// A Target is the target_type of a type annotation (JVMS 4.7.20).
type Target = uint8

// The targets in declarations.
const (
	classTypeParameter  Target = 0x00
	methodTypeParameter Target = 0x01
	supertype           Target = 0x10
	classBound          Target = 0x11
	methodBound         Target = 0x12
	fieldType           Target = 0x13
	resultType          Target = 0x14
	receiverType        Target = 0x15
	parameterType       Target = 0x16
	thrownType          Target = 0x17
	localType           Target = 0x40
	resourceType        Target = 0x41
	caughtType          Target = 0x42
)

// The targets in expressions.
const (
	InstanceOf                 Target = 0x43
	New                        Target = 0x44
	ConstructorRef             Target = 0x45
	MethodRef                  Target = 0x46
	Cast                       Target = 0x47
	ConstructorTypeArgument    Target = 0x48
	MethodTypeArgument         Target = 0x49
	ConstructorRefTypeArgument Target = 0x4A
	MethodRefTypeArgument      Target = 0x4B
)

// superclassIndex is the supertype_index of a class's superclass.
const superclassIndex = 65535
