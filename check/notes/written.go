package notes

import "elvisc/frontend/syntax"

// Transfer makes complete notes those of a file's tree as it was written, where Lombok has changed the one that was checked.
func (in *File) Transfer(written *syntax.File) {
	index := syntax.Counterparts{}
	syntax.InspectFile(written, index.Add)
	in.Tree = written
	in.exprs, in.types, in.calls = transferred(in.exprs, index), transferred(in.types, index), transferred(in.calls, index)
	redeclared := func(n Name) Name {
		if n.Declaration != nil && index.Find(n.Declaration) != nil {
			n.Declaration = index.Find(n.Declaration)
		}
		return n
	}
	for pos, n := range in.names {
		in.names[pos] = redeclared(n)
	}
	for symbol, n := range in.declared {
		in.declared[symbol] = redeclared(n)
	}
}

func transferred[N interface {
	comparable
	syntax.Node
}, V any](byNode map[N]V, index syntax.Counterparts) map[N]V {
	result := make(map[N]V, len(byNode))
	for n, value := range byNode {
		if written, ok := index.Find(n).(N); ok {
			result[written] = value
		}
	}
	return result
}

// isGenerated reports whether Lombok has made a node. Its expressions and variables have no width, and its declarations are at an @.
func (in *File) isGenerated(n syntax.Node) bool {
	span, text := n.Where(), in.Tree.Source.Text
	switch n.(type) {
	case *syntax.MethodDecl:
		return int(span.At) < len(text) && text[span.At] == '@'
	case *syntax.ClassDecl, *syntax.EnumConstant:
		return span.Start >= 0 && span.End == span.Start+1 && text[span.Start] == '@'
	}
	return span.Start == span.End
}
