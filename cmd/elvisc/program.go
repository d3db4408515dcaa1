package main

import (
	"path/filepath"
	"slices"
	"strings"

	"elvisc/cmd/internal/options"
	"elvisc/frontend/diag"
	"elvisc/frontend/name"
	"elvisc/frontend/parser"
	"elvisc/frontend/source"
	"elvisc/frontend/syntax"
)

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
