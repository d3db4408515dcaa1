package host

import (
	"bytes"
	"encoding/binary"
	"io"
)

// A Record is one message to or from the host: a word for its kind, and its fields.
// On the wire it is their number, and then each one's length and bytes; the numbers have 32 bits.
type Record []string

func (r Record) appendTo(data []byte) []byte {
	data = binary.BigEndian.AppendUint32(data, uint32(len(r)))
	for _, field := range r {
		data = append(binary.BigEndian.AppendUint32(data, uint32(len(field))), field...)
	}
	return data
}

// cutRecord returns the record at the start of data, or nil if it is not complete yet.
func cutRecord(data []byte) (record Record, rest []byte) {
	const size = 4
	if len(data) < size {
		return nil, data
	}
	rest = data[size:]
	for range binary.BigEndian.Uint32(data) {
		if len(rest) < size || uint64(len(rest)-size) < uint64(binary.BigEndian.Uint32(rest)) {
			return nil, data
		}
		end := size + int(binary.BigEndian.Uint32(rest))
		record, rest = append(record, string(rest[size:end])), rest[end:]
	}
	return record, rest
}

// A splitter parts the JVM's standard output into the host's records and what anybody else prints.
// They share that stream because no other is inherited on every system. A record comes in frames: the
// mark, a length of 16 bits, and that many bytes. A frame is short enough for a pipe to keep it whole.
type splitter struct {
	mark    []byte // a zero byte and a random key
	printed io.Writer
	deliver func(Record)

	pending []byte // what may be the start of a frame
	framed  []byte // the start of a record
}

func (s *splitter) Write(data []byte) (int, error) {
	rest := append(s.pending, data...)
	for {
		start := s.frameStart(rest)
		s.print(rest[:start])
		rest = rest[start:]
		header := len(s.mark) + 2
		if len(rest) < header || len(rest) < header+int(binary.BigEndian.Uint16(rest[len(s.mark):])) {
			s.pending = bytes.Clone(rest)
			return len(data), nil
		}
		end := header + int(binary.BigEndian.Uint16(rest[len(s.mark):]))
		s.framed, rest = append(s.framed, rest[header:end]...), rest[end:]
		if record, left := cutRecord(s.framed); record != nil {
			s.framed = left
			s.deliver(record)
		}
	}
}

// frameStart returns where the first frame in data begins, or may turn out to begin.
func (s *splitter) frameStart(data []byte) int {
	if at := bytes.Index(data, s.mark); at >= 0 {
		return at
	}
	if at := bytes.LastIndexByte(data, 0); at >= 0 && bytes.HasPrefix(s.mark, data[at:]) {
		return at
	}
	return len(data)
}

func (s *splitter) print(text []byte) {
	if len(text) > 0 {
		_, _ = s.printed.Write(text) // as in a JVM, a closed stream does not stop the build
	}
}
