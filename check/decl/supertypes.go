package decl

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// placeOf returns the position of the i-th of n types that were resolved from
// written, or that of the class where they were implied or an error dropped some.
func (c *checker) placeOf(written []syntax.Expr, i, n int) source.Pos {
	if len(written) != n {
		return c.pos
	}
	return written[i].Where().At
}

func (c *checker) superclassPos() source.Pos {
	if c.syntax.Extends == nil {
		return c.pos
	}
	return c.syntax.Extends.Where().At
}

// supertypes checks JLS 8.1.2, 8.1.4 and 8.1.5.
func (c *checker) supertypes() {
	super := c.header.Super
	switch {
	case super == nil:
		return
	case c.class.Is(types.Enum | types.Record):
	case super.Class.Is(types.Final):
		if c.class.Is(types.Anonymous) { // the checker looks at an extends clause
			c.Report(diag.ExtendsFinal, c.pos, super.Class.String()).SeeAt(diag.SeeDeclaration, super.Class.Place())
		}
	case super.Class.Is(types.Enum):
		c.Report(diag.ExtendsEnum, c.pos)
	case super.Class == c.u.Enum.Class:
		c.Report(diag.ExtendsSpecialClass, c.pos, "java.lang.Enum", "enum")
	case super.Class == c.u.Record.Class:
		c.Report(diag.ExtendsSpecialClass, c.pos, "java.lang.Record", "record")
	case c.class.Type().IsParameterized() && super.Class.IsSubclassOf(c.u.Throwable.Class):
		d := c.Report(diag.GenericThrowable, c.superclassPos())
		if len(c.header.TypeParams) == 0 {
			d.Detail(diag.InnerOfGeneric.With(c.class.String()))
		}
	}
	c.parameterizations()
}

// parameterizations checks that no interface is inherited with two lists of type arguments.
func (c *checker) parameterizations() bool {
	for _, direct := range c.header.Interfaces {
		for _, a := range direct.Class.Ancestors() {
			if !a.Class.Type().IsParameterized() {
				continue
			}
			first, second := types.AsSuper(c.class.Type(), a.Class), direct.Inherit(a)
			if first != nil && types.HasCaptures(first) && types.HasCaptures(second) {
				continue // two parts of an intersection, each with its wildcards
			}
			if first != nil && !types.IsSame(first, second) && !types.IsErroneous(first) && !types.IsErroneous(second) {
				c.Report(diag.InheritedWithTwoArguments, c.pos, a.Class.String(), types.Join(first.Args, ","), types.Join(second.Args, ","))
				return false
			}
		}
	}
	return true
}

// sealing checks both ends of the permits relation (JLS 8.1.1.2, 8.1.6, 9.1.4).
func (c *checker) sealing() {
	if c.syntax.Flags&syntax.Sealed != 0 && !c.class.Is(types.LocalClass|types.Enum) {
		c.permitted()
	}
	if c.header.Super == nil || c.class.Is(types.Enum) && c.class.Is(types.Anonymous) {
		return
	}
	errors := c.Errors
	sealed := c.extendsSealed(c.header.Super.Class, c.superclassPos())
	for i, t := range c.header.Interfaces {
		sealed = c.extendsSealed(t.Class, c.placeOf(c.syntax.Implements, i, len(c.header.Interfaces))) || sealed
	}
	switch {
	case c.Errors > errors:
	case !sealed && c.class.Is(types.NonSealed) && !c.incomplete:
		c.Report(diag.NonSealedWithoutSealed, c.pos, c.class.String())
	case !sealed || c.class.Is(types.Final|types.Sealed|types.NonSealed|types.Enum):
	case c.class.Is(types.Interface):
		c.Report(diag.SealingExpected, c.pos, diag.SealedOrNot)
	default:
		c.Report(diag.SealingExpected, c.pos, diag.FinalOrSealed)
	}
}

// extendsSealed reports whether the direct supertype is sealed, and checks that it permits the class.
func (c *checker) extendsSealed(super *types.Class, pos source.Pos) bool {
	switch {
	case !super.Is(types.Sealed) || super.Is(types.Enum):
		return false
	case c.class.Is(types.Anonymous):
		c.Report(diag.LocalExtendsSealed, pos, "anonymous")
	case c.class.Is(types.LocalClass):
		c.Report(diag.LocalExtendsSealed, pos, "local")
	case !slices.Contains(super.Header().Permits, c.class):
		c.Report(diag.NotPermitted, pos, super.String(), c.class.String()).SeeAt(diag.SeeSealed, super.Place())
	}
	return true
}

// permitted checks that a sealed class has subclasses, and that each in its permits clause is a direct one in the same module
// or package (JLS 8.1.6, 9.1.4).
func (c *checker) permitted() {
	permits := c.header.Permits
	if len(permits) == 0 && len(c.syntax.Permits) == 0 {
		c.Report(diag.SealedWithoutSubclasses, c.pos)
	}
	if len(c.syntax.Permits) == 0 {
		return
	}
	seen := make(map[*types.Class]bool, len(permits))
	for i, sub := range permits {
		pos, h := c.placeOf(c.syntax.Permits, i, len(permits)), sub.Header()
		isThis := func(t *types.ClassType) bool { return t != nil && (t.Class == c.class || t.Class.Is(types.Missing)) }
		switch module := c.class.Package.Module; {
		case sub.Is(types.Missing):
		case seen[sub]:
			c.Report(diag.InvalidPermits, pos, sub.String()).Detail(diag.ListedTwice)
		case module.Name == "" && sub.Package != c.class.Package:
			c.Report(diag.PermitsAfar, pos, c.class.String(), "package").Detail(diag.OnePackage)
		case sub.Package.Module != module:
			c.Report(diag.PermitsAfar, pos, c.class.String(), "module")
		case !isThis(h.Super) && !slices.ContainsFunc(h.Interfaces, isThis):
			c.Report(diag.InvalidPermits, pos, sub.String()).SeeAt(diag.SeeDeclaration, sub.Place()).
				Advise(diag.NoDirectSubtype.With(c.class.String()))
		}
		seen[sub] = true
	}
}
