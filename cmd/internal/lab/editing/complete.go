package main

import (
	"bytes"
	"errors"
	"path/filepath"
	"slices"
	"time"

	"elvisc/cmd/internal/lsp/protocol"
)

// The marks, in percent.
const (
	offeredMark = 99
	firstMark   = 85
	firstFew    = 5
)

// complete removes a random member name with the rest of its line, and asks for
// completion there: first with nothing typed, and then with the name's first two letters.
func (t *trial) complete() error {
	all, err := census(t.root)
	if err != nil {
		return err
	}
	members := those(all, func(m mention) bool { return m.isMember })
	t.random.Shuffle(len(members), func(i, j int) { members[i], members[j] = members[j], members[i] })
	members = members[:min(t.count, len(members))]
	if len(members) == 0 {
		return errors.New("there is no member name")
	}
	var offered, amongFirst, first int
	var times []time.Duration
	for _, m := range members {
		text := t.Text(m.path)
		lineEnd := m.start + bytes.IndexAny(append(text[m.start:len(text):len(text)], '\n'), "\r\n")
		var ranks [2]int
		for i, typed := range []string{"", string([]rune(m.word + " ")[:min(2, len([]rune(m.word)))])} {
			if err := t.Put(m.path, slices.Concat(text[:m.start], []byte(typed), text[lineEnd:])); err != nil {
				return err
			}
			var list protocol.CompletionList
			start := time.Now()
			if err := t.Call("textDocument/completion", t.At(m.path, m.start+len(typed)), &list); err != nil {
				return err
			}
			times = append(times, time.Since(start))
			ranks[i] = slices.IndexFunc(list.Items, func(item protocol.CompletionItem) bool { return item.Label == m.word })
		}
		count := func(counter *int, holds bool) {
			if holds {
				*counter++
			}
		}
		count(&offered, ranks[0] >= 0)
		count(&amongFirst, ranks[1] >= 0 && ranks[1] < firstFew)
		count(&first, ranks[1] == 0)
		if ranks[0] < 0 || ranks[1] < 0 || ranks[1] >= firstFew {
			line := bytes.TrimSpace(text[bytes.LastIndexByte(text[:m.start], '\n')+1 : m.end])
			say(t.details, "ranks %v at %s:%d: %s", ranks, filepath.Base(m.path), 1+bytes.Count(text[:m.start], []byte("\n")), line)
		}
		if err := t.Close(m.path); err != nil {
			return err
		}
	}
	slices.Sort(times)
	percent := func(count int) float64 { return 100 * float64(count) / float64(len(members)) }
	say(t.out, "%d member names: %.1f%% offered; with two letters, %.1f%% among the first five and %.1f%% first; median %.1f ms",
		len(members), percent(offered), percent(amongFirst), percent(first), times[len(times)/2].Seconds()*1000)
	if percent(offered) < offeredMark || percent(amongFirst) < firstMark {
		return errors.New("completion has missed its marks")
	}
	return nil
}
