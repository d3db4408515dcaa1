package declared

import (
	"strconv"
	"strings"

	"elvisc/check/nullness/augment"
	"elvisc/check/types"
)

// A Role is what the flow analysis knows of a method beyond its types and its contract.
type Role uint8

// The roles.
const (
	NoRole Role = iota

	Gets      // it returns what a map has for the key, or null
	Removes   // ... and the key is gone
	HasKey    // it tells whether the map has the key
	Puts      // the map then has the key, for the last argument
	Computes  // the map then has the key
	Clears    // the map or collection is then empty
	Keys      // it returns a view of the map's keys
	Peeks     // it returns null only if the receiver is empty
	Polls     // ... and takes the element away
	Adds      // the receiver is then not empty
	IsEmpty   // it tells whether the receiver is empty
	Size      // it returns the number of elements
	Advances  // each call has another result
	Defaults  // it returns null only if its last argument is null
	Filters   // it keeps the elements that pass its predicate
	Preserves // its result has no other elements than its receiver
	Maps      // its own type parameters pass nullness on, as a class's do
)

// ReadsArguments reports whether the effect of r depends on the values of a call's arguments.
func (r Role) ReadsArguments() bool {
	return r == Puts || r == Computes || r == Defaults || r == Filters
}

// An entry is what the table says of a method.
type entry struct {
	role     Role
	contract string
	result   augment.Op // NoChange leaves it
	// rejectsNull: its first parameter is non-null. remapsNull: its last, a BiFunction, may be given null second.
	rejectsNull, remapsNull bool
}

// A table has the entries of a class, by "name/arity" or, for all overloads, by name.
type table map[string]entry

// platformHeader is the scope of the JDK's supertypes: ArrayList<E> is a List<E>.
var platformHeader = Scope{augment.Unspecified, augment.NoChange, augment.Unspecified}

// platformScope returns the scope of the members of one of the JDK's classes. The types of Function
// and Supplier are just their type arguments. Other classes give back the null that they were given.
func platformScope(c *types.Class) Scope {
	switch {
	case c.Binary == "java/util/function/Function" || c.Binary == "java/util/function/Supplier":
		return platformHeader
	case holdsNoNull(c):
		return Unmarked
	}
	return Scope{augment.Unspecified, augment.Passed, augment.Unspecified}
}

// setVariance notes which type parameters of one of the JDK's functional interfaces are only taken or only given.
func setVariance(c *augment.Class) {
	switch strings.TrimPrefix(c.Sym.Binary, "java/util/function/") {
	case "Supplier", "IntFunction", "LongFunction", "DoubleFunction", "java/util/concurrent/Callable":
		c.Outputs = 0b1
	case "Consumer", "Predicate", "ToIntFunction", "ToLongFunction", "ToDoubleFunction", "java/util/Comparator":
		c.Inputs = 0b1
	case "BiConsumer", "BiPredicate":
		c.Inputs = 0b11
	case "Function":
		c.Inputs, c.Outputs = 0b01, 0b10
	case "BiFunction":
		// Map.compute takes a BiFunction<? super K, ? super V, ? extends V> that is given null and may return it. So must its overrides.
		c.Inputs, c.Outputs, c.LooseWildcards = 0b011, 0b100, true
	}
}

// holdsNoNull reports whether the nullness of c's type argument says nothing about c.
func holdsNoNull(c *types.Class) bool {
	return c.Binary == "java/util/Optional" || c.Binary == "java/lang/Class"
}

// entryFor returns the entry for a method, or for the one of the JDK that it overrides.
func (r *Reader) entryFor(method *Method) entry {
	m, class := method.Sym, method.Owner
	if !class.hasTables {
		class.hasTables = true
		for _, ancestor := range m.Owner.Ancestors() {
			if t := r.table(ancestor.Class); t != nil {
				class.tables = append(class.tables, t)
			}
		}
	}
	if method.IsEquals {
		return entry{contract: "null -> false"}
	}
	if len(class.tables) == 0 {
		return entry{}
	}
	n := m.Name.String()
	exact := n + "/" + strconv.Itoa(m.Arity)
	for _, t := range class.tables {
		e, ok := t[exact]
		if !ok {
			e, ok = t[n]
		}
		if ok && (m.Owner.Package.IsPlatform || overridesPlatform(m)) {
			return e
		}
	}
	return entry{}
}

func (r *Reader) table(c *types.Class) table {
	class := r.Class(c)
	if !class.hasOwnTable {
		class.ownTable, class.hasOwnTable = tableOf(c.Binary), true
	}
	return class.ownTable
}

func overridesPlatform(m *types.Method) bool {
	for _, ancestor := range m.Owner.Ancestors() {
		if !ancestor.Class.Package.IsPlatform {
			continue
		}
		for _, other := range ancestor.Class.Members().MethodsNamed(m.Name) {
			if types.Overrides(m, other, m.Owner) {
				return true
			}
		}
	}
	return false
}

// applyTo adds the entry to a method. An override keeps the types that it specifies.
func (e entry) applyTo(method *Method) {
	method.Role = e.role
	if when, _, ok := strings.Cut(e.contract, "->"); ok {
		method.assume(parseContract(e.contract, strings.Count(when, ",")+1))
	}
	if op := method.Result.Op; e.result != augment.NoChange && (op == augment.Unspecified || op == augment.Passed) {
		method.Result = method.Result.With(e.result)
	}
	if e.rejectsNull {
		method.Params[0] = method.Params[0].With(augment.NonNull)
	}
	if last := len(method.Params) - 1; e.remapsNull && method.Sym.Owner.Package.IsPlatform {
		f := method.Params[last]
		old := augment.WildcardOf(f.Args[1].Args[0].With(augment.Documented), true)
		method.Params[last] = f.Class.Of(f.Op, nil, []*augment.Type{f.Args[0], old, f.Args[2]})
	}
}
