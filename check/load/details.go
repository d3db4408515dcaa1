package load

import (
	"slices"
	"strconv"

	"elvisc/check/types"
	"elvisc/classfile/reader"
	"elvisc/frontend/name"
)

// The details of a method are read only for what copies them: a bridge to it, or
// the constructor of an anonymous subclass.

// LoadFormals implements types.SignatureLoader.
func (l *methodEntry) LoadFormals(m *types.Method) []types.Formal {
	formals := make([]types.Formal, m.Arity)
	written, err := l.parameters(m)
	if err != nil {
		l.owner.fault(err)
	}
	for i := range formals {
		formals[i].Name = name.Of("arg" + strconv.Itoa(i))
		if len(written) == m.Arity && len(written[i].Name) > 0 {
			formals[i] = types.Formal{Name: name.OfBytes(written[i].Name.UTF8()), Final: types.Flags(written[i].Flags).Has(types.Final)}
		}
	}
	return formals
}

// parameters returns what MethodParameters, or else the table of local variables,
// says of the parameters that the language sees.
func (l *methodEntry) parameters(m *types.Method) ([]reader.Parameter, error) {
	if a, ok := l.member.Attributes.Find("MethodParameters"); ok {
		params, err := a.Parameters()
		if err != nil || len(params) > l.hidden && len(params[l.hidden].Name) > 0 {
			return params[min(l.hidden, len(params)):], err
		}
	}
	code, ok := l.member.Attributes.Find("Code")
	if !ok {
		return nil, nil
	}
	names, err := code.EntryVariables()
	slot := l.hidden
	if !m.Flags.Has(types.Static) {
		slot++
	}
	var params []reader.Parameter
	for _, t := range m.Signature().Params {
		params = append(params, reader.Parameter{Name: names[slot]})
		if slot++; t == types.Long || t == types.Double {
			slot++
		}
	}
	return params, err
}

// LoadAnnotated implements types.SignatureLoader. It leaves out the annotations
// whose classes are not there.
func (l *methodEntry) LoadAnnotated(m *types.Method) *types.Method {
	twin := &types.Method{Name: m.Name, Owner: m.Owner}
	for _, formal := range l.LoadFormals(m) {
		param := &types.Local{Name: formal.Name, Annotated: &types.Annotated{}}
		if formal.Final {
			param.Flags = types.Final
		}
		twin.Params = append(twin.Params, param)
	}
	for a := range l.member.Attributes.All {
		if err := l.owner.readMethodAnnotations(a, twin); err != nil {
			l.owner.fault(err)
		}
	}
	dropMissing(&twin.Annotated)
	for _, param := range twin.Params {
		dropMissing(param.Annotated)
	}
	return twin
}

func dropMissing(a *types.Annotated) {
	a.Annotations = slices.DeleteFunc(a.Annotations, func(a *types.Annotation) bool { return a.Class.Is(types.Missing) })
	a.TypeAnnotations = slices.DeleteFunc(a.TypeAnnotations, func(a types.TypeAnnotation) bool { return a.Class.Is(types.Missing) })
}

// readMethodAnnotations adds to m and its Params the annotations in a, if it holds any.
func (e *entry) readMethodAnnotations(a reader.Attribute, m *types.Method) error {
	switch string(a.Name) {
	case "RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations":
		return e.readAnnotations(a, &m.Annotated)
	case "RuntimeVisibleParameterAnnotations", "RuntimeInvisibleParameterAnnotations":
		lists, err := a.ParameterAnnotations()
		for i := 0; err == nil && i < min(len(lists), len(m.Params)); i++ {
			err = e.addAnnotations(lists[i], m.Params[i].Annotated)
		}
		return err
	case "RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations":
		return e.readTypeAnnotations(a, &m.Annotated)
	}
	return nil
}

func (e *entry) readTypeAnnotations(a reader.Attribute, into *types.Annotated) error {
	list, err := a.TypeAnnotations()
	if err != nil {
		return err
	}
	for _, t := range list {
		annotation, err := e.annotation(t.Annotation)
		if err != nil {
			return err
		}
		into.TypeAnnotations = append(into.TypeAnnotations,
			types.TypeAnnotation{Annotation: annotation, Target: t.Target, Index: t.Index, Bound: t.Bound, Path: t.Path})
	}
	return nil
}
