package driver

import (
	"elvisc/check/lint"
	"elvisc/frontend/diag"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/runtime/store"
)

// Outline is Parse, but that it may leave the bodies of methods to the checker, which does not keep
// them; see parser.ParseOutline. Such a draft takes less time and memory, but is not for Check.
func (w *Workspace) Outline(file *source.File) *Draft {
	s := w.session
	d := &Draft{input{origin: store.DiskFile(file.Path), size: int64(len(file.Text)), file: file, isDraft: true, caret: source.NoPos}}
	if !lint.ChecksLayout(s.Options.Lints) && s.lombokConfig(&d.in) == nil {
		d.in.syntax = &diag.List{File: file}
		// A file without classes may not be declared again by itself, so its full draft would cost a new program.
		if d.in.Tree = parser.ParseOutline(file, s.Options.Source, d.in.syntax); !d.HasSyntaxErrors() && len(d.in.Tree.Classes) > 0 {
			return d
		}
	}
	return w.Parse(file, source.NoPos)
}

// IsOutline reports whether the tree of d lacks the bodies of methods.
func (d *Draft) IsOutline() bool { return d.in.Tree.Skipped != nil }

// IsDoubtful reports whether d is an outline with a body that has not been checked, or that has
// a syntax diagnostic. Then its findings count only if they come from its full draft.
func (d *Draft) IsDoubtful() bool { return d.IsOutline() && !d.in.Tree.Skipped.AllClean() }
