// Command slim takes the parse tree out of the parser that ANTLR generates.
//
//	slim GENERATED OUTPUT
//
// Even with BuildParseTrees off, ANTLR's code allocates a context object for
// every rule that it enters. Java.g4 reads none of them, so slim deletes their
// types and has each rule return the empty noContext. It also shortens the
// names of the constants and makes the token spellings a static table. Every
// decision of the parser stays as ANTLR wrote it.
package main

import (
	"errors"
	"fmt"
	"go/format"
	"os"
	"regexp"
)

// edits are applied in order. Each must match, so that a change in ANTLR's output is noticed.
var edits = []struct{ pattern, replacement string }{
	{`(?s)// I\w+Context is an interface.*?\n(func \(p \*JavaParser\) )`, "$1"},
	{`\(localctx I\w+Context\)`, "(localctx noContext)"},
	{`\n\s*localctx = New\w+Context\(.*`, ""},
	{`\n\s*goto errorExit // Trick.*`, ""},
	{`\nerrorExit:`, "\nif p.HasError() {\ngoto errorExit\n}\nerrorExit:"}, // uses the label in code that go vet finds reachable
	{`JavaParserRULE_`, "rule_"},
	{`JavaParser([A-Z_]{2,})\b`, "t$1"},
	{`(?s)staticData.LiteralNames = \[\]string(\{.*?\n\s*\})(.*)`, "staticData.LiteralNames = spellings[:]$2\nvar spellings = [...]string$1\n"},
}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "slim:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) != 2 {
		return errors.New("usage: slim GENERATED OUTPUT")
	}
	code, err := os.ReadFile(args[0])
	if err != nil {
		return err
	}
	for _, edit := range edits {
		pattern := regexp.MustCompile(edit.pattern)
		if !pattern.Match(code) {
			return fmt.Errorf("%s has no match for %s", args[0], edit.pattern)
		}
		code = pattern.ReplaceAll(code, []byte(edit.replacement))
	}
	if code, err = format.Source(code); err != nil {
		return err
	}
	return os.WriteFile(args[1], code, 0o644)
}
