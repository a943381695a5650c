// The library for browsers and the playground, which share their chunks in one folder.

import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { BUNDLED, writeLicences } from "./bundling.mjs";

const PAGE = "packages/playground/src";
const FOR_BROWSERS = { ...BUNDLED, platform: "browser", target: "es2022", minify: true };

/** Each example, with the files beside it that its text names. */
function examples() {
  const paths = readdirSync("examples", { recursive: true }).filter((name) => /\.(irop|mps)$/.test(name));
  const stored = (path) => [basename(path), readFileSync(path).toString("base64")];
  return paths
    .map((own) => join("examples", own))
    .map((path) => {
      const [name, text] = [basename(path), readFileSync(path, "utf8")];
      if (name.endsWith(".mps")) return { name, files: [stored(path)] };
      const named = readdirSync(dirname(path)).filter((file) => text.includes(`"${file}"`));
      return { name, text, files: named.map((file) => stored(join(dirname(path), file))) };
    })
    .sort((a, b) => a.name.localeCompare(b.name, "en"));
}

/** Supplies the modules "embedded:NAME". Node's own, which HiGHS asks for only in Node, are left empty. */
const embedding = (modules) => ({
  name: "embedding",
  setup(builder) {
    builder.onResolve({ filter: /^embedded:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "embedded" }));
    builder.onResolve({ filter: /^node:/ }, ({ importer }) =>
      basename(importer) === "highs.mjs" ? { path: "nothing", namespace: "embedded" } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => ({
      contents: Object.entries(modules[path] ?? {})
        .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
        .join("\n"),
    }));
  },
});

export async function buildWeb(outdir) {
  // The worker gets the solvers' code from whoever starts it, and starts no workers of its own.
  const worker = await build({
    ...FOR_BROWSERS,
    entryPoints: ["packages/runtime/src/threads/worker.ts"],
    format: "iife",
    define: { "import.meta.url": "self.location.href" },
    plugins: [...BUNDLED.plugins, embedding({})],
    write: false,
  });
  const solvers = {
    highs: gzipSync(readFileSync("node_modules/highs/build/highs.wasm")).toString("base64"),
    nlopt: readFileSync("node_modules/nlopt-js/dist/index.js", "utf8"),
  };
  const site = await build({
    ...FOR_BROWSERS,
    entryPoints: {
      irop: "packages/runtime/src/library.ts",
      playground: `${PAGE}/main.ts`,
      "task-worker": `${PAGE}/task-worker.ts`,
      style: `${PAGE}/style.css`,
    },
    outdir,
    splitting: true,
    format: "esm",
    plugins: [
      ...BUNDLED.plugins,
      embedding({ solvers, worker: { script: worker.outputFiles[0].text }, examples: { examples: examples() } }),
    ],
  });
  copyFileSync(`${PAGE}/index.html`, `${outdir}/index.html`);
  writeLicences(outdir, [worker, site], ["node_modules/nlopt-js"]);
}
