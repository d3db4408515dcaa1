package reader

// maxValueDepth bounds the nesting of element values.
const maxValueDepth = 256

// An Annotation is an annotation structure (JVMS 4.7.16).
type Annotation struct {
	Type     Text // a field descriptor
	Elements []Element
}

// An Element is one name with its value.
type Element struct {
	Name  Text
	Value Value
}

// A Value is an element_value (JVMS 4.7.16.1).
type Value struct {
	Tag        byte
	Constant   Constant    // for B C D F I J S Z s
	Type       Text        // a descriptor, for e and c
	Name       Text        // the enum constant, for e
	Annotation *Annotation // for @
	Values     []Value     // for [
}

// Annotations decodes RuntimeVisibleAnnotations or RuntimeInvisibleAnnotations.
func (a Attribute) Annotations() ([]Annotation, error) {
	in := a.open()
	annotations := in.annotations()
	return annotations, in.err
}

// ParameterAnnotations decodes RuntimeVisibleParameterAnnotations or its invisible twin.
func (a Attribute) ParameterAnnotations() ([][]Annotation, error) {
	in := a.open()
	lists := make([][]Annotation, in.u1())
	for i := range lists {
		lists[i] = in.annotations()
	}
	return lists, in.err
}

// A TypeAnnotation is a type_annotation structure (JVMS 4.7.20).
type TypeAnnotation struct {
	Annotation
	Target       uint8 // target_type
	Index, Bound int   // from target_info
	Path         []byte
}

// TypeAnnotations decodes RuntimeVisibleTypeAnnotations or its invisible twin. It
// leaves out those with a target in code, which old compilers put on methods.
func (a Attribute) TypeAnnotations() ([]TypeAnnotation, error) {
	in := a.open()
	var list []TypeAnnotation
	for n := in.u2(); n > 0 && in.err == nil; n-- {
		t := TypeAnnotation{Target: in.u1()}
		switch t.Target {
		case 0x13, 0x14, 0x15: // empty_target
		case 0x00, 0x01, 0x16: // type_parameter_target, formal_parameter_target
			t.Index = int(in.u1())
		case 0x11, 0x12: // type_parameter_bound_target
			t.Index, t.Bound = int(in.u1()), int(in.u1())
		case 0x10, 0x17, 0x42, 0x43, 0x44, 0x45, 0x46: // supertype_, throws_, catch_ and offset_target
			t.Index = int(in.u2())
		case 0x40, 0x41: // localvar_target
			in.bytes(6 * uint32(in.u2()))
		case 0x47, 0x48, 0x49, 0x4A, 0x4B: // type_argument_target
			in.bytes(3)
		default:
			in.fail(errAttribute)
		}
		t.Path = in.bytes(2 * uint32(in.u1()))
		if t.Annotation = in.annotation(0); t.Target < 0x40 {
			list = append(list, t)
		}
	}
	return list, in.err
}

func (in *cursor) annotations() []Annotation {
	annotations := make([]Annotation, in.count(4))
	for i := range annotations {
		annotations[i] = in.annotation(0)
	}
	return annotations
}

func (in *cursor) annotation(depth int) Annotation {
	a := Annotation{Type: in.text()}
	for n := in.u2(); n > 0 && in.err == nil; n-- {
		a.Elements = append(a.Elements, Element{in.text(), in.value(depth + 1)})
	}
	return a
}

func (in *cursor) value(depth int) Value {
	if depth > maxValueDepth {
		in.fail(errAttribute)
	}
	v := Value{Tag: in.u1()}
	switch v.Tag {
	case 'B', 'C', 'I', 'S', 'Z':
		v.Constant = in.constantOfKind('I')
	case 'D', 'F', 'J', 's':
		v.Constant = in.constantOfKind(v.Tag)
	case 'e':
		v.Type, v.Name = in.text(), in.text()
	case 'c':
		v.Type = in.text()
	case '@':
		nested := in.annotation(depth)
		v.Annotation = &nested
	case '[':
		for n := in.u2(); n > 0 && in.err == nil; n-- {
			v.Values = append(v.Values, in.value(depth+1))
		}
	default:
		in.fail(errAttribute)
	}
	return v
}

func (in *cursor) constantOfKind(kind byte) Constant {
	constant := in.constant(tagUtf8)
	if constant.Kind != kind {
		in.fail(errReference)
	}
	return constant
}
