// Package rewrite holds a source file while it is edited: each top-level class, once
// it is checked, is handed to a function that returns edits to its text. It runs no
// compilation itself; package project does that for a command line.
package rewrite

import (
	"bytes"
	"fmt"
	"os"
	"slices"
	"sync"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A File is a source file that is being edited.
type File struct {
	Path   string
	Folder string // the argument that it was found under, or "" if it was named itself

	mu      sync.Mutex
	source  *source.File
	checked []recorded // the expressions of the classes that are being checked
	edits   []Edit
}

type recorded struct {
	written syntax.Expr
	checked typed.Expr
}

// An Edit replaces the text from Start to End.
type Edit struct {
	Start, End source.Pos
	Text       string
}

// Reset drops what an earlier pass over the classes left.
func (f *File) Reset() { f.checked, f.edits = nil, nil }

// Record notes the checked form of an expression, as check.Config.Record gives it.
func (f *File) Record(written syntax.Expr, checked typed.Expr) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.checked = append(f.checked, recorded{written, checked})
}

// EditClass adds the edits that edit returns for the class of unit. It moves that
// class's checked expressions out of f, which other classes share.
func (f *File) EditClass(unit *typed.Unit, universe *types.Universe, edit func(*Class) []Edit) {
	c := &Class{File: f, Source: unit.File, Tree: unit.Class.Syntax, Decl: unit.Class, Symbol: unit.Class.Class, Universe: universe}
	f.mu.Lock()
	c.checked = make(map[syntax.Expr]typed.Expr, len(f.checked))
	f.checked = slices.Clone(slices.DeleteFunc(f.checked, func(r recorded) bool {
		start := r.written.Where().Start
		inside := start >= c.Tree.Start && start < c.Tree.End
		if inside {
			c.checked[r.written] = r.checked
		}
		return inside
	}))
	f.mu.Unlock()
	if c.Tree.ExpandedFrom != 0 {
		c.undoLombok()
	}

	edits := edit(c)

	f.mu.Lock()
	defer f.mu.Unlock()
	if len(edits) > 0 {
		f.source, f.edits = c.Source, append(f.edits, edits...)
	}
}

// Edits returns the edits of all of f's classes. Those of one class are in order.
func (f *File) Edits() []Edit { return f.edits }

// Changed reports whether f has edits.
func (f *File) Changed() bool { return len(f.edits) > 0 }

// Contents returns the bytes of f as they are, and with its edits. It is an
// error if the text that was checked does not encode to the file's bytes, since
// writing it would then change more than the edits.
func (f *File) Contents() (before, after []byte, err error) {
	if before, err = os.ReadFile(f.Path); err != nil || !f.Changed() {
		return before, before, err
	}
	if same, err := f.source.Encode(f.source.Text); err != nil {
		return nil, nil, err
	} else if !bytes.Equal(same, before) {
		return nil, nil, fmt.Errorf("%s has changed since it was read, or cannot be written back unchanged in %s", f.Path, f.source.Encoding())
	}
	after, err = f.source.Encode(Apply(f.source.Text, 0, source.Pos(len(f.source.Text)), f.edits))
	return before, after, err
}

// Apply returns the text from start to end with edits made, which it sorts.
// Those at one position keep their order.
func Apply(text []byte, start, end source.Pos, edits []Edit) []byte {
	slices.SortStableFunc(edits, func(a, b Edit) int { return int(a.Start - b.Start) })
	var result []byte
	for _, edit := range edits {
		result = append(append(result, text[start:edit.Start]...), edit.Text...)
		start = edit.End
	}
	return append(result, text[start:end]...)
}
