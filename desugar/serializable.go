package desugar

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"elvisc/check/typed"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// serialFingerprint returns the part of a serializable lambda's name that keeps
// it the same when unrelated code changes.
func (l *lowering) serialFingerprint(f *typed.Functional, captured []*ir.Var) string {
	var b strings.Builder
	if m := l.fn.method; m != nil {
		b.WriteString(l.table.MethodSignature(m.Signature()).Text + ":")
	} else {
		b.WriteString("()V:")
	}
	b.WriteString(strings.ReplaceAll(f.Method.Owner.Binary, "/", ".") + " ")
	if l.fn.variable != 0 {
		b.WriteString(l.fn.variable.String() + "=")
	}
	for _, v := range captured {
		signature := v.Type.Descriptor
		if v.Declared != nil {
			signature = l.table.TypeSignature(v.Declared).Text
		}
		label := v.Label
		if v.Field != nil {
			label = v.Field.Name
		}
		b.WriteString(signature + " " + label + ",")
	}
	return strconv.FormatUint(uint64(uint32(stringHash(classfile.Modified(b.String())))), 16)
}

const serializedLambda = "java/lang/invoke/SerializedLambda"

// deserializer returns $deserializeLambda$, which makes the serializable lambdas
// of c anew from their serialized form, and no others.
func (l *lowering) deserializer(c *class) *ir.Method {
	l.at(c.start())
	l.fn = &function{}
	member := &classfile.Member{Name: "$deserializeLambda$", Proto: classfile.NewProto(l.table.Object, l.table.Platform(serializedLambda))}
	m := l.syntheticMethod(c, classfile.AccPrivate|classfile.AccStatic|classfile.AccSynthetic, member, []string{"lambda"})
	form := m.Params[0]

	var names []string
	tests := map[string][]*ir.Node{}
	for _, k := range c.lambdas.serialized {
		if tests[k.member.Name] == nil {
			names = append(names, k.member.Name)
		}
		tests[k.member.Name] = append(tests[k.member.Name], l.recreate(k, form))
	}
	sortAsHashMap(names)
	byName := l.node(ir.Switch, nil)
	var labels []stringLabel
	for i, text := range names {
		labels = append(labels, stringLabel{classfile.Modified(text), i})
		byName.List = append(byName.List, l.caseOf(i, append(tests[text], l.jump(ir.Break, byName))...))
	}
	before := l.switchOnString(l.serialProperty(form, "getImplMethodName"), labels, byName)
	invalid := l.table.Known("java/lang/IllegalArgumentException", "<init>", "(Ljava/lang/String;)V")
	m.Body = l.blockOf(l.blockOf(append(before, byName)...), l.throw(l.construct(invalid, l.text("Invalid lambda deserialization"))))
	return m
}

// sortAsHashMap puts keys in the order in which a java.util.HashMap would list them.
func sortAsHashMap(keys []string) {
	size := uint32(16)
	for uint32(len(keys)) > size/4*3 {
		size *= 2
	}
	bucket := func(key string) uint32 {
		hash := uint32(stringHash(classfile.Modified(key)))
		return (hash ^ hash>>16) & (size - 1)
	}
	slices.SortStableFunc(keys, func(a, b string) int { return cmp.Compare(bucket(a), bucket(b)) })
}

func (l *lowering) serialProperty(form *ir.Var, getter string) *ir.Node {
	return l.callVirtual(l.table.Known(serializedLambda, getter, "()Ljava/lang/String;"), l.load(form))
}

// recreate returns the statement that returns k's object if form describes it.
func (l *lowering) recreate(k *lambda, form *ir.Var) *ir.Node {
	kind := l.callVirtual(l.table.Known(serializedLambda, "getImplMethodKind", "()I"), l.load(form))
	// The serialized form names the class that declares the method.
	handle, owner := k.site.Args[1].Handle, k.member.Owner
	if k.isObjects {
		handle, owner = classfile.RefInvokeVirtual, l.table.Object
	}
	test := l.compare(kind, classfile.Ifeq, l.integer(int(handle)))
	equals := l.table.Known("java/lang/Object", "equals", "(Ljava/lang/Object;)Z")
	for _, property := range [...][2]string{
		{"getFunctionalInterfaceClass", k.site.Proto.Result.Name},
		{"getFunctionalInterfaceMethodName", k.site.Name},
		{"getFunctionalInterfaceMethodSignature", k.site.Args[0].Proto.Descriptor},
		{"getImplClass", owner.Name},
		{"getImplMethodSignature", k.member.Proto.Descriptor},
	} {
		test = l.and(test, l.callVirtual(equals, l.serialProperty(form, property[0]), l.text(property[1])))
	}
	var args []*ir.Node
	for i, t := range k.site.Proto.Params {
		arg := l.callVirtual(l.table.Known(serializedLambda, "getCapturedArg", "(I)Ljava/lang/Object;"), l.load(form), l.integer(i))
		switch {
		case k.args[i].Op == ir.Const:
			arg = k.args[i]
		case t.IsPrimitive():
			arg = l.unbox(arg, t)
		default:
			arg = l.narrow(arg, t)
		}
		args = append(args, arg)
	}
	return l.ifThen(test, l.result(l.dynamic(k.site, args)))
}
