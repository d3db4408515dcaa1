// Package desugar turns checked trees into class files. In goes one top-level
// class, package-info or module-info; out come its classes, nested and synthetic
// ones included. It assumes that the unit has no errors.
//
// This package lowers the unit to the trees of package ir, which package build
// makes. Package erase gives it types and members, and package patterns the code
// for patterns. Package emit then selects the instructions.
// Wherever the JLS leaves a choice, the result is what javac writes: the same
// synthetic names, instructions, lines and order.
package desugar

import (
	"path/filepath"

	"elvisc/check/typed"
	"elvisc/check/types"
	"elvisc/classfile"
	"elvisc/classfile/slab"
	"elvisc/desugar/build"
	"elvisc/desugar/emit"
	"elvisc/desugar/erase"
	"elvisc/desugar/ir"
	"elvisc/desugar/patterns"
	"elvisc/frontend/diag"
	"elvisc/frontend/source"
)

// Config is what stays the same throughout a compilation.
type Config struct {
	Universe *types.Universe
	Target   int // the Java release whose JVM is to run the classes

	Lines, Vars, SourceFile bool // the parts of -g
	Parameters              bool // -parameters

	Lombok bool // javac would run it; see withoutLombok

	Concat      emit.Concat // at a Target that has StringConcatFactory
	PackageInfo PackageInfoPolicy
	BridgeOrder BridgeOrder // nil until OrderBridges has seen all the units
}

// PackageInfoPolicy says when a package-info.java gives a class file.
type PackageInfoPolicy uint8

// The values of -Xpkginfo.
const (
	IfAnnotated PackageInfoPolicy = iota
	IfRetained                    // some annotation is retained in class files
	Always
)

// The first Target at which each translation is used.
const (
	dynamicConcatTarget     = 9
	nestTarget              = 11
	nestedLambdaTarget      = 15
	alwaysStrictTarget      = 17
	sealedTarget            = 17
	optionalOuterThisTarget = 19
	matchExceptionTarget    = 21
	unnamedTarget           = 22
	primitiveSelectorTarget = 23
	checkedOuterThisTarget  = 25
)

// A Class is one class file.
type Class struct {
	Name  string // binary, with slashes
	Bytes []byte
}

// A Worker lowers one unit after another, on one goroutine.
type Worker struct {
	lowering
	emitter *emit.Emitter
	lines   source.LineFinder
}

// A lowering holds the state of the walk over a checked tree.
type lowering struct {
	*Config
	build.Factory
	patternContext patterns.Context
	functions      slab.Slab[function]
	classSlab      slab.Slab[class]

	vars    []*ir.Var // by Local.ID
	classes map[*types.Class]*class
	nest    nest

	class   *class
	fn      *function
	targets []target
	dropped typed.Expr      // that of the last expression statement
	guarded *classfile.Type // of the value that the innermost null-safe access has tested
}

// NewWorker returns a worker for one goroutine.
func NewWorker(config *Config) *Worker {
	w := &Worker{lowering: lowering{Config: config, classes: map[*types.Class]*class{}}}
	w.Table = erase.NewTable(config.Universe)
	w.patternContext = patterns.Context{
		Factory: &w.Factory, Host: patternHost{&w.lowering}, TypedSelectors: config.Target >= primitiveSelectorTarget,
	}
	options := emit.Options{Vars: config.Vars, Concat: config.Concat}
	if config.Target < dynamicConcatTarget {
		options.Concat = emit.Inline
	}
	w.emitter = emit.New(w.Table, options)
	return w
}

// Lower returns the class files of unit. It reports an error for one that the
// JVM could not load or link: see linkage.go, and the limits of a class file.
func (w *Worker) Lower(unit *typed.Unit, diags *diag.List) []Class {
	var lineOf func(ir.Pos) int
	if w.Lines {
		w.lines.Use(unit.File)
		lineOf = func(pos ir.Pos) int { return w.lines.Line(source.Pos(pos)) }
	}
	var result []Class
	files := w.unit(unit)
	if unit.Class != nil {
		w.reportConflicts(diags)
		w.reportIllegalCasts(diags)
	}
	for _, c := range files {
		c.Version = 44 + w.Target
		if w.SourceFile {
			c.SourceFile = filepath.Base(unit.File.Path)
		}
		bytes, excesses := w.emitter.Class(c, lineOf)
		for _, excess := range excesses {
			reportLimit(diags, source.Pos(excess.Pos), excess.Limit)
		}
		if bytes != nil {
			result = append(result, Class{c.This.Name, bytes})
		}
	}
	return result
}

// unit returns the classes of a unit, lowered and ready to be assembled.
func (l *lowering) unit(unit *typed.Unit) []*ir.ClassFile {
	switch {
	case unit.Module != nil:
		return []*ir.ClassFile{l.moduleInfo(unit.Module)}
	case unit.Package != nil:
		return l.packageInfo(unit.Package)
	case unit.Class == nil:
		return nil
	}
	l.Arena.Reset()
	l.Table.ForgetMembers()
	l.functions.Reset()
	l.classSlab.Reset()
	clear(l.classes)
	l.vars = append(l.vars[:0], make([]*ir.Var, unit.Locals)...)
	l.nest, l.class, l.fn, l.targets = nest{}, nil, nil, l.targets[:0]
	l.nest.host = l.register(unit.Class)
	l.classDecl(unit.Class)
	return l.finishNest()
}
