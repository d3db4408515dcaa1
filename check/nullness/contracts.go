package nullness

import (
	"elvisc/check/nullness/declared"
	"elvisc/check/typed"
	"elvisc/check/types"
)

// meets reports whether an argument is known to be as a term has it.
func (a *argument) meets(term declared.Term) bool {
	switch term {
	case declared.IsNull:
		return a.written != nil && isNull(a.written)
	case declared.NotNull:
		return !a.value.t.MayBeNull()
	case declared.True:
		return a.possible[1] && !a.possible[0]
	case declared.False:
		return a.possible[0] && !a.possible[1]
	}
	return true
}

// openTerms returns how many of a clause's conditions are not known to be met, and the last of those.
func openTerms(c declared.Clause, args []argument) (count, last int) {
	for i, term := range c.When {
		if i >= len(args) || !args[i].meets(term) {
			count, last = count+1, i
		}
	}
	return count, last
}

// excluding returns s with the knowledge that the conditions of a clause were not all met.
func (w *walker) excluding(s state, c declared.Clause, args []argument) state {
	count, i := openTerms(c, args)
	if count == 0 && c.Then == declared.Fails && (len(c.When) == 0 || c.When[0] != declared.IsNull) {
		return state{}
	}
	if count != 1 || i >= len(args) {
		return s
	}
	switch arg := &args[i]; c.When[i] {
	case declared.IsNull:
		if arg.value.t.MayBeNull() {
			return w.assuming(s, arg.written)
		}
	case declared.True:
		return s.strengthened(arg.gains[0])
	case declared.False:
		return s.strengthened(arg.gains[1])
	}
	return s
}

// contractResult applies the contract of m to a call that has returned v.
func (w *walker) contractResult(m *declared.Method, args []argument, v value) value {
	for _, c := range m.Contract {
		if c.Then == declared.Fails {
			w.state = w.excluding(w.state, c, args)
		}
	}
	return promised(m, args, v)
}

// promised returns the result v of m without null, if its contract says so for these arguments.
func promised(m *declared.Method, args []argument, v value) value {
	for _, c := range m.Contract {
		if count, _ := openTerms(c, args); count > 0 {
			continue
		}
		if c.Then == declared.NotNull || c.Then == declared.Argument && c.Param < len(args) && args[c.Param].meets(declared.NotNull) {
			return v.withoutNull()
		}
	}
	return v
}

// assumingResult returns s with what a result that is not null tells of the arguments of e: "null -> null".
func (w *walker) assumingResult(s state, e *typed.Call) state {
	for _, c := range w.read.Method(e.Method).Contract {
		if c.Then == declared.IsNull && len(c.When) == 1 && c.When[0] == declared.IsNull && len(e.Args) == 1 {
			s = w.assuming(s, e.Args[0])
		}
	}
	return s
}

// callCondition walks a call that returns a boolean.
func (w *walker) callCondition(e *typed.Call) fork {
	_, args := w.call(e, nil, false)
	m, outcome := w.read.Method(e.Method), w.undecided()
	for _, c := range m.Contract {
		switch c.Then {
		case declared.True:
			outcome.ifFalse = w.excluding(outcome.ifFalse, c, args)
		case declared.False:
			outcome.ifTrue = w.excluding(outcome.ifTrue, c, args)
		}
	}
	for _, f := range m.EnsuresIf {
		if p := w.fieldPath(w.path(e.X), f); m.EnsuredBy {
			outcome.ifTrue = outcome.ifTrue.knowingPath(p)
		} else {
			outcome.ifFalse = outcome.ifFalse.knowingPath(p)
		}
	}
	return w.roleCondition(e, m, outcome)
}

// fieldConditions applies @RequiresNonNull and @EnsuresNonNull to a call of m, and knows `assertThat(x).isNotNull()`.
func (w *walker) fieldConditions(e *typed.Call, m *declared.Method) {
	for _, f := range m.Requires {
		if w.state.live && w.read.Field(f).MayBeNull() && !w.holds(w.fieldPath(w.path(e.X), f)) {
			w.reportRequired(e, f)
		}
	}
	for _, f := range m.Ensures {
		w.state = w.state.knowingPath(w.fieldPath(w.path(e.X), f))
	}
	if subject, ok := e.X.(*typed.Call); ok && len(subject.Args) == 1 && subject.Method.Flags.Has(types.Static) && !e.Method.Owner.FromSource() {
		if n := e.Method.Name.String(); (n == "isNotNull" || n == "isInstanceOf") && subject.Method.Name.String() == "assertThat" {
			w.state = w.assuming(w.state, subject.Args[0])
		}
	}
}
