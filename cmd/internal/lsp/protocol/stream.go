package protocol

import (
	"bufio"
	"bytes"
	"encoding/json"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/frontend/diag"
)

// maxMessage bounds the bytes of one message.
const maxMessage = 256 << 20

// A Stream is a jsonrpc2.ObjectStream with LSP's headers. Where the library's own
// would end the connection over a malformed message, it answers with an error and reads on.
type Stream struct {
	in    *bufio.Reader
	atEnd func()

	mu  sync.Mutex
	out io.Writer
}

// NewStream returns a stream that calls atEnd when its input has ended. The
// connection closes once that returns, so it may wait for the last answers to be written.
func NewStream(in io.Reader, out io.Writer, atEnd func()) *Stream {
	return &Stream{in: bufio.NewReader(in), out: out, atEnd: atEnd}
}

// WriteObject implements jsonrpc2.ObjectStream.
func (s *Stream) WriteObject(message any) error {
	var frame bytes.Buffer
	if err := (jsonrpc2.VSCodeObjectCodec{}).WriteObject(&frame, message); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	_, err := s.out.Write(frame.Bytes())
	return err
}

// ReadObject implements jsonrpc2.ObjectStream.
func (s *Stream) ReadObject(message any) error {
	for {
		body, err := s.readFrame()
		switch {
		case err != nil:
			s.atEnd()
			return io.EOF
		case body == nil:
			s.refuse(nil, jsonrpc2.CodeParseError, diag.NoContentLength)
		case !json.Valid(body):
			s.refuse(nil, jsonrpc2.CodeParseError, diag.NotJSON)
		case body[0] != '{' || json.Unmarshal(body, message) != nil:
			s.refuse(body, jsonrpc2.CodeInvalidRequest, diag.NotAMessage)
		default:
			return nil
		}
	}
}

// Close implements jsonrpc2.ObjectStream. The input and output stay the caller's.
func (*Stream) Close() error { return nil }

// readFrame returns the next body, or nil after headers that give no usable length.
func (s *Stream) readFrame() ([]byte, error) {
	const header = "content-length:"
	length := int64(-1)
	for seen := false; ; seen = true {
		line, err := s.in.ReadSlice('\n')
		if err == bufio.ErrBufferFull {
			continue
		} else if err != nil {
			return nil, err
		}
		text := strings.ToLower(strings.TrimSpace(string(line)))
		if text == "" && seen {
			break
		}
		// The remains of a body with a wrong length may stand before the header.
		if at := strings.LastIndex(text, header); at >= 0 {
			if length, err = strconv.ParseInt(strings.TrimSpace(text[at+len(header):]), 10, 64); err != nil {
				length = -1
			}
		}
	}
	if length < 0 || length > maxMessage {
		return nil, nil
	}
	var body bytes.Buffer
	if _, err := io.CopyN(&body, s.in, length); err != nil {
		return nil, err
	}
	return append([]byte{}, bytes.TrimSpace(body.Bytes())...), nil
}

// refuse answers a malformed message, under its id if it has a valid one.
func (s *Stream) refuse(body []byte, code int64, why string) {
	var answer struct {
		Version string         `json:"jsonrpc"`
		ID      *jsonrpc2.ID   `json:"id"`
		Error   jsonrpc2.Error `json:"error"`
	}
	if json.Unmarshal(body, &answer) != nil {
		answer.ID = nil
	}
	answer.Version, answer.Error = "2.0", jsonrpc2.Error{Code: code, Message: why}
	_ = s.WriteObject(answer) // without a reader, the input is about to end too
}
