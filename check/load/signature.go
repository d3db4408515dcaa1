package load

import (
	"bytes"
	"errors"

	"elvisc/check/types"
	"elvisc/classfile/reader"
	"elvisc/frontend/name"
)

var errSignature = errors.New("a descriptor or a signature is malformed")

// maxSignatureDepth bounds the nesting of arrays and type arguments.
const maxSignatureDepth = 512

// A decoder reads one descriptor or signature (JVMS 4.3, 4.7.9.1). After an
// error it consumes nothing and yields Invalid.
type decoder struct {
	owner  *entry
	text   []byte
	header *types.Header    // of the class whose type parameters are in scope
	vars   []*types.TypeVar // the type parameters that this signature declares
	depth  int
	failed bool
}

func (e *entry) newDecoder(text reader.Text, header *types.Header) *decoder {
	return &decoder{owner: e, text: text.UTF8(), header: header}
}

func (d *decoder) fail() types.Type {
	d.failed, d.text = true, nil
	return types.Invalid
}

func (d *decoder) finish() error {
	if d.failed || len(d.text) > 0 {
		return errSignature
	}
	return nil
}

func (d *decoder) accept(c byte) bool {
	if len(d.text) == 0 || d.text[0] != c {
		return false
	}
	d.text = d.text[1:]
	return true
}

// until consumes the end of a list, and reports whether the list goes on.
func (d *decoder) until(end byte) bool {
	if len(d.text) == 0 {
		d.fail()
	}
	return !d.failed && !d.accept(end)
}

// word consumes a name, which some punctuation must follow.
func (d *decoder) word() []byte {
	for i, c := range d.text {
		if c == ';' || c == '<' || c == '.' || c == ':' {
			word := d.text[:i]
			d.text = d.text[i:]
			return word
		}
	}
	d.fail()
	return nil
}

func (d *decoder) fieldType() (types.Type, error) {
	t := d.javaType()
	return t, d.finish()
}

// classSignature refines the supertypes in h, which must name the same classes.
func (d *decoder) classSignature(h *types.Header) error {
	d.header = h
	h.TypeParams = d.typeParameters(d.owner.class)
	refine := func(erased *types.ClassType) *types.ClassType {
		if t, ok := d.javaType().(*types.ClassType); ok && erased != nil && t.Class == erased.Class {
			return t
		}
		return erased
	}
	h.Super = refine(h.Super)
	for i := 0; len(d.text) > 0; i++ {
		if i < len(h.Interfaces) {
			h.Interfaces[i] = refine(h.Interfaces[i])
		} else {
			d.javaType()
		}
	}
	return d.finish()
}

// methodSignature reads a MethodSignature (JVMS 4.7.9.1), of which a descriptor is a special case.
func (d *decoder) methodSignature() (*types.Signature, error) {
	s := &types.Signature{TypeParams: d.typeParameters(nil)}
	if !d.accept('(') {
		d.fail()
	}
	var buffer [8]types.Type
	params := buffer[:0]
	for d.until(')') {
		params = append(params, d.javaType())
	}
	s.Params = append(s.Params, params...)
	s.Result = d.resultType()
	for d.accept('^') {
		s.Throws = append(s.Throws, d.referenceType())
	}
	return s, d.finish()
}

// typeParameters declares the variables before it reads their bounds, since a
// bound may mention a later one.
func (d *decoder) typeParameters(owner *types.Class) []*types.TypeVar {
	if !d.accept('<') {
		return nil
	}
	start := d.text
	for d.until('>') {
		d.vars = append(d.vars, &types.TypeVar{Name: name.OfBytes(d.word()), Index: int32(len(d.vars)), Class: owner})
		if !d.accept(':') {
			d.fail()
		}
		d.accept(':')
		for more := true; more; more = d.accept(':') {
			d.skipReference()
		}
	}
	if d.failed {
		return nil
	}
	d.text = start
	for _, v := range d.vars {
		d.word()
		d.accept(':')
		d.accept(':') // there is no class bound
		bounds := []types.Type{d.referenceType()}
		for d.accept(':') {
			bounds = append(bounds, d.referenceType())
		}
		if v.Bound = bounds[0]; len(bounds) > 1 {
			v.Bound = &types.Intersection{Parts: bounds}
		}
	}
	if !d.accept('>') || boundsAreCyclic(d.vars) {
		d.fail()
	}
	return d.vars
}

// skipReference passes over a reference type other than an array of primitives.
func (d *decoder) skipReference() {
	depth := 0
	for i, c := range d.text {
		switch {
		case c == '<':
			depth++
		case c == '>':
			depth--
		case c == ';' && depth == 0:
			d.text = d.text[i+1:]
			return
		}
	}
	d.fail()
}

// boundsAreCyclic reports whether a variable is its own bound, through any others.
func boundsAreCyclic(vars []*types.TypeVar) bool {
	const maxChain = 1 << 10
	steps := 0
	var endless func(t types.Type) bool
	endless = func(t types.Type) bool {
		if steps++; steps > maxChain {
			return true
		}
		switch t := t.(type) {
		case *types.TypeVar:
			return endless(t.Bound)
		case *types.Array:
			return endless(t.Elem)
		case *types.Intersection:
			for _, part := range t.Parts {
				if endless(part) {
					return true
				}
			}
		}
		return false
	}
	for _, v := range vars {
		if steps = 0; endless(v) {
			return true
		}
	}
	return false
}

// primitive returns the type with a descriptor's letter, or nil.
func primitive(letter byte) types.Type {
	if i := bytes.IndexByte([]byte("ZBSCIJFD"), letter); i >= 0 {
		return types.OfKind(types.BooleanKind + types.Kind(i))
	}
	return nil
}

func (d *decoder) resultType() types.Type {
	if d.accept('V') {
		return types.Void
	}
	return d.javaType()
}

func (d *decoder) javaType() types.Type {
	if len(d.text) > 0 {
		if t := primitive(d.text[0]); t != nil {
			d.text = d.text[1:]
			return t
		}
	}
	return d.referenceType()
}

func (d *decoder) referenceType() (t types.Type) {
	switch d.depth++; {
	case d.depth > maxSignatureDepth:
		t = d.fail()
	case d.accept('L'):
		t = d.classType()
	case d.accept('['):
		t = &types.Array{Elem: d.javaType()}
	case d.accept('T'):
		if t = d.variable(name.OfBytes(d.word())); !d.accept(';') {
			t = d.fail()
		}
	default:
		t = d.fail()
	}
	d.depth--
	return t
}

// classType reads a ClassTypeSignature after its L. A dot leads from a type to an inner class of it: Outer<TT;>.Inner;
func (d *decoder) classType() types.Type {
	var t *types.ClassType
	for binary := d.word(); !d.failed; {
		t = types.NewClassType(d.owner.pkg.module.mention(binary), t, d.typeArguments())
		if d.accept(';') {
			return t
		}
		if !d.accept('.') {
			break
		}
		binary = append(append(bytes.Clone(binary), '$'), d.word()...)
	}
	return d.fail()
}

func (d *decoder) typeArguments() []types.Type {
	if !d.accept('<') {
		return nil
	}
	args := make([]types.Type, 0, 2)
	for d.until('>') {
		switch {
		case d.accept('*'):
			args = append(args, types.Unbounded)
		case d.accept('+'):
			args = append(args, &types.Wildcard{Bound: d.referenceType()})
		case d.accept('-'):
			args = append(args, &types.Wildcard{Bound: d.referenceType(), IsSuper: true})
		default:
			args = append(args, d.referenceType())
		}
	}
	return args
}

// variable finds a type variable in scope. That of a method around a local
// class is not, and stands for Object.
func (d *decoder) variable(n name.Name) types.Type {
	v := types.FindTypeVar(d.vars, n)
	for h := d.header; v == nil && h != nil; {
		if v = types.FindTypeVar(h.TypeParams, n); v != nil || h.Outer == nil {
			break
		}
		h = h.Outer.Header()
	}
	if v == nil {
		return d.owner.finder().Platform(object).Raw()
	}
	return v
}

// countParameters reads a method descriptor just far enough to count them.
func countParameters(descriptor []byte) (count int, lastIsArray bool) {
	for i := 1; i < len(descriptor) && descriptor[i] != ')'; i++ {
		count++
		lastIsArray = descriptor[i] == '['
		for i < len(descriptor) && descriptor[i] == '[' {
			i++
		}
		if i < len(descriptor) && descriptor[i] == 'L' {
			i += max(bytes.IndexByte(descriptor[i:], ';'), 0)
		}
	}
	return count, lastIsArray
}
