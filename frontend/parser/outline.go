package parser

import (
	"bytes"
	"unicode/utf8"

	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// Most of a tree is in the bodies of methods, and each body is needed only while its class is checked. So
// a batch build first parses outlines, and then each body into memory that the last class has given back.

// ParseOutline is Parse, but that it may skip the bodies of methods; see syntax.Skipped.
// Its diagnostics are those of Parse if Skipped.AllClean holds once a BodyParser has had all bodies.
func ParseOutline(file *source.File, release int, diags *diag.List) *syntax.File {
	if !utf8.Valid(file.Text) { // bad bytes are dealt with for a file as a whole
		return Parse(file, release, diags)
	}
	w := workers.Get().(*worker)
	scratch := &diag.List{File: file}
	r := &reporter{diags: scratch, release: release}
	hasEscapes := bytes.Contains(file.Text, []byte(`\u`))
	skipped := w.lexer.lexRange(file.Text, 0, r, hasEscapes, true)
	tree := &syntax.File{Source: file, Skipped: &syntax.Skipped{Release: release, HasEscapes: hasEscapes}}
	w.parser.begin(tree, &w.lexer, r)
	w.parser.CompilationUnit()
	unused := w.parser.slabs
	w.parser.forget()
	w.parser.slabs = unused // an outline is small, and would waste much of its last chunks
	workers.Put(w)
	if len(scratch.Items) > 0 || len(tree.Skipped.Clean) != skipped { // some braces held no method's body after all
		return Parse(file, release, diags)
	}
	return tree
}

// skippedBody numbers the block that ends a method, if the lexer has passed over its text.
func (p *builder) skippedBody(body *syntax.Block) {
	if p.stream.last().flags&endsSkipped != 0 {
		p.file.Skipped.Clean = append(p.file.Skipped.Clean, false)
		body.Skipped = int32(len(p.file.Skipped.Clean))
	}
}

// A BodyParser parses the bodies that ParseOutline has skipped. Its zero value is ready for use, by one goroutine.
type BodyParser struct {
	w     *worker
	file  syntax.File
	diags diag.List
}

// Parse returns a skipped body of a method of class with its statements. If the body has any diagnostic it is not
// marked as clean, and after an error it has no statements. The result lasts until Reset.
func (b *BodyParser) Parse(file *source.File, skipped *syntax.Skipped, class *syntax.ClassDecl, body *syntax.Block) *syntax.Block {
	if b.w == nil {
		b.w = newWorker()
		b.w.parser.slabs.reuse()
	}
	b.file, b.diags = syntax.File{Source: file}, diag.List{File: file}
	r, p := &reporter{diags: &b.diags, release: skipped.Release}, &b.w.parser
	b.w.lexer.lexRange(file.Text[:body.End], int(body.Start), r, skipped.HasEscapes, false)
	p.begin(&b.file, &b.w.lexer, r)
	p.nodes, p.operators, p.declarations, p.classes = p.nodes[:0], p.operators[:0], p.declarations[:0], append(p.classes[:0], class)
	if !p.wholeBlock() || b.diags.Errors > 0 {
		return &syntax.Block{Span: body.Span}
	}
	skipped.Clean[body.Skipped-1] = len(b.diags.Items) == 0
	return p.pop().(*syntax.Block)
}

// Reset takes back the memory of all the bodies so far.
func (b *BodyParser) Reset() {
	if b.w != nil {
		b.w.parser.slabs.reuse()
	}
}

// wholeBlock parses a block, and reports whether that took all the tokens.
func (p *JavaParser) wholeBlock() (ok bool) {
	defer func() {
		if cause := recover(); cause != nil {
			if _, isError := cause.(bailout); !isError {
				panic(cause)
			}
		}
	}()
	p.Block()
	return p.stream.next == tEOF
}
