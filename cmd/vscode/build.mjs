// Bundles the extension and its tests into out/, with the licences of the packages in the bundle.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const common = { bundle: true, platform: "node", target: "node20", outdir: "out" };
await build({ ...common, entryPoints: ["test/*.test.ts"], packages: "external" });
const { metafile } = await build({ ...common, entryPoints: ["src/extension.ts"], external: ["vscode"], minify: true, metafile: true });

const packages = new Set(Object.keys(metafile.inputs).flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []));
const notices = [...packages].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (licence === undefined) {
    throw new Error(`${folder} has no licence file`);
  }
  return `== ${folder.replace(/^.*node_modules\//, "")}\n\n${readFileSync(`${folder}/${licence}`, "utf8")}`;
});
writeFileSync("out/THIRD-PARTY-NOTICES.txt", notices.join("\n"));
