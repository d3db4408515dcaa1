package navigate

import (
	"bytes"
	"context"
	"slices"

	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/syntax"
)

// EachClass calls visit for the classes of the workspace's sources. Local and anonymous
// ones take a check of their file, so it visits those only of files for which wanted holds.
func EachClass(ctx context.Context, m *model.Model, wanted func(*model.Text) bool, visit func(*types.Class)) error {
	for _, module := range m.Modules() {
		classes, err := module.Classes()
		if err != nil {
			return err
		}
		for _, c := range classes {
			visit(c)
		}
		texts, err := m.Texts(module)
		if err != nil {
			return err
		}
		for _, t := range texts {
			if err := ctx.Err(); err != nil {
				return err
			}
			if !wanted(t) {
				continue
			}
			if err := eachLocalClass(m, t.File, visit); err != nil {
				return err
			}
		}
	}
	return nil
}

func eachLocalClass(m *model.Model, f *model.File, visit func(*types.Class)) error {
	t, err := m.Text(f)
	if err != nil {
		return err
	}
	var locals []*syntax.ClassDecl
	members := map[syntax.Member]bool{}
	for _, decl := range t.Tree.Classes {
		members[decl] = true
	}
	syntax.InspectFile(t.Tree, func(n syntax.Node) bool {
		if decl, ok := n.(*syntax.ClassDecl); ok && !members[decl] {
			locals = append(locals, decl)
		} else if ok {
			for _, member := range decl.Members {
				members[member] = true
			}
		}
		return true
	})
	if len(locals) == 0 {
		return nil
	}
	v, err := m.View(f)
	for i := 0; err == nil && v.Info != nil && i < len(locals); i++ {
		if c := v.ClassOf(locals[i]); c != nil {
			visit(c)
		}
	}
	return err
}

// A Family is methods of one name that override one another, directly or by way of others.
// They are the same method to whoever reads the code, and must keep one name.
type Family map[model.Key]*types.Method

// FamilyOf returns the family of a method in the whole workspace. Two methods are also in one
// if a class inherits both, and so has one implement the other (JLS 8.4.8.1).
func FamilyOf(ctx context.Context, m *model.Model, method *types.Method) (Family, error) {
	family := Family{m.Key(method): method}
	if !model.CanOverride(method) {
		return family, nil
	}
	var groups []Family
	// A local class without the name in its file matters only if it has several supertypes.
	wanted := func(t *model.Text) bool { return t.MayMention(method.Name.String()) || mayHaveLocalImplementer(t) }
	err := EachClass(ctx, m, wanted, func(c *types.Class) { groups = append(groups, groupsIn(m, c, method.Name)...) })
	groups = append(groups, groupsIn(m, method.Owner, method.Name)...)
	for size := 0; size < len(family); {
		size = len(family)
		for _, group := range groups {
			if family.meets(group) {
				for key, member := range group {
					family[key] = member
				}
			}
		}
	}
	return family, err
}

// mayHaveLocalImplementer reports whether t has the keyword implements more often than its top-level and member classes do.
func mayHaveLocalImplementer(t *model.Text) bool {
	const keyword = "implements"
	accounted := 0
	syntax.InspectFile(t.Tree, func(n syntax.Node) bool {
		decl, ok := n.(*syntax.ClassDecl)
		if ok && decl.Kind != syntax.InterfaceClass && len(decl.Implements) > 0 {
			accounted++
		}
		return ok
	})
	if bytes.Count(t.Source.Text, []byte(keyword)) == accounted {
		return false
	}
	for _, token := range parser.Tokens(t.Source) {
		if string(t.Source.Text[token.Start:token.End]) == keyword {
			accounted--
		}
	}
	return accounted < 0
}

func (f Family) meets(other Family) bool {
	for key := range other {
		if f[key] != nil {
			return true
		}
	}
	return false
}

// MethodsNamed returns the methods of a name that c and its supertypes declare.
func MethodsNamed(c *types.Class, n name.Name) []*types.Method {
	var methods []*types.Method
	for _, a := range c.Ancestors() {
		methods = append(methods, a.Class.Members().MethodsNamed(n)...)
	}
	return methods
}

// groupsIn returns the sets of several methods named n that are one member of c.
func groupsIn(m *model.Model, c *types.Class, n name.Name) []Family {
	methods := slices.DeleteFunc(MethodsNamed(c, n), func(method *types.Method) bool {
		return !model.CanOverride(method) || !method.Flags.Has(types.Public|types.Protected) && method.Owner.Package != c.Package
	})
	var groups []Family
	for i, method := range methods {
		group := Family{m.Key(method): method}
		for _, other := range methods[i+1:] {
			if other.Owner != method.Owner && other.Arity == method.Arity && (types.Overrides(method, other, c) ||
				types.OverrideEquivalent(types.MethodType(c.Type(), method), types.MethodType(c.Type(), other))) {
				group[m.Key(other)] = other
			}
		}
		if len(group) > 1 {
			groups = append(groups, group)
		}
	}
	return groups
}
