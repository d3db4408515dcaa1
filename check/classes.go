package check

import (
	"strconv"

	"elvisc/check/decl"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// classBody checks a class whose members are entered, with its member classes.
func (c *checker) classBody(info *classInfo) *typed.ClassDecl {
	saved := c.env
	d := info.decl
	node := &typed.ClassDecl{StmtInfo: stmtInfo(d), Class: info.sym, Syntax: d, Members: make([]typed.Member, 0, len(d.Members)+1)}
	first := len(c.diags.Items)
	c.annotateClass(info)
	c.env = info.inside()
	c.checkIntersections(info.sym.Header().TypeParams, d.TypeParams)
	c.warnRawHeader(info)
	for _, use := range info.unvalidated {
		c.validate(use)
	}
	if !info.sym.Is(types.Incomplete) {
		c.reportMissingAncestor(info.sym.Raw(), d.At)
	}
	if info.constructor != nil {
		node.Members = append(node.Members, c.implicitConstructor(info))
	} else if info.madeConstructor != nil {
		node.Members = append(node.Members, info.madeConstructor)
	}
	fields, methods, nested := info.fields, info.methods, info.nested
	for _, m := range d.Members {
		c.env, c.lastPos = info.inside(), at(m)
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
			c.env.static, c.env.member = m.Static, &member{}
			node.Members = append(node.Members, &typed.Initializer{StmtInfo: stmtInfo(m), Static: m.Static, Body: c.block(m.Body)})
		case *syntax.ClassDecl:
			if len(nested) > 0 && nested[0].decl == m { // not so for a duplicate
				node.Members, nested = append(node.Members, c.classBody(nested[0])), nested[1:]
			}
		}
	}
	if len(d.Components) > 0 {
		c.env = info.inside()
		c.placer().Components(info.sym, d.Components)
	}
	inBodies := len(c.diags.Items) - first
	decl.Check(c.u, c.level, node, c.diags)
	interleave(c.diags.Items[first:], inBodies, d.Members)
	c.env = saved
	return node
}

func (c *checker) fieldDecl(f *types.Field, v *syntax.Var) *typed.FieldDecl {
	node := &typed.FieldDecl{StmtInfo: stmtInfo(v), Field: f, Syntax: v}
	c.env.static, c.env.member = f.Flags.Has(types.Static), nil
	c.placer().Field(f, v)
	c.suppress(v, &f.Annotated, f.Flags)
	c.warnRaw(v.Type, f.Type)
	if v.Init != nil {
		c.env.member = &member{field: f}
		node.Init = c.initializer(v.Init, f.Type)
	}
	return node
}

func (c *checker) methodDecl(m *types.Method, d *syntax.MethodDecl) *typed.MethodDecl {
	node := c.arena.methodDecls.Add(typed.MethodDecl{StmtInfo: stmtInfo(d), Method: m, Syntax: d})
	sig := m.Signature()
	c.enterMethodScope(m, sig)
	c.env.member = &member{method: m}
	outside := c.env.scope
	if d.Compact {
		c.declareParams(m, c.env.class.decl.Components, types.Implicit)
	} else {
		c.declareParams(m, d.Params, 0)
	}
	inside := c.env.scope
	c.env.scope = outside
	c.annotateMethod(m, d)
	c.checkIntersections(sig.TypeParams, d.TypeParams)
	c.warnRawSignature(sig, d)
	c.warnHeapPollution(m)
	for i, t := range sig.Throws {
		c.requireSubtype(t, c.u.Throwable, at(d.Throws[i]))
	}
	c.env.scope = inside
	switch {
	case d.Body == nil:
	case m.IsConstructor():
		node.Body = c.constructorBody(d.Body)
	default:
		node.Body = c.block(d.Body)
	}
	return node
}

func (c *checker) declareParams(m *types.Method, written []*syntax.Var, flags types.Flags) {
	m.Params = make([]*types.Local, len(written))
	for i, v := range written {
		m.Params[i] = c.newLocal(v, types.Parameter, m.Signature().Params[i])
		m.Params[i].Flags |= flags
		c.bindLocal(m.Params[i])
	}
}

// localClass declares and checks a local class (JLS 14.3).
func (c *checker) localClass(d *syntax.ClassDecl) typed.Stmt {
	for s := c.env.scope; s != nil; s = s.outer {
		if s.name == d.Name && s.typ != nil && s.typ.Kind() == types.ClassKind {
			c.report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), c.describePlace())
		}
	}
	c.bindType(d.Name, nil)
	info := newClassInfo(d, c.env, "", c.diags)
	c.env.scope.typ = info.sym.Raw()
	c.enterLocal(info)
	return c.classBody(info)
}

// enterLocal does for a local or anonymous class all that Declare does for the others.
func (c *checker) enterLocal(info *classInfo) {
	c.unnamed = append(c.unnamed, info)
	var all []*classInfo
	c.enterNested(info, &all)
	c.completeHeaders(all)
	for _, n := range all {
		c.enterMembers(n)
	}
	for _, n := range all {
		c.evaluateConstants(n)
		c.completeDeclaration(n)
	}
}

func (c *checker) enterNested(info *classInfo, all *[]*classInfo) {
	if c.localClasses == nil {
		c.localClasses = map[*types.Class]*classInfo{}
	}
	c.localClasses[info.sym] = info
	*all = append(*all, info)
	info.checkModifiers(c.level, c.diags)
	for _, m := range info.decl.Members {
		d, ok := m.(*syntax.ClassDecl)
		switch {
		case !ok:
		case info.sym.Members().Class(d.Name) != nil:
			c.report(diag.AlreadyDefined, d.At, "class "+d.Name.String(), describeClass(info.sym))
		default:
			n := newClassInfo(d, info.inside(), "", c.diags)
			info.addNested(n)
			c.enterNested(n, all)
		}
	}
}

// nameLocalClasses gives each local class its binary name (JLS 13.1): that of the
// class around it, the lowest number that is free, and its own name.
func (c *checker) nameLocalClasses() {
	if len(c.unnamed) == 0 {
		return
	}
	next, taken := map[memberKey]int{}, map[string]bool{}
	for _, info := range c.unnamed {
		h := info.sym.Header()
		key := memberKey{h.Outer, h.Name}
		for b := &info.sym.Binary; *b == "" || taken[*b] || c.program.declared[declaredKey{info.sym.Package, *b}]; {
			next[key]++
			*b = h.Outer.Binary + "$" + strconv.Itoa(next[key]) + h.Name.String()
		}
		info.each(func(n *classInfo) {
			if n != info {
				n.sym.Binary = n.sym.Header().Outer.Binary + "$" + n.decl.Name.String()
			}
			taken[n.sym.Binary] = true
		})
	}
}

// holdClasses takes the local classes declared since the count was n out of the
// numbering, until they are put back. javac numbers those in a lambda or in a
// nested call only after it has chosen the method that they are an argument of.
func (c *checker) holdClasses(n int) []*classInfo {
	if len(c.unnamed) == n {
		return nil
	}
	held := append([]*classInfo(nil), c.unnamed[n:]...)
	c.unnamed = c.unnamed[:n]
	return held
}

// implicitLocal makes a parameter of an implicit constructor.
func (c *checker) implicitLocal(n name.Name, t types.Type, span *syntax.Span) *types.Local {
	c.localCount++
	return &types.Local{Name: n, Pos: span.At, ID: c.localCount - 1, Kind: types.Parameter, Flags: types.Implicit, Type: t}
}
