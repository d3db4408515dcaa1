package declare

import (
	"fmt"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"elvisc/check/scope"
	"elvisc/check/types"
)

// A Team is the goroutines that declare a program.
type Team struct {
	Program *scope.Program
	Size    int
	// NewMember returns the Declarer for one goroutine.
	NewMember func() *Declarer
}

// Declare resolves the declarations of files whose classes are entered. Any other file is declared already.
// Each step ends for all files before the next begins, and may use what the earlier ones found in any file.
func (t Team) Declare(files []*scope.File) {
	t.Program.Declared = false
	t.eachFile(files, (*Declarer).ResolvePlainImports)
	dr := t.NewMember()
	dr.resolveHeaders(files)
	t.eachClass(files, (*Declarer).enterMembers)
	t.eachClass(files, (*Declarer).evaluateConstants)
	t.eachClass(files, (*Declarer).previewPlacement)
	t.eachFile(files, (*Declarer).CheckImports)
	annotated := map[*types.Package]bool{}
	for _, f := range files {
		dr.Diags = &f.Diags
		dr.checkPackage(f, annotated)
		for _, info := range f.Classes {
			dr.completeDeclaration(info)
		}
		sortDiagnostics(f)
		t.Program.Failed = t.Program.Failed || f.Diags.Errors > 0 || f.Damaged != nil
		f.DropInDamage(&f.Diags)
	}
	t.finishSymbols(files)
	t.Program.Declared = true
}

// eachClass runs one step on every class of files, in parallel by file.
func (t Team) eachClass(files []*scope.File, step func(*Declarer, *scope.Class)) {
	t.eachFile(files, func(dr *Declarer, f *scope.File) {
		for _, info := range f.Classes {
			step(dr, info)
		}
	})
}

// eachFile runs one step on each of files, in parallel. A panic in it is raised again in the caller.
func (t Team) eachFile(files []*scope.File, step func(*Declarer, *scope.File)) {
	var next atomic.Int32
	var fault atomic.Pointer[error]
	run := int32(1 + len(files)/(64*max(t.Size, 1))) // neighbours use the same symbols, so a goroutine takes some at a time
	work := func() {
		dr := t.NewMember()
		defer dr.catchFault(&fault)
		for i := int(next.Add(run) - run); i < len(files); i = int(next.Add(run) - run) {
			for _, f := range files[i:min(i+int(run), len(files))] {
				dr.Diags = &f.Diags
				dr.U.Needs.Reset()
				step(dr, f)
			}
		}
	}
	var wg sync.WaitGroup
	for range min(t.Size, len(files)) - 1 {
		wg.Go(work)
	}
	work()
	wg.Wait()
	if err := fault.Load(); err != nil {
		panic(*err)
	}
}

// catchFault, when deferred, keeps the first panic of any goroutine with the place in the source.
func (dr *Declarer) catchFault(fault *atomic.Pointer[error]) {
	if r := recover(); r != nil {
		file := dr.Diags.File
		err := fmt.Errorf("%s:%d: %v\n%s", file.Path, file.Line(dr.LastPos), r, debug.Stack())
		fault.CompareAndSwap(nil, &err)
	}
}
