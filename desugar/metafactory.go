package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/build"
	"elvisc/desugar/erase"
	"elvisc/desugar/ir"
)

// LambdaMetafactory makes the object of a lambda or a method reference. Its
// altMetafactory also gives it marker interfaces, bridges and a serialized form.

const (
	lambdaFactory = "java/lang/invoke/LambdaMetafactory"
	methodType    = "Ljava/lang/invoke/MethodType;"

	metafactoryDescriptor    = erase.LinkParams + methodType + "Ljava/lang/invoke/MethodHandle;" + methodType + erase.CallSiteResult
	altMetafactoryDescriptor = erase.LinkParams + "[Ljava/lang/Object;" + erase.CallSiteResult
)

// The flags of altMetafactory.
const (
	flagSerializable = 1 << iota
	flagMarkers
	flagBridges
)

// handleKind returns the kind of handle that calls m, which has the given flags.
func (l *lowering) handleKind(flags types.Flags, m *classfile.Member) classfile.HandleKind {
	switch {
	case m.Name == "<init>":
		return classfile.RefNewInvokeSpecial
	case flags.Has(types.Static):
		return classfile.RefInvokeStatic
	case flags.Has(types.Private) && l.Target < nestedLambdaTarget:
		return classfile.RefInvokeSpecial
	case m.Owner.IsInterface:
		return classfile.RefInvokeInterface
	}
	return classfile.RefInvokeVirtual
}

// functionObject returns the call site that makes an object of the type t, whose
// method calls k's with args in front.
func (l *lowering) functionObject(b build.Builder, k *lambda, t types.Type, f *typed.Functional, kind classfile.HandleKind, args []*ir.Node) *ir.Node {
	captured := make([]*classfile.Type, 0, 8)
	for _, arg := range args {
		captured = append(captured, arg.Type)
	}
	made := f.Interface.Class
	if isIntersection(t) { // the other parts, and f's interface if it only inherits the method, are markers
		made = f.Method.Owner
	}
	k.args, k.site = args, l.Arena.Sites.Add(classfile.Dynamic{
		Bootstrap: l.Table.Known(lambdaFactory, "metafactory", metafactoryDescriptor),
		Args: l.Arena.Constants.Copy([]classfile.Constant{
			classfile.ProtoConst(l.Table.Proto(f.Method)), classfile.HandleConst(kind, k.member),
			classfile.ProtoConst(l.Table.SignatureProto(f.Signature)),
		}),
		Name: f.Method.Name.String(), Proto: l.Table.NewProto(l.Table.ClassType(made), captured...),
	})
	k.serialized = types.AsSuper(t, l.Universe.Serializable.Class) != nil
	if bridges := l.functionBridges(t, f); k.serialized || isIntersection(t) || bridges != nil {
		k.site.Bootstrap = l.Table.Known(lambdaFactory, "altMetafactory", altMetafactoryDescriptor)
		k.site.Args = append(k.site.Args, altArguments(k.serialized, l.markers(t, made), bridges)...)
	}
	if k.method != nil || k.serialized {
		l.class.lambdas.add(k)
	}
	return b.Dynamic(k.site, args)
}

// markers returns the interfaces of t beside made.
func (l *lowering) markers(t types.Type, made *types.Class) (list []classfile.Constant) {
	for _, part := range types.Parts(t) {
		if c := types.ClassOf(part); c != made && c != l.Universe.Serializable.Class && c.Is(types.Interface) {
			list = append(list, classfile.ClassConst(l.Table.ClassType(c)))
		}
	}
	return list
}

// functionBridges returns the other descriptors that f's method has in an object of type t: those of
// the methods that it overrides (JLS 15.27.4), unless an interface has a bridge for them already.
func (l *lowering) functionBridges(t types.Type, f *typed.Functional) (list []classfile.Constant) {
	seen := []*types.Method{f.Method}
	for _, m := range types.OverriddenByFunction(t, f.Method, f.Signature) {
		if !slices.ContainsFunc(seen, func(other *types.Method) bool { return sameDescriptor(other, m) }) && !isBridgedIn(t, m) {
			seen, list = append(seen, m), append(list, classfile.ProtoConst(l.Table.Proto(m)))
		}
	}
	return list
}

// isBridgedIn reports whether one of the interfaces of t overrides m with a method of its own.
func isBridgedIn(t types.Type, m *types.Method) bool {
	return slices.ContainsFunc(types.Parts(t), func(part types.Type) bool {
		return slices.ContainsFunc(types.ClassOf(part).Ancestors(), func(a *types.ClassType) bool {
			return a.Class != m.Owner && a.Class.IsSubclassOf(m.Owner) && implementation(a.Class, m) != nil
		})
	})
}

// altArguments returns what altMetafactory takes after the arguments of metafactory.
func altArguments(serializable bool, markers, bridges []classfile.Constant) []classfile.Constant {
	counted := func(list []classfile.Constant) []classfile.Constant {
		return slices.Insert(list, 0, classfile.IntConst(int32(len(list))))
	}
	flags := int32(flagBridges)
	if serializable {
		flags |= flagSerializable
	}
	if markers != nil {
		flags, markers = flags|flagMarkers, counted(markers)
	}
	return slices.Concat([]classfile.Constant{classfile.IntConst(flags)}, markers, counted(bridges))
}
