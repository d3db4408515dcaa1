package annotate

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// Components sets the annotations of a record's components, and passes them on
// to the fields, the implicit accessors, and the parameters of an implicit or
// compact canonical constructor (JLS 8.10.3, 8.10.4). It comes after Method.
func (p *Placer) Components(c *types.Class, components []*syntax.Var) {
	members := c.Members()
	if len(members.Components) != len(components) {
		return
	}
	var constructor *types.Method
	for _, m := range members.MethodsNamed(name.Init) {
		if m.Flags.Has(types.Canonical) && m.Flags.Has(types.Implicit|types.Compact) && len(m.Params) == len(components) {
			constructor = m
		}
	}
	var inParameterTypes []types.TypeAnnotation
	for i, v := range components {
		component := members.Components[i]
		all := p.applicable(RecordComponent|Field|Method|Parameter|TypeUse, v.Annotations)
		inside := p.Type(nil, fieldType, 0, v.Type, component.Type)
		leading := p.onType(nil, place{target: fieldType}, p.passedTo(TypeUse, all), v.Type, component.Type)
		onType := slices.Concat(inside, leading)
		component.Annotated = types.Annotated{Annotations: p.passedTo(RecordComponent, all), TypeAnnotations: onType}
		if f := members.Field(component.Name); f != nil {
			f.Annotated = types.Annotated{Annotations: p.passedTo(Field, all), TypeAnnotations: onType}
		}
		if m := component.Accessor; m != nil && m.Flags.Has(types.Implicit) {
			m.Annotated = types.Annotated{Annotations: p.passedTo(Method, all), TypeAnnotations: retarget(nil, onType, resultType, 0)}
		}
		if constructor != nil {
			if declared := p.passedTo(Parameter, all); declared != nil {
				constructor.Params[i].Annotated = &types.Annotated{Annotations: declared}
			}
			constructor.TypeAnnotations = retarget(constructor.TypeAnnotations, leading, parameterType, i)
			inParameterTypes = retarget(inParameterTypes, inside, parameterType, i)
		}
	}
	if constructor != nil {
		constructor.TypeAnnotations = append(constructor.TypeAnnotations, inParameterTypes...)
	}
}

// passedTo returns those annotations of a component that apply to one kind of place.
func (p *Placer) passedTo(kind Kind, all []*types.Annotation) []*types.Annotation {
	list, _ := split(kind, all)
	return p.contain(kind, list)
}

// retarget appends to list copies of annotations, with another target.
func retarget(list, annotations []types.TypeAnnotation, target Target, index int) []types.TypeAnnotation {
	for _, a := range annotations {
		a.Target, a.Index = target, index
		list = append(list, a)
	}
	return list
}
