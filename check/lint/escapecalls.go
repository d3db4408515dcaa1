package lint

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/source"
)

// unitCode is the code that calls can be followed into: that of one top-level class.
type unitCode struct {
	methods map[*types.Method]*typed.MethodDecl
	classes map[*types.Class]*typed.ClassDecl
}

// indexCode finds the bodies of all methods and classes in a top-level class. Only those can be followed.
func indexCode(top *typed.ClassDecl) *unitCode {
	code := &unitCode{map[*types.Method]*typed.MethodDecl{}, map[*types.Class]*typed.ClassDecl{}}
	index := typed.Visitor{Stmt: func(s typed.Stmt) bool {
		switch s := s.(type) {
		case *typed.MethodDecl:
			code.methods[s.Method] = s
		case *typed.ClassDecl:
			code.classes[s.Class] = s
		}
		return true
	}}
	index.WalkStmt(top)
	return code
}

// A tie is the set of ways in which a value may lead to the object under construction.
type tie uint64

const (
	itself  tie = 1 << iota // it is the object
	element                 // it is taken from an array that holds the object, at some depth
	holder                  // it is such an array, or a lambda whose body lets the object escape
	// Each higher bit is an instance of one of tracker.inner, with the object as its enclosing instance.
	firstInner

	direct = itself | element
	inner  = ^(firstInner - 1)
)

// A tracker follows the new instance of one class through the calls of its constructors.
type tracker struct {
	code  *unitCode
	class *types.Class
	// answered has the constructors whose escapes do not count for one that calls
	// this(...), since they are suppressed or get their own warning.
	answered map[*types.Method]bool

	inner       []*types.Class
	innerPublic tie // those of inner that code elsewhere can know, and get the object from

	outcomes    map[callKey]*callOutcome // nil for a call in progress
	cycles      int                      // how often a call in progress was met again
	depth, runs int
}

// A callKey is a method with the ties of its receiver and arguments.
type callKey struct {
	method *types.Method
	ties   string
}

type callOutcome struct {
	escapes
	result tie
}

// These bound the work for one class, at the price of a warning that is lost.
const (
	maxCycles = 2000   // beyond it, an outcome is reused even though a cycle cut it short
	maxDepth  = 200    // of calls that are followed
	maxRuns   = 50_000 // of bodies
)

func newTracker(code *unitCode, class *types.Class) *tracker {
	return &tracker{code: code, class: class, answered: map[*types.Method]bool{}, outcomes: map[callKey]*callOutcome{}}
}

// innerTie returns the tie of a new instance of class whose enclosing instance has the tie outer.
// Classes beyond the bits of a tie have none.
func (t *tracker) innerTie(class *types.Class, outer tie) tie {
	if outer&direct == 0 {
		return 0
	}
	i := slices.Index(t.inner, class)
	if i < 0 {
		i, t.inner = len(t.inner), append(t.inner, class)
	}
	if class.Is(types.Public) {
		t.innerPublic |= firstInner << i
	}
	return firstInner << i
}

// leaks reports whether unknown code can get at the object through a value.
func (t *tracker) leaks(value tie) bool { return value&(direct|holder|t.innerPublic) != 0 }

// body returns the code that a call of m runs on a receiver, or nil if that cannot be known.
func (t *tracker) body(m *types.Method, receiver tie) *typed.MethodDecl {
	d := t.code.methods[m]
	if class := t.classOf(receiver); d == nil && class != nil {
		for _, own := range class.Members().MethodsNamed(m.Name) {
			if types.Overrides(own, m, class) {
				d = t.code.methods[own]
			}
		}
	}
	if d == nil || !d.Method.IsConstructor() && !d.Method.Flags.Has(types.Static|types.Private|types.Final) && isExtendable(d.Method.Owner) {
		return nil
	}
	return d
}

// classOf returns the class of a value if its tie tells it, or else nil.
func (t *tracker) classOf(value tie) *types.Class {
	switch {
	case value == itself:
		return t.class
	case value&inner != 0 && bits.OnesCount64(uint64(value)) == 1:
		return t.inner[bits.TrailingZeros64(uint64(value/firstInner))]
	}
	return nil
}

// run returns what a method does with a receiver and arguments that have these ties.
func (t *tracker) run(d *typed.MethodDecl, receiver tie, args []tie) callOutcome {
	ties, all := binary.AppendUvarint(nil, uint64(receiver)), receiver
	for _, arg := range args {
		ties, all = binary.AppendUvarint(ties, uint64(arg)), all|arg
	}
	if all == 0 || d.Body == nil {
		return callOutcome{}
	}
	key := callKey{d.Method, string(ties)}
	if known, ok := t.outcomes[key]; known != nil {
		return *known
	} else if ok {
		t.cycles++
		return callOutcome{}
	}
	if t.runs++; t.runs > maxRuns || t.depth == maxDepth {
		return callOutcome{}
	}
	t.outcomes[key] = nil
	cycles, f := t.cycles, t.newFrame(d.Method.Owner, receiver)
	for i, arg := range args {
		f.assign(d.Params[i], arg)
	}
	t.depth++
	f.walker.WalkStmt(d.Body)
	t.depth--
	if t.outcomes[key] = &f.callOutcome; t.cycles > cycles && t.cycles < maxCycles {
		delete(t.outcomes, key)
	}
	return f.callOutcome
}

// invoke follows a call of m at pos, and returns the tie of its result.
func (f *frame) invoke(pos source.Pos, m *types.Method, receiver tie, args []typed.Expr) tie {
	if m.Owner.Header().Super == nil && m.Flags.Has(types.Final) {
		return 0 // getClass, wait and notify keep nothing.
	}
	d := f.body(m, receiver)
	if d == nil {
		if f.leaks(receiver) || m.IsConstructor() && receiver != 0 {
			f.escape(pos)
		}
		for _, arg := range args {
			if f.leaks(f.value(arg)) {
				f.escape(arg.Info().Pos)
			}
		}
		return 0
	}
	// Like javac, it takes the first of several variable arguments for the array, and ignores the rest.
	ties := make([]tie, min(len(args), len(d.Params)))
	for i := range ties {
		ties[i] = f.value(args[i])
	}
	outcome := f.run(d, receiver, ties)
	f.addCall(pos, outcome.escapes)
	if m.IsConstructor() {
		return receiver
	}
	return outcome.result
}

// constructorCall follows this(...). At super(...), whose code answers for itself,
// it runs the instance initialisers (JLS 12.5).
func (f *frame) constructorCall(call *typed.ConstructorCall) {
	if !call.IsSuper {
		if f.this != itself || !f.answered[call.Method] {
			f.invoke(call.Pos, call.Method, f.this, call.Args)
		}
		return
	}
	if f.this == 0 {
		return
	}
	for _, m := range f.code.classes[f.current].Members {
		field, isField := m.(*typed.FieldDecl)
		block, isBlock := m.(*typed.Initializer)
		if isField && field.Init != nil && !field.Field.Flags.Has(types.Static) || isBlock && !block.Static {
			f.initializer(m, call.Pos)
		}
	}
}

// initializer follows a field's initialiser or an initialiser block, which runs after the super(...) at call.
func (f *frame) initializer(m typed.Member, call source.Pos) {
	own := f.newFrame(f.current, f.this)
	own.walker.WalkStmt(m)
	first := own.first
	for _, nested := range own.initializers {
		first = earlier(first, nested.whole)
	}
	if first != nil {
		f.addInitializer(m, initializerEscape{first, first.via(call)})
	}
}
