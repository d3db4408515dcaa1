package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
	"elvisc/runtime/searchpath"
)

// run compiles the first source file among args, and runs it with the words that follow.
func run(args []string, stdout, stderr io.Writer) (status int, err error) {
	at := 0
	for at < len(args) && (strings.HasPrefix(args[at], "-") || strings.HasPrefix(args[at], "@")) {
		at += max(options.Length(args[at:]), 1)
	}
	if at == len(args) || !strings.HasSuffix(args[at], ".java") {
		return 0, options.Usage("run needs a source file, as in: elvisc run Main.java")
	}
	o, err := options.Parse(args[:at+1])
	if err != nil {
		return 0, err
	}
	if o.Output == "" {
		if o.Output, err = os.MkdirTemp("", "elvisc-run-"); err != nil {
			return 0, err
		}
		defer func() { _ = os.RemoveAll(o.Output) }() // the program's status matters more
	}
	p := inspect(args[at], o.Encoding)
	if o.SourcePath == nil && o.ModuleSourcePath == nil && p.root != "" {
		o.SourcePath, o.PreferSource = []string{p.root}, true
	}
	var java *exec.Cmd
	result := driver.Do(o, stdout, stderr, func(s *driver.Session) error {
		java = s.JDK.Java(slices.Concat(launchFlags(o), []string{p.mainClass}, args[at+1:])...)
		return s.Compile()
	})
	switch {
	case result.Status != options.StatusOK:
		return result.Status, nil
	case p.mainClass == "":
		return 0, &options.Error{Status: options.StatusErrors, Message: args[at] + " has no class with a main method"}
	}
	java.Stdin, java.Stdout, java.Stderr = os.Stdin, stdout, stderr
	return launch(java)
}

// A program is what launching needs to know of a source file.
type program struct {
	mainClass string // qualified, or "" if there is none
	root      string // of the source tree, or "" if the file does not lie where its package says
}

// inspect reads the file at path. It is for the compilation to report what is wrong with it.
func inspect(path, encoding string) program {
	file, err := source.Read(path, encoding)
	if err != nil {
		return program{}
	}
	tree := parser.Parse(file, options.NewestRelease, &diag.List{File: file})
	p := program{mainClass(tree.Classes, filepath.Base(path)), sourceRoot(filepath.Dir(path), tree.PackageFolder())}
	if tree.Package != nil && p.mainClass != "" {
		p.mainClass = syntax.Dotted(tree.Package.Name) + "." + p.mainClass
	}
	return p
}

// mainClass picks the class to run as the JDK's source launcher does (JEP 458): the
// first one if it has a main method, else the one named after the file. Where that
// launcher gives up, it takes any class that has one.
func mainClass(classes []*syntax.ClassDecl, fileName string) string {
	for i, class := range classes {
		named := class.Name.String()+".java" == fileName
		mayInherit := class.Extends != nil
		if declaresMain(class) && (i == 0 || named) || named && mayInherit {
			return class.Name.String()
		}
	}
	if i := slices.IndexFunc(classes, declaresMain); i >= 0 {
		return classes[i].Name.String()
	}
	return ""
}

// sourceRoot returns the folder below which dir is packageFolder, or "" if there is none.
func sourceRoot(dir, packageFolder string) string {
	if packageFolder == "" {
		return dir
	}
	if absolute, err := filepath.Abs(dir); err != nil || !strings.HasSuffix(filepath.ToSlash(absolute), "/"+packageFolder) {
		return ""
	}
	return filepath.Join(dir, strings.Repeat("../", strings.Count(packageFolder, "/")+1))
}

func declaresMain(class *syntax.ClassDecl) bool {
	return slices.ContainsFunc(class.Members, func(m syntax.Member) bool {
		method, ok := m.(*syntax.MethodDecl)
		return ok && method.Name == name.Main && len(method.Params) <= 1
	})
}

// launchFlags returns the JVM's share of the options.
func launchFlags(o *options.Options) []string {
	flags := append([]string{"-cp", searchpath.Join(append([]string{o.Output}, o.ClassPath...))}, o.JVMFlags...)
	for _, g := range o.Given {
		switch g.Name {
		case "--module-path", "--add-modules", "--add-exports", "--add-opens", "--limit-modules", "--enable-preview":
			flags = append(flags, g.Words...)
		}
	}
	return flags
}

// launch runs the JVM, passes signals on to it, and returns its exit status.
func launch(java *exec.Cmd) (int, error) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer signal.Stop(signals)
	if err := java.Start(); err != nil {
		return 0, err
	}
	ended := make(chan error, 1)
	go func() { ended <- java.Wait() }()
	for {
		select {
		case s := <-signals:
			_ = java.Process.Signal(s) // it may have ended, or have had the signal from the terminal
		case err := <-ended:
			if _, failed := errors.AsType[*exec.ExitError](err); !failed {
				return 0, err
			}
			const signalled = 128 // as shells report it
			if status, ok := java.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
				return signalled + int(status.Signal()), nil
			}
			return java.ProcessState.ExitCode(), nil
		}
	}
}
