package desugar

import (
	"slices"
	"strings"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// A switch on an enum of another nest cannot know the ordinals (JLS 13.4.26). It
// looks them up in a switchMap, an array that is filled when it is first used.
type switchMap struct {
	enum      *types.Class
	field     *classfile.Member
	holder    *class
	pos       ir.Pos
	constants []*types.Field // for the keys from 1 on
}

// enumSelector returns the int to switch on for the enum value x, and the function
// that gives the key of each constant.
func (l *lowering) enumSelector(x *ir.Node, enum *types.Class) (*ir.Node, func(*types.Field) int) {
	ordinal := l.ordinal(x, enum)
	if enum.Outermost() == l.nest.host.sym && !l.class.isConstantBody() {
		constants := enumConstants(enum)
		return ordinal, func(f *types.Field) int { return slices.Index(constants, f) }
	}
	m := l.switchMap(enum)
	return l.binary(ir.Element, classfile.IntType, l.static(m.field), ordinal), func(f *types.Field) int {
		if !slices.Contains(m.constants, f) {
			m.constants = append(m.constants, f)
		}
		return slices.Index(m.constants, f) + 1
	}
}

func (l *lowering) ordinal(x *ir.Node, enum *types.Class) *ir.Node {
	return l.callVirtual(&classfile.Member{Owner: l.table.ClassType(enum), Name: "ordinal", Proto: classfile.NewProto(classfile.IntType)}, x)
}

func (l *lowering) switchMap(enum *types.Class) *switchMap {
	for _, m := range l.nest.switchMaps {
		if m.enum == enum {
			return m
		}
	}
	m := &switchMap{enum: enum, holder: l.syntheticClass(), pos: l.pos}
	m.field = m.holder.syntheticField("$SwitchMap$"+strings.ReplaceAll(enum.Binary, "/", "$"), l.table.Writer.ArrayOf(classfile.IntType))
	m.holder.addField(classfile.AccStatic|classfile.AccFinal|classfile.AccSynthetic, m.field)
	l.nest.switchMaps = append(l.nest.switchMaps, m)
	return m
}

// finishSwitchMaps writes the code that fills the maps. A constant that no longer exists is skipped.
func (l *lowering) finishSwitchMaps() {
	for _, m := range l.nest.switchMaps {
		l.pos = m.pos
		enum := l.table.ClassType(m.enum)
		values := &classfile.Member{Owner: enum, Name: "values", Proto: classfile.NewProto(l.table.Writer.ArrayOf(enum))}
		array := l.node(ir.NewArray, m.field.Type)
		array.List = l.list(l.unary(ir.Length, classfile.IntType, l.callStatic(values)))
		fill := l.blockOf()
		for i, f := range m.constants {
			slot := l.binary(ir.Element, classfile.IntType, l.static(m.field), l.ordinal(l.static(l.table.Field(f, enum)), m.enum))
			missing := l.catchOf(l.newVar("ex", l.table.Platform("java/lang/NoSuchFieldError")))
			fill.List = append(fill.List, l.tryCatch(l.blockOf(l.set(slot, l.integer(i+1))), missing))
		}
		init := &m.holder.staticInit
		init.stmts = slices.Insert(init.stmts, 0, l.set(l.static(m.field), array), fill)
	}
}

func (l *lowering) enumSwitch(s *typed.SwitchBlock, n *ir.Node) {
	var enum *types.Class
	for _, bound := range types.ClassBounds(s.Selector.Info().Type) {
		if bound.Class.Is(types.Enum) {
			enum = bound.Class
		}
	}
	x := l.value(s.Selector, l.table.ClassType(enum))
	l.caseBodies(s, n)
	l.pos = n.Pos
	if n.Op == ir.SwitchExpr {
		n.Mark = n.Pos
	}
	var key func(*types.Field) int
	n.X, key = l.enumSelector(x, enum)
	assignKeys(s, n, func(label *typed.Label, _ int) int { return key(label.Enum) })
}
