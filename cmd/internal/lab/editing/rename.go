package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/frontend/parser"
)

// rename makes renamings on disk, one after another. After each, a fresh compilation must find no error, each name
// meaning what it did, and each method overriding what it did. Half the new names are taken from the
// code nearby, so as to clash. A refusal does not count, but a name that is new may be refused only for what a library declares.
func (t *trial) rename() error {
	before, err := census(t.root)
	if err != nil {
		return err
	}
	var made, withTakenName, clashes, ofLibraries, files int
	for attempt := 0; made < t.count; attempt++ {
		// By turns a use and a declaration, which are of other kinds.
		own := those(before, func(m mention) bool { return m.isOwn && m.isDeclared == (attempt%2 == 0) })
		if len(own) == 0 || attempt > 20*t.count {
			return errors.New("there is too little to rename")
		}
		m := pick(t.random, own)
		newName, isTaken := "renamed"+strconv.Itoa(attempt), t.random.IntN(2) == 0
		if isTaken {
			at := slices.IndexFunc(before[m.path], func(other mention) bool { return other.start == m.start })
			if newName = pick(t.random, before[m.path][max(at-30, 0):min(at+30, len(before[m.path]))]).word; newName == m.word || !parser.IsIdentifier(newName) {
				continue
			}
		}
		what := fmt.Sprintf("renaming %s in %s at byte %d to %s", m.word, filepath.Base(m.path), m.start, newName)
		var edit protocol.WorkspaceEdit
		err := t.Call("textDocument/rename", protocol.RenameParams{PositionParams: t.At(m.path, m.start), NewName: newName}, &edit)
		if refusal, ok := errors.AsType[*jsonrpc2.Error](err); ok && refusal.Code == protocol.CodeRequestFailed {
			say(t.details, "%s is refused: %s", what, refusal.Message)
			if isTaken {
				clashes++
			} else if ofLibraries++; !isFixed(before, m) {
				return fmt.Errorf("%s is refused: %s", what, refusal.Message)
			}
			continue
		} else if err != nil {
			return err
		}
		moved, err := t.apply(edit)
		if err != nil {
			return err
		}
		after, err := census(t.root)
		if err == nil {
			err = compare(before, after, moved)
		}
		if err == nil && !slices.ContainsFunc(after[moved.of(m.path)], func(other mention) bool { return other.word == newName }) {
			err = errors.New("the name has not changed")
		}
		if err != nil {
			return fmt.Errorf("after %s: %w", what, err)
		}
		if before, made, files = after, made+1, files+len(moved); isTaken {
			withTakenName++
		}
	}
	say(t.out, "%d renamings, each compiling and bound as before (%d to a name in use nearby, %d with their file); "+
		"refused: %d to a name in use, %d of what a library or the language names", made, withTakenName, files, clashes, ofLibraries)
	return nil
}

// isFixed reports whether the name of m is not the sources' to choose: the language implies it, or some method of that name overrides a library's.
func isFixed(all map[string][]mention, m mention) bool {
	return m.word == "values" || m.word == "valueOf" || len(those(all, func(other mention) bool {
		return other.word == m.word && slices.ContainsFunc(other.meaning, func(p place) bool { return p.library != "" })
	})) > 0
}

// moves has the new path of each file that was renamed.
type moves map[string]string

func (m moves) of(path string) string { return cmp.Or(m[path], path) }

func (t *trial) apply(edit protocol.WorkspaceEdit) (moves, error) {
	moved := moves{}
	for _, change := range edit.DocumentChanges {
		if change.TextDocument == nil {
			from, _ := change.OldURI.Path()
			moved[from], _ = change.NewURI.Path()
			if err := os.Rename(from, moved[from]); err != nil {
				return nil, err
			}
			continue
		}
		path, _ := change.TextDocument.URI.Path()
		text, err := t.Edited(path, change.Edits)
		if err != nil {
			return nil, err
		}
		if err := os.WriteFile(path, text, 0o644); err != nil {
			return nil, err
		}
	}
	return moved, nil
}

func compare(before, after map[string][]mention, moved moves) error {
	samePlace := func(a, b place) bool {
		return moved.of(a.path) == b.path && a.token == b.token && a.library == b.library
	}
	for path, old := range before {
		now := after[moved.of(path)]
		if len(now) != len(old) {
			return fmt.Errorf("%s has %d names, and had %d", path, len(now), len(old))
		}
		for i := range old {
			if !slices.EqualFunc(old[i].meaning, now[i].meaning, samePlace) {
				return fmt.Errorf("%s at byte %d of %s means %v, and meant %v", now[i].word, now[i].start, path, now[i].meaning, old[i].meaning)
			}
		}
	}
	return nil
}
