package rename

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strconv"

	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/rewrite"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

// A boundName is a name and what it means.
type boundName struct {
	pos  source.Pos
	word string
	key  model.Key
}

func (r *renaming) boundNames(v *model.View) (names []boundName) {
	words := r.words()
	for _, n := range v.Info.Names() {
		if word := model.NameOf(n.Symbol); slices.Contains(words, word) && !isStaticallyImported(v.Tree, n) {
			names = append(names, boundName{n.Start, word, v.Key(n.Symbol)})
		}
	}
	return names
}

func errorsOf(v *model.View) []*diag.Diagnostic {
	return slices.DeleteFunc(slices.Clone(v.Diagnostics), func(d *diag.Diagnostic) bool { return d.Code.Severity != diag.Error })
}

func placeIn(t *model.Text, pos source.Pos) string {
	return filepath.Base(t.File.Path) + ":" + strconv.Itoa(t.Source.Line(max(pos, 0)))
}

// requireResolved refuses if an error keeps the checker from saying what a name with the old spelling means.
func (r *renaming) requireResolved(v *model.View) error {
	if v.Info != nil && len(errorsOf(v)) == 0 {
		return nil
	}
	// A local variable can be named only in its member.
	within := syntax.Span{End: source.Pos(len(v.Source.Text))}
	if key := v.Key(r.symbol); model.OwnerOf(r.symbol) == nil && len(r.keys) == 1 {
		path := v.Around(key.Pos)
		if i := slices.IndexFunc(path, func(n syntax.Node) bool { _, ok := n.(*syntax.MethodDecl); return ok }); i >= 0 {
			within = *path[i].Where()
		}
	}
	for _, token := range v.TokensFrom(within.Start) {
		if token.Start >= within.End || v.Spelling(&token) != r.from {
			continue
		}
		if v.Info != nil {
			if n, ok := v.Info.NameAt(token.Start); ok && n.Start == token.Start {
				continue
			}
		}
		return errors.New(diag.RenameUnresolved.With(r.from, placeIn(v.Text, token.Start)))
	}
	return nil
}

// after returns where the text at pos is once the edits are made.
func (f *file) after(pos source.Pos) source.Pos {
	moved := pos
	for _, e := range f.edits {
		if e.End <= pos {
			moved += source.Pos(len(e.Text)) - (e.End - e.Start)
		}
	}
	return moved
}

// verify makes the edits in the model for a moment, and returns what they would break.
func (r *renaming) verify(ctx context.Context) error {
	byPath := map[string]*file{}
	for _, f := range r.files {
		if byPath[f.File.Path] = f; len(f.edits) == 0 {
			continue
		}
		edits := make([]rewrite.Edit, len(f.edits))
		for i, e := range f.edits {
			edits[i] = rewrite.Edit(e)
		}
		restore, err := r.model.Suppose(f.File, rewrite.Apply(f.Source.Text, 0, source.Pos(len(f.Source.Text)), edits), source.NoPos)
		if err != nil {
			return err
		}
		defer restore()
	}
	for _, f := range r.files {
		v, err := r.model.View(f.File)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if err := r.compare(f, v, byPath); err != nil {
			return err
		}
	}
	return nil
}

// compare returns the first difference that matters between a file and its edited view.
func (r *renaming) compare(before *file, v *model.View, byPath map[string]*file) error {
	for _, d := range errorsOf(v) {
		isOld := slices.ContainsFunc(before.errors, func(old *diag.Diagnostic) bool { return old.Code == d.Code && before.after(old.Pos) == d.Pos })
		if !isOld && (d.Code != diag.PublicClassFileName || v.File != r.moved) {
			return errors.New(diag.RenameBreaks.With(placeIn(v.Text, d.Pos), d.Message))
		}
	}
	for _, old := range before.names {
		want, got := old.key, model.Key{}
		if v.Info != nil {
			if n, ok := v.Info.NameAt(before.after(old.pos)); ok {
				got = v.Key(n.Symbol)
			}
		}
		if declaring := byPath[want.Path]; declaring != nil {
			want.Pos = declaring.after(want.Pos)
		}
		if got.Path != want.Path || got.Pos != want.Pos || want.Path == "" && got.Name != want.Name {
			return errors.New(diag.RenameRebinds.With(old.word, placeIn(before.Text, old.pos)))
		}
	}
	return nil
}
