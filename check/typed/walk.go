package typed

// A Visitor is told of each node of a tree, in the order of evaluation. Where
// a function returns false, the node's children are skipped. Either may be nil.
// A class body, local or anonymous, is a Stmt; so is each of its members.
type Visitor struct {
	Expr func(Expr) bool
	Stmt func(Stmt) bool
}

// WalkExpr visits e, which may be nil, and all below it but the Source of a Const.
func (v *Visitor) WalkExpr(e Expr) {
	if e == nil || v.Expr != nil && !v.Expr(e) {
		return
	}
	switch e := e.(type) {
	case *Paren:
		v.WalkExpr(e.X)
	case *FieldRef:
		v.WalkExpr(e.X)
	case *Length:
		v.WalkExpr(e.X)
	case *Index:
		v.exprs(e.X, e.Index)
	case *Call:
		v.WalkExpr(e.X)
		v.exprs(e.Args...)
	case *ConstructorCall:
		v.WalkExpr(e.Outer)
		v.exprs(e.Args...)
	case *New:
		v.WalkExpr(e.Outer)
		v.exprs(e.Args...)
		if e.Body != nil {
			v.WalkStmt(e.Body)
		}
	case *NewArray:
		v.exprs(e.Dims...)
		v.exprs(e.Elems...)
	case *Unary:
		v.WalkExpr(e.X)
	case *IncDec:
		v.WalkExpr(e.X)
	case *Binary:
		v.exprs(e.X, e.Y)
	case *Assign:
		v.exprs(e.Target, e.Value)
	case *CompoundAssign:
		v.exprs(e.Target, e.Value)
	case *Conditional:
		v.exprs(e.Cond, e.Then, e.Else)
	case *Cast:
		v.WalkExpr(e.X)
	case *InstanceOf:
		v.WalkExpr(e.X)
	case *SwitchExpr:
		v.switchBlock(&e.SwitchBlock)
	case *Lambda:
		v.WalkExpr(e.Value)
		v.block(e.Block)
	case *MethodRef:
		v.WalkExpr(e.X)
	case *NullSafe:
		v.exprs(e.X, e.Access)
	case *Elvis:
		v.exprs(e.X, e.Y)
	case *Jump:
		v.WalkStmt(e.Stmt)
	case *NullAssign:
		v.exprs(e.Target, e.Value)
	case *NotNull:
		v.WalkExpr(e.X)
	case *SafeCast:
		v.WalkExpr(e.X)
	}
}

// WalkStmt visits s, which may be nil, and all below it.
func (v *Visitor) WalkStmt(s Stmt) {
	if s == nil || v.Stmt != nil && !v.Stmt(s) {
		return
	}
	switch s := s.(type) {
	case *Block:
		v.stmts(s.Stmts...)
	case *LocalDecl:
		v.WalkExpr(s.Init)
	case *ExprStmt:
		v.WalkExpr(s.X)
	case *If:
		v.WalkExpr(s.Cond)
		v.stmts(s.Then, s.Else)
	case *While:
		v.WalkExpr(s.Cond)
		v.WalkStmt(s.Body)
	case *DoWhile:
		v.WalkStmt(s.Body)
		v.WalkExpr(s.Cond)
	case *For:
		v.stmts(s.Init...)
		v.WalkExpr(s.Cond)
		v.WalkStmt(s.Body)
		for _, update := range s.Update {
			v.WalkStmt(update)
		}
	case *ForEach:
		v.WalkExpr(s.X)
		v.WalkStmt(s.Body)
	case *Labeled:
		v.WalkStmt(s.Body)
	case *Switch:
		v.switchBlock(&s.SwitchBlock)
	case *Yield:
		v.WalkExpr(s.X)
	case *Return:
		v.WalkExpr(s.X)
	case *Throw:
		v.WalkExpr(s.X)
	case *Assert:
		v.exprs(s.Cond, s.Detail)
	case *Synchronized:
		v.WalkExpr(s.Lock)
		v.block(s.Body)
	case *Try:
		v.try(s)
	case *ClassDecl:
		for _, m := range s.Members {
			v.WalkStmt(m)
		}
	case *FieldDecl:
		v.WalkExpr(s.Init)
	case *MethodDecl:
		v.block(s.Body)
	case *Initializer:
		v.block(s.Body)
	}
}

func (v *Visitor) exprs(list ...Expr) {
	for _, e := range list {
		v.WalkExpr(e)
	}
}

func (v *Visitor) stmts(list ...Stmt) {
	for _, s := range list {
		v.WalkStmt(s)
	}
}

func (v *Visitor) block(b *Block) {
	if b != nil {
		v.WalkStmt(b)
	}
}

func (v *Visitor) switchBlock(s *SwitchBlock) {
	v.WalkExpr(s.Selector)
	for _, c := range s.Cases {
		v.WalkExpr(c.Guard)
		v.stmts(c.Body...)
	}
}

func (v *Visitor) try(s *Try) {
	for _, r := range s.Resources {
		v.WalkExpr(r.X)
	}
	v.block(s.Body)
	for _, c := range s.Catches {
		v.block(c.Body)
	}
	v.block(s.Finally)
}
