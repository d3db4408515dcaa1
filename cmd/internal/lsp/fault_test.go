package lsp

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/lsp/protocol"
)

func TestAPanicFailsOneRequestAndIsLogged(t *testing.T) {
	var log strings.Builder
	in, toServer := io.Pipe()
	s := &server{ctx: t.Context(), faults: &log, queue: newQueue()}
	s.conn = jsonrpc2.NewConn(t.Context(), protocol.NewStream(in, io.Discard, func() {}), s)
	defer func() { _ = toServer.Close() }()
	s.methods = s.handlers()
	s.methods["faulty"] = func(context.Context, *jsonrpc2.Request) (any, error) { panic("out of order") }
	call := func(method string) error {
		_, err := s.dispatch(t.Context(), &jsonrpc2.Request{Method: method})
		return err
	}
	if err := call("initialize"); err != nil {
		t.Fatal(err)
	}
	if fault, ok := errors.AsType[*jsonrpc2.Error](call("faulty")); !ok || fault.Code != jsonrpc2.CodeInternalError || !strings.Contains(log.String(), "out of order") {
		t.Errorf("the answer is %v, and the log %q", fault, log.String())
	}
	if err := call("workspace/symbol"); err != nil {
		t.Error(err)
	}
}
