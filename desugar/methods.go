package desugar

import (
	"cmp"
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/erase"
	"elvisc/desugar/ir"
	"elvisc/frontend/name"
)

// A function is the method, lambda or initialiser being lowered.
type function struct {
	name     string        // of the method, as the names of lambdas have it
	method   *types.Method // nil in an initialiser
	field    *types.Field  // whose initialiser it is, if any
	variable name.Name     // whose initialiser is being lowered, if any
	result   *classfile.Type
	depth    int32 // how many lambdas it is or lies in

	captures []*ir.Var // for the captures of the class
	// A constructor has these among its parameters:
	outer      *ir.Var
	enumParams []*ir.Var

	// These number the hidden variables of patterns, and the others of the innermost block.
	patternVars, blockVars counter

	notes   []*ir.Note
	ordered int // how many of them are in their final order

	tries      int  // how many statements with handlers it has so far
	passesThis bool // it creates an inner class of this
	watched    bool // the block being lowered calls the accessor of a record pattern
	// lastPattern is the last pattern or use of a pattern variable. It gives its line
	// to the handler around those calls.
	lastPattern ir.Pos
}

// A constructor that calls super(...) waits for the class's initialisers.
type constructor struct {
	*ir.Method
	fn    *function
	block *ir.Node
	super int // the index of that call in block
}

const methodFlags = types.AccessFlags | types.Static | types.Final | types.Synchronized | types.Native | types.Abstract

// describeMethod returns the declaration of m, with its parameters but no body.
func (l *lowering) describeMethod(m *types.Method) *ir.Method {
	sig := m.Signature()
	method := l.arena.Methods.New()
	method.Pos, method.Method = l.pos, classfile.Method{
		Flags: classfile.Flags(m.Flags & methodFlags), Name: m.Name.String(), Proto: l.table.Proto(m),
		Throws: l.table.Types(sig.Throws), Attributes: l.table.Attributes(m.Flags, &m.Annotated),
	}
	if m.Flags.Has(types.Varargs) {
		method.Flags |= classfile.AccVarargs
	}
	if !m.Flags.Has(types.Abstract) {
		method.Flags |= l.strictness(l.class)
		if m.Flags.Has(types.Strictfp) && l.Target < alwaysStrictTarget {
			method.Flags |= classfile.AccStrict
		}
	}
	if erase.IsGenericMethod(sig) {
		method.Signature = l.table.MethodSignature(sig)
	}
	if m.Default != nil {
		method.Default = new(l.table.Value(m.Default))
	}
	if !m.Flags.Has(types.Static) {
		method.Self = l.self(l.class)
	}
	method.ParamAnnotations = l.paramAnnotations(m)
	if l.Parameters {
		method.Parameters = declaredParameters(m, 0)
	}
	return method
}

func (l *lowering) paramAnnotations(m *types.Method) [][]classfile.Annotation {
	var lists [][]classfile.Annotation
	for i, p := range m.Params {
		if annotations := l.table.Annotations(p.Annotated); annotations != nil {
			if lists == nil {
				lists = make([][]classfile.Annotation, len(m.Params))
			}
			lists[i] = annotations
		}
	}
	return lists
}

func declaredParameters(m *types.Method, flags classfile.Flags) []classfile.Parameter {
	var list []classfile.Parameter
	for _, p := range m.Params {
		list = append(list, classfile.Parameter{Name: p.Name.String(), Flags: flags | classfile.Flags(p.Flags&types.Final)})
	}
	return list
}

func dropNames(params []classfile.Parameter) {
	for i := range params {
		params[i].Name = ""
	}
}

// self returns the variable this of the methods of c.
func (l *lowering) self(c *class) *ir.Var {
	if c.selfVar == nil {
		c.selfVar = l.newVar("this", c.This)
		if l.Vars {
			c.selfVar.Signature = l.table.FieldSignature(c.sym.Type())
		}
	}
	return c.selfVar
}

// syntheticMethod returns a method of c that has no symbol, with no body yet.
func (l *lowering) syntheticMethod(c *class, flags classfile.Flags, m *classfile.Member, paramNames []string) *ir.Method {
	method := l.arena.Methods.New()
	method.Pos, method.Flags, method.Name, method.Proto = l.pos, flags, m.Name, m.Proto
	if flags&classfile.AccStatic == 0 {
		method.Self = l.self(c)
	}
	for i, t := range m.Proto.Params {
		method.Params = append(method.Params, l.newVar(paramNames[i], t))
	}
	return method
}

func (l *lowering) methodDecl(d *typed.MethodDecl) *ir.Method {
	m := d.Method
	l.fn = l.functions.New()
	l.fn.name, l.fn.method, l.fn.captures = m.Name.String(), m, l.class.captureVars
	l.at(d.Pos)
	method := l.describeMethod(m)
	l.fn.result = method.Proto.Result
	if d.Body == nil {
		return method
	}
	method.Params = l.arena.Params.Take(len(m.Params))
	for i, p := range m.Params {
		method.Params[i] = l.declareLocal(p)
	}
	if m.IsConstructor() {
		l.constructorDecl(d, method)
	} else {
		method.Body = l.watchedBlock(d.Body)
	}
	method.Notes = l.fn.orderNotes()
	l.nameLambdas(method.Body)
	return method
}

func (l *lowering) constructorDecl(d *typed.MethodDecl, method *ir.Method) {
	c, m, fn := l.class, d.Method, l.fn
	fn.name = "new"
	l.addConstructorParameters(m, method)
	switch {
	case c.sym.Is(types.Diamond) || c.sym.Is(types.Anonymous) && len(c.Interfaces) == 0:
		method.Signature = nil
	case len(c.captures) > 0 || c.sym.Is(types.Enum):
		method.Signature = l.table.MethodSignature(m.Signature())
	}

	method.Body = l.watchedBlock(d.Body)
	block := method.Body
	if block.Op == ir.Watch {
		block = block.X
	}
	if c.sym.Is(types.Anonymous) {
		block.Walk(func(n *ir.Node) { placed(c.decl.Pos, n) })
	}
	if m.Flags.Has(types.Implicit) {
		block.Mark = ir.NoPos // until finishConstructors or lineDefaultConstructors gives the return its line
	}
	if m.Flags.Has(types.Compact) || m.Flags.Has(types.Implicit) && c.sym.Is(types.Record) {
		l.at(d.Pos)
		block.List = append(block.List, l.assignComponents(m)...)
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
		fn.enumParams = []*ir.Var{l.temporary("$enum$name", l.table.String), l.temporary("$enum$ordinal", classfile.IntType)}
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
	if m.Flags.Has(types.Compact) {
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
		l.pos = k.block.Pos
		prologue := l.innerPrologue(k.fn)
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

// lineDefaultConstructors gives a line to the return of each plain default
// constructor that runs initialisers. javac takes it from the last field that it
// gave code, in that class or in one that it wrote earlier, or else from the last
// null check in the nest.
func (n *nest) lineDefaultConstructors(classes []*class) {
	last := n.lastNullCheck
	for _, c := range classes {
		last = cmp.Or(c.lastInitialized, last)
		for _, k := range c.constructors {
			if k.block.Mark == ir.NoPos && len(c.instanceInit.stmts) > 0 {
				k.block.Mark = last
			}
		}
		if stmts := c.staticInit.stmts; len(stmts) > 0 {
			last = stmts[0].Pos
		}
	}
}

// classInitializer returns <clinit>, or nil if c needs none.
func (l *lowering) classInitializer(c *class) *ir.Method {
	stmts := c.staticInit.stmts
	if len(stmts) == 0 {
		return nil
	}
	l.pos = stmts[0].Pos
	member := &classfile.Member{Name: "<clinit>", Proto: classfile.NewProto(classfile.VoidType)}
	m := l.syntheticMethod(c, classfile.AccStatic|l.strictness(c), member, nil)
	m.Body, m.Notes = l.blockOf(stmts...), c.staticInit.notes
	m.Body.Mark = stmts[len(stmts)-1].End()
	return m
}
