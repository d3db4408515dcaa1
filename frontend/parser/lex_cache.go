package parser

import (
	"encoding/binary"
	"math/bits"

	"elvisc/frontend/name"
)

// A shortWord is the text of an ASCII word, padded with zeros. It is read and compared eight bytes at a time.
type shortWord struct{ a, b, c uint64 }

const shortWordRoom = 24

// readShortWord returns the letters and digits that text begins with, and their number. With shortWordRoom of them there may be more.
func readShortWord(text []byte) (w shortWord, length int) {
	if len(text) < shortWordRoom {
		var padded [shortWordRoom]byte
		copy(padded[:], text)
		text = padded[:]
	}
	var n int
	if w.a, length = leadingLetters(text); length < 8 {
		return w, length
	}
	if w.b, n = leadingLetters(text[8:]); n < 8 {
		return w, 8 + n
	}
	w.c, n = leadingLetters(text[16:])
	return w, 16 + n
}

// leadingLetters returns the first eight bytes of text up to one that is no ASCII letter, digit, _ or $, and how many those are.
func leadingLetters(text []byte) (letters uint64, count int) {
	const ones, high = 0x0101010101010101, 0x8080808080808080
	word := binary.LittleEndian.Uint64(text)
	ascii := word &^ high
	lower := ascii | 0x20*ones
	// Adding 0x80-c to a byte sets its high bit if it is at least c.
	inside := (lower+(0x80-'a')*ones)&^(lower+(0x7F-'z')*ones) | (ascii+(0x80-'0')*ones)&^(ascii+(0x7F-'9')*ones) |
		(ascii+(0x80-'_')*ones)&^(ascii+(0x7F-'_')*ones) | (ascii+(0x80-'$')*ones)&^(ascii+(0x7F-'$')*ones)
	outside := (^inside | word) & high
	return word & (outside&-outside>>7 - 1), bits.TrailingZeros64(outside) / 8
}

// A nameCache remembers recent short words, to spare most of them the table of name.Of.
type nameCache [1 << nameCacheBits]cachedWord

const nameCacheBits = 12

type cachedWord struct {
	word shortWord
	name name.Name
	kind kind
}

// place returns the entry that w is in, if it is in any.
func (c *nameCache) place(w shortWord) *cachedWord {
	const odd = 0x9E3779B97F4A7C15
	return &c[(w.a+bits.RotateLeft64(w.b*odd, 29)+w.c*31)*odd>>(64-nameCacheBits)]
}
