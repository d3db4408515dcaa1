package body

import (
	"elvisc/check/scope"
)

// A control is a place in a body, as far as it decides where a jump or a result goes.
type control struct {
	lambda *lambda     // the innermost one in this member
	jumps  *jumpTarget // the innermost statement that a jump may leave
	// resultOf names the lambda, conditional or switch expression whose result this is, in the words of a mismatch.
	resultOf string
}

// A place is all that depends on where an expression stands. A lambda or a method
// reference keeps its own, as it may be checked only once its target type is known.
type place struct {
	env     scope.Env
	control control
}

func (c *checker) here() place { return place{c.Env, c.control} }

// moveTo goes to p, and returns the place that it left.
func (c *checker) moveTo(p place) (left place) {
	left, c.Env, c.control = c.here(), p.env, p.control
	return left
}
