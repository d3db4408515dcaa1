package main

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sort"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/project"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A mention is one name in the code of a file, as a compilation of its own finds it, apart from the server.
type mention struct {
	path       string
	start, end int
	word       string
	isMember   bool // a field, method or member class, after a dot
	isOwn      bool // of a symbol that the sources declare
	isDeclared bool // here
	// meaning names its declaration, and for a method's those that it overrides, in a way that no renaming changes.
	meaning []place
}

// A place is a token of a source, counted from the end of its imports, or the name of a library's symbol.
type place struct {
	path    string
	token   int
	library string
}

// census compiles the folder afresh, and returns the names of each file but for those in its imports. It fails on any error.
func census(root string) (map[string][]mention, error) {
	p, err := project.Open(context.Background(), root)
	if err != nil {
		return nil, err
	} else if len(p.Modules) != 1 {
		return nil, fmt.Errorf("%s has %d modules", root, len(p.Modules))
	}
	args, _ := p.Arguments(p.Modules[0])
	o, err := options.Parse(slices.Concat(args, p.Modules[0].Files))
	if err != nil {
		return nil, err
	}
	w, err := driver.OpenWorkspace(o)
	if err != nil {
		return nil, err
	}
	defer w.Close()
	c := &counter{tokens: map[*source.File][]syntax.Span{}}
	all := map[string][]mention{}
	for _, path := range o.Files {
		file, err := w.Check(path)
		if err != nil {
			return nil, err
		}
		for _, d := range w.Shown(file.Diagnostics) {
			if d.Code.Severity == diag.Error {
				return nil, fmt.Errorf("%s:%d: %s", path, d.File.Line(d.Pos), d.Message)
			}
		}
		if file.Info != nil { // else another file has the error
			all[path] = c.mentionsIn(file)
		}
	}
	return all, nil
}

type counter struct {
	tokens map[*source.File][]syntax.Span
}

// codeOf returns the tokens of a file after its last import.
func (c *counter) codeOf(file *source.File) []syntax.Span {
	if c.tokens[file] == nil {
		tokens, inImport := parser.Tokens(file), false
		c.tokens[file] = tokens
		for i, token := range tokens {
			if text := string(file.Text[token.Start:token.End]); text == "import" {
				inImport = true
			} else if text == ";" && inImport {
				inImport, c.tokens[file] = false, tokens[i+1:]
			}
		}
	}
	return c.tokens[file]
}

func (c *counter) placeAt(file *source.File, pos source.Pos) place {
	tokens := c.codeOf(file)
	return place{path: file.Path, token: sort.Search(len(tokens), func(i int) bool { return tokens[i].Start >= pos })}
}

func (c *counter) mentionsIn(file *driver.CheckedFile) (mentions []mention) {
	text, code := file.Tree.Source.Text, c.codeOf(file.Tree.Source)
	for _, n := range file.Info.Names() {
		if len(code) == 0 || n.Start < code[0].Start {
			continue
		}
		m := mention{
			path: file.Tree.Source.Path, start: int(n.Start), end: int(n.End), word: string(text[n.Start:n.End]),
			isDeclared: n.Declaration != nil, meaning: c.meaningOf(file.Tree.Source, n),
		}
		m.isOwn = m.meaning[0].path != "" && parser.IsIdentifier(m.word)
		switch s := n.Symbol.(type) {
		case *types.Field, *types.Method, types.ArrayLength:
			m.isMember = true
		case *types.Class:
			m.isMember = s.Header().Outer != nil
		}
		m.isMember = m.isMember && text[n.Start-1] == '.' && n.Declaration == nil && parser.IsIdentifier(m.word)
		mentions = append(mentions, m)
	}
	return mentions
}

func (c *counter) meaningOf(file *source.File, n check.Name) []place {
	meaning := []place{c.placeOf(file, n.Symbol)}
	if m, ok := n.Symbol.(*types.Method); ok && n.Declaration != nil && !m.IsConstructor() {
		for _, a := range m.Owner.Ancestors()[1:] {
			for _, other := range a.Class.Members().MethodsNamed(m.Name) {
				if types.Overrides(m, other, m.Owner) {
					meaning = append(meaning, c.placeOf(file, other))
				}
			}
		}
	}
	return slices.Clip(meaning)
}

func (c *counter) placeOf(file *source.File, s types.Symbol) place {
	member := func(owner *types.Class, pos source.Pos, library string) place {
		if !owner.FromSource() {
			return place{library: owner.Binary + library}
		}
		return c.placeAt(owner.Place().File, max(pos, owner.Place().Pos))
	}
	switch s := s.(type) {
	case *types.Class:
		return member(s, 0, "")
	case *types.Field:
		return member(s.Owner, s.Pos, "."+s.Name.String())
	case *types.Method:
		return member(s.Owner, s.Pos, "."+s.String())
	case *types.Local:
		return c.placeAt(file, s.Pos)
	case *types.Label:
		return c.placeAt(file, s.Pos)
	case *types.TypeVar:
		return c.placeAt(file, s.Pos)
	case *types.Module:
		return place{library: s.Name}
	}
	return place{library: fmt.Sprint(s)}
}

// those returns the mentions for which wanted holds, in a fixed order.
func those(all map[string][]mention, wanted func(mention) bool) (found []mention) {
	for _, path := range slices.Sorted(maps.Keys(all)) {
		for _, m := range all[path] {
			if wanted(m) {
				found = append(found, m)
			}
		}
	}
	return found
}
