package syntax

import "reflect"

// Counterparts finds the nodes of one tree by those of another that was parsed from the same text.
// It leads from a tree that frontend/lombok has changed to what was written.
type Counterparts map[nodeKey]Node

type nodeKey struct {
	Span
	kind reflect.Type
}

// Add takes in a node, and reports true, as Inspect wants.
func (x Counterparts) Add(n Node) bool {
	x[nodeKey{*n.Where(), reflect.TypeOf(n)}] = n
	return true
}

// Find returns the node of the same kind and span as n, or nil.
func (x Counterparts) Find(n Node) Node { return x[nodeKey{*n.Where(), reflect.TypeOf(n)}] }
