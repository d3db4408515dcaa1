package lsp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"elvisc/cmd/internal/lsp/protocol"
)

const outlined = `package p;
import java.util.List;
import java.util.Map;
/**
 * A store.
 */
class Store<T> {
    static final int MAX = 1, MIN = 0;
    // region making
    Store(int[] sizes) {
        Runnable r = new Runnable() {
            public void run() {}
        };
    }
    // endregion
    @Deprecated String maxName(Store<T> other) { return other?.maxName(this) ?: ""; }
    enum Mode { ON }
}`

func outlineOf(symbols []protocol.DocumentSymbol) string {
	var parts []string
	for _, s := range symbols {
		part := strings.TrimSpace(s.Name + " " + s.Detail)
		if s.Children != nil {
			part += " {" + outlineOf(s.Children) + "}"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, "; ")
}

func TestSymbols(t *testing.T) {
	e := edit(t, "p/Store.java", outlined)
	same(t, outlineOf(ask[[]protocol.DocumentSymbol](e, "documentSymbol", e.find("p/Store.java", "p"))),
		"Store {MAX int; MIN int; Store (int[]) {new Runnable {run (): void}}; maxName (Store<T>): String; Mode {ON}}")
	for query, want := range map[string]string{"max": "p.Store.maxName p.Store.MAX", "mN": "p.Store.maxName", "Mode.": "p.Store.Mode.ON", "zz": ""} {
		var found []protocol.SymbolInformation
		e.must(e.Call("workspace/symbol", protocol.QueryParams{Query: query}, &found))
		var names []string
		for _, s := range found {
			names = append(names, s.ContainerName+"."+e.spelling(e.path("p/Store.java"), s.Location.Range))
		}
		slices.Sort(names)
		same(t, strings.Join(names, " "), strings.Join(slices.Sorted(strings.FieldsSeq(want)), " "))
	}
}

func TestFolding(t *testing.T) {
	e := edit(t, "p/Store.java", outlined)
	same(t, fmt.Sprint(ask[[]protocol.FoldingRange](e, "foldingRange", e.find("p/Store.java", "p"))),
		"[{1 2 imports} {3 5 comment} {6 16 } {8 14 region} {9 12 } {10 11 }]")
}

func TestSemanticTokens(t *testing.T) {
	e := edit(t, "p/Store.java", outlined)
	line := protocol.Range{Start: protocol.Position{Line: 15}, End: protocol.Position{Line: 16}}
	tokens := ask[protocol.SemanticTokens](e, "semanticTokens/range", protocol.RangeParams{TextDocument: e.find("p/Store.java", "p").TextDocument, Range: line})
	legend := e.Capabilities.SemanticTokens.Legend
	var at protocol.Position
	var got []string
	for token := range slices.Chunk(tokens.Data, 5) {
		at.Line, at.Character = at.Line+token[0], at.Character+token[1]
		text := e.spelling(e.path("p/Store.java"), protocol.Range{Start: at, End: protocol.Position{Line: at.Line, Character: at.Character + token[2]}})
		text += "=" + legend.TokenTypes[token[3]]
		for bit, modifier := range legend.TokenModifiers {
			if token[4]>>bit&1 != 0 {
				text += "." + modifier
			}
		}
		got = append(got, text)
	}
	same(t, strings.Join(got, " "), "Deprecated=decorator.defaultLibrary String=class.defaultLibrary maxName=method.declaration.deprecated "+
		"Store=class T=typeParameter other=parameter.declaration other=parameter ?=operator .=operator maxName=method.deprecated ?=operator :=operator")
}
