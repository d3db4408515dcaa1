package desugar

import (
	"slices"
	"strconv"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/build"
	"elvisc/desugar/ir"
)

// An inner class gets its enclosing instance as the first argument of each
// constructor, and a local class the variables that it captures as the last.
// It keeps them in the fields this$N and val$name.

// outerOf returns the class of the enclosing instance that c is given, or nil.
// A class in an early construction context gets the next one out (JLS 8.1.3).
func outerOf(c *types.Class) *types.Class {
	for h := c.Header(); ; h = h.Outer.Header() {
		switch {
		case h.EarlyContext && !h.Flags.Has(types.Static):
		case h.HasOuterThis:
			return h.Outer
		default:
			return nil
		}
	}
}

// encloses reports whether c is the class being lowered, or one around it.
func (l *lowering) encloses(c *types.Class) bool {
	for around := l.class; around != nil; around = around.parent {
		if around.sym == c {
			return true
		}
	}
	return false
}

func (l *lowering) this(b build.Builder) *ir.Node { return b.Node(ir.This, l.class.This) }

// instance returns the lexically enclosing instance of class c.
func (l *lowering) instance(b build.Builder, c *types.Class) *ir.Node {
	if c == l.class.sym {
		return l.this(b)
	}
	return l.outerInstance(b, c)
}

// outerInstance is instance for a class further out than the one being lowered.
func (l *lowering) outerInstance(b build.Builder, c *types.Class) *ir.Node {
	var n *ir.Node
	if l.fn.outer != nil {
		n = b.Load(l.fn.outer)
	} else {
		n = b.Field(l.this(b), l.class.outerField)
		l.class.keepsOuter = true
	}
	for next := outerOf(l.class.sym); next != c; next = outerOf(next) {
		around := l.classes[next]
		n = b.Field(n, around.outerField)
		around.keepsOuter = true
	}
	return n
}

// local returns the variable that holds a local in the code being lowered.
func (l *lowering) local(local *types.Local) *ir.Var {
	if i := slices.Index(l.class.captures, local); i >= 0 {
		return l.fn.captures[i]
	}
	return l.vars[local.ID]
}

// captures returns the variables that c takes from the code around it, in the
// order of their first use.
func (l *lowering) captures(sym *types.Class) []*types.Local {
	if !sym.FromSource() {
		return nil
	}
	c := l.classes[sym]
	if c == nil || !c.isLocal {
		return nil
	}
	if !c.capturesKnown {
		c.captures, c.capturesKnown = l.findCaptures(c), true
	}
	return c.captures
}

// findCaptures returns the locals from outside c that it uses, itself or through the local
// classes that it creates (JLS 8.1.3). It must run before c is lowered: it knows a local
// to be from outside by its having a variable already.
func (l *lowering) findCaptures(c *class) []*types.Local {
	var found []*types.Local
	var v typed.Visitor
	visited := []*class{c}
	add := func(local *types.Local) {
		if l.vars[local.ID] != nil && !slices.Contains(found, local) {
			found = append(found, local)
		}
	}
	creates := func(sym *types.Class) {
		switch other := l.classes[sym]; {
		case other == nil || !other.isLocal:
		case other.capturesKnown:
			for _, local := range slices.Backward(other.captures) {
				add(local)
			}
		case !slices.Contains(visited, other):
			visited = append(visited, other)
			v.WalkStmt(other.decl)
		}
	}
	v.Expr = func(e typed.Expr) bool {
		switch e := e.(type) {
		case *typed.LocalRef:
			add(e.Local)
		case *typed.New:
			creates(e.Method.Owner)
		case *typed.ConstructorCall:
			creates(e.Method.Owner)
		case *typed.MethodRef:
			if e.Kind == typed.ConstructorRef {
				creates(e.Target.Owner)
			}
		}
		return true
	}
	v.WalkStmt(c.decl)
	return found
}

// constructorOf returns the constructor m with the parameters that lowering adds.
func (l *lowering) constructorOf(m *types.Method) *classfile.Member {
	return l.Table.Constructor(m, func() *classfile.Proto {
		var params []*classfile.Type
		if m.Owner.Is(types.Enum) {
			params = append(params, l.Table.String, classfile.IntType)
		}
		if outer := outerOf(m.Owner); outer != nil {
			params = append(params, l.Table.ClassType(outer))
		}
		params = append(params, l.Table.Proto(m).Params...)
		for _, local := range l.captures(m.Owner) {
			params = append(params, l.Table.Type(local.Type))
		}
		return l.Table.NewProto(classfile.VoidType, params...)
	})
}

// planInnerFields names the fields for c's enclosing instance and captured variables.
func (l *lowering) planInnerFields(c *class) {
	if outer := outerOf(c.sym); outer != nil {
		depth := 0
		for next := outer; outerOf(next) != nil || next.Header().EarlyContext; next = next.Header().Outer {
			depth++
		}
		c.outerField = c.syntheticField("this$"+strconv.Itoa(depth), l.Table.ClassType(outer))
		c.keepsOuter = l.Target < optionalOuterThisTarget || c.sym.IsSubclassOf(l.Universe.Serializable.Class)
	}
	captures := l.captures(c.sym)
	for i, local := range captures {
		text, namesakes := "val$"+local.Name.String(), 0
		for _, later := range captures[i+1:] {
			if later.Name == local.Name {
				namesakes++
			}
		}
		if namesakes > 0 {
			text += "$" + strconv.Itoa(namesakes)
		}
		f := &classfile.Member{Owner: c.This, Name: text, Type: l.Table.Type(local.Type)}
		v := l.newVar("", f.Type)
		v.Label, v.Declared, v.Field, v.Depth = local.Name.String(), local.Type, f, 0
		c.captureVars = append(c.captureVars, v)
	}
}

// addInnerFields declares the fields that planInnerFields named, but for an enclosing instance that c need not keep.
func (l *lowering) addInnerFields(c *class) {
	const flags = classfile.AccFinal | classfile.AccSynthetic
	for _, v := range c.captureVars {
		c.addField(flags, v.Field)
	}
	if c.keepsOuter {
		c.addField(flags, c.outerField)
	}
}

// innerPrologue returns the statements with which a constructor that calls
// super(...) stores its added parameters.
func (l *lowering) innerPrologue(b build.Builder, fn *function) []*ir.Node {
	c := l.class
	var stmts []*ir.Node
	for i, v := range fn.captures {
		stmts = append(stmts, b.Set(b.Field(l.this(b), c.captureVars[i].Field), b.Load(v)))
	}
	if fn.outer == nil {
		return stmts
	}
	outer := b.Load(fn.outer)
	if l.Target >= checkedOuterThisTarget {
		outer = l.nullChecked(outer)
	}
	switch {
	case c.keepsOuter:
		return append(stmts, b.Set(b.Field(l.this(b), c.outerField), outer))
	case outer.Op == ir.NullCheck:
		return append(stmts, b.Evaluate(outer))
	}
	return stmts
}
