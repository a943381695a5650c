// The command, as two scripts with a code cache each: one for its main thread, and one for its solver threads.
// Node 20 has no such cache for ES modules.

import { execFile } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { init, parse } from "es-module-lexer";
import { build } from "esbuild";

const ENTRIES = { main: "packages/cli/src/main.ts", worker: "packages/cli/src/worker.ts" };
const FOLDER = "dist/command";

/** The cache holds the functions that these runs call. Any other is compiled when it is first called. */
const TYPICAL_RUNS = [
  ["examples/production-plan.irop"],
  ["examples/paper-budget.irop"],
  ["examples/blend.mps", "--uncertain", "cost,matrix", "--budget", "1%", "--json"],
];

/** A cached script cannot use `import()`, so the launcher hands it a function that does. */
function withoutImports(code) {
  const starts = parse(code)[0].map(({ ss }) => ss + "import".length);
  return [0, ...starts].map((start, k) => code.slice(start, starts[k])).join("Module");
}

async function bundle(name, entry, options) {
  const built = await build({
    ...options,
    entryPoints: [entry],
    format: "cjs",
    define: { "import.meta.url": "bundleUrl" },
    write: false,
  });
  const code = withoutImports(built.outputFiles[0].text);
  // The launcher reads it as Latin-1, which needs no decoding.
  const ascii = code.replace(/[^\0-\x7f]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync(`${FOLDER}/${name}.bundle.js`, `(function (require, importModule, bundleUrl) {${ascii}\n})`);
  return built;
}

/** V8 accepts a cache only under the flags that it was made with, and a bundle is launched before the command sets any. */
const recording = (name, hook) => `require("node:v8").setFlagsFromString = () => {};
const { cacheOf, launch } = require("./launcher.js");
const script = launch("${name}");
const save = () => require("node:fs").writeFileSync(cacheOf("${name}"), script.createCachedData());
${hook}`;
const AT_EXIT = 'process.on("exit", save);';
const AT_LAST_REPLY = `const port = require("node:worker_threads").parentPort;
const send = port.postMessage.bind(port);
port.postMessage = (reply) => { if (["done", "printed"].includes(reply.kind)) save(); send(reply); };`;

/** Each run starts from the cache of the one before, and adds to it. */
async function recordCaches() {
  writeFileSync(`${FOLDER}/main.js`, recording("main", AT_EXIT));
  writeFileSync(`${FOLDER}/worker.js`, recording("worker", AT_LAST_REPLY));
  const env = { ...process.env, IROP_HIGHS: "embedded", NODE_OPTIONS: "" };
  for (const run of TYPICAL_RUNS) await promisify(execFile)(process.execPath, [`${FOLDER}/main.js`, ...run], { env });
}

export async function buildCommand(options) {
  await init;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs" }\n');
  copyFileSync("scripts/launcher.cjs", `${FOLDER}/launcher.js`);
  const builds = await Promise.all(Object.entries(ENTRIES).map(([name, entry]) => bundle(name, entry, options)));
  await recordCaches();
  for (const name of Object.keys(ENTRIES))
    writeFileSync(`${FOLDER}/${name}.js`, `require("./launcher.js").launch("${name}");\n`);
  writeFileSync(
    "dist/iropc.js",
    '#!/usr/bin/env node\nimport { createRequire } from "node:module";\ncreateRequire(import.meta.url)("./command/main.js");\n',
  );
  chmodSync("dist/iropc.js", 0o755);
  return builds;
}
