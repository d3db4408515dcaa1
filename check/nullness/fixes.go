package nullness

import (
	"bytes"
	"slices"
	"strings"

	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/lang"
	"elvisc/frontend/name"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// The fixes of a warning are alternatives. Each leaves a program that compiles under the chosen --null-ops.

func insertion(pos source.Pos, text string) diag.Edit {
	return diag.Edit{Start: pos, End: pos, Text: text}
}

func offer(d *diag.Diagnostic, title string, edits ...diag.Edit) {
	d.Fixes = append(d.Fixes, diag.Fix{Title: title, Edits: edits})
}

// advise makes the help of d name its fixes.
func (w *walker) advise(d *diag.Diagnostic) {
	ways := []string{diag.TestItFirst}
	for _, f := range d.Fixes {
		ways = append(ways, f.Title)
	}
	d.Advise(strings.Join(ways, diag.OrElse))
}

// offerGuards offers the fixes for the use of e, which may be null.
func (w *walker) offerGuards(d *diag.Diagnostic, e typed.Expr, u use) {
	if u.by != nil && w.allowsNullSafe(u) {
		w.offerNullSafe(d, e, u.by, u.dropped)
	}
	if !u.isVariable {
		w.offerReplacements(d, e, u)
	}
	w.advise(d)
}

// allowsNullSafe reports whether the access of u may be made null-safe where it stands.
func (w *walker) allowsNullSafe(u use) bool {
	if types.IsReference(u.by.Info().Type) {
		return w.options.NullOps >= lang.NullOpsCoin
	}
	return w.options.NullOps == lang.NullOpsAll && (u.dropped || defaultOf(u.by.Info().Type) != "")
}

func (w *walker) offerNullSafe(d *diag.Diagnostic, e, access typed.Expr, dropped bool) {
	left, whole := w.writtenAs(e), w.writtenAs(access)
	if left == nil || whole == nil {
		return
	}
	operator, t := "?.", access.Info().Type
	if _, isIndex := access.(*typed.Index); isIndex {
		operator = "?["
	}
	at := w.nextToken(left.Where().End)
	if int(at) >= len(w.unit.File.Text) || w.unit.File.Text[at] != operator[1] {
		return
	}
	if span := whole.Where(); dropped || types.IsReference(t) {
		offer(d, diag.GuardWith.With(operator), insertion(at, "?"))
	} else {
		offer(d, diag.UseWithDefault.With(operator, defaultOf(t)), insertion(span.Start, "("), insertion(at, "?"), insertion(span.End, " ?: "+defaultOf(t)+")"))
	}
}

// nextToken returns the first position from pos on that is not white space or a comment.
func (w *walker) nextToken(pos source.Pos) source.Pos {
	text := w.unit.File.Text
	for rest := text[pos:]; ; {
		switch rest = bytes.TrimLeft(rest, " \t\f\r\n"); {
		case bytes.HasPrefix(rest, []byte("//")):
			_, rest, _ = bytes.Cut(rest, []byte("\n"))
		case bytes.HasPrefix(rest, []byte("/*")):
			_, rest, _ = bytes.Cut(rest[2:], []byte("*/"))
		default:
			return source.Pos(len(text) - len(rest))
		}
	}
}

// defaultOf returns a literal that leaves the type of `x ?: literal` at t or what t unboxes to, or "" if there is none.
func defaultOf(t types.Type) string {
	if class, ok := t.(*types.ClassType); ok && class.Class.Binary == "java/lang/String" {
		return `""`
	}
	switch t {
	case types.Boolean:
		return "false"
	case types.Byte, types.Short, types.Int:
		return "0"
	case types.Char:
		return `'\0'`
	case types.Long:
		return "0L"
	case types.Float:
		return "0f"
	case types.Double:
		return "0.0"
	}
	return ""
}

// offerReplacements offers the expressions that are like e, but never null.
func (w *walker) offerReplacements(d *diag.Diagnostic, e typed.Expr, u use) {
	e = typed.Unparen(e)
	written := w.writtenAs(e)
	if _, isRef := e.(*typed.MethodRef); written == nil || isRef || isNull(e) {
		return
	}
	span, t := written.Where(), e.Info().Type
	open, closing := "", ""
	if !isPrimary(written) {
		open, closing = "(", ")"
	}
	if u.how == diag.Unboxed || u.how == "" {
		t = w.u.Unbox(t)
	}
	// A primitive default could make a call choose another overload.
	if fallback := defaultOf(t); fallback != "" && w.options.NullOps >= lang.NullOpsCoin && (u.how != "" || !types.IsPrimitive(t) || d.Code != diag.NullArgument) {
		before, after := open, closing+" ?: "+fallback
		if u.how != "" {
			before, after = "("+before, after+")"
		}
		offer(d, diag.GiveDefaultOf.With(fallback), around(span, before, after)...)
	}
	if w.options.NullOps == lang.NullOpsAll {
		offer(d, diag.AssertWith.With("!!"), around(span, open, closing+"!!")...)
	}
}

func around(span *syntax.Span, before, after string) []diag.Edit {
	if before == "" {
		return []diag.Edit{insertion(span.End, after)}
	}
	return []diag.Edit{insertion(span.Start, before), insertion(span.End, after)}
}

// isPrimary reports whether e binds as tightly as a member access.
func isPrimary(e syntax.Expr) bool {
	switch e.(type) {
	case *syntax.Ident, *syntax.Select, *syntax.Call, *syntax.Index, *syntax.Paren:
		return true
	}
	return false
}

// offerNullable offers to annotate the parameter, result or field s, if that is declared in this class and says nothing yet.
func (w *walker) offerNullable(d *diag.Diagnostic, s *sink) {
	switch s.kind {
	case parameterSink:
		m := s.method.Sym
		if m.Owner.Outermost() == w.unit.Class.Class && !m.IsGenerated() && s.index < len(m.Params()) && isUnannotated(annotate.ParamType(m, s.index), m.Params()[s.index].Annotated) {
			w.offerNullableAt(d, m.Params()[s.index].Pos, m.Params()[s.index].Name.String(), s.spread)
		}
	case resultSink:
		if m := s.method.Sym; isUnannotated(annotate.ResultType(m), m.Annotated()) {
			w.offerNullableAt(d, m.Pos, diag.TheResult, false)
		}
	case fieldSink:
		if f := s.symbol.(*types.Field); f.Owner.Outermost() == w.unit.Class.Class && !f.IsGenerated() && isUnannotated(annotate.FieldType(f), f.Annotated()) {
			w.offerNullableAt(d, f.Pos, f.Name.String(), false)
		}
	}
}

func isUnannotated(u annotate.Use, declaration *types.Annotated) bool {
	return !types.IsPrimitive(u.Type) && declared.Operator(u.Annotations()) == augment.NoChange &&
		(declaration == nil || declared.Operator(declaration.Annotations) == augment.NoChange)
}

// offerNullableAt offers to annotate the type of the declaration whose name is at pos, or if spread is set, its variable arity elements.
func (w *walker) offerNullableAt(d *diag.Diagnostic, pos source.Pos, what string, spread bool) {
	t := w.syntax().types[pos]
	if t == nil || w.syntax().shared[t] > 1 || w.syntax().varargs[pos] != spread {
		return
	}
	if array, ok := t.(*syntax.ArrayType); ok && spread {
		t = array.Elem
	}
	annotation, edits, ok := w.nullableName()
	if at, lead := w.annotationPlace(t); ok && at != source.NoPos {
		offer(d, diag.AddNullable.With(what), append(edits, insertion(at, lead+"@"+annotation+" "))...)
	}
}

// annotationPlace returns where an annotation on the whole of the type t goes (JLS 9.7.4), and the text that must lead it.
func (w *walker) annotationPlace(t syntax.Expr) (source.Pos, string) {
	switch t := t.(type) {
	case *syntax.Ident:
		return t.Start, ""
	case *syntax.Select:
		return w.nextToken(t.At + 1), ""
	case *syntax.TypeApply:
		return w.annotationPlace(t.Type)
	case *syntax.AnnotatedType:
		return w.annotationPlace(t.Type)
	case *syntax.ArrayType:
		elem := t.Elem
		for inner, ok := elem.(*syntax.ArrayType); ok; inner, ok = elem.(*syntax.ArrayType) {
			elem = inner.Elem
		}
		if at := w.nextToken(elem.Where().End); int(at) < len(w.unit.File.Text) && w.unit.File.Text[at] == '[' {
			return at, " "
		}
	}
	return source.NoPos, ""
}

// nullableName returns how this file can name JSpecify's @Nullable, and the import that it then needs.
func (w *walker) nullableName() (written string, edits []diag.Edit, ok bool) {
	const pkg, simple = declared.Package, "Nullable"
	if w.u.Package(w.unit.Class.Class.Package.Module, name.Of(pkg)) == nil {
		return "", nil, false
	}
	imports := w.header.Imports
	for _, i := range imports {
		switch dotted := syntax.Dotted(i.Name); {
		case i.OnDemand:
		case dotted == pkg+"."+simple:
			return simple, nil, true
		case strings.HasSuffix(dotted, "."+simple):
			return pkg + "." + simple, nil, true
		}
	}
	if slices.ContainsFunc(imports, func(i *syntax.Import) bool { return i.OnDemand && syntax.Dotted(i.Name) == pkg }) {
		return simple, nil, true
	}
	line, newline := "import "+pkg+"."+simple+";", "\n"
	if bytes.Contains(w.unit.File.Text[:w.unit.Class.End], []byte("\r\n")) {
		newline = "\r\n"
	}
	switch {
	case len(imports) > 0:
		edits = append(edits, insertion(imports[len(imports)-1].End, newline+line))
	case w.header.Package != nil:
		edits = append(edits, insertion(w.header.Package.End, newline+newline+line))
	default:
		edits = append(edits, insertion(0, line+newline+newline))
	}
	return simple, edits, true
}
