package desugar

import (
	"slices"
	"strconv"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/ir"
	"elvisc/frontend/source"
)

// The body of a lambda becomes a private method, which takes the variables that
// it captures before its own parameters. LambdaMetafactory makes the object.

// A lambda is such a method, or a serializable reference to any method.
type lambda struct {
	method *ir.Method // nil for a method reference
	member *classfile.Member
	// Its name is stem, any fingerprint, and a number, which it gets when the member around it is complete.
	stem        string
	fingerprint *fingerprint

	args       []*ir.Node
	site       *classfile.Dynamic
	serialized bool
	unshared   bool // javac gives it a method of its own, even if another has the same code
	isObjects  bool // member is a method of Object, whatever its Owner
}

// lambdaState is what a class knows of its lambdas.
type lambdaState struct {
	unnamed    map[*classfile.Dynamic]*lambda
	counts     map[string]int
	methods    []*ir.Method // in the order of completion
	serialized []*lambda
	shareable  map[lambdaShape][]*ir.Method

	hasFingerprints bool
}

// Lambdas with the same code have the same lambdaShape.
type lambdaShape struct {
	descriptor string
	hash       uint64
}

// lambda lowers a lambda expression (JLS 15.27.4).
func (l *lowering) lambda(e *typed.Lambda) *ir.Node {
	return l.closure(&e.ExprInfo, &e.Functional, e.Params, func() *ir.Node {
		if e.Block != nil {
			return l.block(e.Block)
		}
		return l.expressionBody(e.Value)
	})
}

// expressionBody returns the block of a lambda whose body is the expression e.
func (l *lowering) expressionBody(e typed.Expr) *ir.Node {
	n := l.At(e.Info().Start).Node(ir.Return, nil)
	if l.fn.result == classfile.VoidType {
		n.Op, n.X = ir.Evaluate, l.expr(e)
	} else {
		n.X = l.value(e, l.fn.result)
	}
	n.Pos = ir.Pos(startOf(n.X, e.Info()))
	block := l.Beside(n).Block(n)
	block.Mark = n.Pos
	return block
}

// closure returns the function object for e, a lambda or a method reference that becomes one.
// Its method has the parameters params, and the block that body returns.
func (l *lowering) closure(e *typed.ExprInfo, f *typed.Functional, params []*types.Local, body func() *ir.Node) *ir.Node {
	outer := l.fn
	fn := l.functions.Add(function{
		name: outer.name, method: outer.method, captures: outer.captures, outer: outer.outer,
		result: l.Table.Type(f.Signature.Result), depth: outer.depth + 1,
	})
	l.fn = fn
	m := l.lambdaMethod(e.Pos, f, params, body)
	l.fn = outer
	outer.patterns.Last = max(outer.patterns.Last, fn.patterns.Last)

	b := l.At(e.Pos)
	k := &lambda{method: m, member: l.Table.NewMethod(l.class.This, "", m.Proto), stem: "lambda$" + fn.name + "$", unshared: fn.passesThis}
	captured := m.Params[:m.Captured]
	args, flags := b.LoadAll(captured), types.Private|types.Static
	if m.Self != nil {
		args, flags, outer.passesThis = append(l.List(l.this(b)), args...), types.Private, true
	}
	n := l.functionObject(b, k, e.Type, f, l.handleKind(flags, k.member), args)
	if k.serialized {
		k.fingerprint, l.class.lambdas.hasFingerprints = l.newFingerprint(f, captured), true
	}
	return n
}

// lambdaMethod returns the method, as yet unnamed, of the lambda being lowered.
func (l *lowering) lambdaMethod(pos source.Pos, f *typed.Functional, params []*types.Local, body func() *ir.Node) *ir.Method {
	m := l.Arena.Methods.New()
	m.Pos = ir.Pos(pos)
	own := l.Arena.Params.Take(len(params))[:0]
	for _, p := range params {
		v := l.declareLocal(p)
		v.Signature = nil
		own = append(own, v)
		if p.Annotated != nil {
			m.TypeAnnotations = append(m.TypeAnnotations, l.Table.Attributes(0, p.Annotated).TypeAnnotations...)
		}
	}
	m.Body = l.watching(body)

	captured, usesThis := freeVariables(m.Body, l.fn.depth)
	m.Params, m.Captured, m.Notes = slices.Concat(captured, own), len(captured), l.fn.orderNotes()
	paramTypes := make([]*classfile.Type, 0, 8)
	for _, v := range m.Params {
		paramTypes = append(paramTypes, v.Type)
	}
	m.Proto, m.Throws = l.Table.NewProto(l.fn.result, paramTypes...), l.Table.Types(f.Signature.Throws)
	m.Flags = classfile.AccPrivate | classfile.AccSynthetic | l.methodStrictness(l.fn.method)
	if usesThis {
		m.Self = l.self(l.class)
	} else {
		m.Flags |= classfile.AccStatic
	}
	return m
}

// freeVariables returns those that the body of a lambda at the given depth takes
// from outside, in the order of first use, and whether it uses this.
func freeVariables(body *ir.Node, depth int32) (vars []*ir.Var, usesThis bool) {
	body.Walk(func(n *ir.Node) {
		usesThis = usesThis || n.Op == ir.This
		if n.Op == ir.Local && n.Var.Depth < depth && !slices.Contains(vars, n.Var) {
			vars = append(vars, n.Var)
		}
	})
	return vars, usesThis
}

// add notes that k is still to be numbered.
func (s *lambdaState) add(k *lambda) {
	if s.unnamed == nil {
		s.unnamed, s.counts = map[*classfile.Dynamic]*lambda{}, map[string]int{}
	}
	s.unnamed[k.site] = k
}

// nameLambdas numbers the lambdas in root, the code of one member, in source
// order, an outer one before those in it.
func (l *lowering) nameLambdas(root *ir.Node) {
	s := &l.class.lambdas
	if len(s.unnamed) == 0 {
		return
	}
	root.Walk(func(n *ir.Node) {
		switch {
		case n.Op == ir.Declare:
			s.noteVariable(n.X, n.Var.Label)
		case n.Op == ir.Dynamic && s.unnamed[n.Site] != nil:
			l.nameLambda(s.unnamed[n.Site])
		}
	})
}

// nameLambda gives k and the lambdas in it their names, and queues their methods for the class.
func (l *lowering) nameLambda(k *lambda) {
	s := &l.class.lambdas
	delete(s.unnamed, k.site)
	if k.method != nil {
		stem, first := k.stem, 0
		if k.fingerprint != nil {
			stem, first = stem+k.fingerprint.String()+"$", 1
		}
		k.member.Name = stem + strconv.Itoa(first+s.counts[stem])
		k.method.Name = k.member.Name
		s.counts[stem]++
		l.nameLambdas(k.method.Body)
		if l.Lines || l.Vars || k.serialized || k.unshared || !s.shareMethod(k) {
			s.methods = append(s.methods, k.method)
		}
	}
	if k.serialized {
		s.serialized = append(s.serialized, k)
	}
}

// shareMethod makes k use the method of an earlier lambda with the same code,
// and reports whether there is one. Only a debugger could tell.
func (s *lambdaState) shareMethod(k *lambda) bool {
	key := lambdaShape{descriptor: k.method.Proto.Descriptor}
	k.method.Body.Walk(func(n *ir.Node) { key.hash = 31*key.hash + uint64(n.Op) + uint64(n.Bits)<<8 })
	for _, earlier := range s.shareable[key] {
		if ir.SameCode(k.method, earlier) {
			k.member.Name = earlier.Name
			return true
		}
	}
	if s.shareable == nil {
		s.shareable = map[lambdaShape][]*ir.Method{}
	}
	s.shareable[key] = append(s.shareable[key], k.method)
	return false
}

// finishLambdas adds to c the methods of its lambdas, and the one that deserializes them.
func (l *lowering) finishLambdas(c *class) {
	if len(c.lambdas.serialized) > 0 {
		c.addMethod(l.deserializer(c))
	}
	for _, m := range slices.Backward(c.lambdas.methods) {
		c.addMethod(m)
	}
}
