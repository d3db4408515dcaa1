package scope

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// DirectSupertypes returns the classes that class extends or implements. It is
// safe while headers are being resolved.
func (r *Resolver) DirectSupertypes(class *types.Class) []*types.Class {
	if info := r.SourceClass(class); info != nil {
		r.headers.FindSupertypes(info)
		return info.Direct
	}
	h := class.Header()
	list := make([]*types.Class, 0, 1+len(h.Interfaces))
	if h.Super != nil {
		list = append(list, h.Super.Class)
	}
	for _, i := range h.Interfaces {
		list = append(list, i.Class)
	}
	return list
}

// Inherits is Class.IsSubclassOf for use while headers are being resolved.
func (r *Resolver) Inherits(class, super *types.Class) bool {
	seen := []*types.Class{class}
	for i := 0; i < len(seen); i++ {
		if seen[i] == super {
			return true
		}
		for _, s := range r.DirectSupertypes(seen[i]) {
			if !slices.Contains(seen, s) {
				seen = append(seen, s)
			}
		}
	}
	return false
}

// WithoutArguments returns the name in a class type.
func WithoutArguments(e syntax.Expr) syntax.Expr {
	switch e := e.(type) {
	case *syntax.TypeApply:
		return WithoutArguments(e.Type)
	case *syntax.AnnotatedType:
		return WithoutArguments(e.Type)
	case *syntax.Select:
		if x := WithoutArguments(e.X); x != e.X {
			return &syntax.Select{Span: e.Span, Name: e.Name, X: x}
		}
	}
	return e
}
