package desugar

import (
	"strconv"

	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// try lowers a try statement (JLS 14.20).
func (l *lowering) try(s *typed.Try) *ir.Node {
	hasFinally := s.Finally != nil && len(s.Finally.Stmts) > 0
	n := l.node(ir.Try, nil)
	switch {
	case len(s.Resources) > 0:
		l.fn.tries++
		n.X = l.withResources(s, s.Resources)
	case len(s.Body.Stmts) == 0 && hasFinally:
		return l.block(s.Finally)
	case len(s.Body.Stmts) == 0:
		return l.block(s.Body)
	default:
		n.X = l.watchedBlock(s.Body)
	}
	if len(s.Catches) == 0 && !hasFinally {
		return n.X
	}
	l.fn.tries++
	n.List = l.arena.List(len(s.Catches))
	for _, c := range s.Catches {
		n.List = append(n.List, l.catchClause(c))
	}
	if s.Finally != nil {
		n.Y = l.watchedBlock(s.Finally)
	}
	return n
}

func (l *lowering) catchClause(c *typed.Catch) *ir.Node {
	n := placed(c.Pos, l.node(ir.Catch, nil))
	n.Var, n.List = l.declareLocal(c.Param), l.arena.List(len(c.Alternatives))
	for _, alternative := range c.Alternatives {
		n.List = append(n.List, l.annotate(l.classNode(l.table.Type(alternative.Type)), l.notes(alternative.Annotations)))
	}
	n.Y = l.watchedBlock(c.Body)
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
	l.at(r.Start)
	var declaration *ir.Node
	if r.Local != nil {
		declaration = l.watching(func() *ir.Node {
			return l.localDecl(&typed.LocalDecl{StmtInfo: r.StmtInfo, Local: r.Local, Init: r.X})
		})
	} else {
		x := l.exact(r.X)
		declaration = placed(s.Pos, l.declare(l.temporary("twrVar"+strconv.Itoa(len(s.Resources)-len(resources))+"$", x.Type), x))
	}
	stmts := l.arena.List(3)
	if declaration.Op == ir.Watch {
		// The variable has to outlive the block that a Watch takes.
		inner := declaration.X.List[0]
		declaration.X.List[0] = l.set(l.load(inner.Var), inner.X)
		inner.X = nil
		stmts = append(stmts, inner)
	}
	stmts = append(stmts, declaration)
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
	finally := l.blockOf(ifOpen(l.closeResource(r, resource)))
	l.at(s.Pos)
	if len(resources) == 1 && len(s.Body.Stmts) == 0 {
		return l.blockOf(append(stmts, finally)...)
	}
	primary, suppressed := l.temporary("t$", l.table.Throwable), l.temporary("x2", l.table.Throwable)
	addSuppressed := l.table.Known("java/lang/Throwable", "addSuppressed", "(Ljava/lang/Throwable;)V")
	closeQuietly := l.tryCatch(l.blockOf(l.closeResource(r, resource)),
		l.catchOf(suppressed, l.evaluate(l.callVirtual(addSuppressed, l.load(primary), l.load(suppressed)))))
	n := l.tryCatch(body, l.catchOf(primary, ifOpen(closeQuietly), l.throw(l.load(primary))))
	n.Y, n.Flags = finally, ir.BodyOnly
	return l.blockOf(append(stmts, n)...)
}

func (l *lowering) closeResource(r *typed.Resource, resource *ir.Var) *ir.Node {
	x, method := l.load(resource), r.Close
	if closeable := l.table.Type(l.Universe.AutoCloseable); !l.table.IsSubtype(x.Type, closeable) {
		l.at(r.Start)
		x, method = l.narrow(x, closeable), l.Universe.AutoCloseable.Class.Members().MethodsNamed(r.Close.Name)[0]
	}
	return l.evaluate(l.callVirtual(l.methodOf(method, x.Type), x))
}
