import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { pathToFileURL } from "node:url";
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import type { LinearBackend, SmoothBackend } from "@irop/solvers";

import type { Host } from "./host.ts";
import { nodeFolder } from "./node-folder.ts";
import { loadHighs, nativeHighs } from "./node-highs.ts";
import { startWorker } from "./node-worker.ts";

/** Within a thread that was started early. It guards only the first load, which comes before any job. */
let loadingGate: Int32Array | undefined;

async function loadNlopt(): Promise<SmoothBackend> {
  const [{ load }, { compileFunction }] = await Promise.all([
    import("@irop/solvers/adapters/nlopt"),
    import("node:vm"),
  ]);
  const require = createRequire(import.meta.url);
  const filename = require.resolve("nlopt-js");
  // The package would install handlers for uncaught errors on the real one.
  const standIn = { versions: process.versions, argv: [], on: () => undefined, hrtime: process.hrtime };
  return load((given) => {
    const scope = { ...given, require, process: standIn };
    compileFunction(readFileSync(filename, "utf8"), Object.keys(scope), { filename })(...Object.values(scope));
  });
}

/** The package takes no options, and would print GLPK's failed assertions. So its module gets a console of its own. */
async function loadGlpk(): Promise<LinearBackend> {
  const filename = createRequire(import.meta.url).resolve("glpk.js/node");
  const place = JSON.stringify(pathToFileURL(filename).href);
  const source = readFileSync(filename, "utf8").replaceAll("import.meta.url", () => place);
  const silenced = `data:text/javascript,${encodeURIComponent(`const console = { log() {}, error() {} }; ${source}`)}`;
  const [{ load }, { default: loader }] = await Promise.all([import("@irop/solvers/adapters/glpk"), import(silenced)]);
  return load(loader);
}

export const host: Host = {
  get cores() {
    return availableParallelism();
  },
  get heapBytes() {
    return getHeapStatistics().heap_size_limit;
  },
  folder: nodeFolder,
  async gunzip(bytes, limit) {
    const { gunzipSync } = await import("node:zlib");
    try {
      return gunzipSync(bytes, { maxOutputLength: Math.min(limit, 2 ** 32 - 1), chunkSize: 2 ** 20 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") return undefined;
      throw error;
    }
  },
  async decode(bytes, encoding) {
    const { default: iconv } = await import("iconv-lite");
    return iconv.encodingExists(encoding)
      ? iconv.decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding)
      : undefined;
  },
  startWorker,
  serve(prepare, answer) {
    loadingGate = workerData.gate;
    prepare(workerData.solver);
    parentPort?.on("message", answer);
    return (reply) => parentPort?.postMessage(reply);
  },
  sharedMemory: (bytes) => new SharedArrayBuffer(bytes),
  whenIdleFor(milliseconds, work) {
    const timer = setTimeout(work, milliseconds).unref();
    return () => clearTimeout(timer);
  },
  isUnguarded: (solver) => solver === "highs" && !loadingGate && nativeHighs().paths.length > 0,
  solvers: {
    highs(library) {
      const gate = loadingGate;
      loadingGate = undefined;
      return loadHighs(library, gate);
    },
    glpk: loadGlpk,
    nlopt: loadNlopt,
    ipopt: async () => (await import("@irop/solvers/adapters/ipopt")).load(),
  },
};
