package parser

import "elvisc/frontend/syntax"

// parts are the nodes that a rule has gathered, in the order of the source.
// They are valid until the next push.
type parts []syntax.Node

// takeParts removes the nodes of the current rule from the stack.
func (p *builder) takeParts() parts {
	base := p.frame().nodes
	taken := p.nodes[base:]
	p.nodes = p.nodes[:base]
	return taken
}

// next removes the first part if it is a T, and otherwise returns nil.
func next[T syntax.Node](ps *parts) (node T) {
	if len(*ps) > 0 {
		var ok bool
		if node, ok = (*ps)[0].(T); ok {
			*ps = (*ps)[1:]
		}
	}
	return node
}

// leading removes all the leading parts that are a T, and returns them in a slice from s.
func leading[T syntax.Node](ps *parts, s *slab[T]) []T {
	n := 0
	for ; n < len(*ps); n++ {
		if _, ok := (*ps)[n].(T); !ok {
			break
		}
	}
	list := s.slice(n)
	for i := range list {
		list[i] = (*ps)[i].(T)
	}
	*ps = (*ps)[n:]
	return list
}

// nextExpr, exprs and stmts are next and leading for the commonest interfaces. In generic
// code, Go looks up each conversion to an interface in a table; here it keeps a cache.

func (ps *parts) nextExpr() syntax.Expr {
	if len(*ps) > 0 {
		if e, ok := (*ps)[0].(syntax.Expr); ok {
			*ps = (*ps)[1:]
			return e
		}
	}
	return nil
}

func (ps *parts) exprs(s *slab[syntax.Expr]) []syntax.Expr {
	list := s.room(len(*ps))
	for e := ps.nextExpr(); e != nil; e = ps.nextExpr() {
		list = append(list, e)
	}
	return s.slice(len(list))
}

func (ps *parts) stmts(s *slab[syntax.Stmt]) []syntax.Stmt {
	list := s.room(len(*ps))
	for ; len(*ps) > 0; *ps = (*ps)[1:] {
		stmt, ok := (*ps)[0].(syntax.Stmt)
		if !ok {
			break
		}
		list = append(list, stmt)
	}
	return s.slice(len(list))
}

// leadingValues is leading for parts that point to a T, which it copies.
func leadingValues[T any, P interface {
	*T
	syntax.Node
}](ps *parts, s *slab[T]) []T {
	n := 0
	for rest := *ps; next[P](&rest) != nil; n++ {
	}
	list := s.slice(n)
	for i := range list {
		list[i] = *next[P](ps)
	}
	return list
}
