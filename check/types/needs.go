package types

// A class file may mention a class that is on no path. That is no error until an answer
// depends on the class. The relations of a watched Universe then give the answer that they
// would if it were an empty class, and note the need; package absent reports it.
//
// The JLS does not say when a class is needed, so the rules here are what javac is seen to do.

// Needs is what one goroutine's questions have needed and not found.
type Needs struct {
	// Class is the first class that was needed since the last report, or nil.
	Class *Class
	// Used lists the library classes that led there, or may have, the latest last.
	Used []*Class
}

// Reset forgets all, so that what a report says depends on one job alone.
func (n *Needs) Reset() { n.Class, n.Used = nil, n.Used[:0] }

// Watched returns a copy of u, for one goroutine, that notes its Needs.
func (u *Universe) Watched() *Universe {
	own := *u
	own.Needs = &Needs{}
	return &own
}

// unwatched returns u without its Needs, for an answer that is cached. Whichever
// goroutine computes that must not be the only one to report it.
func (u *Universe) unwatched() *Universe {
	own := *u
	own.Needs = nil
	return &own
}

// InLibrary reports whether c comes from a class file that is not the platform's.
// Only such a class can be absent, or mention one that is.
func (c *Class) InLibrary() bool { return c.inLibrary }

// Absent returns the class for lack of which c cannot be used: c or one around it. Otherwise it is nil.
func (c *Class) Absent() *Class {
	if !c.inLibrary {
		return nil
	}
	return c.absent()
}

func (c *Class) absent() *Class {
	switch h := c.Header(); {
	case h.Flags.Has(Missing):
		return c
	case h.Outer != nil:
		return h.Outer.Absent()
	}
	return nil
}

// HasGaps reports whether c is a library class that is absent, or has a supertype that is.
func (c *Class) HasGaps() bool { return c.inLibrary && c.hasGaps() }

func (c *Class) hasGaps() bool {
	c.Ancestors()
	return c.gaps.Load()
}

// Use notes that a member of c is used, whose type may mention an absent class.
func (u *Universe) Use(c *Class) {
	if n := u.Needs; c.inLibrary && n != nil && (len(n.Used) == 0 || n.Used[len(n.Used)-1] != c) {
		n.Used = append(n.Used, c)
	}
}

// NeedClass notes that c must be there, and reports whether it is.
func (u *Universe) NeedClass(c *Class) bool {
	lack := c.Absent()
	if lack != nil && u.Needs != nil && u.Needs.Class == nil {
		u.Needs.Class = lack
	}
	return lack == nil
}

// Need notes that the class of t, or of its elements, must be there.
func (u *Universe) Need(t Type) {
	if class, ok := ElementType(t).(*ClassType); ok && class.Class.inLibrary {
		u.NeedClass(class.Class)
	}
}

// NeedMentioned is Need for t and all its type arguments. It does not look at the bounds of type variables.
func (u *Universe) NeedMentioned(t Type) {
	switch t := Follow(t).(type) {
	case *ClassType:
		for u.NeedClass(t.Class); t != nil; t = t.Outer {
			for _, arg := range t.Args {
				u.NeedMentioned(arg)
			}
		}
	case *Array:
		u.NeedMentioned(t.Elem)
	case *Wildcard:
		if t.Bound != nil {
			u.NeedMentioned(t.Bound)
		}
	}
}

// NeedSupertypes notes that all supertypes of t must be there, and reports whether they are.
func (u *Universe) NeedSupertypes(t Type) bool { return u.NeedPath(t, nil) }

// NeedSuperclasses notes that the superclasses of t must be there.
func (u *Universe) NeedSuperclasses(t Type) { u.NeedPath(t, u.Object.Class) }

// NeedPath notes the classes that a search for goal among the supertypes of t looks at, and reports
// whether they are there. It goes depth first, and among the interfaces only for an interface or nil.
func (u *Universe) NeedPath(t Type, goal *Class) bool {
	switch t := SkipTypeVars(Follow(t)).(type) {
	case *ClassType:
		return !t.Class.HasGaps() || u.needPath(t.Class, goal)
	case *Intersection:
		for _, part := range t.Parts {
			if !u.NeedPath(part, goal) {
				return false
			}
			if goal != nil && AsSuper(part, goal) != nil {
				break
			}
		}
	}
	return true
}

// needPath notes the supertypes of c that a search for goal comes to, and reports whether all are there.
func (u *Universe) needPath(c, goal *Class) bool {
	u.Use(c)
	for _, a := range c.Ancestors() {
		// The superclasses come first, up to Object.
		if a.Class == goal || a == u.Object && goal != nil && !goal.Is(Interface) {
			break
		}
		if !u.NeedClass(a.Class) {
			return false
		}
	}
	return true
}

// NeedToCast notes what it takes to tell whether a value could have two types (JLS 5.1.6.1).
func (u *Universe) NeedToCast(from, to Type) {
	s, ok1 := ElementType(SkipTypeVars(from)).(*ClassType)
	t, ok2 := ElementType(SkipTypeVars(to)).(*ClassType)
	if !ok1 || !ok2 || !s.Class.inLibrary && !t.Class.inLibrary || !u.NeedClass(s.Class) || s == u.Object || t == u.Object {
		return
	}
	u.NeedPath(s, t.Class)
	if s.Class.IsSubclassOf(t.Class) {
		return
	}
	u.NeedPath(t, s.Class)
	if !t.Class.IsSubclassOf(s.Class) && (IsInterface(s) || IsInterface(t)) {
		for _, side := range [...]*ClassType{s, t} {
			u.NeedSupertypes(side)
			u.needDescendants(side.Class)
		}
	}
}

// NeedPermitted notes that the permitted subclasses of c must be there.
func (u *Universe) NeedPermitted(c *Class) {
	if !c.inLibrary {
		return
	}
	for _, sub := range c.Header().Permits {
		u.Use(c)
		u.NeedClass(sub)
	}
}

// needDescendants notes the permitted subclasses of c with their supertypes, and so on for those that are sealed.
func (u *Universe) needDescendants(c *Class) {
	u.NeedPermitted(c)
	for _, sub := range c.Header().Permits {
		if u.NeedSupertypes(sub.Raw()) && sub != c && sub.IsSubclassOf(c) {
			u.needDescendants(sub)
		}
	}
}
