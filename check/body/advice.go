package body

import (
	"elvisc/check/types"
	"elvisc/frontend/diag"
)

// conversionAdvice says how a value of the type from is usually made one of the
// type to, or returns "". Either may be nil.
func (c *checker) conversionAdvice(from, to types.Type) string {
	if from == nil || to == nil {
		return ""
	}
	isString := func(t types.Type) bool {
		return t.Kind() == types.ClassKind && types.ClassOf(t).Binary == "java/lang/String"
	}
	classes := from.Kind() == types.ClassKind && to.Kind() == types.ClassKind && types.IsProper(from) && types.IsProper(to)
	switch {
	case types.IsNumeric(from) && types.IsNumeric(to):
		return diag.CastOrWiden.With(to.String())
	case from == types.Null && types.IsPrimitive(to):
		return diag.BoxForNull.With(c.U.Box(to).String())
	case to == types.Boolean && types.IsNumeric(from):
		return diag.CompareNumber
	case isString(to) && types.IsPrimitive(from):
		return diag.MakeString
	case isString(from) && to == types.Char:
		return diag.MakeChar
	case isString(from) && types.IsPrimitive(to):
		word := to.String()
		return diag.ParseString.With(c.U.Box(to).String(), string(word[0]-'a'+'A')+word[1:])
	case classes && types.ClassOf(from) != types.ClassOf(to) && c.U.IsSubtype(to, from):
		return diag.CastDown.With(to.String())
	}
	return ""
}
