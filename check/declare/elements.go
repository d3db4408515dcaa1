package declare

import (
	"slices"
	"strings"

	"elvisc/check/constant"
	"elvisc/check/scope"
	"elvisc/check/spelling"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// annotation resolves an annotation (JLS 9.7.1), or returns nil after an error.
func (dr *Declarer) annotation(a *syntax.Annotation) *types.Annotation {
	t := dr.TypeNamed(a.Type)
	class, ok := t.(*types.ClassType)
	if !ok || !class.Class.Is(types.AnnotationType) {
		if !dr.Erroneous(t) {
			dr.Report(diag.NotAnAnnotation, at(a.Type), t.String())
		}
		return nil
	}
	result := &types.Annotation{Class: class.Class, Pos: a.At}
	members := class.Class.Members()
	var given []name.Name
	for i, arg := range a.Args {
		elements := members.MethodsNamed(arg.Name)
		switch {
		case arg.Implicit && len(a.Args) > 1:
			dr.Report(diag.UnnamedElement, arg.Start)
			if len(elements) == 0 {
				continue
			}
		case len(elements) == 0:
			d := dr.Report(diag.CannotFindSymbol, arg.Start).Detail(diag.SymbolIn.With("method "+arg.Name.String()+"()"), diag.Location.With("@interface "+t.String()))
			dr.Suggest(d, arg.Name, arg.Start, func(s *spelling.Speller) {
				for _, m := range members.Methods {
					s.Consider(m.Name.String())
				}
			})
			continue
		case slices.Contains(given, arg.Name):
			dr.Report(diag.DuplicateElement, arg.Start, arg.Name.String(), t.String()).
				See(diag.SeeFirst, a.Args[slices.IndexFunc(a.Args, func(o syntax.AnnotationArg) bool { return o.Name == arg.Name })].Start)
		}
		given = append(given, arg.Name)
		dr.NoteUse(&a.Args[i], elements[0])
		dr.WarnMethodUse(elements[0], arg.Start)
		if value := dr.elementValue(arg.Value, elements[0].Signature().Result); value != nil {
			result.Elements = append(result.Elements, types.Element{Name: arg.Name, Value: value})
		}
	}
	var missing []string
	for _, m := range members.Methods {
		if m.Flags.Has(types.Abstract) && !m.Flags.Has(types.HasDefault) && !slices.Contains(given, m.Name) {
			missing = append(missing, m.Name.String())
		}
	}
	if len(missing) > 0 {
		dr.Report(diag.MissingElement, a.At, t.String(), strings.Join(missing, ", "))
	}
	return result
}

// elementValue resolves the value of an element of type t, or returns nil after an error.
func (dr *Declarer) elementValue(e syntax.Expr, t types.Type) types.ElementValue {
	list, isList := e.(*syntax.ArrayInit)
	if array, ok := t.(*types.Array); ok {
		elems := []syntax.Expr{e}
		if isList {
			elems = list.Elems
		}
		values := make(types.ArrayValue, 0, len(elems))
		for _, elem := range elems {
			if value := dr.elementValue(elem, array.Elem); value != nil {
				values = append(values, value)
			}
		}
		return values
	}
	nested, isAnnotation := e.(*syntax.Annotation)
	class := types.ClassOf(t)
	switch wantAnnotation := class != nil && class.Is(types.AnnotationType); {
	case dr.Erroneous(t):
	case isList || isAnnotation != wantAnnotation:
		dr.Report(diag.BadElementValue, at(e), diag.ValueOfType.With(t.String()))
	case isAnnotation:
		if a := dr.annotation(nested); a != nil {
			dr.bodies.RequireSubtype(a.Class.Raw(), t, at(nested.Type))
			return a
		}
	default:
		return dr.plainElementValue(e, t)
	}
	return nil
}

// plainElementValue returns the value of an element that is a constant, a class literal or an enum constant (JLS 9.7.1), or nil after an error.
func (dr *Declarer) plainElementValue(e syntax.Expr, t types.Type) types.ElementValue {
	saved, errors := dr.Env, dr.Diags.Errors
	dr.Env.Member = &scope.Member{Annotation: true}
	x := dr.bodies.Assigned(e, t)
	dr.Env = saved
	want := diag.AConstant
	switch class := types.ClassOf(t); {
	case dr.Diags.Errors > errors || dr.Erroneous(x.Info().Type):
		return nil
	case class == dr.U.Class.Class:
		if lit, ok := x.(*typed.ClassLit); ok {
			return types.ClassValue{Type: lit.Of}
		}
		want = diag.AClassLiteral
	case class != nil && class.Is(types.Enum):
		if ref, ok := typed.Unparen(x).(*typed.FieldRef); ok && ref.X == nil && ref.Field.Flags.Has(types.Enum) {
			return types.EnumValue{Class: class, Name: ref.Field.Name}
		}
		want = diag.AnEnumConstant
	default:
		if v := ConstantAs(dr.U, x, t); v.Kind != constant.None {
			return types.ConstantValue{Value: v}
		}
	}
	dr.Report(diag.BadElementValue, at(e), want)
	return nil
}
