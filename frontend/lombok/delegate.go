package lombok

import (
	"slices"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A Delegate is a field or method with @Delegate. Which methods it stands for is known only when all classes are declared.
type Delegate struct {
	Class      string     // the binary name of its class, without the package
	Pos        source.Pos // of the annotation
	Annotated  string     // the name of the member that has the annotation
	OnMethod   bool
	LazyGetter string // for a field that has one, which then has its type

	site      site
	forwarded []syntax.Member
}

// A Signature is a method that is passed on to a delegate. Its types are given as Java.
type Signature struct {
	Name                      string
	TypeParams, TypeArguments []string // as declared, and by their names
	Result                    string
	Params                    []string // each with its name
	Arguments                 []string
	Throws                    []string
	Deprecated                bool
}

func (c *class) collectDelegates() {
	for _, f := range c.fields {
		if a := f.notes.find(delegateName); a != nil {
			d := &Delegate{Annotated: f.name}
			if f.typ != f.v.Type {
				d.LazyGetter = c.naming(f).method(verbOf(getterName), f.name)
			}
			c.at(a).addDelegate(a, d, !f.is(syntax.Static))
		}
	}
	for _, m := range c.methods {
		if a := m.notes.find(delegateName); a != nil && m.Result != nil {
			c.at(a).addDelegate(a, &Delegate{Annotated: m.Name.String(), OnMethod: true}, m.Flags&syntax.Static == 0 && len(m.Params) == 0)
		}
	}
}

func (s site) addDelegate(a *annotation, d *Delegate, fits bool) {
	for around := s.class; around != nil; around = around.outer {
		if around.local {
			s.report(diag.LombokUnsupported, s.pos, diag.LombokLocalDelegate)
			return
		}
		d.Class = around.name() + when(d.Class != "", "$") + d.Class
	}
	if !fits {
		s.misplaced(a, diag.LombokOnInstanceMembers)
		return
	}
	d.Pos, d.site = s.pos, s
	s.result.Delegates = append(s.result.Delegates, d)
}

// Forward gives the delegate's class methods that call the delegate's, in place of those from an earlier call.
// It changes the tree, so a program that was declared from that must not be used any more.
func (d *Delegate) Forward(methods []Signature) {
	s := d.site
	s.decl.Members = slices.DeleteFunc(s.decl.Members, func(m syntax.Member) bool { return slices.Contains(d.forwarded, m) })
	for _, m := range d.forwarded {
		delete(s.generated, m)
	}
	d.forwarded = nil
	receiver := d.Annotated + when(d.OnMethod, "()")
	if d.LazyGetter != "" {
		receiver = d.LazyGetter + "()"
	}
	for _, m := range methods {
		call := java("this.#1.#2#3(#4)", receiver, angled(m.TypeArguments), id(m.Name), commas(m.Arguments))
		made := s.add(when(m.Deprecated, "@java.lang.Deprecated "), "public #1 #2 #3(#4) #5 { #6#7; }",
			angled(m.TypeParams), m.Result, id(m.Name), commas(m.Params), when(len(m.Throws) > 0, "throws "+commas(m.Throws)), when(m.Result != "void", "return "), call)
		if made != nil {
			d.forwarded = append(d.forwarded, made)
		}
	}
}
