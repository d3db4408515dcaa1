package body

import (
	"elvisc/check/constant"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A conversionContext is one of the contexts of JLS 5.2 and 5.3.
type conversionContext uint8

const (
	assignmentContext conversionContext = iota
	strictContext
	looseContext
)

// checkAssignable checks a standalone expression in an assignment context (JLS 5.2).
func (c *checker) checkAssignable(x typed.Expr, target types.Type) {
	t := typeOf(x)
	if t == target && !types.IsInvalid(t) {
		return
	}
	switch c.U.Loose(t, target) {
	case types.Unchecked:
		c.warnUnchecked(diag.UncheckedConversion, x.Info().Pos, t, target)
	case types.Incompatible:
		if !c.narrows(x, target) {
			c.reportMismatch(c.failTypes(typed.Unparen(x).Info().Pos, t, target))
		}
	default:
		c.SawError = c.SawError || types.IsInvalid(t) || types.IsInvalid(target)
	}
}

// narrows reports whether x is a constant that may be narrowed, and perhaps boxed, to target.
func (c *checker) narrows(x typed.Expr, target types.Type) bool {
	if target.Kind() == types.ClassKind {
		if target = c.U.Unbox(target); target == types.Int {
			return false
		}
	}
	return types.IsIntegral(target) && typed.ConstantOf(x).Fits(constant.Kind(target.Kind()))
}

// argumentType returns the type that an argument of type t counts as. Like
// javac, inference sees the bound of a captured variable, so that
// Optional.of(numbers.get(0)) is an Optional<Number>.
func (c *checker) argumentType(t, target types.Type) types.Type {
	if v, ok := t.(*types.TypeVar); ok && v.Captured != nil && !v.Fresh && mentionsVariable(target) && types.Follow(target) != t {
		return c.argumentType(c.U.Capture(types.Follow(v.Bound)), target)
	}
	return t
}

// constrainType makes the type t compatible with target (JLS 18.2.2).
func (c *checker) constrainType(t, target types.Type, k *constraints, pos source.Pos) *mismatch {
	var result types.Compatibility
	if k.context == strictContext {
		result = c.U.Strict(t, target)
	} else {
		result = c.U.Loose(t, target)
	}
	if result == types.Incompatible {
		return c.failTypes(pos, t, target)
	}
	c.solver.Unchecked = result == types.Unchecked
	why := c.incorporate(pos)
	k.noteUnchecked(c.solver.Unchecked)
	return why
}

func (k *constraints) noteUnchecked(unchecked bool) {
	if unchecked && k.unchecked != nil {
		*k.unchecked = true
	}
}

// constrainVariable adds the bound v <: target, even if v has a value.
func (c *checker) constrainVariable(v, target types.Type, k *constraints, pos source.Pos) *mismatch {
	c.solver.BoundAbove(v, target)
	c.solver.Unchecked = false
	if !c.solver.Incorporate() {
		return c.failTypes(pos, types.Resolved(v), target)
	}
	k.noteUnchecked(c.solver.Unchecked)
	return nil
}

// RequireSubtype reports at pos unless t is a subtype of want.
func (c *checker) RequireSubtype(t, want types.Type, pos source.Pos) {
	if !c.U.IsSubtype(t, want) {
		c.reportMismatch(c.failTypes(pos, t, want))
	}
}

// checkCast reports unless a value of the type from may be cast (JLS 5.5), and returns whether that is checked.
func (c *checker) checkCast(from, to types.Type, pos source.Pos) types.Compatibility {
	c.U.NeedToCast(from, to)
	result := c.U.Cast(from, to)
	if !c.ReportNeed(pos) && result == types.Incompatible && !c.IsIncomplete(to) {
		c.reportMismatch(c.failTypes(pos, from, to))
	}
	return result
}
