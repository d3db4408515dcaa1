package lombok

import (
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// An annotation is one that matters here: Lombok's own, or one that is copied or heeded.
type annotation struct {
	name string // qualified
	kind *kind  // nil unless it is Lombok's
	role role
	text string // as Java
	pos  source.Pos
	args []syntax.AnnotationArg

	x    *expander // nil if it is implied
	node *syntax.Annotation
}

// implied returns an annotation without arguments that another one stands for.
func implied(qualified string) *annotation { return &annotation{name: qualified} }

func (a *annotation) isImplied() bool { return a.x == nil }

// String returns the name by which messages speak of a: @Getter, or @Builder.Default.
func (a *annotation) String() string {
	return "@" + a.name[strings.IndexFunc(a.name, func(r rune) bool { return 'A' <= r && r <= 'Z' }):]
}

// notes are those annotations of one declaration that matter, as they are written.
type notes []*annotation

func (ns notes) find(qualified string) *annotation {
	for _, a := range ns {
		if a.name == qualified {
			return a
		}
	}
	return nil
}

func (ns notes) has(qualified ...string) bool {
	return slices.ContainsFunc(ns, func(a *annotation) bool { return slices.Contains(qualified, a.name) })
}

// with returns the text of those that have one of some roles, each with a blank after it.
func (ns notes) with(roles role) string {
	text := ""
	for _, a := range ns {
		if a.role&roles != 0 {
			text += a.text + " "
		}
	}
	return text
}

func (x *expander) annotations(written []*syntax.Annotation) notes {
	var ns notes
	for _, node := range written {
		a, seen := x.resolved[node] // the variables of one declaration share their annotations
		if !seen {
			a = x.annotation(node)
			x.resolved[node] = a
		}
		if a != nil {
			ns = append(ns, a)
		}
	}
	return ns
}

// annotation resolves one, and reports what is flagged or not carried out in it. It returns nil if it does not matter.
func (x *expander) annotation(node *syntax.Annotation) *annotation {
	dotted := syntax.Dotted(node.Type)
	qualified := x.resolve(dotted, x.matters)
	if qualified == "" && strings.HasPrefix(dotted, "Builder.") { // a builder may well be named Builder
		qualified = x.imports.resolve(dotted, x.matters)
	} else if copyable := x.config.values[keyCopyable]; qualified == "" && copyable != nil { // it may be the file's own
		qualified = x.imports.resolve(dotted, func(q string) bool { return slices.Contains(copyable, q) })
	}
	if qualified == "" {
		return nil
	}
	a := &annotation{
		name: qualified, kind: kinds()[qualified], role: x.roleOf(qualified),
		text: x.written(node), pos: node.At, args: node.Args, x: x, node: node,
	}
	if a.kind == nil {
		if a.role == 0 {
			x.report(diag.LombokUnsupported, a.pos, diag.LombokUnknownAnnotation.With(qualified))
			return nil
		}
		return a
	}
	a.name = a.kind.name
	x.flag(a.pos, a.String(), a.kind.features...)
	a.takeArguments()
	if a.name == accessorsName && len(a.args) == 0 {
		x.report(diag.LombokWarning, a.pos, diag.LombokNeedsArgument.With(a.String()))
	}
	return a
}

func (x *expander) matters(qualified string) bool {
	if strings.HasPrefix(qualified, "lombok.") {
		return kinds()[qualified] != nil || x.Has(qualified)
	}
	return x.roleOf(qualified) != 0
}

// takeArguments reports the parameters that are not carried out. It takes onMethod
// and its kin out of the tree, since they are not valid Java.
func (a *annotation) takeArguments() {
	isOnX := func(arg syntax.AnnotationArg) bool {
		parameter := strings.TrimRight(arg.Name.String(), "_")
		return (parameter == "onMethod" || parameter == "onParam" || parameter == "onConstructor") && slices.Contains(a.kind.parameters, parameter)
	}
	for _, arg := range a.args {
		if isOnX(arg) {
			a.node.Args = slices.DeleteFunc(slices.Clone(a.args), isOnX)
			if a.x.Version >= marksGenerated {
				a.x.flag(a.pos, arg.Name.String(), "onX")
			}
		} else if !slices.Contains(a.kind.parameters, arg.Name.String()) && arg.Name != syntax.Hole {
			a.x.report(diag.LombokUnsupported, arg.At, diag.LombokUnknownParameter.With(arg.Name.String(), a.String()))
		}
	}
}

// flag reports the use of something, if the configuration asks for that under one of some features.
func (x *expander) flag(pos source.Pos, what string, features ...string) {
	if len(x.config.values) == 0 {
		return
	}
	warnedBy := ""
	for _, feature := range features {
		switch key := flagKey(feature); x.config.text(strings.ToLower(key)) {
		case "error":
			x.report(diag.LombokForbidden, pos, diag.LombokIsForbidden.With(what, key))
			return
		case "warning":
			if warnedBy == "" {
				warnedBy = key
			}
		}
	}
	if warnedBy != "" {
		x.report(diag.LombokDiscouraged, pos, diag.LombokIsDiscouraged.With(what, warnedBy))
	}
}

// argument returns the value that is written for a parameter, or nil.
func (a *annotation) argument(parameter string) syntax.Expr {
	for _, arg := range a.args {
		if arg.Name.String() == parameter {
			return arg.Value
		}
	}
	return nil
}

func (a *annotation) sets(parameter string) bool { return a.argument(parameter) != nil }

// elements returns the values of an array, whose braces may be left out around one (JLS 9.7.1).
func elements(value syntax.Expr) []syntax.Expr {
	switch value := value.(type) {
	case nil:
		return nil
	case *syntax.ArrayInit:
		return value.Elems
	}
	return []syntax.Expr{value}
}

// literal returns a value of a parameter as a literal of a kind. Lombok runs before constants
// are known, so anything else is an error, and gives nil, as does no value.
func (a *annotation) literal(parameter string, value syntax.Expr, kind syntax.LiteralKind) *syntax.Literal {
	if literal, ok := value.(*syntax.Literal); ok && literal.Kind == kind {
		return literal
	}
	if value != nil && !syntax.IsHole(value) {
		a.x.report(diag.LombokMisuse, value.Where().At, diag.LombokNotLiteral.With(parameter, a.String()))
	}
	return nil
}

func (a *annotation) boolean(parameter string, unset bool) bool {
	if literal := a.literal(parameter, a.argument(parameter), syntax.BooleanLiteral); literal != nil {
		return literal.Bits != 0
	}
	return unset
}

func (a *annotation) integer(parameter string, unset int) int {
	value := a.argument(parameter)
	sign := 1
	if signed, ok := value.(*syntax.Unary); ok && signed.Op == syntax.Minus {
		value, sign = signed.X, -1
	}
	if literal := a.literal(parameter, value, syntax.IntLiteral); literal != nil {
		return sign * int(literal.Bits)
	}
	return unset
}

func (a *annotation) str(parameter, unset string) string {
	if literal := a.literal(parameter, a.argument(parameter), syntax.StringLiteral); literal != nil {
		return fromModifiedUTF8(literal.Text)
	}
	return unset
}

func (a *annotation) strs(parameter string) []string {
	var list []string
	for _, value := range elements(a.argument(parameter)) {
		if literal := a.literal(parameter, value, syntax.StringLiteral); literal != nil {
			list = append(list, fromModifiedUTF8(literal.Text))
		}
	}
	return list
}

// identifier is str for a value that becomes a name, or a part of one, unless it is empty.
func (a *annotation) identifier(parameter, unset string) string {
	s := a.str(parameter, unset)
	if s != "" && s != unset && !name.IsWord(s) {
		a.x.report(diag.LombokMisuse, a.pos, diag.LombokNotIdentifier.With(parameter, a.String(), s))
		return unset
	}
	return s
}

// constant returns the name of the enum constant that is the value of a parameter, which must be one of some.
func (a *annotation) constant(parameter string, names ...string) string {
	value := a.argument(parameter)
	written := lastName(syntax.Dotted(value))
	if slices.Contains(names, written) {
		return written
	}
	if value != nil && !syntax.IsHole(value) {
		a.x.report(diag.LombokMisuse, value.Where().At, diag.LombokNotOneOf.With(parameter, a.String(), strings.Join(names, ", ")))
	}
	return ""
}

// An access is an AccessLevel, as the modifier that it gives with a blank after it.
type access string

const (
	public        access = "public "
	protected     access = "protected "
	packageAccess access = ""
	private       access = "private "
	none          access = "none"
)

func (a *annotation) access(parameter string, unset access) access {
	switch a.constant(parameter, "PUBLIC", "PROTECTED", "PACKAGE", "MODULE", "PRIVATE", "NONE") {
	case "PUBLIC":
		return public
	case "PROTECTED":
		return protected
	case "PACKAGE", "MODULE":
		return packageAccess
	case "PRIVATE":
		return private
	case "NONE":
		return none
	}
	return unset
}

// classes returns the types in the class literals that are the value of a parameter.
func (a *annotation) classes(parameter string) []syntax.Expr {
	var list []syntax.Expr
	for _, value := range elements(a.argument(parameter)) {
		if literal, ok := value.(*syntax.ClassLit); ok { // the checker reports any other
			list = append(list, literal.Type)
		}
	}
	return list
}

// passedOn returns the text of the annotations in onMethod_ = {@A, @B} or onMethod = @__({@A, @B}), or their kin.
func (a *annotation) passedOn(parameter string) string {
	text := ""
	for _, arg := range a.args {
		if strings.TrimRight(arg.Name.String(), "_") != parameter {
			continue
		}
		values, valid := elements(arg.Value), true
		if arg.Name.String() == parameter {
			values, valid = unwrap(arg.Value)
		}
		for _, value := range values {
			_, isAnnotation := value.(*syntax.Annotation)
			valid = valid && isAnnotation
			text += a.x.written(value) + " "
		}
		if !valid {
			a.x.report(diag.LombokMisuse, a.pos, diag.LombokBadOnX.With(parameter))
			return ""
		}
	}
	return text
}

// unwrap returns the values in @__(...), whose name may be any run of _, $, x and X.
func unwrap(value syntax.Expr) (values []syntax.Expr, valid bool) {
	wrapper, ok := value.(*syntax.Annotation)
	if !ok {
		return nil, len(elements(value)) == 0
	}
	if strings.Trim(syntax.Dotted(wrapper.Type), "_$xX") != "" || len(wrapper.Args) > 1 {
		return nil, false
	}
	if len(wrapper.Args) == 0 {
		return nil, true
	}
	return elements(wrapper.Args[0].Value), wrapper.Args[0].Name == name.Value
}

// qualify gives a written annotation its qualified name, so that a generated class cannot hide it.
func (a *annotation) qualify() {
	span := syntax.Span{Start: a.pos, At: a.pos, End: a.pos}
	var qualified syntax.Expr
	for part := range strings.SplitSeq(a.name, ".") {
		if qualified == nil {
			qualified = &syntax.Ident{Span: span, Name: name.Of(part)}
		} else {
			qualified = &syntax.Select{Span: span, X: qualified, Name: name.Of(part)}
		}
	}
	a.node.Type = qualified
}

// isKeyword reports whether a word cannot be written as a name.
func isKeyword(word string) bool { return !parser.IsIdentifier(word) || word == "_" }
