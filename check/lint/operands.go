package lint

import (
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// convert is told of each expression whose value is converted to a type.
func (l *linter) convert(e typed.Expr, to types.Type) {
	if types.IsPrimitive(to) {
		l.dereference(e, "unboxed")
	} else if l.safeVarargs != nil {
		l.varargsUse(e, to)
	}
}

// operandsOfExpr tells convert and dereference what e does with its operands.
func (l *linter) operandsOfExpr(e typed.Expr) {
	switch e := e.(type) {
	case *typed.Call:
		l.arguments(&e.Invocation)
	case *typed.ConstructorCall:
		l.dereference(e.Outer, "dereferenced")
		l.arguments(&e.Invocation)
	case *typed.New:
		l.dereference(e.Outer, "dereferenced")
		l.arguments(&e.Invocation)
	case *typed.Binary:
		if types.IsPrimitive(e.Left) {
			l.convert(e.X, e.Left)
			l.convert(e.Y, e.Right)
		}
	case *typed.Assign:
		if l.safeVarargs == nil || !isDottedComponent(e.Target) {
			l.convert(e.Value, e.Target.Info().Type)
		}
	case *typed.InstanceOf:
		l.convert(e.X, e.To)
	case *typed.NullAssign:
		l.convert(e.Value, e.Target.Info().Type)
	case *typed.CompoundAssign:
		if types.IsPrimitive(e.Right) {
			l.convert(e.Value, e.Right)
		}
	case *typed.Index:
		l.dereference(e.X, "dereferenced")
		l.convert(e.Index, types.Int)
	case *typed.Length:
		l.dereference(e.X, "dereferenced")
	case *typed.MethodRef:
		l.dereference(e.X, "dereferenced")
	case *typed.Unary:
		l.convert(e.X, e.Type)
	case *typed.Cast:
		l.convert(e.X, e.To)
	case *typed.Conditional:
		l.convert(e.Cond, types.Boolean)
		l.convert(e.Then, e.Type)
		l.convert(e.Else, e.Type)
	case *typed.SwitchExpr:
		l.selector(&e.SwitchBlock)
	case *typed.NewArray:
		for _, size := range e.Dims {
			l.convert(size, types.Int)
		}
		for _, elem := range e.Elems {
			l.convert(elem, e.Type.(*types.Array).Elem)
		}
	}
}

// arguments looks at the conversion of each argument to its parameter's type.
func (l *linter) arguments(call *typed.Invocation) {
	params := call.Signature.Params
	for i, arg := range call.Args {
		l.excuseChoice(arg)
		switch last := len(params) - 1; {
		case call.Varargs && i >= last:
			if packed := types.AsArray(params[last]); packed != nil {
				l.convert(arg, packed.Elem)
			}
		case l.safeVarargs != nil && passesDots(call, i):
		default: // An anonymous class's constructor may have one more parameter in front.
			l.convert(arg, params[i+skippedParams(call)])
		}
	}
}

func skippedParams(call *typed.Invocation) int {
	if call.Varargs {
		return 0
	}
	return len(call.Signature.Params) - len(call.Args)
}

// operandsOfStmt tells convert and dereference what s does with its operands.
func (l *linter) operandsOfStmt(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.LocalDecl:
		l.convert(s.Init, s.Local.Type)
	case *typed.FieldDecl:
		l.convert(s.Init, s.Field.Type)
	case *typed.Return:
		l.convert(s.X, l.result)
	case *typed.Yield:
		l.convert(s.X, s.Target.Type)
	case *typed.If:
		l.convert(s.Cond, types.Boolean)
	case *typed.While:
		l.convert(s.Cond, types.Boolean)
	case *typed.DoWhile:
		l.convert(s.Cond, types.Boolean)
	case *typed.For:
		l.convert(s.Cond, types.Boolean)
	case *typed.Assert:
		l.convert(s.Cond, types.Boolean)
	case *typed.ForEach:
		l.dereference(s.X, diag.IteratedOver)
	case *typed.Switch:
		l.selector(&s.SwitchBlock)
	case *typed.Synchronized:
		l.dereference(s.Lock, "locked")
	case *typed.Throw:
		l.dereference(s.X, "thrown")
	}
}

func (l *linter) selector(s *typed.SwitchBlock) {
	if !s.HasNull {
		l.dereference(s.Selector, diag.SwitchedOn)
	}
	for _, c := range s.Cases {
		l.convert(c.Guard, types.Boolean)
		for i := 0; l.wants.cast && i < len(c.Labels); i++ {
			l.walker.WalkExpr(c.Labels[i].Source)
		}
	}
}
