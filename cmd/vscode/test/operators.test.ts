import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as oniguruma from "vscode-oniguruma";
import * as textmate from "vscode-textmate";

// As much of Java as the injection's selector looks at. JAVA_GRAMMAR may name VS Code's own instead.
const outline = JSON.stringify({
  scopeName: "source.java",
  patterns: [
    { name: "comment.line.java", begin: "//", end: "$" },
    { name: "string.quoted.java", begin: '"', end: '"' },
  ],
});

async function loadJava(): Promise<textmate.IGrammar> {
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const java = process.env.JAVA_GRAMMAR === undefined ? outline : readFileSync(process.env.JAVA_GRAMMAR, "utf8");
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: (scope) => (scope === "source.java" ? ["source.java.null-safe"] : undefined),
    loadGrammar: (scope) =>
      Promise.resolve(textmate.parseRawGrammar(scope === "source.java" ? java : readFileSync("syntaxes/operators.json", "utf8"), "a.json")),
  });
  const grammar = await registry.loadGrammar("source.java");
  assert.ok(grammar);
  return grammar;
}

test("the operators are coloured, and their look-alikes are not", async () => {
  const grammar = await loadJava();
  const cases: [string, string[]][] = [
    ['String s = g?.members?[0]?.name() ?: "nobody";', ["?.", "?", "?.", "?:"]],
    ["f(a ? . b, a ? : b, a.b()?.<T>c(), outer?.new Inner());", ["? .", "? :", "?.", "?."]],
    ["cache ??= map.get(key)!!.trim()!!;", ["??=", "!!", "!!"]],
    ["var n = (o as? Number)?.intValue() ?: throw new Error();", ["as?", "?.", "?:"]],
    ["x = c ? a?.b : d?[0];", ["?.", "?"]],
    ["double d = c ?.5 : 1;", []],
    ["List<?>[] all = c ? a : b; Map<?, ? extends T> m;", []],
    ["b = (boolean)!!flag || !!other; return as? x : y;", []],
    ['s = "a?.b ?: c"; // a?.b', []],
  ];
  const inMethod = grammar.tokenizeLine("class A { void m() {", textmate.INITIAL).ruleStack;
  for (const [line, want] of cases) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, inMethod);
    const coloured = tokens.filter(({ scopes }) => scopes.some((scope) => scope.includes(".null-safe.")));
    assert.deepEqual(coloured.map((token) => line.slice(token.startIndex, token.endIndex)), want, line);
    assert.equal(ruleStack.depth, inMethod.depth, `${line} leaves something open`);
  }
});
