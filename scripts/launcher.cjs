// Runs one of the command's bundles from V8's code cache, which saves most of the time of compiling it.
// The cache holds for one build of Node. With any other, or with none, the bundle is compiled as usual.

const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { Script } = require("node:vm");

const cacheOf = (name) => join(__dirname, `${name}-${process.version}-${process.platform}-${process.arch}.cache`);

function readCache(name) {
  try {
    return readFileSync(cacheOf(name));
  } catch {
    return undefined;
  }
}

function launch(name) {
  const filename = join(__dirname, `${name}.bundle.js`);
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(name) });
  script.runInThisContext()(require, (specifier) => import(specifier), pathToFileURL(filename).href);
  return script;
}

module.exports = { cacheOf, launch };
