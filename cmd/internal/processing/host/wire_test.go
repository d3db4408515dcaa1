package host

import (
	"bytes"
	"encoding/binary"
	"slices"
	"testing"
)

// A pipe may cut the stream anywhere, and others may print between two frames of one record.
func TestSplitter(t *testing.T) {
	mark, record := []byte("\x00key"), Record{"kind", "", "a\x00key"}
	data := record.appendTo(nil)
	frame := func(piece []byte) []byte {
		return append(binary.BigEndian.AppendUint16(slices.Clone(mark), uint16(len(piece))), piece...)
	}
	stream := slices.Concat([]byte("one\x00k"), frame(data[:7]), []byte("\x00two"), frame(data[7:]), frame(data), []byte("three"))
	for size := 1; size <= len(stream); size++ {
		var printed bytes.Buffer
		var records []Record
		s := &splitter{mark: mark, printed: &printed, deliver: func(r Record) { records = append(records, r) }}
		for chunk := range slices.Chunk(stream, size) {
			if _, err := s.Write(chunk); err != nil {
				t.Fatal(err)
			}
		}
		if printed.String() != "one\x00k\x00twothree" || !slices.EqualFunc(records, []Record{record, record}, slices.Equal) {
			t.Fatalf("in chunks of %d it printed %q, and delivered %q", size, &printed, records)
		}
	}
}
