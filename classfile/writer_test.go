package classfile

import (
	"bytes"
	"errors"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func begin() (*Writer, *Assembler) {
	w := &Writer{}
	w.Begin()
	w.Assembler.Begin(false)
	return w, &w.Assembler
}

func finish(t *testing.T, a *Assembler) *Code {
	t.Helper()
	code, err := a.Finish()
	if err != nil {
		t.Fatal(err)
	}
	return code
}

func TestModified(t *testing.T) {
	for text, want := range map[string]string{
		"plain é":                "plain é",
		"0123456789\x00abcdefgh": "0123456789\xC0\x80abcdefgh",
		"a\x00b":                 "a\xC0\x80b",
		"\U0001F600":             "\xED\xA0\xBD\xED\xB8\x80",
		"\xC0\x80\xED\xA0\xBD":   "\xC0\x80\xED\xA0\xBD",
	} {
		if got := Modified(text); got != want {
			t.Errorf("Modified(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestPoolNumbersAnEntryBeforeItsParts(t *testing.T) {
	w, _ := begin()
	constructor := Member{Owner: NewClass("java/lang/Object"), Name: "<init>", Proto: NewProto(VoidType)}
	same := constructor
	if first, second := w.pool.member(&constructor), w.pool.member(&same); first != 1 || second != 1 {
		t.Errorf("the method is entries %d and %d, want 1", first, second)
	}
	var tags []Tag
	for _, e := range w.pool.entries[1:] {
		tags = append(tags, e.tag)
	}
	if want := []Tag{TagMethod, TagClass, TagNameAndType, TagUtf8, TagUtf8, TagUtf8}; !slices.Equal(tags, want) {
		t.Errorf("tags = %v, want %v", tags, want)
	}
	long, next := LongConst(5), IntConst(5)
	if i, j := w.pool.constant(&long), w.pool.constant(&next); i != 7 || j != 9 {
		t.Errorf("a long and an int are entries %d and %d, want 7 and 9", i, j)
	}
}

func TestDeadCodeAndNeedlessGotoAreDropped(t *testing.T) {
	_, a := begin()
	a.Enter()
	over := a.Jump(Goto)
	a.Int(1)
	a.Pop(Int)
	a.Land(over)
	a.Return(Void)
	a.Null()
	if code := finish(t, a); !bytes.Equal(code.bytes, []byte{byte(vreturn)}) || len(code.frames) > 0 {
		t.Errorf("code = %v with %d frames, want a lone return", code.bytes, len(code.frames))
	}
}

func TestFrameHoldsWhatEveryPathAssigns(t *testing.T) {
	_, a := begin()
	a.Enter()
	both, one := a.Declare(LongType, nil), a.Declare(IntType, nil)
	a.Long(0)
	a.Store(both)
	a.Int(0)
	skip := a.Jump(Ifeq)
	a.Int(1)
	a.Store(one)
	a.Land(skip)
	a.Return(Void)
	code := finish(t, a)
	if len(code.frames) != 1 || !slices.Equal(code.frames[0].locals, []*Type{LongType}) || code.maxSlots != 3 || code.maxStack != 2 {
		t.Errorf("frames = %v, %d slots, stack %d", code.frames, code.maxSlots, code.maxStack)
	}
}

func TestFarJumpAsksForWideJumps(t *testing.T) {
	_, a := begin()
	for _, wide := range []bool{false, true} {
		a.Begin(wide)
		a.Enter()
		a.Int(0)
		far := a.Jump(Ifeq)
		for range 20000 {
			a.Null()
			a.Pop(Reference)
		}
		a.Land(far)
		a.Return(Void)
		code, err := a.Finish()
		if !wide && !errors.Is(err, ErrFarJump) {
			t.Errorf("with short jumps, error = %v", err)
		}
		if want := []byte{byte(iconst0), byte(Ifne), 0, 8, byte(gotoW), 0, 0, 0x9C, 0x45}; wide && (err != nil || !bytes.HasPrefix(code.bytes, want)) {
			t.Errorf("with wide jumps, the code does not start with %v: %v", want, err)
		}
	}
}

func TestLimits(t *testing.T) {
	many := make([]*Field, 65535)
	for i := range many {
		many[i] = &Field{Name: "f" + strconv.Itoa(i), Type: IntType}
	}
	for want, fields := range map[Limit][]*Field{
		ErrPoolSize:   many,
		ErrStringSize: {{Name: strings.Repeat("\x00", 32768), Type: IntType}},
	} {
		w, _ := begin()
		if _, err := w.Finish(&Class{This: NewClass("C"), Fields: fields}); !errors.Is(err, want) {
			t.Errorf("error = %v, want %v", err, want)
		}
	}
}

func TestSlotSetIsAValue(t *testing.T) {
	var s slotSet
	for _, slot := range []int{3, 70, 200} {
		s.add(slot)
	}
	saved := s
	s.remove(70)
	s.add(71)
	s.removeFrom(130)
	var changed []int
	s.differences(&saved, func(slot int) { changed = append(changed, slot) })
	if !slices.Equal(changed, []int{70, 71, 200}) {
		t.Errorf("differences = %v", changed)
	}
}
