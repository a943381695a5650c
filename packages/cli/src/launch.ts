#!/usr/bin/env node
/**
 * Starts the command's bundle from V8's compiled form of it, which saves a quarter of a short run.
 * V8 sets that aside if another version of Node made it, and compiles the bundle as usual.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

// Node's own modules are stored compiled too, but only for V8's default flags.
const require = createRequire(import.meta.url);
for (const name of ["node:child_process", "node:worker_threads", "node:os"]) require(name);

// By default V8 optimises so much so soon that a short run spends more on compiling than it gains.
setFlagsFromString("--wasm-tiering-budget=200000000");
setFlagsFromString("--interrupt-budget=400000");
// Nearly all that is allocated while a model is read stays alive, so collecting it often is wasted work.
setFlagsFromString("--semi-space-growth-factor=16");

const [bundle, cache] = ["command.js", "command.cache"].map((name) => new URL(name, import.meta.url));
const script = new Script(readFileSync(bundle, "latin1"), {
  filename: bundle.href,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
if (process.env.IROP_BUILD_CACHE) process.on("exit", () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, (name: string) => import(name), import.meta.url);
