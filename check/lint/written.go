package lint

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Written warns of the types in declarations and expressions: of raw ones (JLS 4.8),
// and under the key identity. The checker calls it as it resolves them, since a
// checked tree does not keep how a type was written.
type Written struct {
	Universe *types.Universe
	Diags    *diag.List
	WantsRaw bool
}

// Type checks e, which resolved to t.
func (w Written) Type(e syntax.Expr, t types.Type) {
	if w.WantsRaw {
		w.raw(e, t, true)
	}
	w.identity(e, t)
}

// Arguments is Type where e itself may be raw, as in a cast.
func (w Written) Arguments(e syntax.Expr, t types.Type) {
	if w.WantsRaw {
		w.rawArguments(e, t, true)
	}
	w.identity(e, t)
}

func (w Written) identity(e syntax.Expr, t types.Type) {
	switch e.(type) {
	case *syntax.TypeApply, *syntax.ArrayType:
		w.Identity(t, e.Where().At)
	}
}

// Raw reports t if it is a raw type.
func (w Written) Raw(t types.Type, pos source.Pos) {
	if class, ok := t.(*types.ClassType); ok && w.WantsRaw && class.IsRaw() {
		w.Diags.Report(diag.RawType, pos, t.String(), class.Class.Type().String())
	}
}

// raw warns of each raw type in e, which resolved to t (JLS 4.8).
func (w Written) raw(e syntax.Expr, t types.Type, outermost bool) {
	switch e := e.(type) {
	case *syntax.Ident, *syntax.Select:
		w.Raw(t, e.Where().At)
	case *syntax.AnnotatedType:
		w.raw(e.Type, t, outermost)
	case *syntax.ArrayType:
		if array, ok := t.(*types.Array); ok {
			w.raw(e.Elem, array.Elem, outermost)
		}
	case *syntax.Wildcard:
		if wild, ok := t.(*types.Wildcard); ok && wild.Bound != nil {
			w.raw(e.Bound, wild.Bound, outermost)
		}
	case *syntax.TypeApply:
		if class, ok := t.(*types.ClassType); ok && len(class.Args) == len(e.Args) {
			for i, arg := range e.Args {
				if outermost && class.Class.Binary == "java/lang/Class" {
					w.rawArguments(arg, class.Args[i], false) // Class<List> is the type of List.class.
				} else {
					w.raw(arg, class.Args[i], false)
				}
			}
		}
	}
}

func (w Written) rawArguments(e syntax.Expr, t types.Type, outermost bool) {
	switch e := e.(type) {
	case *syntax.TypeApply, *syntax.Wildcard:
		w.raw(e, t, outermost)
	case *syntax.ArrayType:
		if array, ok := t.(*types.Array); ok {
			w.rawArguments(e.Elem, array.Elem, outermost)
		}
	}
}

// Header checks the types in the header of a class.
func (w Written) Header(class *types.Class, d *syntax.ClassDecl) {
	h := class.Header()
	if h.Flags.Has(types.Incomplete) {
		return
	}
	eachBound(h.TypeParams, d.TypeParams, w.Type)
	eachSupertype(h, d, w.Type)
	for i, v := range d.Components {
		w.Type(v.Type, class.Members().Components[i].Type)
	}
}

// Signature checks the types in the header of a method.
func (w Written) Signature(sig *types.Signature, d *syntax.MethodDecl) {
	eachBound(sig.TypeParams, d.TypeParams, w.Type)
	for i, v := range d.Params {
		w.Type(v.Type, sig.Params[i])
	}
	w.Type(d.Result, sig.Result)
}

// eachBound visits the written bounds of type parameters, each with its type.
func eachBound(vars []*types.TypeVar, written []*syntax.TypeParam, visit func(syntax.Expr, types.Type)) {
	for i, p := range written {
		if len(p.Bounds) == 0 {
			continue
		}
		if parts := types.Parts(vars[i].Bound); len(parts) == len(p.Bounds) {
			for j, part := range parts {
				visit(p.Bounds[j], part)
			}
		}
	}
}

// eachSupertype visits the written supertypes of a class, each with its type.
func eachSupertype(h *types.Header, d *syntax.ClassDecl, visit func(syntax.Expr, types.Type)) {
	if d.Extends != nil {
		visit(d.Extends, h.Super)
	}
	if implied := len(h.Interfaces) - len(d.Implements); implied >= 0 {
		for i, e := range d.Implements {
			visit(e, h.Interfaces[implied+i])
		}
	}
}
