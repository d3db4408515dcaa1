package classfile

import "slices"

// An Annotation is an annotation of a declaration (JVMS 4.7.16).
type Annotation struct {
	Visible  bool // at run time
	Type     *Type
	Elements []Element
}

// An Element is a name with its value.
type Element struct {
	Name  string
	Value Value
}

// A Value is an element_value. Tag says which other fields count.
type Value struct {
	Tag        byte
	Const      Constant // for a primitive
	Text       string   // for s, and the name of the constant for e
	Type       *Type    // for e and c
	Annotation *Annotation
	Array      []Value
}

// A TypeAnnotation is an annotation of a type (JVMS 4.7.20).
type TypeAnnotation struct {
	Annotation
	Target []byte // target_type and target_info, encoded
	Path   []byte // the steps of type_path, two bytes each
}

var visibilities = [...]struct {
	visible                  bool
	plain, types, parameters string
}{
	{true, "RuntimeVisibleAnnotations", "RuntimeVisibleTypeAnnotations", "RuntimeVisibleParameterAnnotations"},
	{false, "RuntimeInvisibleAnnotations", "RuntimeInvisibleTypeAnnotations", "RuntimeInvisibleParameterAnnotations"},
}

func countVisible(list []Annotation, visible bool) int {
	n := 0
	for i := range list {
		if list[i].Visible == visible {
			n++
		}
	}
	return n
}

func (l attributeList) addAnnotations(list []Annotation) {
	for i := range visibilities {
		if v := &visibilities[i]; countVisible(list, v.visible) > 0 {
			l.add(v.plain, func() { l.w.annotations(list, v.visible) })
		}
	}
}

func (l attributeList) addParamAnnotations(params [][]Annotation) {
	for i := range visibilities {
		v := &visibilities[i]
		if !slices.ContainsFunc(params, func(list []Annotation) bool { return countVisible(list, v.visible) > 0 }) {
			continue
		}
		l.add(v.parameters, func() {
			l.w.u1(len(params))
			for _, list := range params {
				l.w.annotations(list, v.visible)
			}
		})
	}
}

func (l attributeList) addTypeAnnotations(list []TypeAnnotation) {
	w := l.w
	for i := range visibilities {
		v, n := &visibilities[i], 0
		for j := range list {
			if list[j].Visible == v.visible {
				n++
			}
		}
		if n == 0 {
			continue
		}
		l.add(v.types, func() {
			w.count(n)
			for j := range list {
				if a := &list[j]; a.Visible == v.visible {
					w.body = append(append(append(w.body, a.Target...), byte(len(a.Path)/2)), a.Path...)
					w.annotation(&a.Annotation)
				}
			}
		})
	}
}

func (w *Writer) annotations(list []Annotation, visible bool) {
	w.count(countVisible(list, visible))
	for i := range list {
		if list[i].Visible == visible {
			w.annotation(&list[i])
		}
	}
}

func (w *Writer) annotation(a *Annotation) {
	w.ref(w.pool.descriptor(a.Type))
	w.count(len(a.Elements))
	for i := range a.Elements {
		w.text(a.Elements[i].Name)
		w.value(&a.Elements[i].Value)
	}
}

func (w *Writer) value(v *Value) {
	w.u1(int(v.Tag))
	switch v.Tag {
	case 's':
		w.text(v.Text)
	case 'e':
		w.ref(w.pool.descriptor(v.Type))
		w.text(v.Text)
	case 'c':
		w.ref(w.pool.descriptor(v.Type))
	case '@':
		w.annotation(v.Annotation)
	case '[':
		w.count(len(v.Array))
		for i := range v.Array {
			w.value(&v.Array[i])
		}
	default:
		w.ref(w.pool.constant(&v.Const))
	}
}
