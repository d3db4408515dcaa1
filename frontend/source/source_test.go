package source

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The expected texts are what Java's decoders give.
func TestDecodeAndEncode(t *testing.T) {
	for _, c := range []struct{ encoding, data, text string }{
		{"", "caf\xc3\xa9", "café"},
		{"Cp1252", "\xef\xbb\xbf\xc3\xa9", "é"},
		{"", "\xff\xfea\x00\xe9\x00", "aé"},
		{"", "\xfe\xff\xd8\x3d\xde\x00", "😀"},
		{"UnicodeBigUnmarked", "\x00a", "a"},
		{"windows-1252", "\x80", "€"},
		{"ISO8859_1", "\x80\xe9", "\u0080é"},
		{"latin9", "\xa4", "€"},
		{"GBK", "\xd6\xd0", "中"},
		{"SJIS", "\x95\x5c", "表"},
		{"Shift_JIS", "\x81\x60\x81\x7c", "\u301c\u2212"},
		{"GB2312", "\xa1\xa4\xa1\xaa", "\u30fb\u2015"},
		{"MS932", "\x81\x60", "～"},
		{"euc-kr", "\xc7\xd1", "한"},
		{"KOI8_R", "\xd1", "я"},
	} {
		f, err := Decode("T.java", []byte(c.data), c.encoding)
		if err != nil || string(f.Text) != c.text {
			t.Fatalf("%s %q: got %+v, %v", c.encoding, c.data, f, err)
		}
		if data, err := f.Encode(f.Text); err != nil || string(data) != c.data {
			t.Errorf("%s %q: written back as %q, %v", c.encoding, c.data, data, err)
		}
	}
}

func TestUnmappableBytesStayInvalid(t *testing.T) {
	for encoding, data := range map[string]string{"US-ASCII": "\xc3\xa9", "Cp1252": "\x81", "Shift_JIS": "\x81"} {
		if f, err := Decode("T.java", []byte(data), encoding); err != nil || !bytes.Contains(f.Text, []byte{unmappable}) {
			t.Errorf("%s: got %+v, %v", encoding, f, err)
		}
	}
}

func TestReadNamesTheFault(t *testing.T) {
	dir := t.TempDir()
	large := filepath.Join(dir, "Large.java")
	if err := os.WriteFile(large, nil, 0o644); err != nil {
		t.Fatal(err)
	}
	if _, err := Read(large, "klingon"); err == nil || !strings.Contains(err.Error(), "unsupported encoding: klingon") {
		t.Errorf("got %v", err)
	}
	if err := os.Truncate(large, maxSize+1); err != nil {
		t.Fatal(err)
	}
	for _, path := range []string{large, dir, filepath.Join(dir, "Missing.java")} {
		if _, err := Read(path, ""); err == nil || !strings.Contains(err.Error(), path) {
			t.Errorf("%s: got %v", path, err)
		}
	}
}

func TestLines(t *testing.T) {
	f := &File{Text: []byte("a\r\nbb\rc\n\nd")}
	for pos, want := range map[Pos]struct {
		line int
		text string
	}{0: {1, "a"}, 2: {1, "a"}, 4: {2, "bb"}, 6: {3, "c"}, 8: {4, ""}, 10: {5, "d"}} {
		if start, end := f.LineAt(pos); f.Line(pos) != want.line || string(f.Text[start:end]) != want.text {
			t.Errorf("%d: line %d, %q", pos, f.Line(pos), f.Text[start:end])
		}
	}
}
