package nullness

import (
	"slices"
	"strings"

	"elvisc/check/nullness/augment"
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
)

// An initialization is the duty to set those of a class's instance or static
// fields that do not allow null. Java itself sees to the final ones.
type initialization struct {
	// unset are the fields that no initialiser has set.
	unset []*types.Field
	// setBy has the fields that a method may assign, itself or through others of the class.
	setBy   map[*types.Method][]*types.Field
	methods map[*types.Method]*typed.MethodDecl
}

// newInitialization returns the duty of a class, or nil if it has none.
func (w *walker) newInitialization(d *typed.ClassDecl, static bool) *initialization {
	var unset []*types.Field
	for _, member := range d.Members {
		if f, ok := member.(*typed.FieldDecl); ok && f.Init == nil && f.Field.Flags.Has(types.Static) == static && w.mustBeSet(f.Field) {
			unset = append(unset, f.Field)
		}
	}
	if unset == nil {
		return nil
	}
	duty := &initialization{unset: unset, setBy: map[*types.Method][]*types.Field{}, methods: map[*types.Method]*typed.MethodDecl{}}
	var setUp []*types.Method
	for _, member := range d.Members {
		if m, ok := member.(*typed.MethodDecl); ok {
			if duty.methods[m.Method] = m; !m.Method.IsConstructor() && slices.ContainsFunc(m.Method.Annotated().Annotations, marksSetUp) {
				setUp = append(setUp, m.Method)
			}
		}
	}
	for _, m := range setUp {
		set := duty.fieldsSetBy(m)
		duty.unset = slices.DeleteFunc(duty.unset, func(f *types.Field) bool { return slices.Contains(set, f) })
	}
	return duty
}

func (w *walker) mustBeSet(f *types.Field) bool {
	return !f.Flags.Has(types.Final) && types.IsReference(f.Type) && !w.read.Field(f).AcceptsNull() &&
		!slices.ContainsFunc(f.Annotated().Annotations, marksInjection) && !w.suppresses(f.Pos, silencesUnset) && !f.IsGenerated()
}

// marksInjection reports whether a framework could find a field by an annotation, and set it.
func marksInjection(a *types.Annotation) bool {
	switch declared.SimpleName(a) {
	case "Deprecated", "GuardedBy":
		return false
	case "LazyInit":
		return true
	}
	return a.Class.Retention() == types.RetainAtRuntime && declared.Operator([]*types.Annotation{a}) == augment.NoChange
}

// marksSetUp reports whether an annotation says that a method is called before an object is used.
func marksSetUp(a *types.Annotation) bool {
	n := declared.SimpleName(a)
	return strings.HasPrefix(n, "Before") || slices.Contains([]string{"Initializer", "PostConstruct", "Inject", "Autowired", "Setup"}, n)
}

// fieldsSetBy returns the fields that m, which need not be of the class, may assign.
func (duty *initialization) fieldsSetBy(m *types.Method) []*types.Field {
	set, known := duty.setBy[m]
	if known || duty.methods[m] == nil {
		return set
	}
	duty.setBy[m] = nil // against recursion
	add := func(f *types.Field) {
		if slices.Contains(duty.unset, f) && !slices.Contains(set, f) {
			set = append(set, f)
		}
	}
	(&typed.Visitor{Expr: func(e typed.Expr) bool {
		switch e := e.(type) {
		case *typed.Assign:
			if ref, ok := typed.Unparen(e.Target).(*typed.FieldRef); ok && isOwn(ref.X) {
				add(ref.Field)
			}
		case *typed.Call:
			if isOwn(e.X) {
				for _, f := range duty.fieldsSetBy(e.Method) {
					add(f)
				}
			}
		case *typed.Lambda:
			return false
		}
		return true
	}}).WalkStmt(duty.methods[m])
	duty.setBy[m] = set
	return set
}

// isOwn reports whether a receiver is this, or that of a static member.
func isOwn(receiver typed.Expr) bool {
	_, isThis := typed.Unparen(receiver).(*typed.This)
	return isThis || receiver == nil
}

func (w *walker) isSet(f *types.Field) *path { return w.paths.about(isSetStep, w.ownField(f)) }

// noteSet notes an assignment to a field.
func (w *walker) noteSet(target *typed.FieldRef) {
	if w.body.sets != nil && isOwn(target.X) {
		w.state = w.state.knowingPath(w.isSet(target.Field))
	}
}

// noteCall notes the fields that a call sets.
func (w *walker) noteCall(e *typed.Call) {
	if w.body.sets != nil && isOwn(e.X) {
		for _, f := range w.body.sets.fieldsSetBy(e.Method) {
			w.state = w.state.knowingPath(w.isSet(f))
		}
	}
}

// finishInitializer strikes off the fields that the initialiser which ends here has set.
func (w *walker) finishInitializer() {
	if duty := w.body.sets; duty != nil && len(w.paths.steps) > 0 {
		duty.unset = slices.DeleteFunc(duty.unset, func(f *types.Field) bool { return w.holds(w.isSet(f)) })
	}
}

// finishConstructor reports the fields that are still unset at the end of d.
func (w *walker) finishConstructor(d *typed.MethodDecl) {
	duty := w.body.sets
	switch {
	case duty == nil || !w.state.live:
	case d.Syntax == nil:
		w.reportUnsetFields(duty)
	case !w.suppresses(d.Pos, silencesUnset):
		unset := slices.DeleteFunc(slices.Clone(duty.unset), func(f *types.Field) bool { return w.holds(w.isSet(f)) })
		if len(unset) > 0 {
			w.reportUnset(d.Pos, unset, d.Method)
		}
	}
}

// reportUnsetFields reports each field of a duty, which may be nil, for which there is no constructor to blame.
func (w *walker) reportUnsetFields(duty *initialization) {
	if duty != nil {
		for i, f := range duty.unset {
			w.reportUnset(f.Pos, duty.unset[i:i+1], nil)
		}
	}
}
