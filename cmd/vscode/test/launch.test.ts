import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { test } from "node:test";
import { consent, findProgram } from "../src/launch";

test("trust bounds the consent", () => {
  const settings = [undefined, "always", "ask", "never", "misspelt"];
  assert.deepEqual(settings.map((s) => consent("withheld", s)), ["never", "never", "never", "never", "never"]);
  assert.deepEqual(settings.map((s) => consent("granted", s)), ["always", "always", "ask", "never", "ask"]);
  assert.deepEqual(settings.map((s) => consent("unasked", s)), ["ask", "always", "ask", "never", "ask"]);
});

test("only a trusted workspace supplies the program", (t) => {
  const [before, workspace] = [process.cwd(), mkdtempSync(path.join(tmpdir(), "elvisc-"))];
  t.after(() => {
    process.chdir(before);
    rmSync(workspace, { recursive: true });
  });
  const program = path.join(workspace, "elvisc");
  writeFileSync(program, "", { mode: 0o755 });
  process.chdir(workspace);

  assert.equal(findProgram("elvisc", undefined, ["", "."].join(path.delimiter)), undefined);
  assert.equal(findProgram("./elvisc", undefined, ""), undefined);
  assert.equal(findProgram("./elvisc", workspace, ""), program);
  assert.equal(findProgram("elvisc", undefined, workspace), program);
  assert.equal(findProgram(program, undefined, ""), program);
  assert.equal(findProgram(workspace, undefined, ""), undefined);
});
