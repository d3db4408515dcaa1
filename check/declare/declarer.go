package declare

import (
	"elvisc/check/annotate"
	"elvisc/check/scope"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Declarer resolves declarations, at the place of its Resolver. It belongs to one goroutine.
type Declarer struct {
	*scope.Resolver
	bodies      Bodies
	annotations annotate.Placer
	evaluating  []*types.Field // the constants that are being computed, each for the one before it
}

// Bodies is all that declarations need of the rules for expressions: the initialisers of constant
// variables (JLS 4.12.4), and the values of annotations' elements (JLS 9.7.1).
type Bodies interface {
	// Assigned checks e in an assignment context (JLS 5.2) at the place of the Declarer, outside any statement.
	Assigned(e syntax.Expr, to types.Type) typed.Expr
	// RequireSubtype reports at pos, in the words of any mismatch, unless t is a subtype of want.
	RequireSubtype(t, want types.Type, pos source.Pos)
}

// NewDeclarer returns a Declarer with a Resolver of its own, which bodies must use too.
func NewDeclarer(p *scope.Program, bodies Bodies) *Declarer {
	dr := &Declarer{bodies: bodies}
	dr.Resolver = scope.NewResolver(p, dr)
	return dr
}

// provisionally returns a Declarer for finding the supertypes of classes that may mention each other; see Resolver.Provisional.
func (dr *Declarer) provisionally() *Declarer {
	early := &Declarer{bodies: dr.bodies}
	early.Resolver = dr.Provisional(early)
	return early
}

// at returns the position that a diagnostic about n points at.
func at(n syntax.Node) source.Pos { return n.Where().At }
