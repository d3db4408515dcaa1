package desugar

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/desugar/erase"
	"elvisc/desugar/ir"
)

// A switch with patterns or null asks SwitchBootstraps for the number of the first
// label, from some number on, that its selector fits. Where a nested pattern or a
// guard then fails, it asks again from the next label:
//
//	T subject = selector; int from = 0;
//	switch (typeSwitch(subject, from)) { case 0: if (!guard) { from = 1; continue; } ... }

// An arm is a case with its patterns unrolled. It has one of source, nested and givesUp.
type arm struct {
	labels  []armLabel
	source  *typed.Case
	nested  []arm // a switch on the component that subject reads
	subject step
	givesUp bool // it goes on with the next label of the switch around its own

	fallsOut   bool // its statements may run on into the next arm
	needsBreak bool // ... or off the end of the switch
}

type armLabel struct {
	*typed.Label
	binding *binding
	steps   []step
}

var (
	nullLabel    = armLabel{Label: &typed.Label{Kind: typed.NullLabel}}
	defaultLabel = armLabel{Label: &typed.Label{Kind: typed.DefaultLabel}}
)

// A dispatch is a switch over arms that is being lowered.
type dispatch struct {
	node          *ir.Node // the Switch or SwitchExpr
	written       *ir.Node // the one that the source has, which is node or lies around it
	outer         *dispatch
	subject, from *ir.Var
	labels        []classfile.Constant
	pos           ir.Pos // gives their line to the statements that nested switches add
}

const primitiveSelectorTarget = 23

func (l *lowering) patternSwitch(s *typed.SwitchBlock, n *ir.Node) []*ir.Node {
	arms := make([]arm, len(s.Cases))
	for i, c := range s.Cases {
		arms[i] = arm{source: c, fallsOut: !c.IsRule && i < len(arms)-1 && !endsAbruptly(c.Body)}
		arms[i].needsBreak = !c.IsRule && i == len(arms)-1 && s.Kind == typed.TypeSwitch && n.Op == ir.Switch
		for j := range c.Labels {
			label := armLabel{Label: &c.Labels[j]}
			if label.Kind == typed.PatternLabel {
				label.binding, label.steps = l.unroll(label.Pattern)
			}
			arms[i].labels = append(arms[i].labels, label)
		}
	}
	d := &dispatch{node: n, written: n, pos: n.Pos}
	if len(s.Cases) > 0 {
		if body := s.Cases[len(arms)-1].Body; len(body) > 0 {
			d.pos = ir.Pos(body[len(body)-1].Place().Start)
		}
	}
	return l.switchOverArms(d, l.exact(s.Selector), arms, endsUnconditionally(s))
}

// endsUnconditionally reports whether the last label of s is a pattern that serves as its default.
func endsUnconditionally(s *typed.SwitchBlock) bool {
	return s.Unconditional && !s.HasDefault && s.Cases[len(s.Cases)-1].Labels[0].Kind == typed.PatternLabel
}

// endsAbruptly reports whether the last of some statements is plainly a jump.
func endsAbruptly(stmts []typed.Stmt) bool {
	if len(stmts) == 0 {
		return false
	}
	switch s := stmts[len(stmts)-1].(type) {
	case *typed.Break, *typed.Continue, *typed.Yield, *typed.Return, *typed.Throw:
		return true
	case *typed.Block:
		return endsAbruptly(s.Stmts)
	}
	return false
}

// shareComponents merges each run of arms that start by reading the same component
// of one record into a single arm, which switches on that component.
func shareComponents(arms []arm) []arm {
	firstStep := func(i int) *step {
		if a := &arms[i]; len(a.labels) == 1 && len(a.labels[0].steps) > 0 && !a.fallsOut && (i == 0 || !arms[i-1].fallsOut) {
			return &a.labels[0].steps[0]
		}
		return nil
	}
	var merged []arm
	for i := 0; i < len(arms); {
		end := i + 1
		for first := firstStep(i); first != nil && end < len(arms) && !firstStep(end-1).nullable; end++ {
			next := firstStep(end)
			if next == nil || arms[end].labels[0].binding.typ != arms[i].labels[0].binding.typ ||
				next.accessor != first.accessor || next.typ != first.typ || !sameRecord(arms[i].labels[0], arms[end].labels[0]) {
				break
			}
		}
		if end-i > 1 {
			merged = append(merged, nestArms(arms[i:end]))
		} else {
			merged = append(merged, arms[i])
		}
		i = end
	}
	return merged
}

// sameRecord reports whether the first steps of two labels read one record.
func sameRecord(a, b armLabel) bool {
	x, y := a.steps[0].record, b.steps[0].record
	// A variable that is assigned to cannot stand for another.
	isShareable := func(b *binding) bool { return b.local == nil || !b.local.Reassigned }
	return (x == y || x == a.binding && y == b.binding) && isShareable(a.binding) && isShareable(b.binding)
}

func nestArms(run []arm) arm {
	common := run[0].labels[0]
	result := arm{labels: []armLabel{{Label: common.Label, binding: common.binding}}, subject: common.steps[0]}
	total, exhaustive := false, false
	for i, a := range run {
		label := a.labels[0]
		first, rest := label.steps[0], label.steps[1:]
		for j := range rest {
			if rest[j].record == label.binding {
				rest[j].record = common.binding
			}
		}
		if b := label.binding; b != common.binding {
			common.binding.label = cmp.Or(common.binding.label, b.label)
			if b.local != nil {
				common.binding.aliases = append(common.binding.aliases, b.local)
			}
		}
		a.labels = []armLabel{{Label: label.Label, binding: first.binding, steps: rest}}
		total = i == len(run)-1 && (first.nullable || first.typ.IsPrimitive())
		if total {
			a.labels = slices.Insert(a.labels, 0, nullLabel)
		}
		exhaustive = total && len(rest) == 0 && a.source.Guard == nil
		result.nested = append(result.nested, a)
	}
	switch {
	case !total:
		result.nested = append(result.nested, arm{labels: []armLabel{nullLabel, defaultLabel}, givesUp: true})
	case !exhaustive:
		result.nested = append(result.nested, arm{labels: []armLabel{defaultLabel}, givesUp: true})
	}
	return result
}

// switchOverArms fills in d's node, and returns the statements that must precede it.
// With lastIsDefault, the last label matches whatever the others do not.
func (l *lowering) switchOverArms(d *dispatch, selector *ir.Node, arms []arm, lastIsDefault bool) []*ir.Node {
	n := d.node
	n.Flags |= ir.Restarts
	arms = shareComponents(arms)
	hasNull := slices.ContainsFunc(arms, func(a arm) bool {
		return slices.ContainsFunc(a.labels, func(label armLabel) bool { return label.Kind == typed.NullLabel })
	})
	l.pos = n.Pos
	if !hasNull && !selector.Type.IsPrimitive() {
		selector = l.nullChecked(selector)
	}
	d.subject = l.temporary(l.fn.patternVars.label("selector", "$temp"), selector.Type)
	d.from = l.hiddenVar(l.fn.patternVars.label("index$", ""), classfile.IntType)
	before := l.list(l.declare(d.subject, selector), l.declare(d.from, l.integer(0)))

	code := make([]armCode, len(arms))
	var last *ir.Node
	for i := range arms {
		a := &arms[i]
		for _, label := range a.labels {
			c := l.caseOf(len(d.labels))
			switch label.Kind {
			case typed.NullLabel:
				c.Bits = -1
			case typed.DefaultLabel:
				c.Flags = ir.IsDefault
			default:
				d.labels = append(d.labels, l.labelConstant(label, d.subject.Type))
				last = c
			}
			n.List = append(n.List, c)
		}
		code[i] = l.armCode(d, a)
		code[i].node = n.List[len(n.List)-1]
	}
	if lastIsDefault {
		last.Flags = ir.IsDefault
	}
	l.joinArms(d, arms, code)
	l.pos = n.Pos
	n.X = l.findLabel(d)
	return before
}

// armCode is a lowered arm.
type armCode struct {
	node                     *ir.Node // the Case of its last label
	declarations, test, body []*ir.Node
}

func (l *lowering) armCode(d *dispatch, a *arm) armCode {
	opened := l.openBindings()
	code := armCode{test: l.armTest(d, a), body: l.armBody(d, a)}
	if label := a.labels[len(a.labels)-1]; label.Kind == typed.PatternLabel && a.nested == nil {
		l.fn.lastPattern = ir.Pos(label.Pos)
	}
	l.pos = ir.NoPos
	for _, v := range l.takeNamedBindings(opened) {
		code.declarations = append(code.declarations, l.declare(v, nil))
	}
	return code
}

// joinArms puts each body after its test. One that falls into an arm with a test
// must not run that, and so gets a copy of the bodies that follow.
func (l *lowering) joinArms(d *dispatch, arms []arm, code []armCode) {
	l.pos = ir.NoPos
	for i, c := range code {
		c.node.List = slices.Concat(c.declarations, c.test, c.body)
		if !arms[i].fallsOut || code[i+1].test == nil {
			continue
		}
		rest := l.blockOf()
		for next := i + 1; arms[next-1].fallsOut; next++ {
			rest.List = slices.Concat(rest.List, code[next].declarations, code[next].body)
		}
		rest.List = append(rest.List, l.jump(ir.Break, d.written))
		c.node.List = append(c.node.List, rest)
	}
}

// armTest returns the statements that bind the variables of a's patterns, and
// go on to the next label where they or its guard fail.
func (l *lowering) armTest(d *dispatch, a *arm) []*ir.Node {
	var patterns []armLabel
	for _, label := range a.labels {
		if label.Kind == typed.PatternLabel {
			patterns = append(patterns, label)
		}
	}
	if patterns == nil {
		return nil
	}
	var test *ir.Node
	for _, label := range patterns {
		l.at(patterns[0].Pos)
		var matches *ir.Node
		if slices.ContainsFunc(patterns, func(other armLabel) bool { return other.binding.typ != label.binding.typ }) {
			matches = l.instanceOf(l.load(d.subject), label.binding.typ)
		}
		matches = l.and(matches, l.bind(label.binding, d.subject))
		if matches = l.and(matches, l.matchSteps(label.steps)); test != nil {
			matches = l.binary(ir.Or, classfile.BooleanType, test, matches)
		}
		test = matches
	}
	if a.source != nil && a.source.Guard != nil {
		test = l.and(test, l.condition(a.source.Guard))
	}
	l.at(patterns[0].Pos)
	if d.outer != nil {
		l.pos = d.pos
	}
	if test.Op == ir.Const {
		return nil
	}
	return l.list(l.ifThen(l.not(test), l.tryNextLabel(d)))
}

func (l *lowering) tryNextLabel(d *dispatch) *ir.Node {
	return l.blockOf(l.set(l.load(d.from), l.integer(len(d.labels))), l.jump(ir.Continue, d.node))
}

func (l *lowering) armBody(d *dispatch, a *arm) []*ir.Node {
	l.pos = d.pos
	switch {
	case a.givesUp:
		l.pos, l.fn.lastPattern = d.outer.pos, d.outer.pos
		next := l.tryNextLabel(d.outer)
		next.List[1].Pos = d.pos
		return l.list(next)
	case a.nested != nil:
		if d.outer != nil {
			l.at(a.labels[0].Pos)
		}
		inner := &dispatch{node: l.node(ir.Switch, nil), written: d.written, outer: d, pos: l.pos}
		block := l.blockOf()
		l.at(a.labels[0].Pos)
		subject := l.component(a.subject)
		block.List = append(l.switchOverArms(inner, subject, a.nested, !a.nested[len(a.nested)-1].givesUp), inner.node)
		return l.list(block)
	}
	stmts := l.endRule(a.source, d.written, l.unfenced(a.source.Body))
	if a.needsBreak {
		if len(stmts) > 0 {
			l.pos = stmts[len(stmts)-1].End()
		}
		stmts = append(stmts, l.jump(ir.Break, d.written))
	}
	return stmts
}

func (l *lowering) isEnum(t *classfile.Type) bool {
	c := l.table.Symbol(t)
	return c != nil && c.Is(types.Enum)
}

// findLabel returns the call that gives the number of the label to try.
func (l *lowering) findLabel(d *dispatch) *ir.Node {
	subject, name := l.load(d.subject), "typeSwitch"
	t := subject.Type
	if l.isEnum(t) {
		name = "enumSwitch"
	} else if l.Target < primitiveSelectorTarget {
		if t.IsPrimitive() {
			subject = l.box(subject, l.table.Object)
		}
		t = l.table.Object
	}
	return l.dynamic(&classfile.Dynamic{
		Bootstrap: l.table.Known("java/lang/runtime/SwitchBootstraps", name, erase.LinkParams+"[Ljava/lang/Object;"+erase.CallSiteResult),
		Args:      d.labels, Name: name, Proto: classfile.NewProto(classfile.IntType, t, classfile.IntType),
	}, l.list(subject, l.load(d.from)))
}

// labelConstant returns label as SwitchBootstraps takes it.
func (l *lowering) labelConstant(label armLabel, selector *classfile.Type) classfile.Constant {
	switch {
	case label.Kind == typed.ConstantLabel:
		return erase.Constant(label.Value)
	case label.Kind == typed.EnumLabel && l.isEnum(selector):
		return classfile.StringConst(label.Enum.Name.String())
	case label.Kind == typed.EnumLabel:
		class := l.computed(l.table.Known("java/lang/constant/ClassDesc", "of", "(Ljava/lang/String;)Ljava/lang/constant/ClassDesc;"),
			classfile.StringConst(strings.ReplaceAll(label.Enum.Owner.Binary, "/", ".")))
		return l.computed(l.table.Known("java/lang/Enum$EnumDesc", "of", "(Ljava/lang/constant/ClassDesc;Ljava/lang/String;)Ljava/lang/Enum$EnumDesc;"),
			class, classfile.StringConst(label.Enum.Name.String()))
	}
	switch t := label.binding.typ; {
	case t.IsPrimitive() && l.Target < primitiveSelectorTarget:
		return classfile.ClassConst(l.table.Box(t).Type)
	case t.IsPrimitive():
		return classfile.DynamicConst(&classfile.Dynamic{
			Bootstrap: l.table.Known("java/lang/invoke/ConstantBootstraps", "primitiveClass", erase.LookupParams+"Ljava/lang/Class;)Ljava/lang/Class;"),
			Name:      t.Descriptor, Type: l.table.Class,
		})
	case l.table.IsSubtype(selector, t):
		return classfile.ClassConst(selector)
	default:
		return classfile.ClassConst(t)
	}
}

// computed returns the constant that a static method makes of args.
func (l *lowering) computed(factory *classfile.Member, args ...classfile.Constant) classfile.Constant {
	return classfile.DynamicConst(&classfile.Dynamic{
		Bootstrap: l.table.Known("java/lang/invoke/ConstantBootstraps", "invoke",
			erase.LookupParams+"Ljava/lang/Class;Ljava/lang/invoke/MethodHandle;[Ljava/lang/Object;)Ljava/lang/Object;"),
		Args: append([]classfile.Constant{classfile.HandleConst(classfile.RefInvokeStatic, factory)}, args...),
		Name: "invoke", Type: factory.Proto.Result,
	})
}
