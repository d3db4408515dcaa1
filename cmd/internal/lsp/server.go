// Package lsp is the lsp command: a server of the Language Server Protocol over standard input and output.
//
// One goroutine owns the model and takes the messages in order. When none waits, it finds diagnostics, a little
// at a time. Others only read the input, look at the disk and wait for build tools, and hand it what they find.
//
//	protocol, position   the messages; offsets and lines
//	disk, library        what is on disk; the texts of classes from class files
//	model                the modules, kept in the compiler's workspaces
//	complete, describe, navigate, rename, structure, actions   the features
//	present, javadoc, imports, stubs, fuzzy                    what several of them need
package lsp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/heap"
	"elvisc/cmd/internal/lsp/complete"
	"elvisc/cmd/internal/lsp/model"
	"elvisc/cmd/internal/lsp/protocol"
	"elvisc/cmd/internal/options"
	"elvisc/cmd/internal/parallel"
	"elvisc/frontend/diag"
)

// Run carries out elvisc lsp, and returns its exit status or an error about its arguments.
func Run(args []string, stdout, stderr io.Writer) (int, error) {
	// Clients add these of their own accord.
	if slices.ContainsFunc(args, func(arg string) bool { return arg != "--stdio" && !strings.HasPrefix(arg, "--clientProcessId") }) {
		return 0, options.Usage(diag.ServerArguments)
	}
	heap.Expect(0) // which starts the collector
	return Serve(os.Stdin, stdout, stderr), nil
}

// Serve answers one client until it says exit or its input ends. The status is 0 if it has asked for shutdown.
func Serve(in io.Reader, out, faults io.Writer) (status int) {
	ctx, stop := context.WithCancel(context.Background())
	s := &server{ctx: ctx, stop: stop, faults: faults, queue: newQueue(), told: map[string]bool{}, cancels: map[jsonrpc2.ID]context.CancelFunc{}}
	s.methods = s.handlers()
	done := make(chan struct{})
	stream := protocol.NewStream(in, out, func() {
		s.queue.push(stop)
		<-done
	})
	s.conn = jsonrpc2.NewConn(context.Background(), stream, s, jsonrpc2.SetLogger(log.New(faults, "", 0)))
	s.work()
	close(done)
	_ = s.conn.Close() // it may be closed already
	s.background.Wait()
	if s.model != nil {
		s.model.Close()
	}
	if s.isShutDown {
		return options.StatusOK
	}
	return options.StatusErrors
}

// A server is the state of one connection.
type server struct {
	ctx        context.Context // ends with the server
	stop       context.CancelFunc
	conn       *jsonrpc2.Conn
	faults     io.Writer
	methods    map[string]handler
	queue      *queue
	background sync.WaitGroup

	mu      sync.Mutex
	cancels map[jsonrpc2.ID]context.CancelFunc // of the requests that are not answered

	// All the rest belongs to the goroutine that runs work.
	client     protocol.ClientCapabilities
	model      *model.Model // nil before initialize
	isShutDown bool
	told       map[string]bool
	projects   projects
	publisher  publisher
	completion struct {
		list   *complete.List // the latest
		number int
	}
}

// Handle implements jsonrpc2.Handler. It runs on the goroutine that reads, and so must not wait.
func (s *server) Handle(_ context.Context, _ *jsonrpc2.Conn, request *jsonrpc2.Request) {
	s.mu.Lock()
	defer s.mu.Unlock()
	switch {
	case request.Notif && request.Method == "$/cancelRequest":
		var params struct{ ID jsonrpc2.ID }
		if decode(request, &params) == nil && s.cancels[params.ID] != nil {
			s.cancels[params.ID]()
		}
	case request.Notif:
		s.queue.push(func() {
			if _, err := s.dispatch(s.ctx, request); err != nil && s.methods[request.Method] != nil {
				s.log(err.Error())
			}
		})
	default:
		ctx, cancel := context.WithCancel(s.ctx)
		s.cancels[request.ID] = cancel
		s.queue.push(func() {
			defer cancel()
			s.answer(ctx, request)
		})
	}
}

// answer carries out a request and replies. A reply that cannot be written means that the input is about to end.
func (s *server) answer(ctx context.Context, request *jsonrpc2.Request) {
	result, err := s.dispatch(ctx, request)
	s.mu.Lock()
	delete(s.cancels, request.ID)
	s.mu.Unlock()
	refusal, isRefusal := errors.AsType[*jsonrpc2.Error](err)
	switch {
	case err == nil:
		_ = s.conn.Reply(s.ctx, request.ID, result)
		return
	case errors.Is(err, context.Canceled):
		refusal = &jsonrpc2.Error{Code: protocol.CodeCancelled, Message: diag.Cancelled}
	case !isRefusal:
		refusal = &jsonrpc2.Error{Code: protocol.CodeRequestFailed, Message: err.Error()}
		if driver.IsInternal(err) {
			refusal.Code = jsonrpc2.CodeInternalError
			s.log(diag.ServerFault.With(request.Method, err.Error()))
		}
	}
	_ = s.conn.ReplyWithError(s.ctx, request.ID, refusal)
}

// dispatch calls the handler of a message, if the protocol allows it now.
func (s *server) dispatch(ctx context.Context, request *jsonrpc2.Request) (result any, err error) {
	handle := s.methods[request.Method]
	switch {
	case request.Method == "exit":
		s.stop()
		return nil, nil
	case s.isShutDown:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: diag.ShutDown}
	case s.model == nil && request.Method != "initialize":
		return nil, &jsonrpc2.Error{Code: protocol.CodeNotInitialized, Message: diag.InitializeFirst}
	case handle == nil:
		return nil, &jsonrpc2.Error{Code: jsonrpc2.CodeMethodNotFound, Message: diag.UnknownMethod.With(request.Method)}
	case ctx.Err() != nil:
		return nil, ctx.Err()
	}
	if fault := s.guard(request.Method, func() { result, err = handle(ctx, request) }); fault != nil {
		return nil, fault
	}
	return result, err
}

// guard runs a piece of work. If that panics, it logs the fault, drops what may be half made, and returns an error.
func (s *server) guard(what string, work func()) error {
	p := parallel.Guard(work)
	if p == nil {
		return nil
	}
	message := diag.ServerFault.With(what, p.Value)
	s.log(message)
	if os.Getenv("ELVISC_TRACE") != "" {
		_, _ = s.faults.Write(p.Stack) // there is nowhere else to say it
	}
	if s.model != nil {
		s.model.Recover()
	}
	s.projects.wake() // a jar may have changed under us
	return &jsonrpc2.Error{Code: jsonrpc2.CodeInternalError, Message: message}
}

// work takes the messages in order, and finds diagnostics between them, until the server stops.
func (s *server) work() {
	for s.ctx.Err() == nil {
		if task := s.queue.pop(); task != nil {
			_ = s.guard("a task", task) // which has logged it
			continue
		}
		pause := forever
		if s.model != nil && !s.isShutDown {
			_ = s.guard("diagnostics", func() { pause = s.diagnose() }) // likewise
		}
		s.queue.wait(pause)
	}
}

func (s *server) notify(method string, params any) {
	_ = s.conn.Notify(s.ctx, method, params) // without a reader, the input is about to end too
}

// log tells of a fault where the user can look for it.
func (s *server) log(message string) {
	_, _ = fmt.Fprintln(s.faults, diag.Printable(message)) // there is nowhere else to say it
	s.notify("window/logMessage", protocol.MessageParams{Type: protocol.Error, Message: message})
}

// tell shows the user a message, unless it was shown before.
func (s *server) tell(message string) {
	if !s.told[message] {
		s.told[message] = true
		s.notify("window/showMessage", protocol.MessageParams{Type: protocol.Warning, Message: withoutLinks(message)})
	}
}

// withoutLinks keeps a message that quotes a project's text from holding a link, which some clients would make live.
func withoutLinks(message string) string { return strings.ReplaceAll(message, "](", "] (") }
