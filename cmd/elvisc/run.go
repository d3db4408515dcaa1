package main

import (
	"errors"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/urfave/cli/v2"

	"elvisc/cmd/internal/driver"
	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

func runCommand() *cli.Command {
	return &cli.Command{
		Name: "run", Usage: "Compile a program into a temporary folder, and run it", ArgsUsage: "[options] File.java [arguments]",
		Description: "The options are the compiler's; -J<flag> gives a flag to the JVM. Other sources are found\n" +
			"beside the file, by their packages. The exit status is the program's.",
		SkipFlagParsing: true, HideHelp: true,
		Action: run,
	}
}

func run(c *cli.Context) (err error) {
	if asksForHelp(c) {
		return showHelp(c)
	}
	args := c.Args().Slice()
	end := 0
	for end < len(args) && (strings.HasPrefix(args[end], "-") || strings.HasPrefix(args[end], "@")) {
		end += max(options.Length(args[end:]), 1)
	}
	if end == len(args) || !strings.HasSuffix(args[end], ".java") {
		return options.Usage("run needs a source file, as in: elvisc run Main.java")
	}
	o, err := options.Parse(args[:end+1])
	if err != nil {
		return err
	}
	if o.Output == "" {
		if o.Output, err = os.MkdirTemp("", "elvisc-run-"); err != nil {
			return err
		}
		defer func() { _ = os.RemoveAll(o.Output) }() // the program's status matters more
	}
	p := inspect(args[end], o)
	if o.SourcePath == nil && o.ModuleSourcePath == nil && p.root != "" {
		o.SourcePath, o.PreferSource = []string{p.root}, true
	}
	var java *exec.Cmd
	result := driver.Do(o, os.Stdout, os.Stderr, func(s *driver.Session) error {
		java = s.JDK.Java(slices.Concat(launchFlags(o), []string{p.mainClass}, args[end+1:])...)
		return s.Compile()
	})
	switch {
	case result.Status != options.StatusOK:
		return exit(result.Status)
	case p.mainClass == "":
		return &options.Error{Status: options.StatusErrors, Message: args[end] + " has no class with a main method"}
	}
	return launch(java)
}

// A program is what launching needs to know of a source file.
type program struct {
	mainClass string
	root      string // of the source tree, if the file lies where its package says
}

// inspect picks the class to run as the JDK's source launcher does (JEP 458): the
// first one if it has a main method, else the one named after the file. The
// compilation reports what is wrong with the file.
func inspect(path string, o *options.Options) program {
	file, err := source.Read(path, o.Encoding)
	if err != nil {
		return program{}
	}
	level := o.Level()
	level.Source = options.NewestRelease
	tree := parser.Parse(file, level, &diag.List{File: file})
	var p program
	for i, class := range tree.Classes {
		named := class.Name.String()+".java" == filepath.Base(path)
		if p.mainClass == "" && (declaresMain(class) && (i == 0 || named) || named && class.Extends != nil) {
			p.mainClass = class.Name.String()
		}
	}
	if i := slices.IndexFunc(tree.Classes, declaresMain); p.mainClass == "" && i >= 0 {
		p.mainClass = tree.Classes[i].Name.String()
	}
	p.root = filepath.Dir(path)
	if tree.Package == nil {
		return p
	}
	dotted := syntax.Dotted(tree.Package.Name)
	if p.mainClass != "" {
		p.mainClass = dotted + "." + p.mainClass
	}
	if dir, err := filepath.Abs(p.root); err != nil || !strings.HasSuffix(filepath.ToSlash(dir), "/"+strings.ReplaceAll(dotted, ".", "/")) {
		p.root = ""
	} else {
		p.root = filepath.Join(p.root, strings.Repeat("../", strings.Count(dotted, ".")+1))
	}
	return p
}

func declaresMain(class *syntax.ClassDecl) bool {
	return slices.ContainsFunc(class.Members, func(m syntax.Member) bool {
		method, ok := m.(*syntax.MethodDecl)
		return ok && method.Name == name.Main && len(method.Params) <= 1
	})
}

// launchFlags returns the JVM's share of the options.
func launchFlags(o *options.Options) []string {
	flags := []string{"-cp", strings.Join(append([]string{o.Output}, o.ClassPath...), string(filepath.ListSeparator))}
	for _, g := range o.Given {
		switch g.Name {
		case "-J":
			flags = append(flags, strings.TrimPrefix(g.Words[0], "-J"))
		case "--module-path", "--add-modules", "--add-exports", "--add-opens", "--limit-modules", "--enable-preview":
			flags = append(flags, g.Words...)
		}
	}
	return flags
}

// launch runs the JVM on our streams, passes signals on to it, and ends as it does.
func launch(java *exec.Cmd) error {
	java.Stdin, java.Stdout, java.Stderr = os.Stdin, os.Stdout, os.Stderr
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer signal.Stop(signals)
	if err := java.Start(); err != nil {
		return err
	}
	ended := make(chan error, 1)
	go func() { ended <- java.Wait() }()
	for {
		select {
		case s := <-signals:
			_ = java.Process.Signal(s) // it may have ended, or have had the signal from the terminal
		case err := <-ended:
			if _, failed := errors.AsType[*exec.ExitError](err); !failed {
				return err
			}
			const signalled = 128 // as shells report it
			if status, ok := java.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
				return exit(signalled + int(status.Signal()))
			}
			return exit(java.ProcessState.ExitCode())
		}
	}
}
