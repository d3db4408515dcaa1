package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An apiClass is an exported class whose declarations are searched for classes that its users cannot name.
type apiClass struct {
	*linter
	module *types.Module
}

// exports warns of the classes in the API of c that the users of its module cannot name.
func (l *linter) exports(c *typed.ClassDecl) {
	if !l.wants.exports || !l.isAPI(c.Class) {
		return
	}
	api, h, d := apiClass{l, c.Class.Package.Module}, c.Class.Header(), c.Syntax
	api.annotations(&h.Annotated)
	eachBound(h.TypeParams, d.TypeParams, api.written)
	eachSupertype(h, d, api.supertype)
	for _, m := range c.Members {
		switch m := m.(type) {
		case *typed.FieldDecl:
			if m.Field.Flags.Has(types.Public | types.Protected) {
				if api.annotations(m.Field.Annotated()); m.Syntax != nil {
					api.written(m.Syntax.Type, m.Field.Type)
				}
			}
		case *typed.MethodDecl:
			if m.Method.Flags.Has(types.Public | types.Protected) {
				api.method(m, d.Components)
			}
		}
	}
}

// method checks the header of m. The components of a record stand for the parameters that are not written.
func (api apiClass) method(m *typed.MethodDecl, components []*syntax.Var) {
	sig, d, params := m.Method.Signature(), m.Syntax, components
	if d != nil {
		api.annotations(m.Method.Annotated())
		eachBound(sig.TypeParams, d.TypeParams, api.written)
		api.written(d.Result, sig.Result)
		if !d.Compact {
			params = d.Params
		}
	}
	for i, v := range params {
		api.annotations(m.Method.Params()[i].Annotated)
		api.written(v.Type, sig.Params[i])
	}
	if d == nil {
		return
	}
	for i, e := range d.Throws {
		api.written(e, sig.Throws[i])
	}
	if d.Default != nil {
		api.value(m.Method.Details().Default, d.Default.Where().At)
	}
}

// annotations checks those that are part of the documentation. The list may be nil.
func (api apiClass) annotations(list *types.Annotated) {
	if list == nil {
		return
	}
	for _, a := range list.Annotations {
		api.value(a, a.Pos)
	}
	for _, a := range list.TypeAnnotations {
		api.value(a.Annotation, a.Pos)
	}
}

// value is mention for the classes in an element's value. Only documented annotations are part of an API.
func (api apiClass) value(v types.ElementValue, pos source.Pos) {
	switch v := v.(type) {
	case *types.Annotation:
		if v.Class.Header().Find("java/lang/annotation/Documented") != nil {
			api.mention(v.Class, pos)
			for _, e := range v.Elements {
				api.value(e.Value, pos)
			}
		}
	case types.ArrayValue:
		for _, component := range v {
			api.value(component, pos)
		}
	case types.EnumValue:
		api.mention(v.Class, pos)
	case types.ClassValue:
		if class, ok := types.ElementType(v.Type).(*types.ClassType); ok {
			api.mention(class.Class, pos)
		}
	}
}

// supertype is written for a supertype, which need not be public: its members are reached through the subclass.
func (api apiClass) supertype(e syntax.Expr, t types.Type) {
	outermost := true
	eachClassName(e, t, func(class *types.Class, pos source.Pos) {
		if outermost {
			api.reachable(class, pos)
		} else {
			api.mention(class, pos)
		}
		outermost = false
	})
}

func (api apiClass) written(e syntax.Expr, t types.Type) { eachClassName(e, t, api.mention) }

func (api apiClass) mention(class *types.Class, pos source.Pos) {
	if class != nil && !isVisibleOutside(class) {
		api.diags.Report(diag.APINotPublic, pos, class.String())
		return
	}
	api.reachable(class, pos)
}

// reachable reports a class, which may be nil, whose package a reader of the module may not see (JLS 7.3).
func (api apiClass) reachable(class *types.Class, pos source.Pos) {
	if class == nil {
		return
	}
	switch p := class.Package; {
	case p.Module.Name == "" || api.u.Exposure(p) != types.ExportedToAll:
		api.diags.Report(diag.APINotExported, pos, class.String(), p.Name.String())
	case !api.u.ImpliesReading(api.module, p.Module):
		api.diags.Report(diag.APINotRead, pos, class.String(), p.Module.Name)
	}
}

// eachClassName visits the names of classes in e, which resolved to t, from left to right.
// Of Outer.Inner it visits Outer; that is nil if Inner is only inherited.
func eachClassName(e syntax.Expr, t types.Type, visit func(*types.Class, source.Pos)) {
	class, _ := t.(*types.ClassType)
	switch e := e.(type) {
	case *syntax.Ident:
		if class != nil && class.Class.Header().Name == e.Name {
			visit(class.Class, e.At)
		} else {
			visit(nil, e.At)
		}
	case *syntax.Select:
		switch {
		case class == nil || class.Class.Header().Name != e.Name:
			visit(nil, e.At)
		case class.Outer != nil:
			eachClassName(e.X, class.Outer, visit)
		case class.Class.Header().Outer != nil:
			eachClassName(e.X, class.Class.Header().Outer.Raw(), visit)
		default:
			visit(class.Class, e.At)
		}
	case *syntax.AnnotatedType:
		eachClassName(e.Type, t, visit)
	case *syntax.ArrayType:
		if array, ok := t.(*types.Array); ok {
			eachClassName(e.Elem, array.Elem, visit)
		}
	case *syntax.Wildcard:
		if w, ok := t.(*types.Wildcard); ok && w.Bound != nil {
			eachClassName(e.Bound, w.Bound, visit)
		}
	case *syntax.TypeApply:
		eachClassName(e.Type, t, visit)
		for i := 0; class != nil && len(class.Args) == len(e.Args) && i < len(e.Args); i++ {
			eachClassName(e.Args[i], class.Args[i], visit)
		}
	}
}
