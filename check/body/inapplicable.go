package body

import (
	"strconv"
	"strings"

	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
)

// maxExplained is how many overloads an error explains.
const maxExplained = 12

// describeArguments returns the argument types for a message. What has no type without a target is named by its kind.
func describeArguments(args []operand) string {
	texts := make([]string, len(args))
	for i, arg := range args {
		switch arg.poly.(type) {
		case *lambda:
			texts[i] = "lambda"
		case *methodRef:
			texts[i] = diag.MethodReference
		case *choice:
			texts[i] = "expression"
		default:
			texts[i] = typeOf(arg.expr).String()
		}
	}
	return "(" + strings.Join(texts, ",") + ")"
}

// A rejection is why one candidate is not applicable.
type rejection struct {
	method     *types.Method
	wrongArity bool
	mismatch   *mismatch // nil with wrongArity
}

// reportNoMethod reports why a search found nothing.
func (c *checker) reportNoMethod(s *search) {
	c.SawError = true
	if c.hasErroneousPart(s) {
		return
	}
	if s.ambiguous != nil {
		a, b := s.ambiguous[0], s.ambiguous[1]
		c.Report(diag.AmbiguousReference, s.pos, s.displayName()).
			Detail(diag.AmbiguousCall.With(a.Describe(), a.Owner.String(), b.Describe(), b.Owner.String())).
			SeeAt(diag.SeeOneMethod, a.Place()).SeeAt(diag.SeeOtherMethod, b.Place()).Advise(diag.CastArgument)
		return
	}
	var all, near []rejection
	s.overloaded = true
	for _, m := range s.methods {
		r, applicable := c.reject(s, m)
		switch accessible := s.accessible || c.canAccess(m.Flags, m.Owner, s.site); {
		case applicable && (!accessible || m.IsConstructor()):
			c.ReportAccess(s.pos, m.String(), m.Flags, m.Owner, s.site).SeeAt(diag.SeeDeclaration, m.Place())
			return
		case !accessible && len(s.methods) > 1:
		case r.wrongArity:
			all = append(all, r)
		default:
			all, near = append(all, r), append(near, r)
		}
	}
	if len(near) == 0 {
		near = all
	}
	switch {
	case len(near) == 0:
		c.reportNoMember(s.site.Type, s.name, describeArguments(s.args), s.pos)
	case len(near) == 1:
		c.reportInapplicable(s, near[0])
	default:
		d := c.Report(diag.NoSuitableMethod, s.pos, s.kind(), s.displayName()+describeArguments(s.args))
		for _, r := range near[:min(len(near), maxExplained)] {
			d.Detail(r.method.String() + ": " + strings.Join(r.reasons(len(s.args)), "; "))
		}
	}
}

// hasErroneousPart reports whether an earlier error may be why s found no method, so that no second one is due.
func (c *checker) hasErroneousPart(s *search) bool {
	for _, arg := range s.args {
		if arg.poly == nil && len(s.methods) > 0 && c.IsIncomplete(typeOf(arg.expr)) {
			return true
		}
	}
	for _, m := range s.methods {
		if c.Erroneous(m.Signature().Params...) {
			return true
		}
	}
	return c.Erroneous(s.typeArgs...) || s.name != name.Init && c.IsIncomplete(s.site.Type)
}

// reject tries m again, in the last phase that takes it, to learn why it fails.
func (c *checker) reject(s *search, m *types.Method) (r rejection, applicable bool) {
	r = rejection{method: m, wrongArity: true}
	for p := loosePhase; p <= varargsPhase && !applicable; p++ {
		if takes(m, len(s.args), p) {
			mark := c.solver.Mark()
			r.wrongArity, r.mismatch = false, c.attempt(c.newInvocation(s), s, m, p, false)
			applicable = r.mismatch == nil
			c.solver.Undo(mark)
		}
	}
	if applicable { // but the search has passed it over
		r.mismatch = &mismatch{pos: s.pos, reason: diag.NoTypeArguments}
	}
	return r, applicable
}

// reasons says why the method does not take a call's given number of arguments.
func (r rejection) reasons(given int) []string {
	if r.wrongArity {
		if r.method.Flags.Has(types.Varargs) {
			return []string{diag.TakesAtLeast.With(strconv.Itoa(r.method.Arity-1), strconv.Itoa(given))}
		}
		return []string{diag.TakesExactly.With(strconv.Itoa(r.method.Arity), strconv.Itoa(given))}
	}
	return r.mismatch.explain()
}

// reportInapplicable blames an argument, if one is at fault by itself, and otherwise the call.
func (c *checker) reportInapplicable(s *search, r rejection) {
	if !r.wrongArity && r.mismatch.conflict != nil && r.mismatch.conflict.TooComplex {
		c.Report(diag.InferenceLimit, s.pos)
		return
	}
	inferred := len(s.signatureOf(r.method).TypeParams) > 0 && len(s.typeArgs) == 0
	if !r.wrongArity && !inferred && r.mismatch.pos != s.pos {
		c.reportMismatch(r.mismatch)
		return
	}
	list := func(text string) string {
		if text == "" {
			return diag.NoArguments
		}
		return text
	}
	m := r.method
	c.Report(diag.CannotApply, s.pos, s.kind(), s.displayName(), m.Owner.Describe()).Detail(
		diag.Required.With(list(types.Join(s.signatureOf(m).Params, ","))),
		diag.Found.With(list(strings.Trim(describeArguments(s.args), "()"))),
		strings.Join(r.reasons(len(s.args)), "; ")).SeeAt(diag.SeeDeclaration, m.Place())
}

func (s *search) kind() string {
	if s.name == name.Init {
		return "constructor"
	}
	return "method"
}

func (s *search) displayName() string {
	if s.name == name.Init {
		return types.ClassOf(s.site.Type).String()
	}
	return s.name.String()
}
