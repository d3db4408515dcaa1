package nullness

import (
	"strings"
	"unicode/utf8"

	"elvisc/check/typed"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A syntaxIndex finds what is written for a node of the checked tree. Only warnings need it.
type syntaxIndex struct {
	exprs       map[exprKey]syntax.Expr
	types       map[source.Pos]syntax.Expr // of variables and of methods' results, by the position of the name
	shared      map[syntax.Expr]int        // how many variables are declared with a type
	annotations map[source.Pos]*syntax.Annotation
	varargs     map[source.Pos]bool
}

// An exprKey tells expressions apart. Only a method reference has both positions of its first operand.
type exprKey struct {
	start, at   source.Pos
	isMethodRef bool
}

func indexOf(n syntax.Node) *syntaxIndex {
	index := &syntaxIndex{
		map[exprKey]syntax.Expr{}, map[source.Pos]syntax.Expr{}, map[syntax.Expr]int{},
		map[source.Pos]*syntax.Annotation{}, map[source.Pos]bool{},
	}
	if n != nil {
		syntax.Inspect(n, index.add)
	}
	return index
}

// indexes are made when the first warning needs them.
type indexes struct {
	unit *syntaxIndex
	// method is the one around the walk, if any, that is not within another. Most warnings need only its index.
	method   *syntax.MethodDecl
	ofMethod *syntaxIndex
}

// syntax returns the index of the whole unit.
func (w *walker) syntax() *syntaxIndex {
	switch class := w.unit.Class; {
	case w.written.unit != nil:
	case class == nil || class.Syntax == nil:
		w.written.unit = indexOf(nil)
	default:
		w.written.unit = indexOf(class.Syntax)
		w.written.unit.addBodies(class)
	}
	return w.written.unit
}

// addBodies adds the bodies that were parsed apart from their class.
func (index *syntaxIndex) addBodies(class *typed.ClassDecl) {
	for _, member := range class.Members {
		switch m := member.(type) {
		case *typed.ClassDecl:
			index.addBodies(m)
		case *typed.MethodDecl:
			if m.Syntax != nil && m.Syntax.Body != nil {
				syntax.Inspect(m.Syntax.Body, index.add)
			}
		}
	}
}

func (index *syntaxIndex) add(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Annotation:
		index.annotations[n.At] = n
	case *syntax.Var:
		if _, seen := index.types[n.At]; !seen && n.Type != nil {
			index.types[n.At], index.varargs[n.At] = n.Type, n.Varargs
			index.shared[n.Type]++
		}
	case *syntax.MethodDecl:
		index.types[n.At] = n.Result
	case syntax.Expr:
		_, isRef := n.(*syntax.MethodRef)
		if k := (exprKey{n.Where().Start, n.Where().At, isRef}); index.exprs[k] == nil {
			index.exprs[k] = n
		}
	}
	return true
}

// writtenAs returns the syntax of e, or nil if it is not written.
func (w *walker) writtenAs(e typed.Expr) syntax.Expr {
	_, isRef := e.(*typed.MethodRef)
	k := exprKey{e.Info().Start, e.Info().Pos, isRef}
	if w.written.method == nil {
		return w.syntax().exprs[k]
	}
	if w.written.ofMethod == nil {
		w.written.ofMethod = indexOf(w.written.method)
	}
	return w.written.ofMethod.exprs[k]
}

func (w *walker) setRange(d *diag.Diagnostic, e typed.Expr) {
	if written := w.writtenAs(e); written != nil {
		d.Range(written.Where().Start, written.Where().End)
	}
}

// maxQuote is how many bytes of an expression a message has.
const maxQuote = 60

// quote returns the text of e for a message, on one line. Of a long one it keeps the end.
func (w *walker) quote(e typed.Expr) string {
	e = typed.Unparen(e)
	if ref, ok := e.(*typed.LocalRef); ok {
		return ref.Local.Name.String()
	}
	written := w.writtenAs(e)
	if guarded, ok := e.(*typed.Guarded); ok {
		written = w.writtenAs(w.guards[guarded].written)
	}
	if written == nil {
		return diag.ThisValue
	}
	span := written.Where()
	start := max(span.Start, span.End-4*maxQuote)
	text := strings.Join(strings.Fields(string(w.unit.File.Text[start:span.End])), " ")
	if text = strings.ReplaceAll(text, " .", "."); len(text) <= maxQuote && start == span.Start {
		return text
	}
	for text = text[max(0, len(text)-maxQuote):]; text != "" && !utf8.RuneStart(text[0]); {
		text = text[1:]
	}
	return "..." + text
}
