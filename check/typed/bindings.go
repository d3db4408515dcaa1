package typed

import (
	"elvisc/check/types"
	"elvisc/frontend/syntax"
)

// PatternVariables returns what x introduces when it has the value sense (JLS 6.3.1).
func PatternVariables(x Expr, sense bool) []*types.Local {
	switch x := x.(type) {
	case *Paren:
		return PatternVariables(x.X, sense)
	case *Unary:
		if x.Op == syntax.Not {
			return PatternVariables(x.X, !sense)
		}
	case *Binary:
		if x.Op == syntax.And && sense || x.Op == syntax.Or && !sense {
			return append(PatternVariables(x.X, sense), PatternVariables(x.Y, sense)...)
		}
	case *InstanceOf:
		if sense {
			return AppendDeclared(nil, x.Pattern)
		}
	}
	return nil
}

// AppendDeclared appends the variables that p declares. It may be nil.
func AppendDeclared(list []*types.Local, p Pattern) []*types.Local {
	switch p := p.(type) {
	case *TypePattern:
		if p.Local != nil {
			return append(list, p.Local)
		}
	case *RecordPattern:
		for _, component := range p.Components {
			list = AppendDeclared(list, component)
		}
	}
	return list
}
