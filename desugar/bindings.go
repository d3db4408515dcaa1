package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/desugar/ir"
)

// The scope of a pattern variable is no subtree (JLS 6.3.1), so it is declared
// before the outermost operator or statement around its pattern that could carry
// it on. A block, a lambda and a class are fences that it does not pass.
type hoisting struct {
	hoisted []*ir.Var
	from    int // where in hoisted the open construct's variables start, or fenced
	// preceding holds the declarations to put before the present statement of the
	// innermost block, for variables that stay in scope after it.
	preceding []*ir.Node
	lasting   []*ir.Var
}

const fenced = -1

// fence starts a region that keeps its variables. Assigning the result to from ends it.
func (h *hoisting) fence() int {
	outer := h.from
	h.from = fenced
	return outer
}

// openBindings starts a construct, and reports whether it is the outermost.
func (h *hoisting) openBindings() bool {
	if h.from != fenced {
		return false
	}
	h.from = len(h.hoisted)
	return true
}

// takeBindings ends a construct, and returns the variables to declare before it.
func (h *hoisting) takeBindings(outermost bool) []*ir.Var {
	if !outermost {
		return nil
	}
	vars := h.hoisted[h.from:]
	h.hoisted, h.from = h.hoisted[:h.from], fenced
	return vars
}

// unnamed labels the variable of an underscore. It is never assigned, and only
// an expression sets a slot aside for it.
const unnamed = "_"

// takeNamedBindings is takeBindings for a statement.
func (h *hoisting) takeNamedBindings(outermost bool) []*ir.Var {
	return slices.DeleteFunc(h.takeBindings(outermost), func(v *ir.Var) bool { return v.Label == unnamed })
}

// closeBindings ends the expression n.
func (l *lowering) closeBindings(outermost bool, n *ir.Node) *ir.Node {
	for _, v := range l.takeBindings(outermost) {
		l.pos, l.fn.lastPattern = n.Pos, n.Pos
		n = l.let(n, l.declare(v, nil))
	}
	return n
}

// closeStatementBindings ends the statement n, after which some variables stay in scope.
func (l *lowering) closeStatementBindings(outermost bool, lasting []*types.Local, n *ir.Node) *ir.Node {
	for _, local := range lasting {
		l.lasting = append(l.lasting, l.vars[local.ID])
	}
	var stmts []*ir.Node
	for _, v := range l.takeNamedBindings(outermost) {
		l.pos, l.fn.lastPattern = n.Pos, n.Pos
		if slices.Contains(l.lasting, v) {
			l.preceding = append(l.preceding, l.declare(v, nil))
		} else {
			stmts = append(stmts, l.declare(v, nil))
		}
	}
	if stmts == nil {
		return n
	}
	return l.blockOf(append(stmts, n)...)
}

// declareUnmatched declares the pattern variables of e, which is never evaluated
// and so is not lowered. Code that cannot run may still name them.
func (l *lowering) declareUnmatched(e typed.Expr) {
	v := typed.Visitor{Stmt: func(typed.Stmt) bool { return false }, Expr: func(e typed.Expr) bool {
		if test, ok := e.(*typed.InstanceOf); ok && test.Pattern != nil {
			first, steps := l.unroll(test.Pattern)
			l.hoist(first)
			for _, s := range steps {
				l.hoist(s.binding)
			}
		}
		return true
	}}
	v.WalkExpr(e)
}
