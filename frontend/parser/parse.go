// Package parser turns a source file into a syntax tree, and reports the
// errors that the syntax alone decides.
//
// The lexer (lex*.go) fills one slice of tokens. The parser that ANTLR
// generates from Java.g4 walks it, asks the scanner (scan_*.go) wherever one
// token does not decide, and calls the tree builder (build_*.go). After an
// error it resumes at the next statement or declaration (recovery.go), and the
// tree lacks the one that failed: such a tree is not fit to be checked.
// ParseDraft mends the tokens instead (draft*.go), and its tree is. ParseOutline
// leaves the bodies of methods for later (outline.go).
package parser

//go:generate sh generate.sh

import (
	"cmp"
	"slices"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A worker holds the buffers that one parse after another uses.
type worker struct {
	lexer  lexer
	parser JavaParser
}

var workers = sync.Pool{New: func() any { return newWorker() }}

func newWorker() *worker {
	// NewJavaParser is not called: it loads the ATN, which only AdaptivePredict reads.
	w := new(worker)
	w.parser.BaseParser = antlr.NewBaseParser(&w.parser.stream)
	return w
}

// Parse returns the tree of a file in the syntax of a Java release, and reports
// its errors to diags. It takes all the null-safe operators; the checker refuses
// those that are turned off. It may be called from many goroutines.
func Parse(file *source.File, release int, diags *diag.List) *syntax.File {
	w := workers.Get().(*worker)
	reported := len(diags.Items)
	r := &reporter{diags: diags, release: release, errorsBefore: diags.Errors}
	w.lexer.lex(file, r)
	lexical := len(diags.Items) - reported

	tree := &syntax.File{Source: file}
	w.parser.begin(tree, &w.lexer, r)
	w.parser.CompilationUnit()
	w.parser.forget()
	workers.Put(w)

	interleave(diags.Items[reported:], lexical)
	return tree
}

// Tokens returns the places of the tokens of a file that has no syntax error.
// What lies between them is white space and comments.
func Tokens(file *source.File) []syntax.Span {
	w := workers.Get().(*worker)
	w.lexer.lex(file, &reporter{diags: &diag.List{File: file}})
	spans := make([]syntax.Span, len(w.lexer.tokens)-padding)
	for i := range spans {
		t := w.lexer.tokens[i]
		spans[i] = syntax.Span{Start: t.start, At: t.start, End: t.end}
	}
	workers.Put(w)
	return spans
}

// interleave moves the first n of items, which the lexer reported before parsing
// began, to where a reader of the file would meet them among the rest.
func interleave(items []*diag.Diagnostic, n int) {
	lexical, rest := slices.Clone(items[:n]), items[n:]
	slices.SortStableFunc(lexical, func(a, b *diag.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	for i := 0; len(lexical) > 0; i++ {
		if len(rest) > 0 && rest[0].Pos < lexical[0].Pos {
			items[i], rest = rest[0], rest[1:]
		} else {
			items[i], lexical = lexical[0], lexical[1:]
		}
	}
}
