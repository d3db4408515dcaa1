package body

import (
	"elvisc/check/infer"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// A mismatch says why a constraint failed; a function that returns one returns nil if its
// constraint holds. Most only rule out an overload, so the text is made only if it is reported.
type mismatch struct {
	pos      source.Pos
	from, to types.Type
	reason   string
	conflict *infer.Conflict
	within   string // the kind of expression that the failing one is the result of
	// report, if set, reports the failure in place of "incompatible types".
	report func()
}

// failTypes drops the bounds that are not yet incorporated, and returns the mismatch of two types.
func (c *checker) failTypes(pos source.Pos, from, to types.Type) *mismatch {
	c.solver.Discard()
	return c.arena.mismatches.Add(mismatch{pos: pos, from: from, to: to})
}

// fail is failTypes with a reason in words.
func (c *checker) fail(pos source.Pos, reason string) *mismatch {
	c.solver.Discard()
	return c.arena.mismatches.Add(mismatch{pos: pos, reason: reason})
}

// failInference returns the conflict of bounds that the solver has just met.
func (c *checker) failInference(pos source.Pos) *mismatch {
	return c.arena.mismatches.Add(mismatch{pos: pos, conflict: new(c.solver.Conflict)})
}

// failUnexpected is for a lambda or method reference that has no target type (JLS 15.13, 15.27).
func (c *checker) failUnexpected(pos source.Pos, what string) *mismatch {
	return &mismatch{pos: pos, reason: diag.FunctionNotExpected.Text.With(what), report: func() { c.Report(diag.FunctionNotExpected, pos, what) }}
}

// in notes the kind of expression that the failing one is the result of, and returns m.
func (m *mismatch) in(what string) *mismatch {
	m.within = what
	return m
}

// reportMismatch reports why a constraint failed.
func (c *checker) reportMismatch(m *mismatch) {
	if m.within == "" {
		m.within = c.control.resultOf
	}
	switch {
	case c.ReportNeed(m.pos):
	case m.report != nil:
		m.report()
	case m.from != nil && (c.Erroneous(m.from, m.to) || c.IsIncomplete(m.from)):
	case m.conflict != nil && m.conflict.TooComplex:
		c.Report(diag.InferenceLimit, m.pos)
	default:
		lines := m.explain()
		c.Report(diag.IncompatibleTypes, m.pos, lines[0]).Detail(lines[1:]...).Advise(c.conversionAdvice(m.from, m.to))
	}
}

// explain returns a headline and the lines that go with it.
func (m *mismatch) explain() []string {
	lines := m.cause()
	if m.within != "" {
		lines = append(lines, m.within)
	}
	return lines
}

// cause returns the lines that say why the constraint failed. Two classes of one simple name get their qualified ones.
func (m *mismatch) cause() []string {
	switch {
	case m.conflict != nil:
		return explainConflict(m.conflict)
	case m.from == nil:
		return []string{m.reason}
	case types.IsNumeric(m.from) && types.IsNumeric(m.to):
		return []string{diag.Lossy.With(m.from.String(), m.to.String())}
	}
	from, to := m.from.String(), m.to.String()
	if a, b := types.ClassOf(m.from), types.ClassOf(m.to); a != nil && b != nil && a != b && from == to {
		from, to = a.QualifiedName(), b.QualifiedName()
	}
	return []string{diag.ExpectedFound.With(from, to)}
}

// explainConflict lists the bounds of a variable that no type satisfies.
func explainConflict(conflict *infer.Conflict) []string {
	if conflict.Param == nil {
		return []string{diag.NoTypeArguments}
	}
	v := conflict.Param.Name.String()
	lines := []string{diag.NoTypeFits.With(v)}
	for _, group := range []struct {
		words  diag.Phrase
		bounds []types.Type
	}{{diag.MustBe, conflict.Equal}, {diag.MustBeAbove, conflict.Lower}, {diag.MustBeBelow, conflict.Upper}} {
		if len(group.bounds) > 0 {
			lines = append(lines, group.words.With(v, types.Join(group.bounds, " and ")))
		}
	}
	return lines
}
