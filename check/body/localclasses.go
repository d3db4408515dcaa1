package body

import (
	"strconv"

	"elvisc/check/declare"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// localClass declares and checks a local class (JLS 14.3).
func (c *checker) localClass(d *syntax.ClassDecl) typed.Stmt {
	for s := c.Env.Scope; s != nil; s = s.Outer {
		if s.Name == d.Name && s.Type != nil && s.Type.Kind() == types.ClassKind {
			c.Report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), c.DescribePlace()).SeeAt(diag.SeeFirst, types.ClassOf(s.Type).Place())
		}
	}
	c.BindType(d.Name, nil)
	info := declare.NewClassInfo(d, c.Env, "", c.Diags)
	c.Env.Scope.Type = info.Sym.Raw()
	c.enterLocal(info)
	return c.classBody(info)
}

// enterLocal declares a local or anonymous class, and puts it in line for a binary name.
func (c *checker) enterLocal(info *scope.Class) {
	c.unnumbered = append(c.unnumbered, info)
	c.decls.EnterLocal(info)
}

// nameLocalClasses gives each local class its binary name (JLS 13.1): that of the
// class around it, the lowest number that is free, and its own name.
func (c *checker) nameLocalClasses() {
	if len(c.unnumbered) == 0 {
		return
	}
	type series struct {
		outer *types.Class
		name  name.Name
	}
	next, taken := map[series]int{}, map[string]bool{}
	for _, info := range c.unnumbered {
		h := info.Sym.Header()
		key := series{h.Outer, h.Name}
		for b := &info.Sym.Binary; *b == "" || taken[*b] || c.Program.Binaries[scope.BinaryName{Package: info.Sym.Package, Binary: *b}]; {
			next[key]++
			*b = h.Outer.Binary + "$" + strconv.Itoa(next[key]) + h.Name.String()
		}
		info.Each(func(n *scope.Class) {
			if n != info {
				n.Sym.Binary = n.Sym.Header().Outer.Binary + "$" + n.Decl.Name.String()
			}
			taken[n.Sym.Binary] = true
		})
	}
}

// holdClasses takes the local classes declared since the count was n out of the
// numbering, until they are put back. javac numbers those in a lambda or in a
// nested call only after it has chosen the method that they are an argument of.
func (c *checker) holdClasses(n int) []*scope.Class {
	if len(c.unnumbered) == n {
		return nil
	}
	held := append([]*scope.Class(nil), c.unnumbered[n:]...)
	c.unnumbered = c.unnumbered[:n]
	return held
}

// isNumberedLate reports whether an argument has a form that may be a poly expression.
func isNumberedLate(e syntax.Expr) bool {
	switch e := e.(type) {
	case *syntax.Call:
		return len(e.TypeArgs) == 0
	case *syntax.Paren, *syntax.Conditional, *syntax.SwitchExpr:
		return true
	}
	return false
}
