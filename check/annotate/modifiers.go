package annotate

import (
	"slices"

	"elvisc/check/absent"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// Declaration returns the annotations of a declaration that has no written
// type: a Package, a Module, or an enum constant, which is a Field|TypeUse.
// Each must apply to one of the kinds.
func (p *Placer) Declaration(kind Kind, written []*syntax.Annotation) []*types.Annotation {
	if len(written) == 0 {
		return nil
	}
	return p.contain(kind, p.applicable(kind, written))
}

// modifiers sorts the annotations among the modifiers of a declaration into
// those on the declaration and those on its type e (JLS 9.7.4). Some are both.
func (p *Placer) modifiers(kind Kind, written []*syntax.Annotation, e syntax.Expr) (declared, onType []*types.Annotation) {
	if len(written) == 0 {
		return nil, nil
	}
	typed := true
	switch e := e.(type) {
	case nil:
		typed = false
	case *syntax.VarType:
		typed = kind == Parameter // javac gives a lambda parameter its inferred type first
	case *syntax.PrimitiveType:
		typed = e.Kind != syntax.Void
	}
	if !typed {
		return p.Declaration(kind, written), nil
	}
	all := p.Declaration(kind|TypeUse, written)
	if kind == Field {
		kind = fieldInJavac
	}
	return split(kind, all)
}

// fieldInJavac are the targets that make javac put a type annotation on a field's declaration too.
const fieldInJavac = Field | RecordComponent

// split sorts the annotations among a declaration's modifiers by what they apply to. One may apply to both (JLS 9.7.4):
//
//	@Target({FIELD, TYPE_USE}) @interface A {}
//	@A String name; // on the field, and on String
func split(kind Kind, all []*types.Annotation) (declared, onType []*types.Annotation) {
	for _, a := range all {
		targets := Targets(a.Class)
		if targets&kind != 0 {
			declared = append(declared, a)
		}
		if targets&TypeUse != 0 {
			onType = append(onType, a)
		}
	}
	return declared, onType
}

// applicable resolves annotations, and drops those that apply to none of the kinds.
func (p *Placer) applicable(kind Kind, written []*syntax.Annotation) []*types.Annotation {
	var list []*types.Annotation
	for _, w := range written {
		a := p.Resolve(w)
		if a == nil {
			continue
		}
		targets := Targets(a.Class)
		if p.Level.Source < 14 && a.Class.Header().Find("java/lang/annotation/Target") == nil {
			targets &^= TypeParameter
		}
		switch {
		case targets&kind != 0:
			list = append(list, a)
		case kind&^TypeParameter == TypeUse:
			p.Diags.Report(diag.AnnotationNotForTypes, w.At, a.Class.String()).Detail(allowedOn(a.Class))
		default:
			p.Diags.Report(diag.AnnotationNotApplicable, w.At, a.Class.String()).Detail(allowedOn(a.Class))
		}
	}
	return list
}

func allowedOn(c *types.Class) string {
	if c.Header().Find("java/lang/annotation/Target") == nil {
		return diag.NoTarget.With(c.String())
	}
	return diag.HasTarget.With(c.String(), Targets(c).String())
}

// contain replaces repeated annotations by their container, in the place of the first (JLS 9.7.5).
func (p *Placer) contain(kind Kind, list []*types.Annotation) []*types.Annotation {
	if len(list) < 2 {
		return list
	}
	groups := make(map[*types.Class][]*types.Annotation, len(list))
	for _, a := range list {
		groups[a.Class] = append(groups[a.Class], a)
	}
	var result []*types.Annotation
	for _, a := range list {
		switch group := groups[a.Class]; {
		case len(group) == 1:
			result = append(result, a)
		case group[0] == a:
			container := p.container(kind, group)
			if container == nil {
				continue
			}
			if written := groups[container.Class]; written != nil {
				p.Diags.Report(diag.ContainerAndRepeated, written[0].Pos, container.Class.String(), a.Class.String())
			}
			result = append(result, container)
		}
	}
	return result
}

// ContainerOf returns the class that @Repeatable names for c, or nil.
func ContainerOf(c *types.Class) *types.Class {
	if repeatable := c.Header().Find("java/lang/annotation/Repeatable"); repeatable != nil {
		if v, ok := repeatable.Element(name.Value).(types.ClassValue); ok {
			return types.ClassOf(v.Type)
		}
	}
	return nil
}

// Holds reports whether container has an element value() that is an array of c.
func Holds(container, c *types.Class) bool {
	return slices.ContainsFunc(container.Members().MethodsNamed(name.Value), func(m *types.Method) bool {
		array, ok := m.Signature().Result.(*types.Array)
		return ok && m.Arity == 0 && array.Elem == c.Raw()
	})
}

// container returns the annotation that holds a group of repeated ones (JLS 9.7.5), or nil after an error.
func (p *Placer) container(kind Kind, group []*types.Annotation) *types.Annotation {
	first := group[0]
	class := ContainerOf(first.Class)
	switch {
	case first.Class.Header().Find("java/lang/annotation/Repeatable") == nil:
		p.Diags.Report(diag.AnnotationNotRepeatable, group[1].Pos, first.Class.String()).See(diag.SeeFirst, first.Pos)
	case class == nil: // its @Repeatable has an error
	case class.Absent() != nil:
		absent.ReportMention(p.Diags, first.Pos, class.Absent(), first.Class)
	case !Holds(class, first.Class):
		p.Diags.Report(diag.ContainerUnusable, first.Pos, class.String(), first.Class.String())
	case Targets(class)&kind == 0:
		p.Diags.Report(diag.ContainerNotApplicable, first.Pos, class.String()).Detail(allowedOn(class))
	default:
		values := make(types.ArrayValue, len(group))
		for i, a := range group {
			values[i] = a
		}
		return &types.Annotation{Class: class, Pos: first.Pos, Elements: []types.Element{{Name: name.Value, Value: values}}}
	}
	return nil
}
