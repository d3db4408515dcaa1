package lombok

import (
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/syntax"
)

// A class is a class declaration with what is written in it. Its decl has the generated members too.
type class struct {
	*expander
	decl  *syntax.ClassDecl
	outer *class // the innermost class around it
	local bool   // it is declared in a block or an expression
	notes notes

	fields   []*field // record components too
	methods  []*method
	builders []*builder
}

// A field is a written field or record component, or a parameter that a builder treats as one.
type field struct {
	v     *syntax.Var
	name  string
	typ   syntax.Expr // as it was written, since a lazy getter changes that of v
	notes notes

	isComponent bool
	hasDefault  bool // its initialiser has moved into a method, under @Builder.Default
}

// A method is a written method or constructor.
type method struct {
	*syntax.MethodDecl
	notes notes
}

func (x *expander) newField(v *syntax.Var) *field {
	return &field{v: v, name: v.Name.String(), typ: v.Type, notes: x.annotations(v.Annotations)}
}

func (f *field) is(flag syntax.Modifier) bool { return f.v.Flags&flag != 0 }

func (f *field) isFinal() bool { return f.isComponent || f.is(syntax.Final) }

// isOrdinary reports whether an annotation on the class concerns f: it is not static, and has no leading $.
func (f *field) isOrdinary() bool { return !f.is(syntax.Static) && !strings.HasPrefix(f.name, "$") }

// isFixed reports whether no constructor can give f a value.
func (f *field) isFixed() bool { return f.isFinal() && f.v.Init != nil }

// deprecation returns the annotation for the methods that are made for f.
func (f *field) deprecation() string {
	return when(f.is(syntax.DeprecatedTag) || f.notes.with(deprecates) != "", "@java.lang.Deprecated ")
}

func (c *class) collectMembers() {
	for _, v := range c.decl.Components {
		f := c.newField(v)
		f.isComponent = true
		c.fields = append(c.fields, f)
	}
	for _, m := range c.decl.Members {
		if c.isGenerated(m) { // by the class around it, whose builder this is
			continue
		}
		switch m := m.(type) {
		case *syntax.VarDecl:
			for _, v := range m.Vars {
				c.fields = append(c.fields, c.newField(v))
			}
		case *syntax.MethodDecl:
			c.methods = append(c.methods, &method{m, c.annotations(m.Annotations)})
		case *syntax.EnumConstant:
			for _, a := range c.annotations(m.Annotations) {
				if a.name == getterName || a.name == setterName || a.name == withName || a.name == withByName {
					c.at(a).fail(diag.LombokOnConstant.With(a.String()))
				}
			}
		}
	}
	c.fields = slices.DeleteFunc(c.fields, func(f *field) bool { return f.v.Name == syntax.Hole })
}

func (c *class) name() string { return c.decl.Name.String() }

// nested returns a member class, for giving it members.
func (c *class) nested(d *syntax.ClassDecl) *class {
	member := &class{expander: c.expander, decl: d, outer: c}
	if !c.isGenerated(d) {
		member.notes = c.annotations(d.Annotations)
	}
	return member
}

// memberClass returns the member class with a name, or nil.
func (c *class) memberClass(simple string) *class {
	for _, m := range c.decl.Members {
		if d, ok := m.(*syntax.ClassDecl); ok && d.Name.String() == simple {
			return c.nested(d)
		}
	}
	return nil
}

func (c *class) isInterface() bool {
	return c.decl.Kind == syntax.InterfaceClass || c.decl.Kind == syntax.AnnotationClass
}

// isStatic reports whether c is no inner class (JLS 8.1.3).
func (c *class) isStatic() bool {
	plain := c.decl.Kind == syntax.PlainClass || c.decl.Kind == syntax.AnonymousClass
	return c.outer == nil || !plain || c.decl.Flags&syntax.Static != 0 || !c.local && c.outer.isInterface()
}

// isInCode reports whether c, or a class around it, is declared in a block or an expression.
func (c *class) isInCode() bool { return c.local || c.outer != nil && c.outer.isInCode() }

// extendsObject reports whether c names no other superclass.
func (c *class) extendsObject() bool {
	super := typeName(c.decl.Extends)
	return super == "" || super == "Object" || super == "java.lang.Object"
}

// qualifier returns the class that a name of c begins with, or nil.
func (c *class) qualifier() *class {
	if c.local || c.outer == nil || c.outer.decl.Kind == syntax.AnonymousClass || c.outer.decl.Kind == syntax.ImplicitClass {
		return nil
	}
	return c.outer
}

// rawType returns the name of c from the outermost class on that has a name for it.
func (c *class) rawType() string {
	if outer := c.qualifier(); outer != nil {
		return outer.rawType() + "." + c.name()
	}
	return c.name()
}

// typeWith returns c with type arguments for itself and for each class of which it is an inner class.
func (c *class) typeWith(argument func(*syntax.TypeParam) string) string {
	own := c.name() + angled(each(c.decl.TypeParams, argument))
	switch outer := c.qualifier(); {
	case outer == nil:
		return own
	case c.isStatic():
		return outer.rawType() + "." + own
	default:
		return outer.typeWith(argument) + "." + own
	}
}

// thisType returns the type of this.
func (c *class) thisType() string {
	return c.typeWith(func(p *syntax.TypeParam) string { return p.Name.String() })
}

// creation returns `new C<T>` for the code in c.
func (c *class) creation() string {
	if c.isStatic() {
		return "new " + c.thisType()
	}
	return "new " + c.name() + c.ownTypeArguments()
}

func (c *class) ownTypeArguments() string { return angled(typeParamNames(c.decl.TypeParams)) }

// genericHeader returns the type parameters with which a static method stands in for c's.
func (c *class) genericHeader() string { return angled(c.declareTypeParams(c.decl.TypeParams)) }

// owner returns what stands before the dot when the code of c names one of its fields.
func (c *class) owner(f *field) string {
	if f.is(syntax.Static) {
		return c.rawType()
	}
	return "this"
}

// anyArity stands for any number of arguments.
const anyArity = -1

// findMethod returns the first method that fits a name and takes a number of arguments, or nil.
// Those with @Tolerate do not count.
func (c *class) findMethod(fits func(string) bool, arity int) *syntax.MethodDecl {
	for _, member := range c.decl.Members {
		m, ok := member.(*syntax.MethodDecl)
		if !ok || !fits(m.Name.String()) {
			continue
		}
		n := len(m.Params)
		takes := arity == anyArity || n == arity || n > 0 && m.Params[n-1].Varargs && arity >= n-1
		if takes && (c.isGenerated(m) || !c.annotations(m.Annotations).has(tolerateName)) {
			return m
		}
	}
	return nil
}

func named(want string) func(string) bool { return func(s string) bool { return s == want } }

// namedLike fits any of some names, in upper or lower case.
func namedLike(names ...string) func(string) bool {
	return func(s string) bool {
		return slices.ContainsFunc(names, func(want string) bool { return strings.EqualFold(s, want) })
	}
}

func (c *class) hasMethod(want string, arity int) bool {
	return c.findMethod(named(want), arity) != nil
}

func (c *class) findConstructor(arity int) *syntax.MethodDecl {
	return c.findMethod(named(name.Init.String()), arity)
}

// findField returns the field with a name, written or generated, and its declaration, or nil.
func (c *class) findField(want string) (*syntax.Var, *syntax.VarDecl) {
	for _, m := range c.decl.Members {
		if d, ok := m.(*syntax.VarDecl); ok {
			for _, v := range d.Vars {
				if v.Name.String() == want {
					return v, d
				}
			}
		}
	}
	return nil, nil
}

func (c *class) hasField(want string) bool {
	v, _ := c.findField(want)
	return v != nil
}

// fieldsThat returns the ordinary fields that pass a test.
func (c *class) fieldsThat(test func(*field) bool) []*field {
	var list []*field
	for _, f := range c.fields {
		if f.isOrdinary() && test(f) {
			list = append(list, f)
		}
	}
	return list
}

// settableFields returns those that a constructor with all arguments sets.
func (c *class) settableFields() []*field {
	return c.fieldsThat(func(f *field) bool { return !f.isFixed() })
}

// requiredFields returns those that have no initialiser, and are final or must not be null.
func (c *class) requiredFields() []*field {
	return c.fieldsThat(func(f *field) bool { return f.v.Init == nil && (f.isFinal() || f.notes.with(forbidsNull) != "") })
}
