package notes

import (
	"cmp"
	"slices"
	"sync"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// File are what checking found out about the text of one file. Declaring and the workers fill
// them in. They are complete, and may be read from any goroutine, once all the jobs of the file are checked.
type File struct {
	Tree *syntax.File

	tokens func() []syntax.Span

	mu       sync.Mutex // the top-level classes of a file are checked at the same time
	names    map[source.Pos]Name
	declared map[types.Symbol]Name
	exprs    map[syntax.Expr]typed.Expr
	types    map[syntax.Expr]types.Type
	calls    map[syntax.Node]*Call
	labels   map[*syntax.Labeled]*types.Label
}

// A Name is one identifier and what it means. The new of a creation, and the this or super of
// a constructor call, count as names of the constructor. A name that does not resolve has none.
type Name struct {
	Start, End source.Pos
	Symbol     types.Symbol
	// Declaration is the node that declares Symbol with this name, or nil if it is a use.
	Declaration syntax.Node
}

// A Call is what is known of an invocation, also of one that failed.
type Call struct {
	Site       types.Type      // the type that was searched; nil if there was none
	Args       []typed.Expr    // as far as they could be checked
	Candidates []*types.Method // all of that name, applicable and accessible or not
	Method     *types.Method   // the one that overload resolution chose, or nil
}

// New returns the empty notes of a file.
func New(tree *syntax.File) *File {
	return &File{
		Tree: tree, tokens: sync.OnceValue(func() []syntax.Span { return parser.Tokens(tree.Source) }),
		names: map[source.Pos]Name{}, declared: map[types.Symbol]Name{},
		exprs: map[syntax.Expr]typed.Expr{}, types: map[syntax.Expr]types.Type{}, calls: map[syntax.Node]*Call{},
		labels: map[*syntax.Labeled]*types.Label{},
	}
}

// Names returns all the names that resolve, in the order of the text.
func (in *File) Names() []Name {
	list := make([]Name, 0, len(in.names))
	for _, n := range in.names {
		list = append(list, n)
	}
	slices.SortFunc(list, func(a, b Name) int { return cmp.Compare(a.Start, b.Start) })
	return list
}

// NameAt returns the name that pos is in or, as a caret may be, at the end of.
func (in *File) NameAt(pos source.Pos) (Name, bool) {
	tokens := in.tokens()
	last := in.firstTokenFrom(pos+1) - 1
	for i := last; i >= 0 && tokens[i].End >= pos; i-- {
		if n, ok := in.names[tokens[i].Start]; ok {
			return n, true
		}
	}
	return Name{}, false
}

// Declaration returns the name that declares s in this file; see types.FileOf. For a symbol that
// the language implies, it is the name that implies it: that of the record component
// for an accessor, and of the class for a default constructor or an enum's values.
func (in *File) Declaration(s types.Symbol) (Name, bool) {
	if n, ok := in.declared[s]; ok {
		return n, true
	}
	m, ok := s.(*types.Method)
	if !ok {
		return Name{}, false
	}
	if f := m.Owner.Members().Field(m.Name); f != nil && m.Arity == 0 && f.Flags.Has(types.Record) {
		return in.Declaration(f)
	}
	return in.Declaration(m.Owner)
}

// Expr returns the checked form of an expression, or nil if e is none or was not checked.
func (in *File) Expr(e syntax.Expr) typed.Expr { return in.exprs[e] }

// TypeOf returns the type of an expression, or the type that e is as written, or else nil.
func (in *File) TypeOf(e syntax.Expr) types.Type {
	if x := in.exprs[e]; x != nil {
		return x.Info().Type
	}
	return in.types[e]
}

// Call returns what is known of a *syntax.Call, *syntax.New, *syntax.ConstructorCall or *syntax.EnumConstant, or nil.
func (in *File) Call(n syntax.Node) *Call { return in.calls[n] }
