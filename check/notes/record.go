package notes

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// Use notes that the name in n means s.
func (in *File) Use(n syntax.Node, s types.Symbol) {
	if t, ok := in.nameToken(n); ok {
		in.mu.Lock()
		defer in.mu.Unlock()
		in.names[t.Start] = Name{Start: t.Start, End: t.End, Symbol: s}
	}
}

// Declare notes that n declares s.
func (in *File) Declare(n syntax.Node, s types.Symbol) {
	if name, ok := in.Imply(n, s); ok {
		in.mu.Lock()
		defer in.mu.Unlock()
		in.names[name.Start] = name
	}
}

// Imply is declare for a symbol that has no name of its own in n: an anonymous class,
// or the parameter that a compact constructor has for a record component.
func (in *File) Imply(n syntax.Node, s types.Symbol) (Name, bool) {
	t, ok := in.nameToken(n)
	if !ok {
		return Name{}, false
	}
	in.mu.Lock()
	defer in.mu.Unlock()
	in.declared[s] = Name{Start: t.Start, End: t.End, Symbol: s, Declaration: n}
	return in.declared[s], true
}

// WrittenType notes the type that e denotes, and the symbol of e if it is a simple name.
func (in *File) WrittenType(e syntax.Expr, t types.Type) {
	if t == nil || e.Where().Start < 0 {
		return
	}
	if _, isName := e.(*syntax.Ident); isName {
		if s := TypeSymbol(t); s != nil {
			in.Use(e, s)
		}
	}
	in.mu.Lock()
	defer in.mu.Unlock()
	in.types[e] = t
}

// TypeSymbol returns the class or type variable that t names, or nil.
func TypeSymbol(t types.Type) types.Symbol {
	switch t := t.(type) {
	case *types.ClassType:
		return t.Class
	case *types.TypeVar:
		return t
	}
	return nil
}

// SetExpr notes the checked form of e.
func (in *File) SetExpr(e syntax.Expr, x typed.Expr) {
	in.mu.Lock()
	defer in.mu.Unlock()
	in.exprs[e] = x
}

// SetCall notes what is known of the invocation n. Where it failed and there is only one method of that name, the name means that one.
func (in *File) SetCall(n syntax.Node, call *Call) {
	switch _, isConstant := n.(*syntax.EnumConstant); {
	case isConstant: // its name is that of a field
	case call.Method != nil:
		in.Use(n, call.Method)
	case len(call.Candidates) == 1:
		in.Use(n, call.Candidates[0])
	}
	in.mu.Lock()
	defer in.mu.Unlock()
	in.calls[n] = call
}

// Label notes that the name in n, which is s or a jump, is the label of s.
func (in *File) Label(n syntax.Stmt, s *syntax.Labeled) {
	in.mu.Lock()
	if in.labels[s] == nil {
		in.labels[s] = &types.Label{Name: s.Label, Pos: s.At}
	}
	label := in.labels[s]
	in.mu.Unlock()
	if n == syntax.Stmt(s) {
		in.Declare(s, label)
	} else {
		in.Use(n, label)
	}
}
