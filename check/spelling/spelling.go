// Package spelling finds what a misspelt name may have meant. In go the names that are
// known where it stands, and out comes a line for a diagnostic.
package spelling

import (
	"strings"

	"github.com/xrash/smetrics"

	"elvisc/check/types"
	"elvisc/frontend/name"
)

// A Speller finds the known name that is nearest to an unknown one.
type Speller struct {
	unknown, best string
	distance      int
}

// New returns a Speller for the unknown name n.
func New(n name.Name) *Speller {
	return &Speller{unknown: n.String(), distance: (len(n.String()) + 4) / 3}
}

// Consider offers a name.
func (s *Speller) Consider(known string) {
	if d := len(known) - len(s.unknown); d > s.distance || -d > s.distance || known == s.unknown {
		return
	}
	if d := smetrics.WagnerFischer(strings.ToLower(s.unknown), strings.ToLower(known), 1, 1, 1); d < s.distance && d < len(known)-1 {
		s.best, s.distance = known, d
	}
}

// ConsiderMembers offers the methods of t, or else its fields.
func (s *Speller) ConsiderMembers(t types.Type, methods bool) {
	for _, bound := range types.ClassBounds(t) {
		for _, a := range bound.Class.Ancestors() {
			members := a.Class.Members()
			for _, f := range members.Fields {
				if !methods && (a.Class.FromSource() || !f.Flags.Has(types.Private)) {
					s.Consider(f.Name.String())
				}
			}
			for _, m := range members.Methods {
				if methods && !m.IsConstructor() && (a.Class.FromSource() || !m.Flags.Has(types.Private)) {
					s.Consider(m.Name.String())
				}
			}
		}
	}
}

// Hint returns a line that suggests the nearest name, or "" if none is near.
func (s *Speller) Hint() string {
	if s.best == "" {
		return ""
	}
	return "did you mean " + s.best + "?"
}
