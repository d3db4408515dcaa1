package desugar

import (
	"slices"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/ir"
	"elvisc/frontend/name"
)

// enumState is what lowering adds to an enum class (JLS 8.9.3).
type enumState struct {
	constants []*types.Field
	next      int        // the ordinal of the next constant
	fill      *ir.Node   // the statement that sets $VALUES
	collect   *ir.Method // $values, which makes that array
}

func enumConstants(c *types.Class) []*types.Field {
	var constants []*types.Field
	for _, f := range c.Members().Fields {
		if f.Flags.Has(types.Enum) {
			constants = append(constants, f)
		}
	}
	return constants
}

func (c *class) isConstantBody() bool { return c.sym.Is(types.Enum) && c.sym.Is(types.Anonymous) }

// enumMembers adds values, valueOf and the array behind them.
func (l *lowering) enumMembers(c *class) {
	l.at(c.decl.Start)
	l.fn = &c.staticInit.function
	e := &enumState{constants: enumConstants(c.sym)}
	c.enum = e
	arrayType := l.table.Writer.ArrayOf(c.This)
	all := c.syntheticField("$VALUES", arrayType)
	c.addField(classfile.AccPrivate|classfile.AccStatic|classfile.AccFinal|classfile.AccSynthetic, all)

	collector := &classfile.Member{Owner: c.This, Name: "$values", Proto: classfile.NewProto(arrayType)}
	for len(c.sym.Members().MethodsNamed(name.Of(collector.Name))) > 0 {
		collector.Name += "$"
	}
	array := l.node(ir.ArrayOf, arrayType)
	for _, f := range e.constants {
		array.List = append(array.List, l.static(l.table.Field(f, c.This)))
	}
	e.collect = l.syntheticMethod(c, classfile.AccPrivate|classfile.AccStatic|classfile.AccSynthetic, collector, nil)
	e.collect.Body = l.blockOf(l.result(array))
	c.Bodies = append(c.Bodies, e.collect)
	e.fill = l.set(l.static(all), l.callStatic(collector))
	if len(e.constants) == 0 {
		c.staticInit.stmts = append(c.staticInit.stmts, e.fill)
	}

	flags := classfile.AccPublic | classfile.AccStatic | l.strictness(c)
	values := l.syntheticMethod(c, flags, &classfile.Member{Name: "values", Proto: collector.Proto}, nil)
	clone := &classfile.Member{Owner: arrayType, Name: "clone", Proto: classfile.NewProto(l.table.Object)}
	values.Body = l.blockOf(l.result(l.narrow(l.callVirtual(clone, l.static(all)), arrayType)))
	c.addMethod(values)

	valueOf := l.syntheticMethod(c, flags, &classfile.Member{Name: "valueOf", Proto: classfile.NewProto(c.This, l.table.String)}, []string{"name"})
	lookUp := l.table.Known("java/lang/Enum", "valueOf", "(Ljava/lang/Class;Ljava/lang/String;)Ljava/lang/Enum;")
	valueOf.Body = l.blockOf(l.result(l.narrow(l.callStatic(lookUp, l.classNode(c.This), l.load(valueOf.Params[0])), c.This)))
	valueOf.Parameters = []classfile.Parameter{{Flags: classfile.AccMandated}}
	if l.Parameters {
		valueOf.Parameters[0].Name = "name"
	}
	c.addMethod(valueOf)
}

func (l *lowering) enumConstant(d *typed.FieldDecl) *ir.Node {
	creation := d.Init.(*typed.New)
	if creation.Body != nil && l.Target >= sealedTarget {
		l.class.Permitted = append(l.class.Permitted, l.table.ClassType(creation.Body.Class))
	}
	return l.create(creation, l.list(l.text(d.Field.Name.String()), l.integer(l.class.enum.next)))
}

// afterEnumConstant fills the array of constants after the last of them.
func (l *lowering) afterEnumConstant() {
	c := l.class
	if c.enum.next++; c.enum.next == len(c.enum.constants) {
		c.staticInit.stmts = append(c.staticInit.stmts, c.enum.fill)
	}
}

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
	text := []byte("$SwitchMap$" + enum.Binary)
	for i, b := range text {
		if b == '/' {
			text[i] = '$'
		}
	}
	m.field = m.holder.syntheticField(string(text), l.table.Writer.ArrayOf(classfile.IntType))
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
