// Builds dist/ and editor/dist/. With --no-types it leaves out the library's types, which take longest.

import { readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildCommand } from "./build-command.mjs";
import { buildWeb } from "./build-web.mjs";
import { BUNDLED, writeLicences } from "./bundling.mjs";

const { dependencies, optionalDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = {
  index: "packages/runtime/src/library.ts",
  worker: "packages/runtime/src/threads/worker.ts",
};
const FOR_NODE = { ...BUNDLED, platform: "node", target: "node20", mainFields: ["module", "main"] };

const PACKAGED = { ...FOR_NODE, external: Object.keys({ ...dependencies, ...optionalDependencies }) };

/** Each entry is bundled alone, so that it holds only what it uses. */
function bundle([name, entry]) {
  return build({
    ...PACKAGED,
    entryPoints: { [name]: entry },
    outdir: "dist",
    chunkNames: `${name}-[name]-[hash]`,
    splitting: true,
    format: "esm",
    // Bundled CommonJS packages call require for Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
}

/** The extension carries the language server, which reads tables but needs no solver. */
async function buildExtension() {
  const built = await build({
    ...FOR_NODE,
    external: ["vscode", "koffi", "glpk.js", "javascript-lp-solver"],
    entryPoints: { extension: "editor/src/extension.ts", server: "packages/cli/src/lsp/main.ts" },
    outdir: "editor/dist",
    outExtension: { ".js": ".cjs" },
    format: "cjs",
    define: { "import.meta.url": "__filename" },
    minify: true,
  });
  writeLicences("editor/dist", [built]);
}

async function writeTypes() {
  const [{ rollup }, { dts }] = await Promise.all([import("rollup"), import("rollup-plugin-dts")]);
  const plugins = [dts({ tsconfig: "tsconfig.json", compilerOptions: { stripInternal: true } })];
  const types = await rollup({ input: ENTRIES.index, plugins, external: [/^node:/, "#host"] });
  await types.write({ file: "dist/index.d.ts" });
}

for (const folder of ["dist", "editor/dist"]) rmSync(folder, { recursive: true, force: true });
await Promise.all([
  Promise.all([buildCommand(PACKAGED), ...Object.entries(ENTRIES).map(bundle)]).then((builds) =>
    writeLicences("dist", builds.flat()),
  ),
  buildWeb("dist/web"),
  buildExtension(),
  process.argv.includes("--no-types") || writeTypes(),
]);
