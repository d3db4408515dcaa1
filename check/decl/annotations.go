package decl

import (
	"slices"

	"elvisc/check/annotate"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// annotationInterface checks JLS 9.6.
func (c *checker) annotationInterface() {
	if len(c.syntax.Implements) > 0 {
		c.Report(diag.AnnotationForm, c.syntax.Implements[0].Where().At, diag.AnAnnotationInterface, diag.Supertypes)
	}
	if len(c.syntax.TypeParams) > 0 {
		c.Report(diag.AnnotationForm, c.syntax.TypeParams[0].At, diag.AnAnnotationInterface, diag.TypeParameters)
	}
	if a := c.header.Find("java/lang/annotation/Repeatable"); a != nil {
		if container := annotate.ContainerOf(c.class); container != nil && !container.Is(types.Missing) {
			if why := c.whyNotContainer(container); why != "" {
				c.Report(diag.InvalidContainer, a.Pos, container.String(), c.class.String()).Detail(why)
			}
		}
	}
	if a := c.header.Find("java/lang/annotation/Target"); a != nil {
		c.repeatedTargets(a)
	}
	for _, member := range c.tree.Members {
		if d, ok := member.(*typed.MethodDecl); ok && d.Syntax != nil && d.Syntax.Result != nil {
			c.element(d)
		}
	}
}

// element checks a method of an annotation interface: its form, its type, and that it overrides nothing (JLS 9.6.1).
func (c *checker) element(d *typed.MethodDecl) {
	const what = diag.AnElement
	m, written := d.Method, d.Syntax
	result := m.Signature().Result
	switch {
	case len(written.Params) > 0:
		c.Report(diag.AnnotationForm, written.Params[0].At, what, "parameters")
	case written.Receiver != nil:
		c.Report(diag.AnnotationForm, written.Receiver.At, what, "parameters")
	case len(written.Throws) > 0:
		c.Report(diag.AnnotationForm, written.Throws[0].Where().At, what, diag.AThrowsClause)
	case len(written.TypeParams) > 0:
		c.Report(diag.AnnotationForm, written.TypeParams[0].At, what, diag.TypeParameters)
	case !c.isElementType(result):
		c.Report(diag.ElementType, written.Result.Where().At)
	case c.leadsBack(result, map[*types.Class]bool{}):
		c.Report(diag.CyclicElement, d.Pos, m.Name.String())
	default:
		for _, super := range [...]*types.Class{c.u.Annotation.Class, c.u.Object.Class} {
			if slices.ContainsFunc(super.Members().MethodsNamed(m.Name), func(o *types.Method) bool {
				return o.Arity == 0 && o.Flags.Has(types.Public|types.Protected)
			}) {
				c.Report(diag.ElementOverrides, d.Pos, m.String(), super.QualifiedName())
				return
			}
		}
	}
}

func (c *checker) isElementType(t types.Type) bool {
	if a, ok := t.(*types.Array); ok {
		t = a.Elem
	}
	if class, ok := t.(*types.ClassType); ok {
		return class == c.u.String || class.Class == c.u.Class.Class || class.Class.Is(types.Enum|types.AnnotationType|types.Missing)
	}
	return types.IsPrimitive(t) || types.IsErroneous(t)
}

// leadsBack reports whether a value of the element type t would have to contain an annotation of the class.
func (c *checker) leadsBack(t types.Type, seen map[*types.Class]bool) bool {
	element, ok := types.ElementType(t).(*types.ClassType)
	if !ok || seen[element.Class] || !element.Class.Is(types.AnnotationType) || !element.Class.FromSource() {
		return false
	}
	seen[element.Class] = true
	return element.Class == c.class || slices.ContainsFunc(element.Class.Members().Methods, func(m *types.Method) bool {
		return c.leadsBack(m.Signature().Result, seen)
	})
}

// repeatedTargets reports a constant that stands twice in a @Target (JLS 9.6.4.1).
func (c *checker) repeatedTargets(target *types.Annotation) {
	values, _ := target.Element(name.Value).(types.ArrayValue)
	seen := map[name.Name]bool{}
	for _, v := range values {
		if constant, ok := v.(types.EnumValue); ok {
			if seen[constant.Name] {
				c.Report(diag.RepeatedTarget, target.Pos, constant.Name.String())
				return
			}
			seen[constant.Name] = true
		}
	}
}

// whyNotContainer returns the rule of JLS 9.6.3 that container breaks, or "".
func (c *checker) whyNotContainer(container *types.Class) string {
	if !annotate.Holds(container, c.class) {
		return diag.ContainerValue.With(c.class.String())
	}
	lifetime := [...]int{types.RetainInSource: 0, types.RetainInClass: 1, types.RetainAtRuntime: 2}
	if lifetime[container.Retention()] < lifetime[c.class.Retention()] {
		return diag.ContainerRetention
	}
	for _, meta := range [...]string{"Documented", "Inherited"} {
		if binary := "java/lang/annotation/" + meta; c.header.Find(binary) != nil && container.Header().Find(binary) == nil {
			return diag.ContainerMeta.With(meta)
		}
	}
	own := declaredTargets(c.class)
	if own&annotate.TypeUse != 0 {
		own |= annotate.Class | annotate.TypeParameter
	}
	if own&annotate.Class != 0 {
		own |= annotate.AnnotationInterface
	}
	if extra := declaredTargets(container) &^ own; extra != 0 {
		return diag.ContainerTarget.With(extra.String(), c.class.String())
	}
	for _, m := range container.Members().Methods {
		if m.Name != name.Value && m.Flags.Has(types.Abstract) && !m.Flags.Has(types.HasDefault) {
			return diag.ContainerDefault.With(m.String())
		}
	}
	return ""
}

// declaredTargets returns the targets by which a container is compared with
// what it contains. Here javac does not count type parameters among the default ones.
func declaredTargets(c *types.Class) annotate.Kind {
	if c.Header().Find("java/lang/annotation/Target") == nil {
		return annotate.Targets(c) &^ annotate.TypeParameter
	}
	return annotate.Targets(c)
}
