package body

import (
	"elvisc/check/declare"
	"elvisc/check/flow"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// block checks a block, and takes its declarations out of scope again (JLS 6.3, 14.2).
func (c *checker) block(b *syntax.Block) *typed.Block {
	c.noteScopeOf(b)
	outside := c.Env.Scope
	node := c.arena.blocks.Add(typed.Block{StmtInfo: stmtInfo(b), Stmts: c.statements(b.Stmts, b)})
	c.Env.Scope = outside
	return node
}

// statements checks the statements of a block or case, and leaves what they declare in scope.
func (c *checker) statements(list []syntax.Stmt, around syntax.Node) []typed.Stmt {
	stmts := c.arena.stmts.Take(len(list))[:0]
	for _, s := range list {
		c.LastPos = at(s)
		if d, ok := s.(*syntax.VarDecl); ok {
			stmts = c.localDeclaration(stmts, d, initializerJump(d) != nil)
		} else {
			stmts = append(stmts, c.statement(s))
		}
		c.ReportNeed(at(s))
		c.noteScopeAfter(s, around)
	}
	return stmts
}

// localDeclaration appends a statement for each variable of d. With mayJump, d has the form T v = x ?: return;
func (c *checker) localDeclaration(stmts []typed.Stmt, d *syntax.VarDecl, mayJump bool) []typed.Stmt {
	for _, v := range d.Vars {
		l, init := c.localVariable(v, types.LocalVariable, mayJump)
		stmts = append(stmts, c.arena.localDecls.Add(typed.LocalDecl{StmtInfo: stmtInfo(v), Local: l, Init: init}))
	}
	return stmts
}

// substatement checks a statement with some pattern variables in scope, and takes out whatever it declares.
func (c *checker) substatement(s syntax.Stmt, bound []*types.Local) typed.Stmt {
	outside := c.Env.Scope
	c.bindLocals(bound)
	c.noteScopeOf(s)
	node := c.statement(s)
	c.ReportNeed(at(s))
	c.Env.Scope = outside
	return node
}

// statement checks any statement but a local variable declaration, which only a block can hold (JLS 14.5).
func (c *checker) statement(s syntax.Stmt) typed.Stmt {
	switch s := s.(type) {
	case *syntax.ExprStmt:
		return c.exprStmt(s)
	case *syntax.Block:
		return c.block(s)
	case *syntax.If:
		return c.ifStmt(s)
	case *syntax.Return:
		return c.returnStmt(s)
	case *syntax.Throw:
		return c.arena.throws.Add(typed.Throw{StmtInfo: stmtInfo(s), X: c.thrown(s.X)})
	case *syntax.For:
		return c.forStmt(s)
	case *syntax.ForEach:
		return c.forEach(s)
	case *syntax.While:
		return c.whileStmt(s)
	case *syntax.DoWhile:
		return c.doWhile(s)
	case *syntax.Switch:
		return c.switchStmt(s)
	case *syntax.Try:
		return c.tryStmt(s)
	case *syntax.Labeled:
		return c.labeled(s)
	case *syntax.Break:
		return c.breakStmt(s)
	case *syntax.Continue:
		return c.continueStmt(s)
	case *syntax.Yield:
		return c.yieldStmt(s)
	case *syntax.Synchronized:
		return c.synchronized(s)
	case *syntax.Assert:
		node := &typed.Assert{StmtInfo: stmtInfo(s), Cond: c.exprTo(s.Cond, types.Boolean)}
		if s.Detail != nil {
			node.Detail = c.value(s.Detail)
		}
		return node
	case *syntax.ClassDecl:
		return c.localClass(s)
	}
	return &typed.Empty{StmtInfo: stmtInfo(s)}
}

// exprStmt checks an expression whose value is dropped (JLS 14.8).
func (c *checker) exprStmt(s *syntax.ExprStmt) *typed.ExprStmt {
	c.noteScopeOf(s)
	node := c.arena.exprStmts.Add(typed.ExprStmt{StmtInfo: stmtInfo(s), X: c.complete(c.dropped(s.X), nil)})
	c.setPolymorphicResult(node.X, types.Void)
	return node
}

// localVariable declares a local variable, and checks its initialiser (JLS 14.4).
func (c *checker) localVariable(v *syntax.Var, kind types.LocalKind, mayJump bool) (*types.Local, typed.Expr) {
	l := c.newLocal(v, kind, nil)
	var init typed.Expr
	if _, isVar := v.Type.(*syntax.VarType); isVar {
		c.BindLocal(l)
		l.Type, init = c.inferLocal(v, mayJump)
		c.annotateLocal(l, v, 0)
	} else {
		l.Type = c.VariableType(v.Type)
		c.written().Type(v.Type, l.Type)
		c.annotateLocal(l, v, 0)
		c.BindLocal(l)
		if mayJump {
			init = c.complete(c.localInitializer(v.Init, true), l.Type)
		} else if v.Init != nil {
			init = c.initializer(v.Init, l.Type)
		}
	}
	if l.Flags.Has(types.Final) && init != nil {
		if value := declare.ConstantAs(c.U, init, l.Type); value.IsValid() {
			l.Value = new(value)
		}
	}
	return l, init
}

// inferLocal returns the type and the initialiser of a variable declared with var (JLS 14.4.1).
func (c *checker) inferLocal(v *syntax.Var, mayJump bool) (types.Type, typed.Expr) {
	var why string
	var init typed.Expr
	switch syntax.Unparen(v.Init).(type) {
	case nil:
		why = diag.VarWithoutValue
	case *syntax.Lambda:
		why = diag.VarLambda
	case *syntax.MethodRef:
		why = diag.VarReference
	case *syntax.ArrayInit:
		why = diag.VarArray
	default:
		switch init = c.complete(c.localInitializer(v.Init, mayJump), nil); typeOf(init) {
		case types.Null:
			if v.Type.(*syntax.VarType).Denotable {
				return c.U.Object, init
			}
			why = diag.VarNull
		case types.Void:
			why = diag.VarVoid
		default:
			return c.valType(v, c.typeOfVar(typeOf(init), v.At)), init
		}
	}
	c.Report(diag.CannotInferLocal, v.At, v.Name.String()).Detail(why)
	return types.Invalid, init
}

// ifStmt checks an if statement. Where only one branch can complete normally, its pattern variables stay in scope (JLS 6.3.2.2):
//
//	if (!(o instanceof String s)) return;
//	s.length();
func (c *checker) ifStmt(s *syntax.If) typed.Stmt {
	cond, bound := c.condition(s.Cond)
	node := c.arena.ifs.Add(typed.If{StmtInfo: stmtInfo(s), Cond: cond, Then: c.substatement(s.Then, bound.whenTrue)})
	if s.Else != nil {
		node.Else = c.substatement(s.Else, bound.whenFalse)
	}
	if len(bound.whenTrue)+len(bound.whenFalse) > 0 { // JLS 6.3.2.2
		switch then, otherwise := flow.CompletesNormally(node.Then), node.Else == nil || flow.CompletesNormally(node.Else); {
		case then && !otherwise:
			node.Bindings = bound.whenTrue
		case otherwise && !then:
			node.Bindings = bound.whenFalse
		}
		c.bindLocals(node.Bindings)
	}
	return node
}

// thrown checks the operand of throw (JLS 14.18).
func (c *checker) thrown(e syntax.Expr) typed.Expr {
	x := c.expr(e)
	c.checkAssignable(x, c.U.Throwable)
	return x
}

// synchronized checks a synchronized statement, whose lock must be a reference (JLS 14.19).
func (c *checker) synchronized(s *syntax.Synchronized) typed.Stmt {
	lock := c.value(s.Lock)
	if t := typeOf(lock); !types.IsReference(t) && !c.Erroneous(t) {
		c.Report(diag.ReferenceRequired, s.At, t.String())
	}
	c.warnLock(typeOf(lock), s.At)
	return &typed.Synchronized{StmtInfo: stmtInfo(s), Lock: lock, Body: c.block(s.Body)}
}
