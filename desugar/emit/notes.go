package emit

import (
	"bytes"
	"encoding/binary"
	"slices"

	"elvisc/classfile"
	"elvisc/desugar/ir"
)

// The first target_type of each form of target_info in code (JVMS 4.7.20.1).
const (
	catchTarget        = 0x42
	offsetTarget       = 0x43
	typeArgumentTarget = 0x47
)

func resetNotes(m *ir.Method) {
	for _, note := range m.Notes {
		note.Offset, note.Handler = -1, nil
		if note.Var != nil {
			note.Var.Spans = new([]classfile.Span)
		}
	}
}

// noteHere places the type annotations of n at the next instruction.
func (e *Emitter) noteHere(n *ir.Node) {
	if n.Extra != nil {
		for _, note := range n.Notes {
			note.Offset = e.asm.Size()
		}
	}
}

// placeNotes gives m's code the type annotations whose subjects it holds.
func placeNotes(m *ir.Method) {
	u2 := func(b []byte, v int) []byte { return binary.BigEndian.AppendUint16(b, uint16(v)) }
	for _, note := range m.Notes {
		target := []byte{note.Kind}
		switch {
		case note.Kind < catchTarget && len(*note.Var.Spans) > 0:
			spans := slices.Repeat(*note.Var.Spans, countAlike(m.Notes, note))
			target = u2(target, len(spans))
			for _, s := range spans {
				target = u2(u2(u2(target, s.Start), s.Length), s.Slot)
			}
		case note.Kind == catchTarget && note.Handler != nil && slices.Contains(m.Code.Handlers, *note.Handler):
			target = u2(target, slices.Index(m.Code.Handlers, *note.Handler))
		case note.Kind >= typeArgumentTarget && note.Offset >= 0:
			target = append(u2(target, note.Offset), byte(note.Index))
		case note.Kind >= offsetTarget && note.Offset >= 0:
			target = u2(target, note.Offset)
		default:
			continue
		}
		annotation := note.TypeAnnotation
		annotation.Target = target
		m.Code.TypeAnnotations = append(m.Code.TypeAnnotations, annotation)
	}
}

// countAlike counts the notes on the same part of a variable's type as note. javac
// lists the variable's ranges that many times.
func countAlike(notes []*ir.Note, note *ir.Note) int {
	n := 0
	for _, other := range notes {
		if other.Var == note.Var && bytes.Equal(other.Path, note.Path) {
			n++
		}
	}
	return n
}
