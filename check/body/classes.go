package body

import (
	"cmp"
	"slices"
	"sort"

	"elvisc/check/decl"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// classBody checks a class whose members are entered, with its member classes.
func (c *checker) classBody(info *scope.Class) *typed.ClassDecl {
	saved := c.here()
	c.control = control{}
	d := info.Decl
	node := &typed.ClassDecl{StmtInfo: stmtInfo(d), Class: info.Sym, Syntax: d, Members: c.arena.memberList.Take(len(d.Members) + 1)[:0]}
	first := len(c.Diags.Items)
	if !info.Sym.Is(types.AnnotationType) { // or else completeDeclaration has
		c.decls.AnnotateClass(info)
	}
	c.Env = info.Inside()
	c.noteClass(info)
	c.CheckIntersections(info.Sym.Header().TypeParams, d.TypeParams)
	c.written().Header(info.Sym, d)
	for _, use := range info.Unvalidated {
		c.Validate(use)
		c.ReportNeed(use.Written.At)
	}
	if info.Constructor != nil {
		node.Members = append(node.Members, c.implicitConstructor(info))
	} else if info.MadeConstructor != nil {
		node.Members = append(node.Members, info.MadeConstructor)
	}
	fields, methods, nested := info.Fields, info.Methods, info.Nested
	for _, m := range d.Members {
		c.Env, c.LastPos = info.Inside(), at(m)
		switch m := m.(type) {
		case *syntax.VarDecl:
			for _, v := range m.Vars {
				node.Members, fields = append(node.Members, c.fieldDecl(fields[0], v)), fields[1:]
			}
		case *syntax.EnumConstant:
			node.Members, fields = append(node.Members, c.enumConstant(fields[0], m)), fields[1:]
		case *syntax.MethodDecl:
			node.Members, methods = append(node.Members, c.methodDecl(methods[0], m)), methods[1:]
		case *syntax.Initializer:
			c.Env.Static, c.Env.Member = m.Static, c.arena.members.Add(scope.Member{})
			node.Members = append(node.Members, &typed.Initializer{StmtInfo: stmtInfo(m), Static: m.Static, Body: c.block(m.Body)})
		case *syntax.ClassDecl:
			if len(nested) > 0 && nested[0].Decl == m { // not so for a duplicate
				node.Members, nested = append(node.Members, c.classBody(nested[0])), nested[1:]
			}
		}
		c.ReportNeed(c.LastPos)
	}
	if len(d.Components) > 0 {
		c.Env = info.Inside()
		c.decls.Placer().Record(info.Sym, d.Components)
		c.SuppressComponents(info.Sym, d.Components)
	}
	inBodies := len(c.Diags.Items) - first
	decl.Check(c.U, c.Level, node, c.Diags)
	if lints := c.Program.Lints; lints.Wants(diag.UncheckedOverride) || lints.Wants(diag.OverrideVarargs) {
		decl.InheritedOverrides(c.U, node, c.Diags)
	}
	interleave(c.Diags.Items[first:], inBodies, d.Members)
	c.moveTo(saved)
	return node
}

// fieldDecl checks the annotations and the initialiser of a declared field (JLS 8.3).
func (c *checker) fieldDecl(f *types.Field, v *syntax.Var) *typed.FieldDecl {
	node := c.arena.fieldDecls.Add(typed.FieldDecl{StmtInfo: stmtInfo(v), Field: f, Syntax: v})
	c.Env.Static, c.Env.Member = f.Flags.Has(types.Static), nil
	if !c.Env.Class.AnnotationsDone {
		c.decls.Placer().Field(f, v)
	}
	c.Suppress(v, f.Annotated(), f.Flags)
	c.written().Type(v.Type, f.Type)
	if v.Init != nil {
		c.Env.Member = c.arena.members.Add(scope.Member{Field: f})
		node.Init = c.initializer(v.Init, f.Type)
	}
	return node
}

// methodDecl checks the header and the body of a declared method or constructor (JLS 8.4, 8.8).
// Its parameters are in scope in the body, and not in the annotations of the header.
func (c *checker) methodDecl(m *types.Method, d *syntax.MethodDecl) *typed.MethodDecl {
	d = c.withBody(d)
	node := c.arena.methodDecls.Add(typed.MethodDecl{StmtInfo: stmtInfo(d), Method: m, Syntax: d})
	sig := m.Signature()
	c.EnterMethodScope(m, sig)
	c.Env.Member = c.arena.members.Add(scope.Member{Method: m})
	c.noteScopeOf(d)
	outside := c.Env.Scope
	node.Params = c.declareParams(m, c.Env.Class.WrittenParams(d))
	inside := c.Env.Scope
	c.Env.Scope = outside
	c.decls.CheckMethodAnnotations(m, d)
	c.CheckIntersections(sig.TypeParams, d.TypeParams)
	c.written().Signature(sig, d)
	c.warnHeapPollution(m)
	for i, t := range sig.Throws {
		c.RequireSubtype(t, c.U.Throwable, at(d.Throws[i]))
	}
	c.Env.Scope = inside
	switch {
	case d.Body == nil:
	case m.IsConstructor():
		node.Body = c.constructorBody(d.Body)
	default:
		node.Body = c.block(d.Body)
	}
	return node
}

// withBody returns d or, if its body was skipped, a copy that has it.
func (c *checker) withBody(d *syntax.MethodDecl) *syntax.MethodDecl {
	if d.Body == nil || d.Body.Skipped == 0 {
		return d
	}
	f, whole := c.Env.File, c.arena.methodSyntax.Add(*d)
	whole.Body = c.bodies.Parse(f.Diags.File, f.Skipped, c.Env.Class.Decl, d.Body)
	return whole
}

// declareParams brings the parameters of m into scope, as the variables of its body.
func (c *checker) declareParams(m *types.Method, written []*syntax.Var) []*types.Local {
	locals := c.arena.params.Take(len(written))
	for i, v := range written {
		locals[i] = c.newLocal(v, types.Parameter, m.Signature().Params[i])
		if m.Flags.Has(types.Compact) {
			locals[i].Flags |= types.Implicit
		}
		c.BindLocal(locals[i])
	}
	return locals
}

// interleave merges the diagnostics about the declarations of a class, which are
// items[n:], with those about their bodies. They go member by member, the header first.
func interleave(items []*diag.Diagnostic, n int, members []syntax.Member) {
	if n == len(items) {
		return
	}
	memberAt := func(pos source.Pos) int {
		return sort.Search(len(members), func(i int) bool { return members[i].Where().Start > pos })
	}
	copy(items, slices.Concat(items[n:], items[:n]))
	slices.SortStableFunc(items, func(a, b *diag.Diagnostic) int { return cmp.Compare(memberAt(a.Pos), memberAt(b.Pos)) })
}
