package desugar

import "elvisc/check/typed"

// withoutLombok returns the argument of e if e calls a method of lombok.Lombok, and otherwise e. Lombok takes
// two such calls out of the classes that javac has written, so that programs run without its jar:
// preventNullAnalysis, and sneakyThrow where its result is thrown.
func (l *lowering) withoutLombok(e typed.Expr, method string) typed.Expr {
	if !l.Lombok {
		return e
	}
	call, ok := typed.Unparen(e).(*typed.Call)
	if ok && call.X == nil && len(call.Args) == 1 && call.Method.Owner.Binary == "lombok/Lombok" && call.Method.Name.String() == method {
		return call.Args[0]
	}
	return e
}
