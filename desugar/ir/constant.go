package ir

import (
	"math"

	"elvisc/check/constant"
	"elvisc/classfile"
)

var constantKinds = [...]constant.Kind{
	classfile.Int: constant.Int, classfile.Long: constant.Long, classfile.Float: constant.Float,
	classfile.Double: constant.Double, classfile.Reference: constant.String, classfile.Byte: constant.Byte,
	classfile.Char: constant.Char, classfile.Short: constant.Short, classfile.Boolean: constant.Boolean,
}

// ConstantKind returns the kind of the constants of a primitive type or String.
func ConstantKind(t *classfile.Type) constant.Kind { return constantKinds[t.Kind] }

// Value returns the value of a Const.
func (n *Node) Value() constant.Value {
	switch kind := ConstantKind(n.Type); kind {
	case constant.String:
		return constant.OfString(n.Text)
	case constant.Float, constant.Double:
		return constant.OfFloating(kind, math.Float64frombits(uint64(n.Bits)))
	default:
		return constant.OfInteger(kind, n.Bits)
	}
}
