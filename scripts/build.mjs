// Bundles the command, the library and the solver thread into dist/, with the library's types and the licences of what is bundled.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { dependencies, optionalDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
const ENTRIES = { index: "packages/runtime/src/library.ts", worker: "packages/runtime/src/threads/worker.ts" };
const SHARED = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  tsconfig: "tsconfig.base.json",
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
};
/** What these runs execute is stored compiled. */
const TYPICAL_RUNS = [
  ["examples/blend.mps", "--uncertain", "cost,matrix,rhs", "--budget", "1%", "--json"],
  ["examples/paper-budget.irop"],
  ["examples/workshop.irop"],
];

/** Each entry is bundled alone, so that it holds only what it uses. */
function bundle([name, entry]) {
  return build({
    ...SHARED,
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

/** The command is one function, which launch.ts calls with what a plain script lacks: require, import and its own URL. */
async function bundleCommand() {
  await build({ ...SHARED, entryPoints: ["packages/cli/src/launch.ts"], outfile: "dist/iropc.js", format: "esm" });
  const built = await build({
    ...SHARED,
    entryPoints: ["packages/cli/src/main.ts"],
    format: "cjs",
    define: { "import.meta.url": "ownUrl" },
    write: false,
    minifyIdentifiers: !process.argv.includes("--keep-names"),
  });
  const body = built.outputFiles[0].text
    .replace(/\bimport\((?=\s*")/g, "importModule(")
    // ASCII is the quickest to read. Only regular expressions hold anything else.
    .replace(/[\u0080-\uffff]/g, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync("dist/command.js", `(function (require, importModule, ownUrl) {${body}\n})`);
  return built;
}

function writeLicences(builds) {
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const packagesByText = new Map();
  for (const folder of folders) {
    const file = readdirSync(folder).find((name) => /^licen[sc]e/i.test(name));
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    const text = file ? readFileSync(`${folder}/${file}`, "utf8").trim() : `Licence: ${license}`;
    packagesByText.set(text, [...(packagesByText.get(text) ?? []), name]);
  }
  writeFileSync(
    "dist/THIRD-PARTY-LICENCES.txt",
    [...packagesByText].map(([text, names]) => `${names.join(", ")}\n\n${text}\n`).join(`\n${"=".repeat(80)}\n\n`),
  );
}

async function writeTypes() {
  const [{ rollup }, { dts }] = await Promise.all([import("rollup"), import("rollup-plugin-dts")]);
  const plugins = [dts({ tsconfig: "tsconfig.json", compilerOptions: { stripInternal: true } })];
  const types = await rollup({ input: ENTRIES.index, plugins, external: [/^node:/] });
  await types.write({ file: "dist/index.d.ts" });
}

rmSync("dist", { recursive: true, force: true });
writeLicences(await Promise.all([bundleCommand(), ...Object.entries(ENTRIES).map(bundle)]));
chmodSync("dist/iropc.js", 0o755);
for (const args of TYPICAL_RUNS)
  execFileSync(process.execPath, ["dist/iropc.js", ...args], { env: { ...process.env, IROP_BUILD_CACHE: "1" } });
if (!process.argv.includes("--no-types")) await writeTypes();
