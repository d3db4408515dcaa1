package desugar

import (
	"strconv"

	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// try lowers a try statement (JLS 14.20).
func (l *lowering) try(s *typed.Try) *ir.Node {
	n := l.node(ir.Try, nil)
	switch {
	case len(s.Resources) > 0:
		n.X = l.withResources(s, s.Resources)
	case len(s.Body.Stmts) == 0 && hasFinally(s):
		return l.block(s.Finally)
	case len(s.Body.Stmts) == 0:
		return l.block(s.Body)
	default:
		n.X = l.watchedBlock(s.Body)
	}
	if len(s.Catches) == 0 && !hasFinally(s) {
		return n.X
	}
	l.fn.tries++
	n.List = l.arena.List(len(s.Catches))
	for _, c := range s.Catches {
		n.List = append(n.List, l.catchClause(s, c))
	}
	if s.Finally != nil {
		n.Y = l.block(s.Finally)
	}
	return n
}

func hasFinally(s *typed.Try) bool { return s.Finally != nil && len(s.Finally.Stmts) > 0 }

func (l *lowering) catchClause(s *typed.Try, c *typed.Catch) *ir.Node {
	n := placed(c.Pos, l.node(ir.Catch, nil))
	n.Var, n.List = l.declareLocal(c.Param), l.arena.List(len(c.Alternatives))
	for _, alternative := range c.Alternatives {
		n.List = append(n.List, l.annotate(l.classNode(l.table.Type(alternative.Type)), l.notes(alternative.Annotations)))
	}
	if s.Finally != nil {
		n.Y = l.watchedBlock(c.Body) // the finally block's handler covers it
	} else {
		n.Y = l.block(c.Body)
	}
	return n
}

// withResources returns the body of s within the given resources (JLS 14.20.3.1):
//
//	{ R r = ...;
//	  try { body; then, on each way out but an exception: if (r != null) r.close(); }
//	  catch (Throwable t) { if (r != null) try { r.close(); } catch (Throwable s) { t.addSuppressed(s); } throw t; } }
func (l *lowering) withResources(s *typed.Try, resources []*typed.Resource) *ir.Node {
	if len(resources) == 0 {
		return l.watchedBlock(s.Body)
	}
	r := resources[0]
	stmts := l.openResource(s, len(s.Resources)-len(resources))
	resource := stmts[0].Var
	_, isNew := typed.Unparen(r.X).(*typed.New)
	body := l.withResources(s, resources[1:])

	ifOpen := func(stmt *ir.Node) *ir.Node {
		if isNew {
			return stmt
		}
		return l.ifThen(l.compare(l.load(resource), classfile.Ifne, l.null()), stmt)
	}
	l.at(s.Body.End - 1)
	finally := l.blockOf(ifOpen(l.closeResource(s, r, resource)))
	l.at(s.Pos)
	if len(resources) == 1 && len(s.Body.Stmts) == 0 {
		return l.blockOf(append(stmts, finally)...)
	}
	l.fn.tries++
	primary, suppressed := l.temporary("t$", l.table.Throwable), l.temporary("x2", l.table.Throwable)
	addSuppressed := l.table.Known("java/lang/Throwable", "addSuppressed", "(Ljava/lang/Throwable;)V")
	closeQuietly := l.tryCatch(l.blockOf(l.closeResource(s, r, resource)),
		l.catchOf(suppressed, l.evaluate(l.callVirtual(addSuppressed, l.load(primary), l.load(suppressed)))))
	n := l.tryCatch(body, l.catchOf(primary, ifOpen(closeQuietly), l.throw(l.load(primary))))
	n.Y, n.Flags = finally, ir.BodyOnly
	return l.blockOf(append(stmts, n)...)
}

// openResource returns the statements that declare and initialize resource i of s.
func (l *lowering) openResource(s *typed.Try, i int) []*ir.Node {
	r := s.Resources[i]
	l.at(r.Start)
	if r.Local == nil {
		x := l.exact(r.X)
		return l.list(placed(s.Pos, l.declare(l.temporary("twrVar"+strconv.Itoa(i)+"$", x.Type), x)))
	}
	declare := func() *ir.Node { return l.localDecl(&typed.LocalDecl{StmtInfo: r.StmtInfo, Local: r.Local, Init: r.X}) }
	if i == 0 && len(s.Catches) == 0 && !hasFinally(s) {
		return l.list(declare()) // no handler of s covers it
	}
	n := l.watching(declare)
	if n.Op != ir.Watch {
		return l.list(n)
	}
	// The variable has to outlive the block that a Watch takes.
	declaration := n.X.List[0]
	n.X.List[0], declaration.X = l.set(l.load(declaration.Var), declaration.X), nil
	return l.list(declaration, n)
}

func (l *lowering) closeResource(s *typed.Try, r *typed.Resource, resource *ir.Var) *ir.Node {
	x, method := l.load(resource), r.Close
	if closeable := l.table.Type(l.Universe.AutoCloseable); !l.table.IsSubtype(x.Type, closeable) {
		l.at(s.Pos)
		x, method = l.narrow(x, closeable), l.Universe.AutoCloseable.Class.Members().MethodsNamed(r.Close.Name)[0]
	}
	return l.evaluate(l.callVirtual(l.methodOf(method, x.Type), x))
}
