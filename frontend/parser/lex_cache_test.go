package parser

import (
	"bytes"
	"testing"
)

func TestAShortWordEndsWhereByteClassSays(t *testing.T) {
	for at := range shortWordRoom {
		for c := range 256 {
			text := bytes.Repeat([]byte{'x'}, shortWordRoom+1)
			text[at] = byte(c)
			want := at
			if byteClass[c] >= digit {
				want = shortWordRoom
			}
			word, length := readShortWord(text)
			if alone, _ := readShortWord(text[:want]); length != want || word != alone {
				t.Fatalf("%q begins with %x, of %d bytes; want %x, of %d", text, word, length, alone, want)
			}
		}
	}
}
