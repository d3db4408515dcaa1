package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/build"
	"elvisc/desugar/ir"
)

// A constructor that calls super(...) waits for the class's initialisers.
type constructor struct {
	*ir.Method
	fn    *function
	block *ir.Node
	super int // the index of that call in block
}

// constructorDecl gives method the parameters and body of the constructor d (JLS 8.8.7).
// One that does not call this(...) is left for finishConstructors to complete.
func (l *lowering) constructorDecl(d *typed.MethodDecl, method *ir.Method) {
	c, m, fn := l.class, d.Method, l.fn
	fn.name = "new"
	l.addConstructorParameters(m, method)
	switch {
	case c.sym.Is(types.Diamond) || c.sym.Is(types.Anonymous) && len(c.Interfaces) == 0:
		method.Signature = nil
	case len(c.captures) > 0 || c.sym.Is(types.Enum):
		method.Signature = l.Table.MethodSignature(m.Signature())
	}

	method.Body = l.watchedBlock(d.Body)
	block := method.Body
	if block.Op == ir.Watch {
		block = block.X
	}
	if c.sym.Is(types.Anonymous) {
		block.Walk(func(n *ir.Node) { build.Move(n, c.decl.Pos) })
	}
	if m.Flags.Has(types.Implicit) {
		block.Mark = ir.NoPos // until finishConstructors or lineDefaultConstructors gives the return its line
	}
	if m.Flags.Has(types.Compact) || m.Flags.Has(types.Implicit) && c.sym.Is(types.Record) {
		block.List = append(block.List, l.assignComponents(d)...)
	}
	super := slices.IndexFunc(block.List, func(s *ir.Node) bool {
		return s.Op == ir.Evaluate && s.X.Op == ir.Invoke && s.X.Member.Name == "<init>"
	})
	if super < 0 || block.List[super].X.Member.Owner != c.This {
		c.constructors = append(c.constructors, constructor{method, fn, block, super})
	}
}

// addConstructorParameters adds those that the language implies, and describes
// them all where reflection could not otherwise tell which those are (JLS 13.1).
func (l *lowering) addConstructorParameters(m *types.Method, method *ir.Method) {
	c, fn := l.class, l.fn
	method.Proto = l.constructorOf(m).Proto
	var leading []*ir.Var
	var described []classfile.Parameter
	if c.sym.Is(types.Enum) {
		fn.enumParams = []*ir.Var{l.temporary("$enum$name", l.Table.String), l.temporary("$enum$ordinal", classfile.IntType)}
		leading = fn.enumParams
		described = []classfile.Parameter{{Name: "$enum$name", Flags: classfile.AccSynthetic}, {Name: "$enum$ordinal", Flags: classfile.AccSynthetic}}
	}
	if f := c.outerField; f != nil {
		fn.outer = l.newVar(f.Name, f.Type)
		fn.outer.IsFinal = true
		leading = append(leading, fn.outer)
		flags := classfile.AccFinal | classfile.AccMandated
		if c.sym.Is(types.Private) {
			flags, fn.outer.Name = classfile.AccFinal|classfile.AccSynthetic, ""
		}
		described = append(described, classfile.Parameter{Name: f.Name, Flags: flags})
	}
	var implied classfile.Flags
	if m.Flags.Has(types.Compact) && !m.IsGenerated() {
		implied = classfile.AccMandated
	}
	described = append(described, declaredParameters(m, implied)...)
	fn.captures = nil
	for _, v := range c.captureVars {
		param := l.temporary(v.Field.Name, v.Type)
		fn.captures = append(fn.captures, param)
		described = append(described, classfile.Parameter{Name: v.Field.Name, Flags: classfile.AccFinal | classfile.AccSynthetic})
	}
	method.Params = slices.Concat(leading, method.Params, fn.captures)
	switch {
	case l.Parameters || m.Flags.Has(types.Canonical):
		method.Parameters = described
	case leading != nil:
		dropNames(described)
		method.Parameters = described
	}
}

// finishConstructors gives those that call super(...) their prologues, and the
// instance initialisers after that call (JLS 12.5).
func (l *lowering) finishConstructors(c *class) {
	init := &c.instanceInit
	for _, k := range c.constructors {
		b := l.Beside(k.block)
		prologue := l.innerPrologue(b, k.fn)
		if len(prologue) > 0 && k.block.Mark == ir.NoPos {
			k.block.Mark = k.block.Pos
		}
		if len(prologue)+len(init.stmts) > 0 {
			stmts, call := k.block.List, max(k.super, 0)
			k.block.List = slices.Concat(stmts[:call], prologue, stmts[call:k.super+1], init.stmts, stmts[k.super+1:])
		}
		k.Notes = slices.Concat(k.Notes, init.notes)
	}
}
