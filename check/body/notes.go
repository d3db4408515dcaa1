package body

import (
	"slices"

	"elvisc/check/notes"
	"elvisc/check/scope"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// noteKnownPackage is NotePackage if e names a package that holds a class.
func (c *checker) noteKnownPackage(e syntax.Expr) {
	if c.U.Package(c.Env.File.Module, name.Of(syntax.Dotted(e))) != nil {
		c.NotePackage(e)
	}
}

// noteLocal notes the declaration of a local variable or parameter.
func (c *checker) noteLocal(v *syntax.Var, l *types.Local) {
	switch in := c.Env.File.Notes; {
	case in == nil:
	case c.Env.Class != nil && slices.Contains(c.Env.Class.Decl.Components, v):
		in.Imply(v, l)
	default:
		in.Declare(v, l)
	}
}

// noteCall notes the outcome of the search s for the invocation n.
func (c *checker) noteCall(n syntax.Node, s *search, inv *invocation) {
	if in := c.Env.File.Notes; in != nil {
		in.SetCall(n, s.outcome(inv))
	}
}

// outcome returns the operands and candidates of a search. inv is nil if it failed.
func (s *search) outcome(inv *invocation) *notes.Call {
	call := &notes.Call{Site: s.site.Type, Candidates: slices.Clone(s.methods)}
	for _, arg := range s.args {
		call.Args = append(call.Args, arg.expr)
	}
	if inv != nil {
		call.Method = inv.method
	}
	return call
}

// noteLabel notes that the name in n, which is s or a jump, is the label of s.
func (c *checker) noteLabel(n syntax.Stmt, s *syntax.Labeled) {
	if in := c.Env.File.Notes; in != nil && s != nil {
		in.Label(n, s)
	}
}

// noteClass notes what a class declares, but for the parameters and the classes in it, and its scope.
func (c *checker) noteClass(info *scope.Class) {
	in, d := c.Env.File.Notes, info.Decl
	if in == nil {
		return
	}
	if d.Kind < syntax.AnonymousClass {
		in.Declare(d, info.Sym)
	} else {
		in.Imply(d, info.Sym)
	}
	c.noteClassScopes(info)
	declareAll := func(written []*syntax.TypeParam, vars []*types.TypeVar) {
		for i, p := range written {
			in.Declare(p, vars[i])
		}
	}
	declareAll(d.TypeParams, info.Sym.Header().TypeParams)
	for _, v := range d.Components {
		in.Declare(v, info.Sym.Members().Field(v.Name))
	}
	fields, methods := info.Fields, info.Methods
	for _, m := range d.Members {
		switch m := m.(type) {
		case *syntax.VarDecl:
			for _, v := range m.Vars {
				in.Declare(v, fields[0])
				fields = fields[1:]
			}
		case *syntax.EnumConstant:
			in.Declare(m, fields[0])
			fields = fields[1:]
		case *syntax.MethodDecl:
			in.Declare(m, methods[0])
			declareAll(m.TypeParams, methods[0].Signature().TypeParams)
			methods = methods[1:]
		}
	}
}

// noteScope notes that the present scope holds from start to end, but where a range inside says otherwise.
func (c *checker) noteScope(start, end source.Pos) {
	if ranges := c.Env.File.Ranges; ranges != nil {
		ranges.Add(start, end, c.Env)
	}
}

// noteScopeOf is noteScope for the text of n.
func (c *checker) noteScopeOf(n syntax.Node) {
	if c.Env.File.Notes != nil {
		c.noteNodeScope(n)
	}
}

func (c *checker) noteNodeScope(n syntax.Node) {
	if !c.Diags.Scratch { // a constant's initialiser is tried outside its member
		c.noteScope(n.Where().Start, c.Env.File.Notes.LastInside(n))
	}
}

// noteScopeAfter is noteScope for what follows the statement s in the block or case around it.
func (c *checker) noteScopeAfter(s, around syntax.Node) {
	if c.Env.File.Notes != nil {
		c.noteRestScope(s, around)
	}
}

func (c *checker) noteRestScope(s, around syntax.Node) {
	in := c.Env.File.Notes
	c.noteScope(in.LastInside(s)+1, in.LastInside(around))
}

// noteClassScopes notes the scopes of a class: its members are not in that of its header (JLS 6.3).
func (c *checker) noteClassScopes(info *scope.Class) {
	in, d, header := c.Env.File.Notes, info.Decl, info.Inside()
	c.Env.File.Ranges.Add(d.At, in.LastInside(d), info.Inside())
	header.Header = true
	note := func(n syntax.Node) { c.Env.File.Ranges.Add(n.Where().Start, n.Where().End, header) }
	for _, a := range d.Annotations {
		note(a)
	}
	for _, p := range d.TypeParams {
		note(p)
	}
	for _, e := range slices.Concat([]syntax.Expr{d.Extends}, d.Implements, d.Permits) {
		if e != nil {
			note(e)
		}
	}
}
