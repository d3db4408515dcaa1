package main

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"runtime"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp/protocol"
)

const (
	maxOpen     = 6
	samples     = 10 // of the memory
	requestKind = "completion completion completion signatureHelp hover definition typeDefinition implementation documentHighlight references " +
		"prepareRename rename codeAction codeAction documentSymbol foldingRange semanticTokens/full semanticTokens/range workspace/symbol"
	fragments = `. ?. ?: ?[ !! ??= :: -> ( ) { } [ ] < > , ; : ? @ = " ' """ /* */ /** // \u \u0041 ... new class enum record interface import static ` +
		`switch case default yield var this super extends implements instanceof return void int null x String 0 0x 1.e é 😀 _ package module`
)

// soak makes random edits and requests. The server must answer each without a fault, find no
// error once all is undone, and need no more memory at the end than it did half way, give or take a quarter.
func (t *trial) soak() error {
	all, err := census(t.root)
	if err != nil {
		return err
	}
	paths := slices.Sorted(maps.Keys(all))
	var open []string
	var heaps []float64
	var slowest time.Duration
	var edits int
	for step := 1; step <= t.count; step++ {
		if len(open) == 0 || t.random.IntN(25) == 0 {
			if open, err = t.openAnother(open, pick(t.random, paths)); err != nil {
				return err
			}
		}
		path, start := pick(t.random, open), time.Now()
		at := t.offsetIn(path)
		if t.random.IntN(2) == 0 {
			edits++
			if at, err = t.randomEdit(path, at); err == nil && t.random.IntN(3) == 0 {
				_, err = t.Diagnostics(path)
			} else if err == nil && t.random.IntN(2) == 0 {
				err = t.randomRequest(path, at) // where the code is at its worst
			}
		} else {
			err = t.randomRequest(path, at)
		}
		if _, logged := t.Messages(); err == nil && len(logged) > 0 {
			err = errors.New(logged[0])
		}
		if err != nil {
			for _, path := range open { // for -keep
				err = errors.Join(err, os.WriteFile(path, t.Text(path), 0o644))
			}
			return fmt.Errorf("step %d, at byte %d of %s: %w", step, at, path, err)
		}
		if slowest = max(slowest, time.Since(start)); step%max(t.count/samples, 1) == 0 {
			heaps = append(heaps, liveHeap())
		}
	}
	if err := t.undoAll(open, paths); err != nil {
		return err
	}
	say(t.out, "%d steps, %d of them edits: no fault; the slowest took %v; live heap in MB at each tenth: %.0f", t.count, edits, slowest.Round(time.Millisecond), heaps)
	if half := len(heaps) / 2; half > 0 && slices.Min(heaps[len(heaps)-2:]) > 1.25*slices.Max(heaps[:half])+8 {
		return errors.New("the memory has not levelled off")
	}
	return nil
}

func liveHeap() float64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / (1 << 20)
}

// openAnother opens a file, and closes the oldest without saving if there are too many.
func (t *trial) openAnother(open []string, path string) ([]string, error) {
	if slices.Contains(open, path) {
		return open, nil
	}
	if open = append(open, path); len(open) > maxOpen {
		return open[1:], errors.Join(t.Close(open[0]), t.Open(path))
	}
	return open, t.Open(path)
}

// undoAll closes all documents, and waits until no file has an error.
func (t *trial) undoAll(open, paths []string) error {
	for _, path := range open {
		if err := t.Close(path); err != nil {
			return err
		}
	}
	isError := func(d protocol.Diagnostic) bool { return d.Severity == protocol.Error }
	return t.Await(func() bool {
		return !slices.ContainsFunc(paths, func(path string) bool { return slices.ContainsFunc(t.Published(path).Diagnostics, isError) })
	})
}

// offsetIn returns a random place between two characters. It tries a few times for one in code.
func (t *trial) offsetIn(path string) (at int) {
	text := t.Text(path)
	for range 4 {
		at = boundary(text, t.random.IntN(len(text)+1))
		if line := bytes.TrimSpace(text[bytes.LastIndexByte(text[:at], '\n')+1 : at]); len(line) > 0 && line[0] != '*' && line[0] != '/' {
			break
		}
	}
	return at
}

func boundary(text []byte, at int) int {
	for at = min(at, len(text)); at > 0 && at < len(text) && (!utf8.RuneStart(text[at]) || text[at-1] == '\r'); {
		at--
	}
	return at
}

// randomEdit changes a file at a place, and returns the place after the change.
func (t *trial) randomEdit(path string, at int) (int, error) {
	text, end, inserted := t.Text(path), at, ""
	switch t.random.IntN(8) {
	case 0:
		original, err := os.ReadFile(path)
		return boundary(original, at), errors.Join(err, t.Put(path, original))
	case 1:
		end += t.random.IntN(4)
	case 2:
		end += t.random.IntN(300)
	case 3:
		end += max(bytes.IndexByte(text[at:], '\n'), 0)
	case 4:
		from := t.offsetIn(path)
		inserted = string(text[from:max(from, boundary(text, from+t.random.IntN(120)))])
	default:
		for range 1 + t.random.IntN(2) {
			inserted += pick(t.random, strings.Fields(fragments)) + pick(t.random, []string{"", "", " ", "\n"})
		}
	}
	return at + len(inserted), t.Replace(path, at, max(at, boundary(text, end)), inserted)
}

// randomRequest makes any request about a place. It may be refused, but not by a fault.
func (t *trial) randomRequest(path string, at int) error {
	place := t.At(path, at)
	params := struct {
		protocol.RenameParams
		Range protocol.Range `json:"range"`
		protocol.QueryParams
	}{protocol.RenameParams{PositionParams: place, NewName: "other"}, protocol.Range{Start: place.Position, End: place.Position}, protocol.QueryParams{Query: "re"}}
	if t.random.IntN(50) == 0 {
		params.Position = protocol.Position{Line: t.random.IntN(5000) - 100, Character: t.random.IntN(500) - 100}
	}
	method := pick(t.random, strings.Fields(requestKind))
	if !strings.HasPrefix(method, "workspace/") {
		method = "textDocument/" + method
	}
	var err error
	if method == "textDocument/completion" {
		var list protocol.CompletionList
		if err = t.Call(method, params, &list); err == nil && len(list.Items) > 0 {
			err = t.Call("completionItem/resolve", pick(t.random, list.Items), nil)
		}
	} else {
		err = t.Call(method, params, nil)
	}
	if refusal, ok := errors.AsType[*jsonrpc2.Error](err); ok && refusal.Code == protocol.CodeRequestFailed && strings.HasSuffix(method, "ename") {
		return nil
	} else if err != nil {
		return fmt.Errorf("%s: %w", method, err)
	}
	return nil
}
