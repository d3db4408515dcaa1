package body

import (
	"elvisc/check/annotate"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// index checks an array access (JLS 15.10.3).
func (c *checker) index(e *syntax.Index, u use) typed.Expr {
	var x, guarded typed.Expr
	if e.NullSafe {
		guarded, x = c.guard(e.X, "?[")
	} else {
		x = c.value(e.X)
	}
	index := c.exprTo(e.Index, types.Int)
	array := types.AsArray(typeOf(x))
	if array == nil {
		if !c.Erroneous(typeOf(x)) {
			c.Report(diag.ArrayRequired, e.At, typeOf(x).String())
		}
		return c.bad(e)
	}
	node := c.arena.indexes.Add(typed.Index{ExprInfo: exprInfo(e, array.Elem), X: x, Index: index})
	if !u.isVariable() {
		node.Type = c.U.Capture(array.Elem)
	}
	if guarded != nil {
		return nullSafe(e, guarded, operand{expr: node}).expr
	}
	return node
}

// newArray checks an array creation (JLS 15.10.1).
func (c *checker) newArray(e *syntax.NewArray) typed.Expr {
	t := c.ResolveType(e.Type)
	node := c.arena.newArrays.Add(typed.NewArray{ExprInfo: exprInfo(e, t)})
	c.checkArrayCreation(t, e)
	c.written().Type(e.Type, t)
	node.Annotations = c.decls.Placer().Type(nil, annotate.New, 0, e.Type, t)
	for _, dim := range e.Dims {
		node.Dims = append(node.Dims, c.exprTo(dim, types.Int))
	}
	if e.Init != nil {
		node.Elems = c.arrayElements(e.Init, t)
	}
	return node
}

// checkArrayCreation reports an array whose element type is not reifiable (JLS 15.10.1).
func (c *checker) checkArrayCreation(t types.Type, e syntax.Node) {
	if !c.Erroneous(t) && !types.IsReifiable(t) {
		c.Report(diag.GenericArray, at(e))
	}
}

// initializer checks the initialiser of a variable of type t (JLS 10.6).
func (c *checker) initializer(e syntax.Expr, t types.Type) typed.Expr {
	list, ok := e.(*syntax.ArrayInit)
	if !ok {
		return c.exprTo(e, t)
	}
	if t.Kind() == types.ArrayKind {
		c.checkArrayCreation(t, e)
	} else if !c.Erroneous(t) {
		c.Report(diag.IllegalInitializer, list.At, t.String())
	}
	return c.arena.newArrays.Add(typed.NewArray{ExprInfo: exprInfo(e, t), Elems: c.arrayElements(list, t)})
}

// arrayElements checks each element of an array initialiser against the component type of t (JLS 10.6).
func (c *checker) arrayElements(list *syntax.ArrayInit, t types.Type) []typed.Expr {
	elem := types.Invalid
	if array, ok := t.(*types.Array); ok {
		elem = array.Elem
	}
	elems := c.arena.exprs.Take(len(list.Elems))
	for i, e := range list.Elems {
		elems[i] = c.initializer(e, elem)
	}
	return elems
}
