package lombok

import (
	"cmp"
	"slices"
	"strings"

	"elvisc/frontend/diag"
	"elvisc/frontend/syntax"
)

// A logger says how a log field is declared.
type logger struct {
	typ, factory string
	// calls has the factory's arguments, as TYPE, NAME, TOPIC and NULL, by whether a topic is given.
	calls map[bool][]string
}

// parseLogger reads `[Type] Factory.method(TYPE)(TOPIC)`, and returns nil if the text is not of that form.
func parseLogger(text string) *logger {
	head, lists, _ := strings.Cut(text, "(")
	words := strings.Fields(head)
	lists, closed := strings.CutSuffix(strings.ReplaceAll(lists, " ", ""), ")")
	if !closed || len(words) == 0 || len(words) > 2 || !isQualifiedName(strings.Join(words, ".")) {
		return nil
	}
	l := &logger{typ: words[0], factory: words[len(words)-1], calls: map[bool][]string{}}
	dot := strings.LastIndexByte(l.factory, '.')
	if dot < 0 {
		return nil
	} else if len(words) == 1 {
		l.typ = l.factory[:dot]
	}
	for list := range strings.SplitSeq(lists, ")(") {
		args := strings.FieldsFunc(list, func(r rune) bool { return r == ',' })
		hasTopic := slices.Contains(args, "TOPIC")
		isUnknown := func(arg string) bool { return arg != "TYPE" && arg != "NAME" && arg != "TOPIC" && arg != "NULL" }
		if _, twice := l.calls[hasTopic]; twice || slices.ContainsFunc(args, isUnknown) {
			return nil
		}
		l.calls[hasTopic] = args
	}
	return l
}

// logger adds the field of @Slf4j or one of its kin.
func (s site) logger(a *annotation) {
	l := a.kind.logger
	if a.name == customLogName {
		if l = parseLogger(s.config.text(keyCustomLog)); l == nil {
			s.fail(diag.LombokNoCustomLog)
			return
		}
	}
	name, static, level := cmp.Or(s.config.text(keyLogName), "log"), s.config.isOr(keyLogIsStatic, true), a.access("access", private)
	topic := a.argument("topic")
	if literal, ok := topic.(*syntax.Literal); ok && literal.Kind == syntax.StringLiteral && strings.TrimSpace(literal.Text) == "" {
		topic = nil
	}
	args, offered := l.calls[topic != nil]
	switch {
	case level == none:
	case !s.requireKind(a, diag.LombokOnAllButInterfaces, syntax.PlainClass, syntax.EnumClass, syntax.RecordClass):
	case s.hasField(name):
		s.warn(diag.LombokFieldExists.With(name))
	case !static && s.decl.Kind == syntax.RecordClass:
		s.fail(diag.LombokLogInRecord)
	case static && !s.requireStatic(a):
	case !offered && topic == nil:
		s.fail(diag.LombokNeedsTopic)
	case !offered:
		s.fail(diag.LombokTakesNoTopic)
	default:
		values := each(args, func(arg string) string {
			switch arg {
			case "TYPE":
				return s.name() + ".class"
			case "NAME":
				return s.name() + ".class.getName()"
			case "TOPIC":
				return s.written(topic)
			}
			return "null"
		})
		v := s.addField(s.marks() + java("#1#2final #3 #4 = #5(#6);", string(level), when(static, "static "), l.typ, name, l.factory, commas(values)))
		if v != nil && !static { // the annotations after this one take it for a field like any other
			s.fields = append(s.fields, &field{v: v, name: name, typ: v.Type})
		}
	}
}
