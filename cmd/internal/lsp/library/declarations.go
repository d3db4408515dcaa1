package library

import (
	"slices"

	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// Declaration returns the node of t that declares a class, field or method from a class file, and
// whether it is the symbol's own. For one that is not written it is the nearest class around, or nil.
func (t *Text) Declaration(s types.Symbol) (n syntax.Node, exact bool) {
	var owner *types.Class
	switch s := s.(type) {
	case *types.Class:
		if decl, exact := t.classDecl(s); decl != nil {
			return decl, exact
		}
		return nil, false
	case *types.Field:
		owner = s.Owner
	case *types.Method:
		owner = s.Owner
	}
	decl, exact := t.classDecl(owner)
	if decl == nil {
		return nil, false
	}
	if m, ok := s.(*types.Method); ok && exact {
		if n = methodDecl(decl, m); n == nil && m.Arity == 0 && owner.Is(types.Record) {
			n = variableDecl(decl, m.Name)
		}
	} else if exact {
		n = variableDecl(decl, s.(*types.Field).Name)
	}
	if n == nil {
		return decl, false
	}
	return n, true
}

func (t *Text) classDecl(c *types.Class) (decl *syntax.ClassDecl, exact bool) {
	h := c.Header()
	candidates := t.Tree.Classes
	if h.Outer != nil {
		if decl, exact = t.classDecl(h.Outer); !exact {
			return decl, false
		}
		candidates = nil
		for _, member := range decl.Members {
			if class, ok := member.(*syntax.ClassDecl); ok {
				candidates = append(candidates, class)
			}
		}
	}
	if i := slices.IndexFunc(candidates, func(d *syntax.ClassDecl) bool { return d.Name == h.Name }); i >= 0 {
		return candidates[i], true
	}
	return decl, false
}

func variableDecl(class *syntax.ClassDecl, n name.Name) syntax.Node {
	vars := slices.Clone(class.Components)
	for _, member := range class.Members {
		switch member := member.(type) {
		case *syntax.VarDecl:
			vars = append(vars, member.Vars...)
		case *syntax.EnumConstant:
			if member.Name == n {
				return member
			}
		}
	}
	if i := slices.IndexFunc(vars, func(v *syntax.Var) bool { return v.Name == n }); i >= 0 {
		return vars[i]
	}
	return nil
}

// methodDecl returns the overload whose parameter types are spelt most like those of m.
func methodDecl(class *syntax.ClassDecl, m *types.Method) (best syntax.Node) {
	bestScore := -1
	for _, member := range class.Members {
		decl, ok := member.(*syntax.MethodDecl)
		if !ok || decl.Name != m.Name || len(decl.Params) != m.Arity && (!decl.Compact || len(class.Components) != m.Arity) {
			continue
		}
		params, score := decl.Params, 0
		if decl.Compact {
			params = class.Components
		}
		for i, p := range params {
			score += likeness(p.Type, m.Signature().Params[i])
		}
		if score > bestScore {
			best, bestScore = decl, score
		}
	}
	return best
}

// likeness is 0 if e does not spell t, and highest if it does so with the qualified name.
func likeness(e syntax.Expr, t types.Type) int {
	same := false
	switch e := e.(type) {
	case *syntax.AnnotatedType:
		return likeness(e.Type, t)
	case *syntax.TypeApply:
		return likeness(e.Type, t)
	case *syntax.ArrayType:
		if array, ok := t.(*types.Array); ok {
			return likeness(e.Elem, array.Elem)
		}
	case *syntax.PrimitiveType:
		same = t.Kind() == types.BooleanKind+types.Kind(e.Kind)
	case *syntax.Ident:
		v, isVar := t.(*types.TypeVar)
		c, isClass := t.(*types.ClassType)
		same = isVar && v.Name == e.Name || isClass && c.Class.Header().Name == e.Name
	case *syntax.Select:
		if c, ok := t.(*types.ClassType); ok && c.Class.QualifiedName() == syntax.Dotted(e) {
			return 3
		} else if ok && c.Class.Header().Name == e.Name {
			return 1
		}
	}
	if same {
		return 2
	}
	return 0
}
