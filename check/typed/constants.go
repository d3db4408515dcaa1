package typed

import "elvisc/check/constant"

// ConstantOf returns the value of a constant expression, or the zero Value.
func ConstantOf(e Expr) constant.Value {
	if k, ok := e.(*Const); ok {
		return k.Value
	}
	return constant.Value{}
}
