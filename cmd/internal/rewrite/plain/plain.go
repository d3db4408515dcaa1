// Package plain takes the null-safe operators out of a checked class. What comes
// out is plain Java 17, with the same behaviour, comments and line numbers.
package plain

import "elvisc/cmd/internal/rewrite"

// Edits returns the edits that make plain Java of c, in the order of the text.
func Edits(c *rewrite.Class) []rewrite.Edit {
	w := &writer{Class: c}
	w.visit(c.Tree, nil)
	return w.edits
}
