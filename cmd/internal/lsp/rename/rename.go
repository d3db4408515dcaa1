// Package rename gives a declaration another name, in the whole workspace.
//
// It does not foresee each way in which a name can clash. It makes the edits in the model, checks the files that have the
// old or the new name, and refuses if that brings a new error or if any name there means something else than before.
package rename

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"elvisc/check"
	"elvisc/check/types"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/navigate"
	"elvisc/cmd/internal/lsp/present"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
)

// A Result is the edits of a renaming.
type Result struct {
	Files []FileEdits
	// From and To are the paths of a file that is named after the class, and else empty.
	From, To string
}

// FileEdits are the edits of one file.
type FileEdits struct {
	Path  string
	Edits []protocol.TextEdit
}

// Prepare returns the range of the name at pos, or why it cannot be changed.
func Prepare(v *model.View, pos source.Pos) (protocol.Range, error) {
	n, _, err := subjectAt(v, pos)
	return v.Range(n.Start, n.End), err
}

// subjectAt returns the name at pos, and the symbol that renaming it concerns.
func subjectAt(v *model.View, pos source.Pos) (check.Name, types.Symbol, error) {
	n, ok := v.Info.NameAt(pos)
	s := n.Symbol
	if m, isMethod := s.(*types.Method); isMethod && m.IsConstructor() {
		s, ok = m.Owner, n.Declaration != nil
	}
	if field := v.Model.OriginField(s); field != nil && model.NameOf(field) == model.NameOf(s) {
		s = field
	}
	switch s.(type) {
	case types.PackageName, *types.Module:
		return n, nil, errors.New(diag.RenamePackage)
	case types.ArrayLength:
		ok = false
	}
	if !ok || model.NameOf(s) == "_" {
		return n, nil, errors.New(diag.RenameNothing)
	}
	return n, s, checkDeclaration(v.Model, v.Key(s), s)
}

// checkDeclaration returns why the declaration of a symbol cannot be edited, if so.
func checkDeclaration(m *model.Model, key model.Key, s types.Symbol) error {
	word := model.NameOf(s)
	switch f := m.File(key.Path); {
	case f == nil || m.Library.Holds(key.Path):
		return errors.New(diag.RenameLibrary.With(word))
	case f.IsGenerated():
		return errors.New(diag.RenameGenerated.With(word))
	}
	if file, start, end := model.Declaration(s); file != nil {
		// What is implied or generated has the place of another name, or of an annotation.
		if hasEscape := bytes.HasPrefix(file.Text[end:], []byte(`\u`)); string(file.Text[start:end]) != word && !hasEscape {
			return errors.New(diag.RenameImplied.With(word))
		}
	}
	return nil
}

// A renaming is the work on one request.
type renaming struct {
	model    *model.Model
	symbol   types.Symbol
	keys     map[model.Key]bool // of all that gets the new name
	from, to string
	files    []*file
	moved    *model.File // which is named after the class

	// See takeDerived.
	derived   map[model.Key]string
	literals  []diag.Edit
	declaring string
}

// A file is one that the renaming may concern, as it was before.
type file struct {
	*model.Text
	edits  []diag.Edit
	names  []boundName // those with the old or the new spelling
	errors []*diag.Diagnostic
}

// To renames what the name at pos means. The error says why that is refused.
func To(ctx context.Context, v *model.View, pos source.Pos, newName string) (*Result, error) {
	_, s, err := subjectAt(v, pos)
	switch {
	case err != nil:
		return nil, err
	case !parser.IsIdentifier(newName) || newName == "_":
		return nil, errors.New(diag.RenameNoName.With(newName))
	case newName == model.NameOf(s):
		return &Result{}, nil
	}
	r := &renaming{model: v.Model, symbol: s, from: model.NameOf(s), to: newName}
	target, family, err := navigate.TargetOf(ctx, v, s)
	if err != nil {
		return nil, err
	}
	r.keys = target.Keys
	result := new(Result)
	if err := cmp.Or(r.takeFamily(ctx, family), r.planMove(result), r.takeDerived(v.Key(s))); err != nil {
		return nil, err
	}
	if err := r.collect(ctx, v.File); err != nil {
		return nil, err
	}
	if err := r.verify(ctx); err != nil {
		return nil, err
	}
	for _, f := range r.files {
		if len(f.edits) > 0 && !f.File.IsGenerated() {
			result.Files = append(result.Files, FileEdits{f.File.Path, f.Edits(f.edits...)})
		}
	}
	return result, nil
}

// takeFamily adds what must be renamed with some methods, and refuses if one cannot be, or would come to override another.
func (r *renaming) takeFamily(ctx context.Context, family navigate.Family) error {
	members := slices.SortedFunc(maps.Values(family), func(a, b *types.Method) int { return cmp.Compare(a.Owner.Binary, b.Owner.Binary) })
	for _, m := range members {
		if checkDeclaration(r.model, r.model.Key(m), m) != nil {
			return errors.New(diag.RenameOverrides.With(r.from, m.Owner.QualifiedName()))
		}
		if component := model.ComponentOf(m); component != nil {
			r.takeComponent(component)
		}
	}
	if len(family) == 0 {
		return nil
	}
	var clash error
	wanted := func(t *model.Text) bool { return t.MayMention(r.from, r.to) }
	err := navigate.EachClass(ctx, r.model, wanted, func(c *types.Class) {
		others := navigate.MethodsNamed(c, name.Of(r.to))
		for _, m := range navigate.MethodsNamed(c, name.Of(r.from)) {
			for _, other := range others {
				if clash == nil && r.keys[r.model.Key(m)] && wouldMeet(c, m, other) {
					clash = errors.New(diag.RenameMeets.With(present.Simple(c), other.Describe(), present.Simple(other.Owner)))
				}
			}
		}
	})
	return cmp.Or(err, clash)
}

// wouldMeet reports whether two members of c would override, hide or repeat one another if they had one name (JLS 8.4.2).
func wouldMeet(c *types.Class, a, b *types.Method) bool {
	isMember := func(m *types.Method) bool { return m.Owner == c || types.IsInheritedIn(m.Flags, m.Owner, c) }
	return isMember(a) && isMember(b) && (types.OverrideEquivalent(types.MethodType(c.Type(), a), types.MethodType(c.Type(), b)) ||
		types.SameSignature(a.Signature().Erase(), b.Signature().Erase()))
}

// takeComponent adds the field of a record component, and its parameter of the canonical constructor (JLS 8.10.4.1).
func (r *renaming) takeComponent(component *types.Field) {
	key := r.model.Key(component)
	r.keys[key] = true
	for _, m := range component.Owner.Members().MethodsNamed(name.Init) {
		for _, p := range m.Params() {
			if m.Flags.Has(types.Canonical) && p.Name == component.Name {
				r.keys[model.Key{Path: key.Path, Pos: p.Pos, Name: key.Name}] = true
			}
		}
	}
}

// planMove renames the file too, if it is named after the class.
func (r *renaming) planMove(result *Result) error {
	c, ok := r.symbol.(*types.Class)
	if !ok || c.Header().Outer != nil || filepath.Base(c.Place().File.Path) != r.from+".java" {
		return nil
	}
	result.From = c.Place().File.Path
	result.To, r.moved = filepath.Join(filepath.Dir(result.From), r.to+".java"), r.model.File(result.From)
	own, _ := os.Stat(result.From) // which is the other file too, where case does not count
	if other, err := os.Stat(result.To); err == nil && (own == nil || !os.SameFile(own, other)) || r.model.File(result.To) != nil {
		return errors.New(diag.RenameFileExists.With(result.To))
	}
	return nil
}

// words returns the names of which a file must have one to be concerned.
func (r *renaming) words() []string {
	words := []string{r.from, r.to}
	for key, to := range r.derived {
		words = append(words, key.Name, to)
	}
	if s, ok := r.symbol.(*types.Method); ok && s.Owner.Is(types.AnnotationType) {
		words = append(words, model.NameOf(s.Owner))
	}
	return words
}

// collect checks the files that are concerned, and makes their edits.
func (r *renaming) collect(ctx context.Context, start *model.File) error {
	files := []*model.File{start}
	if model.OwnerOf(r.symbol) != nil || len(r.keys) > 1 || len(r.derived) > 0 {
		texts, err := r.model.Texts(r.model.Modules()...)
		if err != nil {
			return err
		}
		words := r.words()
		for _, t := range texts {
			if t.File != start && t.MayMention(words...) {
				files = append(files, t.File)
			}
		}
	}
	for _, f := range files {
		v, err := r.model.View(f)
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
		if err := r.requireResolved(v); err != nil {
			return err
		}
		if v.Info != nil {
			r.files = append(r.files, &file{Text: v.Text, edits: r.editsOf(v), names: r.boundNames(v), errors: errorsOf(v)})
		}
	}
	return nil
}
