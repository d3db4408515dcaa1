package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// A frame follows the object through one run of a method or an initialiser. A
// local variable keeps every tie that it was ever given. Fields and the stores
// into arrays are not followed, nor are captured variables into a local class.
type frame struct {
	*tracker
	callOutcome
	current *types.Class
	this    tie
	guarded tie // of the left side of the nearest ?.
	locals  map[*types.Local]tie
	yields  map[*typed.SwitchExpr]tie
	changes int // to locals
	walker  typed.Visitor
}

func (t *tracker) newFrame(current *types.Class, this tie) *frame {
	f := &frame{tracker: t, current: current, this: this, locals: map[*types.Local]tie{}, yields: map[*typed.SwitchExpr]tie{}}
	f.walker = typed.Visitor{Stmt: f.stmt, Expr: func(e typed.Expr) bool {
		_, followed := f.follow(e)
		return !followed
	}}
	return f
}

func (f *frame) escape(pos source.Pos) { f.first = earlier(f.first, trail{pos}) }

func (f *frame) assign(l *types.Local, value tie) {
	if value&^f.locals[l] != 0 {
		f.locals[l] |= value
		f.changes++
	}
}

// stmt follows s, or returns true if all that matters is its parts.
func (f *frame) stmt(s typed.Stmt) bool {
	switch s := s.(type) {
	case *typed.ClassDecl:
	case *typed.LocalDecl:
		f.assign(s.Local, f.value(s.Init))
	case *typed.Return:
		value := f.value(s.X)
		f.result |= value
	case *typed.Yield:
		value := f.value(s.X)
		f.yields[s.Target] |= value
	case *typed.Throw:
		if f.value(s.X) != 0 {
			f.escape(s.Pos)
		}
	case *typed.Switch:
		f.cases(&s.SwitchBlock)
	case *typed.While:
		f.loop(s.Cond, s.Body, nil)
	case *typed.DoWhile:
		f.loop(s.Cond, s.Body, nil)
	case *typed.For:
		for _, init := range s.Init {
			f.walker.WalkStmt(init)
		}
		f.loop(s.Cond, s.Body, s.Update)
	case *typed.ForEach:
		f.assign(s.Local, f.elements(s))
		f.loop(nil, s.Body, nil)
	case *typed.Try:
		f.try(s)
	default:
		return true
	}
	return false
}

func (f *frame) loop(cond typed.Expr, body typed.Stmt, update []*typed.ExprStmt) {
	for before := -1; before != f.changes; {
		before = f.changes
		f.walker.WalkExpr(cond)
		f.walker.WalkStmt(body)
		for _, s := range update {
			f.walker.WalkStmt(s)
		}
	}
}

// cases follows a switch but, like javac, not its guards.
func (f *frame) cases(s *typed.SwitchBlock) {
	f.walker.WalkExpr(s.Selector)
	for _, c := range s.Cases {
		for _, stmt := range c.Body {
			f.walker.WalkStmt(stmt)
		}
	}
}

func (f *frame) try(s *typed.Try) {
	for _, r := range s.Resources {
		if value := f.value(r.X); r.Local != nil {
			f.assign(r.Local, value)
		}
	}
	f.walker.WalkStmt(s.Body)
	for _, c := range s.Catches {
		f.walker.WalkStmt(c.Body)
	}
	if s.Finally != nil {
		f.walker.WalkStmt(s.Finally)
	}
}

// elements follows the calls that an enhanced for makes (JLS 14.14.2), and returns the tie of its elements.
func (f *frame) elements(s *typed.ForEach) tie {
	pos, value := s.X.Info().Pos, f.value(s.X)
	if s.Iterator == nil {
		return elementOf(value)
	}
	iterator := f.invoke(pos, s.Iterator, value, nil)
	call := func(method string) tie {
		for _, ancestor := range types.ClassOf(types.Erase(s.Iterator.Signature().Result)).Ancestors() {
			for _, m := range ancestor.Class.Members().MethodsNamed(name.Of(method)) {
				if m.Arity == 0 {
					return f.invoke(pos, m, iterator, nil)
				}
			}
		}
		return 0
	}
	if iterator == 0 {
		return 0
	}
	call("hasNext")
	return call("next")
}

func elementOf(array tie) tie {
	if array&holder != 0 {
		return element | holder
	}
	return 0
}

// value follows e, which may be nil, and returns its tie.
func (f *frame) value(e typed.Expr) tie {
	value, followed := f.follow(e)
	if !followed {
		f.walker.WalkExpr(e)
	}
	return value
}

// follow is value for the expressions that do more than evaluate their operands. It leaves the others alone.
func (f *frame) follow(e typed.Expr) (value tie, followed bool) {
	switch e := e.(type) {
	case *typed.This:
		value = f.instance(e)
	case *typed.LocalRef:
		value = f.locals[e.Local]
	case *typed.Paren:
		value = f.value(e.X)
	case *typed.Cast:
		value = f.value(e.X)
	case *typed.Conditional:
		f.walker.WalkExpr(e.Cond)
		value = f.value(e.Then) | f.value(e.Else)
	case *typed.SwitchExpr:
		f.cases(&e.SwitchBlock)
		value = f.yields[e]
	case *typed.Assign:
		f.store(e.Target, e.Value)
	case *typed.Index:
		value = elementOf(f.value(e.X))
		f.walker.WalkExpr(e.Index)
	case *typed.NewArray:
		for _, elem := range e.Elems {
			if f.value(elem)&^inner != 0 {
				value = holder
			}
		}
	case *typed.Call:
		value = f.invoke(e.Pos, e.Method, f.receiver(e.X, e.Method), e.Args)
	case *typed.ConstructorCall:
		f.constructorCall(e)
	case *typed.New:
		value = f.invoke(e.Pos, e.Method, f.created(e.Method.Owner, e.Outer), e.Args)
	case *typed.Lambda:
		value = f.later(func() tie {
			if e.Block != nil {
				f.walker.WalkStmt(e.Block)
			}
			return f.value(e.Value)
		})
	case *typed.MethodRef:
		value = f.reference(e)
	default:
		return f.followOperator(e)
	}
	return value, true
}

// followOperator is follow for the null-safe operators.
func (f *frame) followOperator(e typed.Expr) (value tie, followed bool) {
	switch e := e.(type) {
	case *typed.NullSafe:
		f.guarded = f.value(e.X)
		value = f.value(e.Access)
	case *typed.Guarded:
		value = f.guarded
	case *typed.Elvis:
		value = f.value(e.X) | f.value(e.Y)
	case *typed.NullAssign:
		f.store(e.Target, e.Value)
	case *typed.NotNull:
		value = f.value(e.X)
	case *typed.SafeCast:
		value = f.value(e.X)
	default:
		return 0, false
	}
	return value, true
}

func (f *frame) store(target, value typed.Expr) {
	f.walker.WalkExpr(target)
	stored := f.value(value)
	if ref, ok := typed.Unparen(target).(*typed.LocalRef); ok {
		f.assign(ref.Local, stored)
	}
}

// instance returns the tie of the current instance or of an enclosing one.
func (f *frame) instance(e *typed.This) tie {
	switch {
	case e.Class == f.current:
		return f.this
	case f.this&inner != 0 && (e.Implicit || e.Class == f.current.Header().Outer):
		return itself
	}
	return 0
}

// receiver follows the receiver x of m, which may be nil, and returns its tie.
func (f *frame) receiver(x typed.Expr, m *types.Method) tie {
	value := f.value(x)
	if m.Flags.Has(types.Static) {
		return 0
	}
	if this, ok := x.(*typed.This); ok && this.Implicit && f.current.IsSubclassOf(m.Owner) {
		return f.this
	}
	return value
}

// created follows the enclosing instance outer, which may be nil, and returns the tie of a new instance of class.
func (f *frame) created(class *types.Class, outer typed.Expr) tie {
	value, h := f.value(outer), class.Header()
	if this, ok := outer.(*typed.This); outer != nil && (!ok || !this.Implicit) && !h.Flags.Has(types.Anonymous) {
		return f.innerTie(class, value)
	}
	if h.HasOuterThis && h.Outer == f.current {
		return f.innerTie(class, f.this)
	}
	return 0
}

// reference returns how a method reference is tied to this. What it would invoke is followed only when it is called.
func (f *frame) reference(e *typed.MethodRef) tie {
	var receiver tie
	switch e.Kind {
	case typed.BoundRef:
		receiver = f.receiver(e.X, e.Target)
	case typed.ConstructorRef:
		receiver = f.created(e.Target.Owner, e.X)
	default:
		return 0
	}
	return f.later(func() tie { return f.invoke(e.Pos, e.Target, receiver, nil) })
}

// later follows the body of a lambda or method reference. What escapes there does
// so only once that is run, so it makes the lambda a holder.
func (f *frame) later(body func() tie) tie {
	outside := f.callOutcome
	f.callOutcome = callOutcome{}
	holds := body() != 0 || f.found()
	if f.callOutcome = outside; holds {
		return holder
	}
	return 0
}
