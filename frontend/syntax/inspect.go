package syntax

// Inspect calls visit for n and, if that returns true, goes on to the children
// of n in the order of the source. It skips absent children. The annotations
// and the element type that the Vars of one VarDecl share are visited for each.
func Inspect(n Node, visit func(Node) bool) { inspector(visit).node(n) }

// InspectFile calls Inspect for every top-level declaration of f.
func InspectFile(f *File, visit func(Node) bool) {
	in := inspector(visit)
	optional(in, f.Package)
	each(in, f.Imports)
	each(in, f.Classes)
	optional(in, f.Module)
}

type inspector func(Node) bool

func (in inspector) node(n Node) {
	if n == nil || !in(n) {
		return
	}
	switch n := n.(type) {
	case Expr:
		in.expression(n)
	case Member:
		in.member(n)
	case Stmt:
		in.statement(n)
	default:
		in.clause(n)
	}
}

func (in inspector) nodes(list ...Node) { each(in, list) }

func each[N Node](in inspector, list []N) {
	for _, n := range list {
		in.node(n)
	}
}

// optional visits a pointer that may be nil.
func optional[N interface {
	comparable
	Node
}](in inspector, n N) {
	var absent N
	if n != absent {
		in.node(n)
	}
}

func (in inspector) expression(e Expr) {
	switch e := e.(type) {
	case *Select:
		in.node(e.X)
	case *This:
		in.node(e.Qualifier)
	case *Super:
		in.node(e.Qualifier)
	case *ClassLit:
		in.node(e.Type)
	case *Paren:
		in.node(e.X)
	case *Index:
		in.nodes(e.X, e.Index)
	case *Call:
		in.node(e.X)
		each(in, e.TypeArgs)
		each(in, e.Args)
	case *ConstructorCall:
		in.node(e.Outer)
		each(in, e.TypeArgs)
		each(in, e.Args)
	case *New:
		in.node(e.Outer)
		each(in, e.TypeArgs)
		in.node(e.Type)
		each(in, e.Args)
		optional(in, e.Body)
	case *NewArray:
		in.node(e.Type)
		each(in, e.Dims)
		optional(in, e.Init)
	case *ArrayInit:
		each(in, e.Elems)
	case *Lambda:
		each(in, e.Params)
		in.node(e.Value)
		optional(in, e.Block)
	case *MethodRef:
		in.node(e.X)
		each(in, e.TypeArgs)
	case *SwitchExpr:
		in.node(e.Selector)
		each(in, e.Cases)
	default:
		in.operation(e)
	}
}

func (in inspector) operation(e Expr) {
	switch e := e.(type) {
	case *Unary:
		in.node(e.X)
	case *Binary:
		in.nodes(e.X, e.Y)
	case *Assign:
		in.nodes(e.Target, e.Value)
	case *Conditional:
		in.nodes(e.Cond, e.Then, e.Else)
	case *Cast:
		in.nodes(e.Type, e.X)
	case *InstanceOf:
		in.nodes(e.X, e.Type, e.Pattern)
	case *Elvis:
		in.nodes(e.X, e.Y)
	case *Jump:
		in.node(e.Stmt)
	case *NullAssign:
		in.nodes(e.Target, e.Value)
	case *NotNull:
		in.node(e.X)
	case *SafeCast:
		in.nodes(e.X, e.Type)
	default:
		in.typ(e)
	}
}

func (in inspector) typ(e Expr) {
	switch e := e.(type) {
	case *ArrayType:
		in.node(e.Elem)
		each(in, e.Annotations)
	case *TypeApply:
		in.node(e.Type)
		each(in, e.Args)
	case *Wildcard:
		in.node(e.Bound)
	case *AnnotatedType:
		each(in, e.Annotations)
		in.node(e.Type)
	case *UnionType:
		each(in, e.Parts)
	case *IntersectionType:
		each(in, e.Parts)
	case *Annotation:
		in.node(e.Type)
		for i := range e.Args {
			in.node(e.Args[i].Value)
		}
	}
}

func (in inspector) member(m Member) {
	switch m := m.(type) {
	case *VarDecl:
		each(in, m.Vars)
	case *EnumConstant:
		each(in, m.Annotations)
		each(in, m.Args)
		optional(in, m.Body)
	case *MethodDecl:
		each(in, m.Annotations)
		each(in, m.TypeParams)
		in.node(m.Result)
		optional(in, m.Receiver)
		each(in, m.Params)
		each(in, m.Throws)
		optional(in, m.Body)
		in.node(m.Default)
	case *Initializer:
		in.node(m.Body)
	case *ClassDecl:
		each(in, m.Annotations)
		each(in, m.TypeParams)
		each(in, m.Components)
		in.node(m.Extends)
		each(in, m.Implements)
		each(in, m.Permits)
		each(in, m.Members)
	}
}

func (in inspector) statement(s Stmt) {
	switch s := s.(type) {
	case *Block:
		each(in, s.Stmts)
	case *ExprStmt:
		in.node(s.X)
	case *If:
		in.nodes(s.Cond, s.Then, s.Else)
	case *While:
		in.nodes(s.Cond, s.Body)
	case *DoWhile:
		in.nodes(s.Body, s.Cond)
	case *For:
		each(in, s.Init)
		in.node(s.Cond)
		each(in, s.Update)
		in.node(s.Body)
	case *ForEach:
		in.nodes(s.Var, s.X, s.Body)
	case *Labeled:
		in.node(s.Body)
	case *Switch:
		in.node(s.Selector)
		each(in, s.Cases)
	case *Yield:
		in.node(s.X)
	case *Return:
		in.node(s.X)
	case *Throw:
		in.node(s.X)
	case *Assert:
		in.nodes(s.Cond, s.Detail)
	case *Synchronized:
		in.nodes(s.Lock, s.Body)
	case *Try:
		for _, resource := range s.Resources {
			optional(in, resource.Var)
			in.node(resource.X)
		}
		in.node(s.Body)
		each(in, s.Catches)
		optional(in, s.Finally)
	}
}

// clause visits the children of the nodes that are neither expressions, statements nor members.
func (in inspector) clause(n Node) {
	switch n := n.(type) {
	case *Var:
		each(in, n.Annotations)
		in.nodes(n.Type, n.Init)
	case *TypeParam:
		each(in, n.Annotations)
		each(in, n.Bounds)
	case *Receiver:
		each(in, n.Annotations)
		in.nodes(n.Type, n.Name)
	case *Catch:
		in.nodes(n.Param, n.Body)
	case *Case:
		for _, label := range n.Labels {
			in.nodes(label.Value, label.Pattern)
		}
		in.node(n.Guard)
		each(in, n.Body)
	case *TypePattern:
		in.node(n.Var)
	case *RecordPattern:
		in.node(n.Type)
		each(in, n.Components)
	case *PackageDecl:
		each(in, n.Annotations)
		in.node(n.Name)
	case *Import:
		in.node(n.Name)
	case *ModuleDecl:
		each(in, n.Annotations)
		in.node(n.Name)
		each(in, n.Directives)
	case *Directive:
		in.node(n.Name)
		each(in, n.Targets)
	}
}
