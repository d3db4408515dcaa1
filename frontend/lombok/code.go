package lombok

import (
	"slices"
	"strconv"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// firstWithVar is the release from which on val is `final var`.
const firstWithVar = 10

// refuseVar reports an import of Lombok's var where that is no longer a type's name (JLS 3.9).
func (x *expander) refuseVar() {
	for _, im := range x.tree.Imports {
		if x.Release >= firstWithVar && !im.OnDemand && !im.Static && isInferred(syntax.Dotted(im.Name), "var") {
			x.diags.Report(diag.RestrictedTypeName, im.NameAt, "var", strconv.Itoa(firstWithVar)).Advise(diag.LombokOwnVar)
		}
	}
}

// isInferred reports whether a qualified name is that of Lombok's val or var, whichever word is given.
func isInferred(qualified, word string) bool {
	return qualified == "lombok."+word || word == "var" && qualified == "lombok.experimental.var"
}

// expandCode carries out what is in the bodies and initialisers of a class: val, var, @Cleanup, @Helper, and local classes.
func (c *class) expandCode() {
	for _, m := range c.decl.Members {
		if _, isClass := m.(*syntax.ClassDecl); isClass || c.isGenerated(m) {
			continue
		}
		if fields, ok := m.(*syntax.VarDecl); ok {
			for _, v := range fields.Vars {
				syntax.Inspect(v.Init, c.visit)
			}
		} else {
			syntax.Inspect(m, c.visit)
		}
	}
}

func (c *class) visit(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.ClassDecl:
		c.expand(n, c, true)
		return false
	case *syntax.Block:
		n.Stmts = c.block(n.Stmts)
		return false
	case *syntax.Case:
		syntax.Inspect(n.Guard, c.visit)
		n.Body = c.block(n.Body)
		return false
	case *syntax.For:
		for _, init := range n.Init {
			if d, ok := init.(*syntax.VarDecl); ok {
				c.locals(d.Vars, true)
				c.refuseCleanup(d.Vars[0])
			}
		}
	case *syntax.ForEach:
		c.infer(n.Var)
		c.refuseCleanup(n.Var)
	case *syntax.Try:
		for _, r := range n.Resources {
			if r.Var != nil {
				c.locals([]*syntax.Var{r.Var}, false)
				c.refuseCleanup(r.Var)
			}
		}
	case *syntax.Annotation:
		if _, seen := c.resolved[n]; !seen && n.Start != n.End {
			c.annotations([]*syntax.Annotation{n}) // for what is flagged, or not carried out
		}
		return false
	}
	return true
}

// block expands statements, and returns those that take their place.
func (c *class) block(stmts []syntax.Stmt) []syntax.Stmt {
	defer c.restoreScope(len(c.hiding))
	annotated := false
	for _, s := range stmts {
		switch s := s.(type) {
		case *syntax.ClassDecl:
			c.hiding = append(c.hiding, s.Name.String())
			annotated = annotated || len(s.Annotations) > 0
		case *syntax.VarDecl:
			c.locals(s.Vars, false)
			annotated = annotated || len(s.Vars[0].Annotations) > 0
		}
		syntax.Inspect(s, c.visit)
	}
	for i := len(stmts) - 1; annotated && i >= 0; i-- {
		switch s := stmts[i].(type) {
		case *syntax.ClassDecl:
			if a := c.annotations(s.Annotations).find(helperName); a != nil {
				stmts = slices.Concat(stmts[:i+1], c.at(a).helper(s, stmts[i+1:]))
			}
		case *syntax.VarDecl:
			if a := c.annotations(s.Vars[0].Annotations).find(cleanupName); a != nil {
				stmts = slices.Concat(stmts[:i], c.at(a).cleanup(a, s, stmts[i+1:]))
			}
		}
	}
	return stmts
}

// locals expands the variables of one local declaration.
func (c *class) locals(vars []*syntax.Var, inFor bool) {
	for _, v := range vars {
		word := c.infer(v)
		_, isList := v.Init.(*syntax.ArrayInit)
		switch s := (site{c, v.At}); {
		case word == "":
		case v.Init == nil || isList:
			s.fail(diag.LombokNeedsValue.With(word))
		case inFor && word == "val":
			s.fail(diag.LombokValInFor)
		case len(vars) > 1:
			s.fail(diag.LombokOneVariable.With(word))
		}
	}
}

// infer leaves the type of a variable to the checker if it is Lombok's val or var, and returns which, or "".
func (c *class) infer(v *syntax.Var) (word string) {
	if word = lastName(syntax.Dotted(v.Type)); word != "val" && word != "var" {
		return ""
	}
	isLomboks := func(qualified string) bool { return isInferred(qualified, word) }
	if c.resolve(syntax.Dotted(v.Type), isLomboks) == "" {
		return ""
	}
	c.flag(v.At, word, word)
	if v.Type = (&syntax.VarType{Span: *v.Type.Where(), Denotable: c.Release < firstWithVar}); word == "val" {
		v.Flags |= syntax.Final
	} else if literal, ok := v.Init.(*syntax.Literal); ok && literal.Kind == syntax.NullLiteral {
		site{c, v.At}.fail(diag.LombokNeedsValue.With(word))
	}
	return word
}

func (c *class) refuseCleanup(v *syntax.Var) {
	if a := c.annotations(v.Annotations).find(cleanupName); a != nil {
		c.at(a).misplaced(a, diag.LombokOnVariablesOfBlocks)
	}
}

// cleanup returns a declaration and the rest of its block, in a try statement for each variable that closes it.
func (s site) cleanup(a *annotation, d *syntax.VarDecl, rest []syntax.Stmt) []syntax.Stmt {
	method := a.identifier("value", "close")
	for _, v := range slices.Backward(d.Vars) {
		if v.Init == nil || method == "" {
			s.fail(diag.LombokCannotClean)
		} else {
			// The list hides from other tools that the variable may be known not to be null.
			rest = s.around(java("try {} finally { if (java.util.Collections.singletonList(#1).get(0) != null) { #1.#2(); } }", v.Name.String(), id(method)), rest)
		}
		rest = slices.Concat([]syntax.Stmt{&syntax.VarDecl{Span: d.Span, Vars: []*syntax.Var{v}}}, rest)
	}
	return rest
}

// helper returns the statements after a local class, with an instance of it first, on which they now call its methods.
func (s site) helper(d *syntax.ClassDecl, rest []syntax.Stmt) []syntax.Stmt {
	offers := func(called name.Name) bool {
		return slices.ContainsFunc(d.Members, func(member syntax.Member) bool {
			m, ok := member.(*syntax.MethodDecl)
			return ok && m.Name == called && m.Flags&(syntax.Static|syntax.Private) == 0
		})
	}
	instance, used := "$"+d.Name.String(), false
	for _, stmt := range rest {
		syntax.Inspect(stmt, func(n syntax.Node) bool {
			if call, ok := n.(*syntax.Call); ok && call.X == nil && offers(call.Name) {
				call.X, used = &syntax.Ident{Span: syntax.Span{Start: call.Start, At: call.Start, End: call.Start}, Name: name.Of(instance)}, true
			}
			return true
		})
	}
	if !used {
		s.warn(diag.LombokUnusedHelper.With(d.Name.String()))
		return rest
	}
	return slices.Concat(s.statements(java("final #1 #2 = new #1();", d.Name.String(), instance)), rest)
}
