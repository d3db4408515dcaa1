package flow

import (
	"math"
	"slices"

	"elvisc/check/constant"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
)

// labelRules checks how the labels of one switch block go together (JLS 14.11.1),
// one case after another.
type labelRules struct {
	u     *types.Universe
	block *typed.SwitchBlock
	out   *reporter

	seen                                           map[labelKey]source.Pos
	unguarded                                      []typed.Pattern
	afterDefault, afterNullDefault, afterAllValues bool
	remainder                                      source.Pos // of the last label that takes all the remaining values
	lastWithBody                                   int
}

// A labelKey is equal for two labels that match the same constant. Zero is null.
type labelKey struct {
	value constant.Value
	enum  *types.Field
}

func newLabelRules(u *types.Universe, block *typed.SwitchBlock, out *reporter) *labelRules {
	l := &labelRules{u: u, block: block, out: out, seen: make(map[labelKey]source.Pos, len(block.Cases))}
	for i, c := range block.Cases {
		if len(c.Body) > 0 {
			l.lastWithBody = i
		}
	}
	return l
}

// isWellTyped reports whether the checker could type the selector and each label of s.
func isWellTyped(s *typed.SwitchBlock) bool {
	if t := s.Selector.Info().Type; t == nil || types.IsErroneous(t) {
		return false
	}
	for _, c := range s.Cases {
		for _, label := range c.Labels {
			if label.Kind == typed.ConstantLabel && !label.Value.IsValid() || label.Kind == typed.EnumLabel && label.Enum == nil ||
				label.Kind == typed.PatternLabel && isErroneous(label.Pattern) {
				return false
			}
		}
	}
	return true
}

func isErroneous(p typed.Pattern) bool {
	if p == nil || p.Test().Type == nil || types.IsErroneous(p.Test().Type) {
		return true
	}
	record, ok := p.(*typed.RecordPattern)
	return ok && (record.Record == nil || slices.ContainsFunc(record.Components, isErroneous))
}

// check checks case i, which control can fall into or not.
func (l *labelRules) check(i int, fallsIn bool) {
	c := l.block.Cases[i]
	if len(c.Labels) == 0 {
		return
	}
	if isConstant(c.Guard, false) {
		l.out.report(diag.GuardAlwaysFalse, c.Guard.Info().Pos)
	}
	for j := range c.Labels {
		l.unique(c, &c.Labels[j])
	}
	l.combination(c.Labels)
	if first := c.Labels[0]; !c.IsRule && first.Kind == typed.PatternLabel && (binds(first.Pattern) || guardBinds(c.Guard)) {
		switch {
		case len(c.Body) > 0 && fallsIn:
			l.out.report(diag.FallsIntoPattern, first.Pos)
		case len(c.Body) == 0 && i < l.lastWithBody:
			l.out.report(diag.FallsOutOfPattern, first.Pos)
		}
	}
	earlier := len(l.unguarded)
	for j := range c.Labels {
		label := &c.Labels[j]
		if l.isDominated(label) {
			l.out.report(diag.LabelDominated, label.Pos).See(diag.SeeDominating, l.dominator(label))
		}
		if label.Kind == typed.PatternLabel {
			l.unguarded = append(l.unguarded, label.Pattern)
		}
	}
	if !isUnguarded(c) { // Its patterns dominate only each other.
		l.unguarded = l.unguarded[:earlier]
	}
	if c.Labels[len(c.Labels)-1].Kind == typed.DefaultLabel && c.Labels[0].Kind == typed.NullLabel {
		l.afterNullDefault = true
	}
}

func isUnguarded(c *typed.Case) bool { return c.Guard == nil || isConstant(c.Guard, true) }

// unique rejects a second label for one constant, or for all other values.
func (l *labelRules) unique(c *typed.Case, label *typed.Label) {
	switch label.Kind {
	case typed.DefaultLabel:
		if l.afterDefault {
			l.out.report(diag.DuplicateDefault, label.Pos).See(diag.SeeFirst, l.remainder)
		} else if l.afterAllValues {
			l.out.report(diag.UnconditionalAndDefault, label.Pos).See(diag.SeeFirst, l.remainder)
		} else if l.afterBothBooleans() {
			l.out.report(diag.BooleansCovered, label.Pos)
		}
		l.afterDefault, l.remainder = true, label.Pos
	case typed.PatternLabel:
		if !isUnguarded(c) || !matchesAll(l.u, label.Pattern, l.block.Selector.Info().Type) {
			return
		}
		if l.afterDefault {
			l.out.report(diag.UnconditionalAndDefault, label.Pos).See(diag.SeeFirst, l.remainder)
		} else if l.afterAllValues {
			l.out.report(diag.DuplicateUnconditional, label.Pos).See(diag.SeeFirst, l.remainder)
		} else if l.afterBothBooleans() {
			l.out.report(diag.BooleansCovered, label.Pos)
		}
		l.afterAllValues, l.remainder = true, label.Pos
	default:
		key := labelKey{label.Value, label.Enum}
		if kind := key.value.Kind; kind >= constant.Byte && kind < constant.Int {
			key.value = key.value.Convert(constant.Int)
		} else if (kind == constant.Float || kind == constant.Double) && math.IsNaN(key.value.Float()) {
			key.value = constant.OfFloating(kind, math.NaN()) // all NaNs are one
		}
		if first, repeated := l.seen[key]; repeated {
			l.out.report(diag.DuplicateCase, label.Pos).See(diag.SeeFirst, first)
		} else {
			l.seen[key] = label.Pos
		}
	}
}

// afterBothBooleans reports whether true and false were labels so far. Like javac, it lets a default stand before one of them.
func (l *labelRules) afterBothBooleans() bool {
	_, hasTrue := l.seen[labelKey{value: constant.OfBool(true)}]
	_, hasFalse := l.seen[labelKey{value: constant.OfBool(false)}]
	return hasTrue && hasFalse
}

// combination allows constants, patterns that bind nothing, or null and then default.
func (l *labelRules) combination(labels []typed.Label) {
	first := labels[0]
	for i, label := range labels[1:] {
		var ok bool
		switch first.Kind {
		case typed.NullLabel:
			ok = i == 0 && label.Kind == typed.DefaultLabel
		case typed.ConstantLabel, typed.EnumLabel:
			ok = label.Kind == typed.ConstantLabel || label.Kind == typed.EnumLabel
		case typed.PatternLabel:
			if binds(first.Pattern) || binds(label.Pattern) {
				l.out.report(diag.FallsOutOfPattern, labels[1].Pos)
				return
			}
			ok = label.Kind == typed.PatternLabel
		}
		if !ok {
			l.out.report(diag.LabelCombination, label.Pos)
			return
		}
	}
}

// binds reports whether p, which may be nil, declares a variable with a name.
func binds(p typed.Pattern) bool {
	switch p := p.(type) {
	case *typed.TypePattern:
		return p.Local != nil && p.Local.Name != name.Underscore
	case *typed.RecordPattern:
		return slices.ContainsFunc(p.Components, binds)
	}
	return false
}

// guardBinds reports whether a guard, which may be nil, has a pattern that declares a variable.
func guardBinds(guard typed.Expr) bool {
	found := false
	search := typed.Visitor{Expr: func(e typed.Expr) bool {
		test, ok := e.(*typed.InstanceOf)
		found = found || ok && binds(test.Pattern)
		return !found
	}}
	search.WalkExpr(guard)
	return found
}

// isDominated reports whether an earlier label matches all that this one does, or stands where it may not be followed (JLS
// 14.11.1):
//
//	case CharSequence c -> ...
//	case String s -> ... // never chosen
func (l *labelRules) isDominated(label *typed.Label) bool {
	switch label.Kind {
	case typed.DefaultLabel:
		return false
	case typed.NullLabel:
		return l.afterDefault && !l.sharesDefault(label)
	case typed.PatternLabel:
		return l.afterDefault || slices.ContainsFunc(l.unguarded, func(p typed.Pattern) bool { return l.dominates(p, label.Pattern) })
	}
	return l.afterNullDefault || slices.ContainsFunc(l.unguarded, func(p typed.Pattern) bool {
		return matchesAll(l.u, p, l.constantType(label))
	})
}

// dominator returns the place of the label that dominates label.
func (l *labelRules) dominator(label *typed.Label) source.Pos {
	for _, p := range l.unguarded {
		if label.Kind == typed.PatternLabel && l.dominates(p, label.Pattern) ||
			(label.Kind == typed.ConstantLabel || label.Kind == typed.EnumLabel) && matchesAll(l.u, p, l.constantType(label)) {
			return p.Test().Pos
		}
	}
	return l.remainder
}

// sharesDefault reports whether label is the null of `case null, default`.
func (l *labelRules) sharesDefault(label *typed.Label) bool {
	for _, c := range l.block.Cases {
		if slices.ContainsFunc(c.Labels, func(other typed.Label) bool { return other.Kind == typed.DefaultLabel }) {
			return &c.Labels[0] == label
		}
	}
	return false
}

func (l *labelRules) constantType(label *typed.Label) types.Type {
	switch {
	case label.Kind == typed.EnumLabel:
		return label.Enum.Type
	case label.Value.Kind == constant.String:
		return l.u.String
	}
	return types.OfKind(types.Kind(label.Value.Kind))
}

// dominates reports whether p matches whatever q does (JLS 14.30.3).
func (l *labelRules) dominates(p, q typed.Pattern) bool {
	outer, ok := p.(*typed.RecordPattern)
	if !ok {
		return matchesAll(l.u, p, q.Test().Type)
	}
	inner, ok := q.(*typed.RecordPattern)
	return ok && outer.Record == inner.Record && slices.EqualFunc(outer.Components, inner.Components, l.dominates)
}

// matchesAll reports whether p is unconditional for t (JLS 14.30.3).
func matchesAll(u *types.Universe, p typed.Pattern, t types.Type) bool {
	_, ok := p.(*typed.TypePattern)
	return ok && u.IsUnconditional(p.Test().Type, t)
}
