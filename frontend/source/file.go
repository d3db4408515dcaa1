// Package source reads source files. Bytes in any of Java's common encodings go in,
// and a File comes out: the text in UTF-8, which maps offsets to lines and can be
// written back as it was read.
package source

import (
	"bytes"
	"slices"
	"sync"
)

// A Pos is a byte offset into a File's Text.
type Pos int32

// NoPos marks a diagnostic that is about a whole file, or about none.
const NoPos Pos = -1

// A File is one source file.
type File struct {
	Path string // as the user gave it
	Text []byte // UTF-8; \u escapes and line ends are as written

	// Text keeps the bytes that are not valid in a UTF-8 file, and has the byte
	// 0xFF for what another encoding cannot map. The lexer reports both.
	charset charset
	mark    string // the byte-order mark that the file began with

	linesOnce  sync.Once
	lineStarts []Pos
}

// Line returns the number of the line that holds pos, counted from 1.
func (f *File) Line(pos Pos) int {
	f.linesOnce.Do(f.findLines)
	return lineIn(f.lineStarts, pos)
}

func lineIn(starts []Pos, pos Pos) int {
	i, found := slices.BinarySearch(starts, pos)
	if found {
		return i + 1
	}
	return i
}

func (f *File) findLines() {
	f.lineStarts = f.appendLineStarts(make([]Pos, 0, bytes.Count(f.Text, []byte{'\n'})+1))
}

func (f *File) appendLineStarts(starts []Pos) []Pos {
	starts = append(starts, 0)
	if bytes.IndexByte(f.Text, '\r') < 0 {
		at := 0
		for line := range bytes.Lines(f.Text) {
			at += len(line)
			if line[len(line)-1] == '\n' {
				starts = append(starts, Pos(at))
			}
		}
	} else {
		for i, b := range f.Text {
			if b == '\n' || b == '\r' && (i+1 == len(f.Text) || f.Text[i+1] != '\n') {
				starts = append(starts, Pos(i+1))
			}
		}
	}
	return starts
}

// A LineFinder does what File.Line does, but faster where each position is near the one before.
// It is for one goroutine, and uses the same memory for one file after another.
type LineFinder struct {
	file   *File
	starts []Pos
	line   int
}

// Use turns l to a file.
func (l *LineFinder) Use(f *File) {
	if l.file != f {
		*l = LineFinder{f, f.appendLineStarts(l.starts[:0]), 1}
	}
}

// Line returns the number of the line that holds pos, counted from 1.
func (l *LineFinder) Line(pos Pos) int {
	const near = 4
	starts := l.starts
	if pos >= starts[l.line-1] {
		for limit := min(l.line+near, len(starts)); l.line < limit; l.line++ {
			if pos < starts[l.line] {
				return l.line
			}
		}
	}
	l.line = lineIn(starts, pos)
	return l.line
}

// LineAt returns the bounds of the line that holds pos, without its terminator.
func (f *File) LineAt(pos Pos) (start, end Pos) {
	line := f.Line(pos)
	start, end = f.lineStarts[line-1], Pos(len(f.Text))
	if line < len(f.lineStarts) {
		end = f.lineStarts[line]
	}
	for end > start && (f.Text[end-1] == '\n' || f.Text[end-1] == '\r') {
		end--
	}
	return start, end
}
