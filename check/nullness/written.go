package nullness

import (
	"elvisc/check/annotate"
	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"slices"
)

// The checks of the types that are written: that JSpecify's annotations stand where they have a meaning
// (JSpecify, "Recognized locations"), and that type arguments are within their bounds.

func find(list []*types.Annotation, binary string) *types.Annotation {
	for _, a := range list {
		if a.Class.Binary == binary {
			return a
		}
	}
	return nil
}

// reject reports an annotation, if it is JSpecify's @Nullable or @NonNull.
func (w *walker) reject(a *types.Annotation, why string) {
	if a.Class.Binary == declared.Nullable || a.Class.Binary == declared.NonNull {
		w.reportMisplaced(a, why)
	}
}

func (w *walker) rejectOn(u annotate.Use, why string) {
	for _, a := range u.Annotations() {
		w.reject(a, why)
	}
}

func (w *walker) rejectAll(list []types.TypeAnnotation, why string) {
	for _, a := range list {
		w.reject(a.Annotation, why)
	}
}

func (w *walker) rejectOnDeclaration(annotated *types.Annotated, why string) {
	for _, a := range annotated.Annotations {
		w.reject(a, why)
	}
}

// rejectPair reports both of two annotations, if list has both.
func (w *walker) rejectPair(list []*types.Annotation, first, second string) {
	if a, b := find(list, first), find(list, second); a != nil && b != nil {
		w.reportMisplaced(a, diag.Contradicted.With(declared.SimpleName(b)))
		w.reportMisplaced(b, diag.Contradicted.With(declared.SimpleName(a)))
	}
}

func (w *walker) checkMarking(annotated *types.Annotated) {
	w.rejectPair(annotated.Annotations, declared.NullMarked, declared.NullUnmarked)
}

// checkDeclared checks a type in a place where it may be annotated. It was read as t, and stands near pos.
func (w *walker) checkDeclared(u annotate.Use, t *augment.Type, pos source.Pos) {
	if t.Kind == augment.Primitive {
		w.rejectOn(u, diag.OnPrimitive)
		return
	}
	w.rejectPair(u.Annotations(), declared.Nullable, declared.NonNull)
	w.checkParts(u, t, pos)
}

// checkNeverNull is checkDeclared for a place where only the parts of a type may be annotated.
func (w *walker) checkNeverNull(u annotate.Use, t *augment.Type, pos source.Pos, why string) {
	w.rejectOn(u, why)
	w.checkParts(u, t, pos)
}

// checkParts checks the components of a type.
func (w *walker) checkParts(u annotate.Use, t *augment.Type, pos source.Pos) {
	switch t.Kind {
	case augment.Array:
		if elem := u.Elem(); t.Elem().Kind == augment.Primitive {
			w.rejectOn(elem, diag.OnPrimitiveElement)
		} else {
			w.checkDeclared(elem, t.Elem(), pos)
		}
	case augment.Declared:
		if t.Outer != nil {
			w.checkNeverNull(u.Outer(), t.Outer, pos, diag.OnOuterType)
		} else if u.HasAnnotations() {
			for outer := u.Outer(); outer.Type != nil; outer = outer.Outer() {
				w.rejectOn(outer, diag.OnOuterType)
			}
		}
		w.checkArguments(u, t, pos)
	}
}

func (w *walker) checkArguments(u annotate.Use, t *augment.Type, pos source.Pos) {
	for i, arg := range t.Args {
		written := u.Arg(i)
		if arg.Kind == augment.Wildcard {
			if w.rejectOn(written, diag.OnWildcard); !arg.Bare {
				w.checkDeclared(written.Bound(), arg.Args[0], pos)
			}
			continue
		}
		w.checkDeclared(written, arg, pos)
		if t.Class.Sym.Package.IsPlatform || i >= len(t.Class.Params()) {
			continue
		}
		at := pos
		if a := find(written.Annotations(), declared.Nullable); a != nil {
			at = a.Pos
		}
		w.checkBounds(arg, t.Class.Params()[i], t.Class.Sym.Describe, at, t.Capture().Argument)
	}
}

// checkBounds checks a type argument against the bounds of a type parameter (JLS 4.5), in which with replaces the variables.
// A type variable that may stand for a nullable type passes; where the bound rules out null, its uses do.
func (w *walker) checkBounds(arg *augment.Type, param *augment.Var, owner func() string, pos source.Pos, with func(*augment.Var) *augment.Type) {
	for _, b := range param.Bounds() {
		if b = b.Substitute(with); arg.IsNullable() && !augment.RootFits(arg, b) || !augment.PartsFit(arg, b) {
			w.found.Report(diag.NullnessBound, pos, arg.String(), param.Name, owner(), b.String())
			return
		}
	}
}

// checkHeader checks what a class declaration has before its body.
func (w *walker) checkHeader(d *typed.ClassDecl) {
	c, h := d.Class, d.Class.Header()
	if c.Is(types.Anonymous) || h.Super == nil { // its creation has the header
		return
	}
	w.checkMarking(c.Annotated())
	w.rejectOnDeclaration(c.Annotated(), diag.OnClass)
	for i, p := range w.read.Class(c).Params() {
		own, bounds := annotate.ClassTypeParam(c, i)
		w.checkTypeParam(p, own, bounds)
	}
	for i, t := range w.read.Supertypes(c) {
		written := annotate.Superclass(c)
		if i > 0 {
			written = annotate.Superinterface(c, i-1)
		}
		w.checkNeverNull(written, t, d.Pos, diag.OnSupertype)
	}
	for _, component := range c.Members().Components {
		if f := c.Members().Field(component.Name); f != nil {
			w.checkDeclared(annotate.ComponentType(component), w.read.Field(f), component.Pos)
		}
	}
}

func (w *walker) checkTypeParam(p *augment.Var, own annotate.Use, bounds []annotate.Use) {
	w.rejectOn(own, diag.OnTypeParameter)
	for i, b := range p.Bounds() {
		w.checkDeclared(bounds[i], b, own.Type.(*types.TypeVar).Pos)
	}
}

func hasParts(t *augment.Type) bool { return len(t.Args) > 0 || t.Outer != nil }

// checkSignature checks the header of a method or constructor.
func (w *walker) checkSignature(d *typed.MethodDecl, m *declared.Method) {
	sym := d.Method
	w.checkMarking(sym.Annotated())
	if len(sym.Annotated().TypeAnnotations) == 0 && len(m.TypeParams) == 0 && !hasParts(m.Result) && !slices.ContainsFunc(m.Params, hasParts) {
		return
	}
	for i, p := range m.TypeParams {
		own, bounds := annotate.MethodTypeParam(sym, i)
		w.checkTypeParam(p, own, bounds)
	}
	switch result := annotate.ResultType(sym); {
	case sym.IsConstructor():
		w.rejectOn(result, diag.OnCreation)
	case sym.Owner.Is(types.AnnotationType):
		w.rejectAll(sym.Annotated().TypeAnnotations, diag.OnAnnotationElement)
	default:
		w.checkDeclared(result, m.Result, d.Pos)
	}
	for i, p := range sym.Params() {
		if !sym.Flags.Has(types.Compact) {
			w.checkDeclared(annotate.ParamType(sym, i), m.Params[i], p.Pos)
		}
	}
	if len(sym.Annotated().TypeAnnotations) == 0 {
		return
	}
	for i := range sym.Signature().Throws {
		w.rejectOn(annotate.ThrownType(sym, i), diag.OnCaughtType)
	}
	w.rejectAll(annotate.ReceiverType(sym).All(), diag.OnReceiver)
}

// A localAnnotation is @Nullable or @NonNull on the type of a local variable itself. JSpecify gives that no
// meaning, but much code has it as a comment. It is reported unless the variable's values bear it out.
type localAnnotation struct {
	*types.Annotation
	// What has been assigned: any value, and one that may be null.
	hasValue, hasNull bool
}

func (a *localAnnotation) note(v value) {
	if v.t != augment.Present || v.from != nil {
		a.hasValue = true
		a.hasNull = a.hasNull || v.t.IsNullable()
	}
}

// checkLocal checks the type of a local variable.
func (w *walker) checkLocal(l *types.Local, u annotate.Use, t *augment.Type) {
	if t.Kind == augment.Primitive {
		w.rejectOn(u, diag.OnPrimitive)
		return
	}
	w.checkParts(u, t, l.Pos)
	for _, a := range u.Annotations() {
		switch {
		case l.Kind == types.ResourceVariable:
			w.reject(a, diag.OnLocal)
		case w.annotated[l] == nil && (a.Class.Binary == declared.Nullable || a.Class.Binary == declared.NonNull):
			if w.annotated == nil {
				w.annotated = map[*types.Local]*localAnnotation{}
			}
			w.annotated[l] = &localAnnotation{Annotation: a}
		}
	}
}

// reportLocalAnnotations reports those that the values of their variables do not bear out.
func (w *walker) reportLocalAnnotations() {
	for _, a := range w.annotated {
		if !a.hasValue || a.Class.Binary == declared.NonNull && a.hasNull {
			w.reject(a.Annotation, diag.OnLocal)
		}
	}
}
